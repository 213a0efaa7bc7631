"""Trees and word alignments as SVG."""

from collections.abc import Sequence
from html import escape
from itertools import accumulate

from rich.cells import cell_len

from mt.explaining.sections import Alignment, Node

_LETTER, _GAP, _ROW, _LINE = 8, 16, 58, 17
"""In pixels."""


def tree_svg(root: Node) -> str:
    parts: list[str] = []

    def breadth(node: Node) -> float:
        return max(_width(node.label), _width(node.text), sum(map(breadth, node.children)))

    def draw(node: Node, left: float, depth: int) -> tuple[float, int]:
        """Returns where its middle is, and how deep it goes."""
        lines = [(text, kind) for text, kind in ((node.label, "label"), (node.text, "word")) if text]
        left, middle = left + (breadth(node) - sum(map(breadth, node.children))) / 2, left + breadth(node) / 2
        starts = accumulate(map(breadth, node.children), initial=left)
        below = [draw(child, start, depth + 1) for child, start in zip(node.children, starts, strict=False)]
        top = depth * _ROW + _LINE
        parts.extend(_text(middle, top + place * _LINE, *line) for place, line in enumerate(lines))
        foot = top + (len(lines) - 1) * _LINE + 6
        parts.extend(f'<path d="M{middle:.0f} {foot}L{x:.0f} {top + _ROW - _LINE + 3}"/>' for x, _ in below)
        return middle, max((deepest for _, deepest in below), default=depth)

    _, depth = draw(root, 0, 0)
    return _svg(breadth(root), depth * _ROW + 2 * _LINE + 8, parts, "Tree")


def alignment_svg(alignment: Alignment) -> str:
    width = max(sum(map(_width, words)) for words in (alignment.source, alignment.target))
    above, below = (_middles(words, width) for words in (alignment.source, alignment.target))
    parts = [_text(x, _LINE, word, "word") for x, word in zip(above, alignment.source, strict=True)]
    parts += [_text(x, 2 * _ROW, word, "word") for x, word in zip(below, alignment.target, strict=True)]
    for source, target, is_direct in alignment.links:
        start, end, kind = above[source], below[target], "link" if is_direct else "link added"
        parts.append(
            f'<path class="{kind}" d="M{start:.0f} 25C{start:.0f} 60 {end:.0f} 60 {end:.0f} {2 * _ROW - _LINE}"/>'
        )
    return _svg(width, 2 * _ROW + 8, parts, alignment.title)


def _middles(words: Sequence[str], width: float) -> list[float]:
    stretch = width / (sum(map(_width, words)) or 1)
    return [stretch * (end - _width(word) / 2) for word, end in zip(words, accumulate(map(_width, words)), strict=True)]


def _width(text: str) -> float:
    return cell_len(text) * _LETTER + _GAP


def _text(x: float, y: float, text: str, kind: str) -> str:
    return f'<text class="{kind}" x="{x:.0f}" y="{y:.0f}">{escape(text)}</text>'


def _svg(width: float, height: float, parts: Sequence[str], title: str) -> str:
    return f'<svg width="{width:.0f}" height="{height:.0f}" role="img" aria-label="{title}">{"".join(parts)}</svg>'
