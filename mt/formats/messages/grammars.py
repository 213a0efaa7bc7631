"""Finding the directives of a format string, and numbering those that take their arguments by position."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import count
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import read_yaml

_NEVER = "(?!)"
_FLAGS = re.VERBOSE | re.ASCII


class Grammar(NamedTuple):
    """grammars.yaml explains the fields."""

    directive: str
    free: str = _NEVER
    numbered: str = ""
    doubled: str = ""
    escape: str = _NEVER
    optional: str = ""


class Directive(NamedTuple):
    start: int
    end: int
    text: str
    grammar: Grammar

    @property
    def is_positional(self) -> bool:
        """Whether it takes the next argument, so that its place among the others matters."""
        return not re.match(self.grammar.free, self.text, _FLAGS)


@cache
def _grammars() -> dict[str, Grammar]:
    content = read_yaml(Path(__file__).with_name("grammars.yaml"))
    assert content is not None
    grammars: dict[str, Grammar] = {}
    for names, entry in content.fields().items():
        grammar = Grammar(**{key: value.text() for key, value in entry.fields().items()})
        grammars |= dict.fromkeys(names.split(), grammar)
    return grammars


def is_grammar(name: str) -> bool:
    return name in _grammars()


class Syntax:
    """The grammars that one string is read with, as `qt` with `qt-plural`."""

    def __init__(self, names: Iterable[str]) -> None:
        self._grammars = [_grammars()[name] for name in names]
        self._doubled = {grammar.doubled for grammar in self._grammars} - {""}
        escapes = [*(re.escape(sign * 2) for sign in self._doubled), *(each.escape for each in self._grammars)]
        directives = [f"({grammar.directive})" for grammar in self._grammars]
        self._pattern = re.compile("|".join([*escapes, *directives]) or _NEVER, _FLAGS)

    def directives(self, text: str) -> list[Directive]:
        matches = self._pattern.finditer(text)
        return [Directive(*m.span(), m[0], self._grammars[m.lastindex - 1]) for m in matches if m.lastindex]

    def unescape(self, text: str) -> str:
        for sign in self._doubled:
            text = text.replace(sign * 2, sign)
        return text

    def escape(self, text: str) -> str:
        for sign in self._doubled:
            text = text.replace(sign, sign * 2)
        return text

    def arguments(self, text: str) -> set[str]:
        """What a string asks of its program. Two strings that ask the same can stand in for each other."""
        directives = [each for each in self.directives(text) if not each.grammar.optional]
        if spellings := numbered(directives):
            return set(spellings)
        places = count()
        return {f"{next(places)} {each.text}" if each.is_positional else each.text for each in directives}

    def stray_signs(self, text: str) -> int:
        """How many signs would start a directive and are part of none."""
        has_braces = any(grammar.directive.startswith(r"\{") for grammar in self._grammars)
        rest = self._pattern.sub("", text)
        return sum(map(rest.count, [*self._doubled, *("{}" if has_braces else "")]))


@cache
def syntax_of(names: tuple[str, ...]) -> Syntax:
    return Syntax(names)


def numbered(directives: Sequence[Directive]) -> list[str] | None:
    """The directives spelt so that they may stand in any order, or None if their grammar cannot do that."""
    positional = [each for each in directives if each.is_positional]
    if not all(map(_can_be_numbered, positional)):
        return None
    numbers = count(1)
    return [_with_number(each, numbers) if each.is_positional else each.text for each in directives]


def _can_be_numbered(directive: Directive) -> bool:
    template, text = directive.grammar.numbered, directive.text
    # Java's `%<d` and the inner field of `{:{}}` lean on their neighbours.
    is_relative = (text.startswith("%<") and "PRI" not in text) or "{" in text[1:]
    return bool(template) and not is_relative and ("*" not in text or template.endswith("$"))


def _with_number(directive: Directive, numbers: Iterator[int]) -> str:
    """A star takes an argument of its own, before the value: `%.*s` is `%2$.*1$s`."""
    rest = directive.text[1:]
    if r"\*" in directive.grammar.directive:  # In PHP a star is only padding.
        rest = re.sub(r"\*", lambda _: f"*{next(numbers)}$", rest)
    number = next(numbers)
    return directive.grammar.numbered.format(one=number, zero=number - 1) + rest
