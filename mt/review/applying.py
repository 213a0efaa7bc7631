"""`mt review --apply`: check each answer, store it, write the files again, and say what is still open."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.batch.edits import EditGuard
from mt.batch.ledger import Ledger
from mt.batch.report import Report
from mt.review.collecting import drafted
from mt.review.decisions import Decision, decisions_in
from mt.review.desk import Desk
from mt.review.rows import Row, tidied
from mt.review.sheets.entries import ANYWAY
from mt.review.tmx import write_tmx


class Applied(NamedTuple):
    corrected: int
    approved: int
    earlier: int
    """Answers that had been applied before."""
    lessons: Sequence[str]
    queries: Sequence[str]
    changed_sources: Sequence[str]
    still_open: Sequence[Row]


def apply_sheet(desk: Desk, report: Report) -> Applied:
    accepted, queries = _checked(desk)
    applied = desk.record.all("applied")
    corrected = approved = 0
    lessons: list[str] = []
    for decision, row, is_doubtful in accepted:
        # A translation that was taught since is not put back by an old sheet.
        if decision.fingerprint in applied and desk.store.find(row) is not None:
            continue
        taught = desk.store.add(row, decision.text, generalise=not (is_doubtful or row.within))
        lessons += taught.rule_lines()
        approved += decision.text == tidied(row.draft)
        corrected += decision.text != tidied(row.draft)
    desk.saved()
    desk.record.put("applied", dict.fromkeys((each.decision.fingerprint for each in accepted), True))

    overruled = {each.row.key for each in accepted if each.decision.overrules}
    return Applied(
        corrected=corrected,
        approved=approved,
        earlier=len(accepted) - corrected - approved,
        lessons=lessons,
        queries=queries,
        changed_sources=desk.changed_sources(),
        still_open=[row for row in _rebuilt(desk, accepted, report) if row.key not in overruled],
    )


def export_tmx(desk: Desk, path: Path) -> int:
    """All that the store has for this target, from this sheet and earlier ones. Returns how many."""
    pairs = desk.store.pairs()
    write_tmx(path, pairs, desk.settings.target.tag)
    return len(pairs)


class _Accepted(NamedTuple):
    decision: Decision
    row: Row
    is_doubtful: bool


def _checked(desk: Desk) -> tuple[list[_Accepted], list[str]]:
    accepted, queries = [], []
    for decision in decisions_in(desk.entries, desk.rows):
        try:
            if decision.query:
                raise InputError(decision.query)
            row = desk.row_for(decision)
            if refusal := desk.queries(row.language).refusal(row, decision.text):
                raise InputError(refusal)
            doubts = desk.queries(row.language).doubts(row, decision.text)
            if doubts and not decision.overrules:
                raise InputError(f"{'; '.join(doubts)}; mend it, or write {ANYWAY} under Approved")
        except InputError as error:
            queries.append(f"{decision.place}: {error}")
        else:
            accepted.append(_Accepted(decision, row, bool(doubts)))
    return accepted, queries


def _rebuilt(desk: Desk, accepted: Sequence[_Accepted], report: Report) -> list[Row]:
    """What still needs review."""
    if jobs := desk.jobs(report):
        exact = {each.row.source: each.decision.text for each in accepted}
        with Ledger() as ledger:
            return desk.rebuild(jobs, exact, report, EditGuard(report.warn, [ledger]))
    report.warn("no files are written again, since the run had standard input or no -o")
    rows = desk.rows.values()
    return [row for row in rows if drafted(row.source, find_language(row.language), desk.pipelines)[1]]
