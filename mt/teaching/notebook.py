"""Changing a domain's `corrections.yaml`. Its text is edited, so the user's comments and layout stay."""

from collections.abc import Collection, Sequence
from pathlib import Path

from lexicons.errors import DataError, InputError
from lexicons.storage.tables import read_data
from mt.files.writing import replacing
from sublanguages.format.corrections import CORRECTIONS, HEADING, parse_corrections
from sublanguages.format.domain import Correction
from sublanguages.format.mistakes import Mistakes


class Notebook:
    def __init__(self, folder: Path, columns: Sequence[str], dry_run: bool = False) -> None:
        """With `dry_run`, changes are made in memory alone."""
        self.path = folder / CORRECTIONS
        self._columns = columns
        self._dry_run = dry_run
        self._text = self._read()
        self._is_appendable = False
        self.entries = self._parsed(self._text)
        """All of them, the oldest first, including those that a later one replaces."""

    def next_lesson(self) -> int:
        return max((entry.lesson for entry in self.entries), default=0) + 1

    def last_lesson(self) -> list[Correction]:
        """The entries that the last command added."""
        if not self.entries or not self.entries[-1].lesson:
            return self.entries[-1:]
        return [entry for entry in self.entries if entry.lesson == self.entries[-1].lesson]

    def add(self, entry: str) -> Correction:
        earlier = self._text.rstrip("\n") + "\n" if self._text.strip() else HEADING
        # Once one entry has fitted, the next ones will. Empty lines stand in for the rest, to keep the line numbers.
        padding = "\n" * (earlier.count("\n") - HEADING.count("\n"))
        try:
            correction = self._parsed((HEADING + padding if self._is_appendable else earlier) + entry)[-1]
        except DataError:
            raise InputError(f"cannot add to {self.path}; end it with the list, its entries as '  - from:'") from None
        self._write(earlier + entry)
        self._is_appendable = True
        self.entries.append(correction)
        return correction

    def remove(self, unwanted: Collection[Correction]) -> None:
        lines = self._text.split("\n")
        starts = [entry.where.line - 1 for entry in self.entries]
        removed: set[int] = set()
        for entry, start, end in zip(self.entries, starts, [*starts[1:], len(lines)], strict=True):
            if entry in unwanted:
                removed.update(range(start, end))
        kept = [line for number, line in enumerate(lines) if number not in removed or line.lstrip().startswith("#")]
        text = "\n".join(kept).rstrip("\n") + "\n"
        try:
            entries = self._parsed(text)
        except DataError:
            entries = None
        if entries is None or len(entries) != len(self.entries) - len(unwanted):
            raise InputError(f"cannot take an entry out of {self.path} as it is laid out; delete it in an editor")
        self._write(text)
        self._is_appendable = False
        self.entries = entries

    def is_outdated(self) -> bool:
        """Whether someone else has changed the file."""
        return not self._dry_run and self._read() != self._text

    def _parsed(self, text: str) -> list[Correction]:
        return parse_corrections(text, self.path, self._columns, Mistakes())

    def _read(self) -> str:
        return read_data(self.path) if self.path.is_file() else ""

    def _write(self, text: str) -> None:
        if self.is_outdated():
            raise InputError(f"{self.path} was changed meanwhile; run the command again")
        if not self._dry_run:
            with replacing(self.path) as file:
                file.write(text.encode())
        self._text = text
