"""Changing stretches of a file's text, and leaving the rest as it was."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

_LINE_END = re.compile(r"\r\n|\r|\n")


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Source:
    def __init__(self, text: str) -> None:
        self.text = text
        self.newline = match[0] if (match := _LINE_END.search(text)) else "\n"

    def place(self, offset: int) -> str:
        """As a message names it."""
        return f"line {bisect_right(self._line_ends, offset) + 1}"

    def edited(self, edits: Iterable[Edit]) -> str:
        """The edits must not overlap. Those at one place are made in the order given."""
        parts, position = [], 0
        for edit in sorted(edits, key=lambda edit: edit[:2]):
            parts += [self.text[position : edit.start], edit.text]
            position = edit.end
        return "".join([*parts, self.text[position:]])

    @cached_property
    def _line_ends(self) -> list[int]:
        return [match.end() for match in _LINE_END.finditer(self.text)]
