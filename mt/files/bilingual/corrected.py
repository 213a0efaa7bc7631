"""Tables that have two translations of each text: a draft, and what a reviewer made of it."""

from difflib import SequenceMatcher
from statistics import mean

from lexicons.errors import InputError
from mt.files.bilingual.headers import CORRECTION, OTHER_ROLES
from mt.files.bilingual.request import NoPairsError, Request
from mt.files.bilingual.scripts import Marker
from mt.files.tables.rows import Row

Roles = list[str | None]

_SAMPLE_ROWS = 50
_ALIKE = 0.5
"""The share of its characters that a revision has in common with its draft, and a note does not."""


def with_corrections(rows: list[Row], roles: Roles, request: Request, marker: Marker) -> tuple[list[Row], Roles]:
    """The corrected rows alone, as a table of text and correction. Nothing says that the other drafts are right."""
    columns = [number for number, role in enumerate(roles) if role == CORRECTION]
    if len(columns) > 1:
        raise InputError(f"columns {_listed(columns)} are all headed as corrections; keep one")
    others = [number for number, role in enumerate(roles) if role not in (None, CORRECTION, "note")]
    if not columns or len(others) < 2:
        return rows, ["target" if role == CORRECTION else role for role in roles]
    corrected = [row for row in rows if row.cell(columns[0])]
    if not corrected:
        raise NoPairsError(f"column {_listed(columns)} has no corrections; fill it in, or delete it to use the drafts")
    if skipped := len(rows) - len(corrected):
        request.warn(f"rows with no correction are skipped: {skipped}")
    draft = max(others, key=lambda number: _revises(columns[0], number, corrected, marker))
    sources = [number for number in others if number != draft]
    table = [Row(row.place, [row.cell(number) for number in (*sources, *columns)]) for row in corrected]
    return table, [roles[number] for number in (*sources, draft)]


def check_one_translation(rows: list[Row], roles: Roles, chosen: list[int], marker: Marker) -> None:
    """Refuses a table in which a column that was passed over may be the better translation."""

    def role(number: int) -> str | None:
        return roles[number] if number < len(roles) else None

    for other in range(max(len(row.cells) for row in rows)):
        filled = [row for row in rows if row.cell(other)]
        if other in chosen or not filled or role(other) == "note":
            continue
        for column in chosen:
            if role(other) not in (None, role(column), *OTHER_ROLES):  # another language
                continue
            is_in_its_script, likeness = _revises(other, column, filled, marker)
            is_marked = marker.share([row.cell(column) for row in filled]) > 0.5
            if is_in_its_script and (is_marked or likeness > _ALIKE):
                raise InputError(
                    f"columns {_listed(sorted([column, other]))} are in the same language; add a header row that calls"
                    " the right one 'Correction' or the other 'Note', or delete one"
                )


def _revises(revision: int, draft: int, rows: list[Row], marker: Marker) -> tuple[bool, float]:
    """Whether two columns are in one script, and how alike their cells are."""
    revised, drafts = ([row.cell(number) for row in rows[:_SAMPLE_ROWS]] for number in (revision, draft))
    likeness = mean(SequenceMatcher(None, *cells).ratio() for cells in zip(revised, drafts, strict=True))
    return abs(marker.share(revised) - marker.share(drafts)) < 0.5, likeness


def _listed(columns: list[int]) -> str:
    return " and ".join(str(number + 1) for number in columns)
