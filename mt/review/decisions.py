"""What a reviewer meant by a row. Where that is not clear, the row is queried and stays open."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analysis.text.tokens import sentence_key
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_yaml
from mt.review.rows import Row, digest, draft_key, key_of, tidied
from mt.review.sheets.entries import ANYWAY, YES, Entry

_LONGEST_ANSWERED_IN_A_WORD = 12
"""Characters. For a longer source, "ok" under Correction is an approval and not its translation."""


class Decision(NamedTuple):
    place: str
    key: str
    source: str
    text: str
    overrules: bool = False
    """Whether the reviewer stands by it whatever the checks say."""
    query: str = ""

    @property
    def fingerprint(self) -> str:
        return digest(f"{self.key} {self.text}", 16)


def decisions_in(entries: Iterable[Entry], rows: Mapping[str, Row]) -> list[Decision]:
    """One for each sentence that has an answer."""
    found: dict[str, Decision] = {}
    for entry in entries:
        if (decision := _decision(entry, rows.get(entry.key))) is None:
            continue
        other = found.setdefault(decision.key, decision)
        if other.text != decision.text and not other.query:
            found[decision.key] = other._replace(query=f"{decision.place} gives another translation; keep one")
    return list(found.values())


def _decision(entry: Entry, row: Row | None) -> Decision | None:
    source = row.source if row else entry.source
    answer = _meanings().get(fold(entry.approval).rstrip(".。"))
    correction = entry.correction
    if _meanings().get(fold(correction)) == "approves" and len(source) > _LONGEST_ANSWERED_IN_A_WORD:
        correction, answer = "", "approves" if answer == "withholds" else answer
    if entry.label:
        is_edited = bool(entry.translation) and draft_key(entry.translation) != entry.label.draft
    else:
        is_edited = bool(entry.translation and row and entry.translation != tidied(row.draft))
    if not correction and answer == "withholds" and not is_edited:
        return None

    query = ""
    if not source or (key_of(entry.source) != entry.key and sentence_key(entry.source) != sentence_key(source)):
        query = "its source is not the one that the row was made for; undo the edit, or the sort of some columns alone"
    elif row is None and key_of(entry.source) != entry.key:
        query = "its source was edited; put it back"
    elif answer is None:
        query = f"'{entry.approval}' is not an answer; write {YES} or {ANYWAY} under Approved, or nothing"
    elif correction and answer == "withholds" and entry.approval:
        query = f"it has a correction, but Approved says '{entry.approval}'; clear one of them"
    elif not correction and answer == "withholds":
        query = f"its translation was edited; write {YES} under Approved, or move the edit to Correction"
    return Decision(entry.place, entry.key, source, correction or entry.translation, answer == "overrules", query)


@cache
def _meanings() -> dict[str, str]:
    content = read_yaml(Path(__file__).with_name("answers.yaml"))
    assert content is not None
    return {word.text(): meaning for meaning, words in content.fields().items() for word in words.items()}
