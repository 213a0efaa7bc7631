"""Reading a test set and other systems' output, and catching the mistakes that would give a meaningless score."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import in_script
from lexicons.languages.detection import UNDETERMINED, detect_language
from mt.files.bilingual import read_pairs
from mt.files.encoding import decode
from mt.files.reading import read_lines
from mt.files.tables.rows import read_rows

_STRAY_SCRIPT = 0.1
"""The share of lines that may be in the other script, as a quoted name is, without a warning."""


@dataclass(frozen=True)
class Corpus:
    sources: list[str]
    references: list[list[str]]
    """Each is a whole translation of the sources."""
    target: Language

    def references_of(self, line: int) -> list[str]:
        return [reference[line] for reference in self.references]


class Column(NamedTuple):
    name: str
    lines: list[str]


@dataclass(frozen=True)
class Reader:
    target: Language
    encoding: str | None
    warn: Callable[[str], None]

    def pairs(self, path: Path, further: Sequence[int]) -> list[Column]:
        pairs = read_pairs(path, None, self.target, self.encoding, ordered=True, warn=self.warn)
        columns = [Column(str(path), list(side)) for side in zip(*pairs, strict=True)]
        rows = self._rows_of(pairs, path) if further else []
        for number in dict.fromkeys(further):
            cells = [row[number - 1] if number <= len(row) else "" for row in rows]
            if cells in [column.lines for column in columns[:2]]:
                raise UsageError(f"column {number} of {path} is read already; name only the further references")
            columns.append(Column(f"column {number} of {path}", cells))
        return columns

    def files(self, source: Path, references: Sequence[Path]) -> list[Column]:
        sources = read_lines(source, self.encoding)
        matched = [Column(str(path), self._matching(path, len(sources), f"{source} has")) for path in references]
        return [Column(str(source), sources), *matched]

    def corpus(self, columns: Sequence[Column], reverse: bool) -> Corpus:
        source, first, *further = columns
        if reverse:
            source, first = first, source
        if not any(map(str.strip, first.lines)):
            raise InputError("there are no references to score against")
        if other := self._other_language(first.lines):
            fix = "leave out --reverse, or check --to" if reverse else "--reverse swaps the columns"
            raise InputError(f"the references seem to be {other.name}, not {self.target.name}; {fix}")
        if not any(map(str.isalpha, "".join(first.lines))):
            self.warn(f"{first.name}: the references have no words; check that they are not dates or numbers of rows")
        for name, lines in further:
            if self._other_language(lines) or not any(map(str.isalpha, "".join(lines))):
                raise InputError(f"{name} holds no {self.target.name}; name only translations as references")
        for name, lines in (first, *further):
            self._check_script(name, lines)
            if blank := sum(
                bool(text.strip()) > bool(line.strip()) for text, line in zip(source.lines, lines, strict=True)
            ):
                self.warn(
                    f"{name}: {blank} of {len(lines)} references are blank, which skews BLEU and TER; fill them in"
                )
        return Corpus(source.lines, [column.lines for column in (first, *further)], self.target)

    def hypotheses(self, path: Path, corpus: Corpus) -> list[str]:
        lines = self._matching(path, len(corpus.sources), "the references have")
        if other := self._other_language(lines):
            self.warn(f"{path} seems to be {other.name}, not {self.target.name}; check that it is the translation")
        self._check_script(str(path), lines)
        return lines

    def _rows_of(self, pairs: Sequence[tuple[str, str]], path: Path) -> list[list[str]]:
        """The row that each pair came from, so that titles, headers and comments stay out of every column."""
        if path.suffix.lower() in (".xlsx", ".tmx", ".tbx") or not path.is_file():
            raise UsageError(f"--reference-column needs a TSV or CSV file; save {path} as one")
        rows = (row.cells for row in read_rows(decode(path.read_bytes(), self.encoding), path.suffix.lower()))
        found = [next((row for row in rows if set(pair) <= set(row)), []) for pair in pairs]
        if not all(found):
            raise UsageError(f"--reference-column needs a TSV or CSV file; save {path} as one")
        return found

    def _matching(self, path: Path, count: int, other_has: str) -> list[str]:
        lines = read_lines(path, self.encoding)
        if len(lines) == count:
            return lines
        is_padded = len(lines) > count and not any(map(str.strip, lines[count:]))
        fix = "remove the blank lines at its end" if is_padded else "they must match line for line"
        raise InputError(f"{path} has {len(lines)} lines but {other_has} {count}; {fix}")

    def _other_language(self, lines: list[str]) -> Language | None:
        family = self.target.family
        text = "\n".join(lines)
        found = detect_language(text)
        if found and found.writing.script == self.target.writing.script:
            found = detect_language(text, expected=self.target.tag)
        return found if found and found.family != family and found != UNDETERMINED else None

    def _check_script(self, name: str, lines: list[str]) -> None:
        stray = sum(in_script(line, self.target) != line for line in lines)
        if stray > _STRAY_SCRIPT * len(lines):
            script = "Traditional" if self.target.code == "zh-Hans" else "Simplified"
            self.warn(
                f"{name}: {stray} of {len(lines)} lines are in {script} characters but --to is {self.target.code}, "
                "and the same word in two scripts counts as wrong; change --to, or convert the file"
            )
