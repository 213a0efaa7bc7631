"""The tables of a report, in the words that the terminal and the page share."""

from collections.abc import Sequence
from typing import NamedTuple

from mt.evaluation.bootstrap import LEVEL, RESAMPLES, SEED, Estimate
from mt.evaluation.kept import Kept
from mt.evaluation.report import Report, Slice, System
from mt.evaluation.routing import Routing

COMMONEST = 20
_LOSSES_SHOWN = 10


class Table(NamedTuple):
    title: str
    rows: list[list[str]]
    """The first is the header."""
    notes: list[str]


class Listing(NamedTuple):
    title: str
    system: System
    lines: list[int]


def share(count: int, total: int) -> str:
    return f"{count} ({count / total:.1%})" if total else "-"


def scores(report: Report) -> Table:
    total = len(report.corpus.sources)
    rows = [["system", *report.signatures, "exact"]]
    for system in report.systems:
        estimates = system.estimates.values()
        cells = [f"{each.value:.2f} ± {each.margin:.2f}" for each in estimates]
        rows.append([system.name, *cells, share(len(system.exact), total)])
        if system is not report.systems[0]:
            rows.append(["", *map(_p_value, estimates), ""])
    notes = [f"± is the 95% confidence interval (bs:{RESAMPLES}|seed:{SEED})."]
    if len(report.systems) > 1:
        notes.append(f"* differs from {report.systems[0].name} by more than chance (paired bootstrap, p < {LEVEL}).")
    if "TER" in report.signatures:
        notes.append(f"Lower is better for TER ({report.signatures['TER']}).")
    return Table("Scores", rows, notes)


def _p_value(estimate: Estimate) -> str:
    return f"p = {estimate.p_value:.4f}{'*' if estimate.significant else ''}"


def routes(report: Report, routing: Routing) -> Table:
    ours, *others = report.systems
    total = len(ours.lines)

    def cells(part: Slice) -> list[str]:
        values = [f"{part.scores[name]:.2f}" if part.lines else "-" for name in report.signatures]
        return [*values, share(part.exact, part.lines)]

    def rows(name: str, segments: str, lines: Sequence[int]) -> list[list[str]]:
        theirs = [[f"  {each.name}", "", "", *cells(each.on(lines))] for each in others if lines]
        return [[name, segments, share(len(lines), total), *cells(ours.on(lines))], *theirs]

    table = [["route", "segments", "lines", *report.signatures, "exact"]]
    for route, lines in routing.lines.items():
        table += rows(route, share(routing.segments[route], routing.segments.total()), lines)
    notes = ["A line counts under the least trusted route of its segments."]
    if routing.unread:
        table += rows("unread", "", routing.unread)
        count, exact, same_words, _ = ours.on(routing.unread)
        notes += [
            "Unread lines are those that mt says need no review: memory or domain throughout, with no warning.",
            f"Of these {count}: {exact} as the reference, {same_words - exact} punctuated differently, "
            f"{count - same_words} worded differently.",
        ]
    else:
        notes.append("Every line needs review: none is memory or domain throughout, with no warning.")
    return Table("By route", table, notes)


def kept(report: Report) -> Table | None:
    kinds = [kind for kind, each in report.kept_by_reference.items() if each.total]
    if not kinds:
        return None
    named = [*((system.name, system.kept) for system in report.systems), ("reference", report.kept_by_reference)]
    rows = [["system", *(f"{kind}, of {report.kept_by_reference[kind].total}" for kind in kinds)]]
    rows += [[name, *(share(each[kind].count, each[kind].total) for kind in kinds)] for name, each in named]
    notes = [
        f"{kind.capitalize()} missing from {system.name}: {_losses(system.kept[kind])}"
        for system in report.systems
        for kind in kinds
        if system.kept[kind].losses
    ]
    return Table("Kept from the source", rows, notes)


def _losses(kept: Kept) -> str:
    shown = ", ".join(f"{text} (line {line + 1})" for line, text in kept.losses[:_LOSSES_SHOWN])
    rest = len(kept.losses) - _LOSSES_SHOWN
    return f"{shown} and {rest} more" if rest > 0 else shown


def unknown(report: Report) -> Table | None:
    if not report.routing or not report.routing.unknown:
        return None
    rows = [[text, str(count)] for text, count in report.routing.unknown.most_common(COMMONEST)]
    return Table("Commonest unknown words", [["words", "segments"], *rows], [])


def disputed(report: Report) -> Listing | None:
    """All of them, however few of the worst lines are asked for."""
    title = f"Lines that would go out unread with other values than the reference: {len(report.disputed)}"
    return Listing(title, report.systems[0], list(report.disputed)) if report.disputed else None


def listings(report: Report) -> list[Listing]:
    found = [Listing(f"Worst lines of {system.name}", system, report.worst(system)) for system in report.systems]
    if report.routing:
        ours = report.systems[0]
        found.insert(
            0, Listing("Worst lines that would go out unread", ours, report.worst(ours, report.routing.unread))
        )
        if found[0].lines == found[1].lines:
            del found[1]
    return [listing for listing in found if listing.lines]


def caption(report: Report, system: System, line: int) -> str:
    route = f", route {report.routing.of_line[line]}" if report.routing and system is report.systems[0] else ""
    return f"line {line + 1}, chrF {system.chrf(line):.2f}{route}"
