"""A program's string, taken apart into the words to translate and the arguments that the program depends on.

Arguments stay in the text, so that a memory matches it and a reviewer can read it. One that the pipeline's masks might
not hide whole, or that could not be told from its twin afterwards, goes in a numbered wrapper: `{2|%zu}`.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from mt.files.limits import check_paragraph
from mt.formats.inline import Inline, plain
from mt.formats.messages.grammars import Directive, numbered, syntax_of
from mt.formats.messages.icu import has_choices
from mt.results import Translation

GUESSED = ("guessed",)
"""The grammars of a string whose file names none."""
MOVED = "its arguments changed places, and this kind of string cannot number them"
MISMATCHED = "the translation does not have the source's arguments"

_ORDINARY = re.compile(r"%(?:\d\$|\([a-z_]+\))?[sd]|\{\w{1,50}\}", re.ASCII)
_WRAPPER = re.compile(r"\{\d+\|((?:[^{}]|\{[^{}]*\}){1,200})\}")
_LONGEST_WRAPPED = 150
# In a string whose directives are each one NUL, what is glued to them: --depth=%d, %s:%d, %dms, %s.lock, %d%%, '%s'.
_CODE = r"""
    (?<![^\s'"`‘(<\[]) [a-z]{2,9}:// [\w./?&=%\#:@~+-]{0,200} \0 (?:[\w./?&=%\#:@~+\0-]{0,200}[\w/\0])?
    | (?: (?<![^\s'"`‘(<\[]) (?: --?[\w-]{0,60} | [\w.~/@-]{0,100}[/=_] ) )?
      \0 (?: [-+*/:=.,_@x]{0,3}\0 | [/_=][\w-]+ | \.[a-z]+ )* (?: %% | [A-Za-z]{1,3}\b )?"""
_GLUED = re.compile(rf"(?<![\w'])['`‘] (?>{_CODE}) ['’](?![\w']) | {_CODE}", re.VERBOSE | re.ASCII)
_UNWRITABLE = re.compile(r"[\x00\x04\ud800-\udfff]")


class Rendered(NamedTuple):
    text: str
    fault: str = ""
    """Why the program cannot use it as it is."""


class _Argument(NamedTuple):
    """A stretch of the source that moves as one, and the numbers of the directives in it."""

    start: int
    end: int
    directives: range


class Message:
    def __init__(self, source: str, grammars: tuple[str, ...] = GUESSED) -> None:
        check_paragraph(len(source))
        self.source = source
        # The branches of an ICU message look like arguments. The pipeline takes those apart, and checks them.
        self._syntax = syntax_of(() if has_choices(source) else grammars)
        self._body = source.strip()
        self._before, _, self._after = source.partition(self._body) if self._body else (source, "", "")
        self._directives = self._syntax.directives(self._body)
        arguments = list(_arguments(self._body, self._directives))
        edges = [0, *(edge for argument in arguments for edge in argument[:2]), len(self._body)]
        words = [self._syntax.unescape(self._body[a:b]) for a, b in zip(edges[::2], edges[1::2], strict=True)]
        names = self._names(arguments, "\0".join(words))
        self._arguments = dict(zip(names, arguments, strict=True))
        self._counts = Counter(names)
        self.text: Inline = ("".join(before + name for before, name in zip(words, [*names, ""], strict=True)),)
        self.has_arguments = bool(arguments)
        self.has_words = any(map(str.isalpha, "".join(words)))

    def render(self, translation: Inline) -> Rendered:
        """The translation as the program needs it, with the white space that the source has at its edges."""
        text = _UNWRITABLE.sub("", plain(translation)).strip()
        if translation == self.text or not text:
            return Rendered(self.source)
        pieces = self._split(text)
        if Counter(pieces[1::2]) == self._counts:
            text, fault = self._filled(pieces)
        else:  # An approved translation has its arguments written out.
            text, fault = without_wrappers(text), ""
        if not fault and not self._is_safe(text):
            fault = MISMATCHED
        return Rendered(self._before + text + self._after, fault)

    def _names(self, arguments: list[_Argument], words: str) -> list[str]:
        """What stands for each argument while the text is translated."""
        spellings = [self._body[start:end] for start, end, _ in arguments]
        counts = Counter(spellings)
        lookalikes = set(_ORDINARY.findall(words))
        names = []
        for number, (argument, spelling) in enumerate(zip(arguments, spellings, strict=True), start=1):
            has_twin = counts[spelling] > 1 and self._directives[argument.directives[0]].is_positional
            if _ORDINARY.fullmatch(spelling) and not has_twin and spelling not in lookalikes:
                names.append(spelling)
            else:
                wrapped = f"{{{number}|{spelling}}}"
                fits = len(spelling) < _LONGEST_WRAPPED and "\n" not in spelling and _WRAPPER.fullmatch(wrapped)
                names.append(wrapped if fits else f"{{{number}|…}}")
        return names

    def _split(self, text: str) -> list[str]:
        """Words and the names of arguments, by turns."""
        pieces, position = [], 0
        for match in re.finditer(f"{_WRAPPER.pattern}|(?a:{_ORDINARY.pattern})", text):
            if match[0] in self._arguments:
                pieces += [text[position : match.start()], match[0]]
                position = match.end()
        return [*pieces, text[position:]]

    def _filled(self, pieces: list[str]) -> Rendered:
        arguments = [self._arguments[name] for name in pieces[1::2]]
        order = [n for argument in arguments for n in argument.directives if self._directives[n].is_positional]
        has_moved = order != sorted(order)
        renumbered = numbered(self._directives) if has_moved else None
        spellings = renumbered or [directive.text for directive in self._directives]
        parts = [self._syntax.escape(pieces[0])]
        for argument, words in zip(arguments, pieces[2::2], strict=True):
            position = argument.start
            for number in argument.directives:
                parts += [self._body[position : self._directives[number].start], spellings[number]]
                position = self._directives[number].end
            parts += [self._body[position : argument.end], self._syntax.escape(words)]
        return Rendered("".join(parts), MOVED if has_moved and not renumbered else "")

    def _is_safe(self, text: str) -> bool:
        syntax = self._syntax
        has_strays = syntax.stray_signs(text) > syntax.stray_signs(self._body)
        return syntax.arguments(text) == syntax.arguments(self._body) and not has_strays


def without_wrappers(text: str) -> str:
    """A message's text with its arguments as the program writes them, which is how a memory has it."""
    return _WRAPPER.sub(r"\1", text)


def as_typed(result: Translation) -> Translation:
    """Without the wrappers, for a reviewer to read and correct."""
    segments = tuple(
        replace(each, source=without_wrappers(each.source), translation=without_wrappers(each.translation))
        for each in result.segments
    )
    return Translation(without_wrappers(result.source), without_wrappers(result.translation), segments)


def _arguments(text: str, directives: list[Directive]) -> Iterator[_Argument]:
    if not directives:
        return
    outline: list[str] = []
    offsets: list[int] = []  # in `text`, of each character of the outline
    position = 0
    for start, end, *_ in directives:
        outline += [text[position:start].replace("\0", " "), "\0"]
        offsets += range(position, start + 1)
        position = end
    outline.append(text[position:].replace("\0", " "))
    offsets += range(position, len(text) + 1)
    done = 0
    for match in _GLUED.finditer("".join(outline)):
        own = range(done, done + match[0].count("\0"))
        yield _Argument(offsets[match.start()], offsets[match.end()], own)
        done = own.stop


def checked(message: Message, translation: Inline, place: str, skipped: list[str]) -> str:
    """For a file that a program reads as it is: the translation, or else the source and a line in `skipped`."""
    text, fault = message.render(translation)
    if fault:
        skipped.append(f"{place}: {fault}")
    return message.source if fault else text
