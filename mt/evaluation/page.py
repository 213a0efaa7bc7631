"""A report as HTML. Every piece of text is escaped here or in `plots.py`."""

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from mt.evaluation import plots, tables
from mt.evaluation.differences import Run, differences
from mt.evaluation.report import Report, System

_STYLE = Path(__file__).with_name("report.css")


def page(report: Report) -> str:
    """Self-contained, with no script."""
    corpus, systems, routing = report.corpus, report.systems, report.routing
    scores = tables.scores(report)
    signatures = [f"{name}: {report.signatures[name]}" for name in ("BLEU", "chrF")]
    figures = [plots.intervals(systems, metric) for metric in report.signatures]
    figures += [plots.histogram(system, system is systems[0]) for system in systems]
    sections = []
    if disputed := tables.disputed(report):
        compared = (_compared(report, disputed.system, line, report.disputed[line]) for line in disputed.lines)
        sections.append(f"<h2>{escape(disputed.title)}</h2>" + "".join(compared))
    sections.append(_section(scores._replace(notes=scores.notes + signatures), figures))
    if routing:
        sections.append(_section(tables.routes(report, routing), [plots.route_shares(systems[0], routing)]))
    sections += map(_section, filter(None, (tables.kept(report), tables.unknown(report))))
    for title, system, lines in tables.listings(report):
        sections.append(f"<h2>{escape(title)}</h2>" + "".join(_compared(report, system, line) for line in lines))
    return (
        '<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>mt evaluate</title>\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<style>{_STYLE.read_text(encoding='utf-8')}</style>\n<body>\n"
        f"<h1>Translation into {corpus.target.name}</h1>"
        f"<p>Lines: {len(corpus.sources):,}. References for each: {len(corpus.references)}.</p>\n"
        + "\n".join(sections)
        + "\n</body></html>\n"
    )


def _section(table: tables.Table, figures: Sequence[str] = ()) -> str:
    rows = "".join(_row(row, "td" if number else "th") for number, row in enumerate(table.rows))
    notes = "".join(f'<p class="note">{escape(note)}</p>' for note in table.notes)
    drawn = f'<div class="plots">{"".join(figures)}</div>' if figures else ""
    return f'<h2>{escape(table.title)}</h2><div class="figures"><table>{rows}</table></div>{notes}{drawn}'


def _row(cells: Iterable[str], tag: str) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def _compared(report: Report, system: System, line: int, remarks: Sequence[str] = ()) -> str:
    """The output is marked against its nearest reference, and each reference against the output."""
    corpus = report.corpus
    compared = [differences(system.lines[line], reference) for reference in corpus.references_of(line)]
    output = min((ours for ours, _ in compared), key=lambda runs: sum(len(run.text) for run in runs if run.differs))
    texts = [("output", _marked(output, "del")), *(("reference", _marked(theirs, "ins")) for _, theirs in compared)]
    return (
        f"<h3>{escape(tables.caption(report, system, line))}</h3>"
        f"<dl><dt>source</dt><dd>{escape(corpus.sources[line])}</dd>"
        + "".join(f'<dt>{label}</dt><dd lang="{corpus.target.code}">{text}</dd>' for label, text in texts)
        + "".join(f"<dt>differs</dt><dd>{escape(remark)}</dd>" for remark in remarks)
        + "</dl>"
    )


def _marked(runs: Iterable[Run], tag: str) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" if differs else escape(text) for text, differs in runs)
