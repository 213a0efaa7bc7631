"""The patterns of one direction, as a tree of their parts, so that a shared beginning is read once."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from lexicons.storage.tables import read_table
from transfer.quantities.slots import Reader, Reading, Slots, Text, after_spaces, ends_word

_SLOT = re.compile(r"\{(\w+)(?:#\d)?\}")
_SIGN_TOO_EARLY = re.compile(r"^([A-Z]*[^\w\s]|[A-Z]{3})([a-z]+) ")


@dataclass(slots=True)
class _Node:
    branches: dict[str, tuple[Reader, "_Node"]] = field(default_factory=dict)
    output: str | None = None
    by_initial: dict[str, list[tuple[str, Reader, "_Node"]]] = field(default_factory=dict)
    """The branches that could read a text which begins with a character, filled in as characters are met."""


class Patterns:
    def __init__(self, source: str, target: str) -> None:
        slots = Slots(source, target)
        self._readers, self._initials = slots.readers, slots.initials
        self._root = _Node()
        for _, row in read_table(Path(__file__).with_name(f"{source}-{target}.tsv"), ["pattern", "output"]):
            self._add(self._root, row["pattern"].split(), row["output"])

    def _add(self, node: _Node, parts: list[str], output: str) -> None:
        if not parts:
            node.output = node.output or output
            return
        part = parts[0].removesuffix("?")
        if part != parts[0]:
            self._add(node, parts[1:], output)
        if part not in node.branches:
            slot = _SLOT.fullmatch(part)
            node.branches[part] = (self._readers[slot[1]] if slot else _literal(part), _Node())
        self._add(node.branches[part][1], parts[1:], output)

    def readings(self, text: Text, start: int) -> list[Reading]:
        """Every match that begins at `start`, the longest first."""
        return sorted(self._walk(self._root, text, start, {}), key=lambda reading: -reading[0])

    def _walk(self, node: _Node, text: Text, end: int, filled: dict[str, list[str]]) -> Iterator[Reading]:
        if node.output:
            yield end, _filled(node.output, filled)
        if (start := after_spaces(text.folded, end)) < len(text.folded):
            if (branches := node.by_initial.get(initial := text.folded[start])) is None:
                branches = [(part, *branch) for part, branch in node.branches.items() if self._may_begin(part, initial)]
                node.by_initial[initial] = branches
            for part, reader, following in branches:
                if reading := reader(text, start):
                    yield from self._walk(following, text, reading[0], filled | {part: reading[1]})

    def _may_begin(self, part: str, initial: str) -> bool:
        if slot := _SLOT.fullmatch(part):
            return initial in self._initials.get(slot[1], initial)
        return part[0] in "^=" or any(spelling.startswith(initial) for spelling in part.lstrip("+").split("|"))


def _literal(part: str) -> Reader:
    spellings = sorted(part.lstrip("+^").split("|"), key=len, reverse=True)

    def read(text: Text, start: int) -> Reading | None:
        if part[0] == "^":
            return (start, []) if text.typed[start].isupper() else None
        if part == "=":
            return (start, []) if text.folded[start].isdigit() else None
        if part[0] == "+" and text.folded[start - 1] == " ":
            return None
        for spelling in spellings:
            if text.folded.startswith(spelling, start) and ends_word(text.folded, start + len(spelling)):
                return start + len(spelling), []
        return None

    return read


def _filled(output: str, filled: dict[str, list[str]]) -> list[str]:
    text = _SLOT.sub(lambda slot: " ".join(filled.get(slot[0], ())), output)
    # A currency sign goes with the digits, after any "over".
    return _SIGN_TOO_EARLY.sub(r"\2 \1", text).split()
