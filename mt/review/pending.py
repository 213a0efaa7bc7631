"""Answers given in the workbench. Each goes into the record at once, and later into the sheet, which is slower."""

from collections.abc import Callable, Sequence
from pathlib import Path

from mt.batch.edits import keep_copy
from mt.review.record import Record
from mt.review.rows import Row, tidied
from mt.review.sheets import read_sheet, update_sheet
from mt.review.sheets.entries import Answer, Contents


def keep_answer(record: Record, row: Row, answer: Answer, earlier: Sequence[str]) -> None:
    """`earlier` has the corrections that the workbench has seen in that row."""
    record.put("pending", {row.key: [*answer, list(earlier)]})


def keep_new_rows(record: Record, rows: Sequence[Row]) -> None:
    record.keep_rows(rows)
    record.put("pending", dict.fromkeys(row.key for row in rows))


def write_pending(sheet: Path, record: Record, warn: Callable[[str], None]) -> None:
    if not (pending := record.all("pending")):
        return
    entries = read_sheet(sheet)
    answers = {key: Answer(*values[:-1]) for key, values in pending.items() if values}
    known = {key: {"", tidied(answer.text), *pending[key][-1]} for key, answer in answers.items()}
    if any(entry.correction not in known[entry.key] for entry in entries if entry.key in known):
        warn(f"{sheet} was edited elsewhere in a row that the workbench answered; it is kept as {keep_copy(sheet)}")
    present = {entry.key for entry in entries}
    missing = [row for key, row in record.rows().items() if key in pending and key not in present]
    update_sheet(sheet, Contents(record.name, missing, record.order().target), answers)
    record.drop("pending", pending)
