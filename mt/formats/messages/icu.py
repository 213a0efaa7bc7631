"""Reading and writing ICU messages, as far as they choose between texts: plural, selectordinal, select and choice."""

import re
from collections.abc import Sequence
from typing import NamedTuple

_HEAD = re.compile(
    r"\{\s*(?P<name>[\w.-]+)\s*,\s*(?P<kind>plural|selectordinal|select|choice)\s*,(?:\s*offset:\s*(?P<offset>\d+))?"
)
_SELECTOR = re.compile(r"\s*(?:=-?[\d.]+|[\w-]+)\s*\{")
_LIMIT = re.compile(r"\s*-?(?:[\d.]+|∞)\s*[#<≤]")
_END = re.compile(r"\s*\}")
_ARGUMENT = re.compile(r"\{\{[^{}]*\}\}|\{[^{}]*\}")
_QUOTED = re.compile(r"'(?:[^']|'')*+'?")
_TEXT = re.compile(r".[^{}'#|]*", re.S)
_DEEPEST = 20
COUNTING = ("plural", "selectordinal")


class MalformedError(ValueError):
    pass


class Argument(NamedTuple):
    """`{name}` or `{day, date, short}`."""

    source: str


class Quoted(NamedTuple):
    """Signs of the syntax that stand for themselves, with their apostrophes."""

    source: str


class Count(NamedTuple):
    """`#`, the number that a plural chose by."""

    name: str
    has_offset: bool


class Branch(NamedTuple):
    selector: str
    """With the white space before it and the sign after it: ` one {`, or in a choice `1<`."""
    parts: "Sequence[Part]"


class Choice(NamedTuple):
    head: str
    name: str
    kind: str
    branches: Sequence[Branch]
    end: str


Part = str | Argument | Quoted | Count | Choice


def has_choices(text: str) -> bool:
    return "{" in text and bool(_HEAD.search(text))


def parse(text: str) -> list[Part]:
    return _Parser(text).parts(kind="", count=None, depth=0)


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self._position = 0

    def parts(self, kind: str, count: Count | None, depth: int) -> list[Part]:
        """Up to the end of the text, or of a branch in a choice of this `kind`."""
        ends = {"": "", "choice": "|}"}.get(kind, "}")
        quotable = "{}" + ("#" if count else "") + ("|" if kind == "choice" else "")
        parts: list[Part] = []
        while self._position < len(self._text) and self._text[self._position] not in ends:
            sign, following = self._text[self._position], self._text[self._position + 1 : self._position + 2]
            if head := self._take(_HEAD):
                parts.append(self._choice(head, count, depth + 1))
            elif sign == "{":
                parts.append(Argument(self._expect(_ARGUMENT)))
            elif sign == "#" and count:
                parts.append(count)
                self._position += 1
            elif sign == following == "'":
                parts.append("'")
                self._position += 2
            elif sign == "'" and following and following in quotable:
                parts.append(Quoted(self._expect(_QUOTED)))
            elif sign == "}":
                raise MalformedError
            else:
                parts.append(self._expect(_TEXT))
        return parts

    def _choice(self, head: re.Match[str], count: Count | None, depth: int) -> Choice:
        if depth > _DEEPEST:
            raise MalformedError
        kind = head["kind"]
        if kind in COUNTING:
            count = Count(head["name"], has_offset=bool(int(head["offset"] or 0)))
        branches: list[Branch] = []
        while not branches or not (end := self._take(_END)):
            selector = self._expect(_LIMIT if kind == "choice" else _SELECTOR)
            branches.append(Branch(selector, self.parts(kind, count, depth)))
            if self._text.startswith("|" if kind == "choice" else "}", self._position):
                self._position += 1
        return Choice(head[0], head["name"], kind, branches, end[0])

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self._text, self._position):
            self._position = match.end()
        return match

    def _expect(self, pattern: re.Pattern[str]) -> str:
        if not (match := self._take(pattern)):
            raise MalformedError
        return match[0]


def write(parts: Sequence[Part], parent: Choice | None = None) -> str:
    return "".join(_written(part, parent) for part in parts)


def _written(part: Part, parent: Choice | None) -> str:
    kind = parent.kind if parent else ""
    if isinstance(part, str):
        if kind == "choice":  # Java reads such a branch once or twice, and takes apostrophes away each time.
            return re.sub("[{}|#<≤]+", r"'\g<0>'", part.replace("'", "’"))
        text = re.sub(r"'(?=[{}#|']|\Z)|(?<=['{}#])'|\A'", "''", part)  # It is special only beside a sign.
        signs = "{}#" if kind in COUNTING else "{}"
        return re.sub(f"[{signs}]+", r"'\g<0>'", text)
    if isinstance(part, Count):
        is_own = parent and kind in COUNTING and parent.name == part.name
        return "#" if is_own or part.has_offset else f"{{{part.name}, number}}"
    if not isinstance(part, Choice):
        return part.source
    branches = [branch.selector + write(branch.parts, part) for branch in part.branches]
    return part.head + ("|".join(branches) if part.kind == "choice" else "}".join(branches) + "}") + part.end
