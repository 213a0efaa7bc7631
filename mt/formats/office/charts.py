"""The text of charts. Titles are their own, while labels are mostly copies of a workbook's cells."""

from collections.abc import Iterator

from mt.formats.fields import has_letters
from mt.formats.office.document import PlainUnit, Unit
from mt.formats.office.elements import Element, local_name

PARTS = ("drawingml.chart+xml", "chartex+xml", "chartshapes+xml")
"""Their titles and text boxes are DrawingML paragraphs."""
_LABELS = ("strRef//{*}v", "multiLvlStrRef//{*}v", "strLit//{*}v", "tx/{*}v", "txData/{*}v", "strDim//{*}pt")


def labels(root: Element, with_copies: bool) -> Iterator[Unit]:
    """The names of series and categories. In a workbook, the copies are renewed from the cells when it is opened."""
    return (PlainUnit(label) for label in _labels(root) if with_copies or not _is_copy(label))


def stale_data(name: str, root: Element) -> Iterator[str]:
    """For a chart in a document or on a slide, whose cells lie in a workbook of its own."""
    if any(map(_is_copy, _labels(root))):
        yield f"{name}: the chart's data sheet is not translated, so its labels change back if the data is edited"


def _labels(root: Element) -> Iterator[Element]:
    for path in _LABELS if local_name(root) == "chartSpace" else ():
        yield from (label for label in root.iterfind(f".//{{*}}{path}") if has_letters(label.text or ""))


def _is_copy(label: Element) -> bool:
    """A copy stands beside the formula that names its cells."""
    holder = next(label.iterancestors("{*}strRef", "{*}multiLvlStrRef", "{*}txData", "{*}strDim"), None)
    return holder is not None and holder.find("{*}f") is not None
