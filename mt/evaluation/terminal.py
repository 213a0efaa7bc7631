"""A report as plain text."""

import re
from collections.abc import Iterator

from rich.cells import cell_len

from mt.evaluation import tables
from mt.evaluation.report import Report, System

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def text(report: Report) -> str:
    return "\n".join(_CONTROL.sub(" ", line).rstrip() for line in _lines(report))


def _lines(report: Report) -> Iterator[str]:
    yield from _headline(report)
    if disputed := tables.disputed(report):
        yield from ("", disputed.title)
        for line in disputed.lines:
            yield from _compared(report, disputed.system, line)
            yield from (f"  differs    {difference}" for difference in report.disputed[line])
    by_route = tables.routes(report, report.routing) if report.routing else None
    for table in filter(None, (tables.scores(report), by_route, tables.kept(report), tables.unknown(report))):
        yield from ("", table.title, *_aligned(table.rows), *table.notes)
    for title, system, lines in tables.listings(report):
        yield from ("", title)
        for line in lines:
            yield from _compared(report, system, line)


def _compared(report: Report, system: System, line: int) -> Iterator[str]:
    yield tables.caption(report, system, line)
    yield f"  source     {report.corpus.sources[line]}"
    yield f"  output     {system.lines[line]}"
    yield from (f"  reference  {reference}" for reference in report.corpus.references_of(line))


def _headline(report: Report) -> Iterator[str]:
    """Users' scripts read these lines by position."""
    for name in ("BLEU", "chrF"):
        yield f"{name}  {report.systems[0].estimates[name].value:.2f}  {report.signatures[name]}"
    if report.routing:
        total = report.routing.segments.total()
        for route, count in report.routing.segments.most_common():
            yield f"route {route}: {count} of {total} segments ({count / total:.1%})"


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "".join(f"  {cell}{' ' * (width - cell_len(cell))}" for cell, width in zip(row, widths, strict=True))
