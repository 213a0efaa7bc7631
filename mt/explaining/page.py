"""An explanation as HTML. Every piece of text is escaped here or in `drawing.py`."""

from collections.abc import Iterable
from html import escape
from pathlib import Path

from mt.explaining.drawing import alignment_svg, tree_svg
from mt.explaining.sections import Alignment, Explanation, Section, Tree

STYLE = Path(__file__).with_name("explanation.css")


def page(explanations: Iterable[Explanation]) -> str:
    """Self-contained, with no script."""
    return (
        '<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>mt explain</title>\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<style>{STYLE.read_text(encoding="utf-8")}</style>\n<body class="explanations">\n'
        + "\n".join(map(fragment, explanations))
        + "\n</body></html>\n"
    )


def fragment(explanation: Explanation) -> str:
    segment, verdict, sections = explanation
    state = "review" if segment.needs_review else "ready"
    return (
        f'<article class="explanation"><h2>{escape(segment.source)}<br>{escape(segment.translation)}</h2>'
        f'<p class="{state}">Route <b>{segment.route}</b>. {escape(verdict)}</p>'
        + sections_html(sections)
        + "</article>"
    )


def sections_html(sections: Iterable[Section]) -> str:
    return "".join(f'<h3>{escape(each.title)}</h3><div class="figure">{_shown(each)}</div>' for each in sections)


def _shown(section: Section) -> str:
    if isinstance(section, Tree):
        return tree_svg(section.root)
    if isinstance(section, Alignment):
        return alignment_svg(section)
    rows = [*([("th", section.columns)] if any(section.columns) else []), *(("td", row) for row in section.rows)]
    cells = ("".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row) for tag, row in rows)
    note = f'<p class="note">{escape(section.note)}</p>' if section.note else ""
    return f"<table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>{note}"
