"""Findings as plain text and as a page. Only the pairs with warnings are shown."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from importlib.resources import files

from mt.verifying.verifier import Finding

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def summary(findings: Sequence[Finding]) -> str:
    """It names the languages, since they may have been guessed."""
    directions = dict.fromkeys(f"{finding.source.tag} to {finding.target.tag}" for finding in findings)
    return f"Pairs checked: {len(findings):,} ({', '.join(directions)}). With warnings: {len(_flagged(findings)):,}."


def text(findings: Sequence[Finding]) -> str:
    return "\n".join(_CONTROL.sub(" ", line).rstrip() for line in _lines(findings))


def page(findings: Sequence[Finding]) -> str:
    """Self-contained, with no script."""
    style = files("mt").joinpath("evaluation", "report.css").read_text(encoding="utf-8")
    return (
        '<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>mt verify</title>\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<style>{style}</style>\n<body>\n<h1>Checked translations</h1><p>{escape(summary(findings))}</p>\n"
        + "".join(map(_section, _flagged(findings)))
        + "</body></html>\n"
    )


def _flagged(findings: Sequence[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.pair.warnings]


def _lines(findings: Sequence[Finding]) -> Iterator[str]:
    for finding in _flagged(findings):
        yield finding.place
        yield f"  source       {finding.pair.source}"
        yield f"  translation  {finding.pair.translation}"
        for warning in finding.pair.warnings:
            yield f"  warning      {warning}"
        yield ""
    yield summary(findings)


def _section(finding: Finding) -> str:
    pair = finding.pair
    warnings = "".join(f"<dt>warning</dt><dd><del>{escape(warning)}</del></dd>" for warning in pair.warnings)
    return (
        f"<h3>{escape(finding.place)}</h3><dl>"
        f'<dt>source</dt><dd lang="{finding.source.tag}" dir="auto">{escape(pair.source)}</dd>'
        f'<dt>translation</dt><dd lang="{finding.target.tag}" dir="auto">{escape(pair.translation)}</dd>'
        f"{warnings}</dl>\n"
    )
