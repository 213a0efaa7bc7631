"""Full-width figures, for a house whose example of a number has them."""

import re
from collections.abc import Collection, Iterator, Sequence

from transfer.lattice import Phrase

WIDE_EXAMPLE = "１２３"
_FIGURES = re.compile(r"(?<![A-Za-z0-9])(?:[A-Z]{0,2}[0-9][0-9A-Z]*|[A-Z])(?![A-Za-z0-9])")
"""Numbers, codes, and letters that stand alone as labels."""
_WIDENING = {code: code + 0xFEE0 for code in range(ord("0"), ord("Z") + 1)}


def has_wide_figures(text: str) -> bool:
    return bool(re.search("[０-９]", text))


def with_wide_figures(phrases: Sequence[Phrase], kept: Collection[str]) -> Iterator[Phrase]:
    """`kept` are the user's terms, which stay as they were typed."""
    before = ""
    for phrase in phrases:
        text = phrase.text
        if text not in kept and _FIGURES.search(text):
            text = _FIGURES.sub(lambda figures: figures[0].translate(_WIDENING), text)
        if before.isdecimal() and text[:1].isdecimal():  # two numbers must stay two
            text = f" {text}"
        before = text[-1:] or before
        yield phrase._replace(text=text)
