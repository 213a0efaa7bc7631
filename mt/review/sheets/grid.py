"""The columns of a review sheet that is a table, whatever file it is in."""

from collections import Counter
from collections.abc import Iterable, Sequence

from lexicons.errors import InputError
from lexicons.languages.folding import fold
from mt.files.tables.rows import Row as Line
from mt.review.reasons import reason
from mt.review.rows import Label, Row, printable, tidied
from mt.review.sheets.entries import Answer, Entry

ID, SOURCE, TRANSLATION, CORRECTION, APPROVED = "ID", "Source", "Translation", "Correction", "Approved"
COLUMNS = (ID, SOURCE, TRANSLATION, CORRECTION, APPROVED, "Reason", "Where", "Before", "After")
_NAMES = {fold(name): name for name in COLUMNS}
_MOST_PLACES = 30


class NoHeaderError(InputError):
    def __init__(self) -> None:
        super().__init__(f"no row names the columns {SOURCE}, {TRANSLATION} and {CORRECTION}; put the header back")


def cells_of(row: Row, review: str) -> dict[str, str]:
    values = (str(row.label(review)), row.source, row.draft, "", "", reason(row), where(row), row.before, row.after)
    return dict(zip(COLUMNS, map(printable, values), strict=True))


def where(row: Row) -> str:
    more = len(row.places) - _MOST_PLACES
    return "; ".join([*row.places[:_MOST_PLACES], *([f"and {more} more"] if more > 0 else [])])


class Header:
    """Columns are found by name, since a reviewer may move them and add others."""

    def __init__(self, lines: Sequence[Line]) -> None:
        for index, line in enumerate(lines):
            names = [_NAMES.get(fold(tidied(cell))) for cell in line.cells]
            if SOURCE in names and CORRECTION in names:
                self.index = index
                break
        else:
            raise NoHeaderError
        for name in (SOURCE, TRANSLATION, CORRECTION, APPROVED):
            if Counter(names)[name] > 1:
                raise InputError(f"{line.place}: two columns are called {name}; rename one")
        self.columns = {name: number for number, name in reversed(list(enumerate(names))) if name}
        self.width = len(names)

    def entry(self, line: Line) -> Entry:
        source, translation, correction, approval = (
            tidied(line.cell(self.columns[name])) if name in self.columns else ""
            for name in (SOURCE, TRANSLATION, CORRECTION, APPROVED)
        )
        # By its form and not its column, which may have been renamed or have a namesake.
        label = next(filter(None, map(Label.read, (cell for cell in line.cells if len(cell) < 40))), None)
        return Entry(line.place, label, source, translation, correction, approval)

    def answered(self, line: Line, answer: Answer) -> dict[int, str]:
        """The cells to change. The text is a correction unless the row shows that very draft."""
        is_draft = tidied(answer.text) == self.entry(line).translation
        return {self.columns[CORRECTION]: "" if is_draft else answer.text, self.columns[APPROVED]: answer.approval}

    def restore_approved(self) -> dict[int, str]:
        """The header's cell to add, if that column was deleted."""
        if APPROVED in self.columns:
            return {}
        self.columns[APPROVED] = self.width
        return {self.width: APPROVED}

    def placed(self, cells: dict[str, str]) -> dict[int, str]:
        return {self.columns[name]: text for name, text in cells.items() if name in self.columns}


def entries_in(tables: Iterable[Sequence[Line]]) -> list[Entry]:
    """Of every table that has the header. A reviewer may add a tab of notes, or split the rows between tabs."""
    found: list[list[Entry]] = []
    for lines in tables:
        try:
            header = Header(lines)
        except NoHeaderError:
            continue
        # Rows above the header count too: a sort may have taken it along.
        others = (line for line in lines if line.cells != lines[header.index].cells)
        found.append([entry for entry in map(header.entry, others) if entry.source or entry.label or entry.correction])
    if not found:
        raise NoHeaderError
    return [entry for entries in found for entry in entries]
