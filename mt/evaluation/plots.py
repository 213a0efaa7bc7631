"""The plots of a report, as SVG. They hold no user's text except a system's name, which is escaped here."""

import math
from collections import Counter
from collections.abc import Sequence
from html import escape

from mt.evaluation.report import System
from mt.evaluation.routing import Routing

_WIDTH, _ROW, _BINS, _LONGEST_NAME = 320, 38, 10, 40


def intervals(systems: Sequence[System], metric: str) -> str:
    """Each system's score as a bar from zero, with its confidence interval."""
    estimates = [system.estimates[metric] for system in systems]
    top = 10 * math.ceil(max(1, *(max(each.value, each.mean + each.margin) for each in estimates)) / 10)
    scale, shapes = (_WIDTH - 10) / top, []
    for row, (system, each) in enumerate(zip(systems, estimates, strict=True)):
        y, low, high = row * _ROW + 18, max(0, each.mean - each.margin) * scale, (each.mean + each.margin) * scale
        shapes += [
            _text(0, y - 5, _shortened(system.name)),
            _text(_WIDTH - 10, y - 5, f"{each.value:.2f}", "end"),
            _bar(0, y, each.value * scale, 14, "other" if row else "first"),
            f'<path class="interval" d="M{low:.1f} {y + 3}v8m0 -4H{high:.1f}m0 -4v8"/>',
        ]
    y = len(systems) * _ROW + 2
    shapes += [_axis(y), _text(0, y + 14, "0"), _text(_WIDTH - 10, y + 14, str(top), "end")]
    return _figure(f"{metric}, lower is better" if metric == "TER" else metric, y + 18, shapes)


def histogram(system: System, is_first: bool) -> str:
    """How many lines have each tenth of chrF, with exact matches apart."""
    bins = Counter(
        _BINS if line in system.exact else min(int(system.chrf(line) * _BINS / 100), _BINS - 1)
        for line in range(len(system.lines))
    )
    step, floor, shapes = (_WIDTH - 10) / (_BINS + 1), 116, []
    for number in range(_BINS + 1):
        x, height, is_exact = number * step, 100 * bins[number] / max(bins.values()), number == _BINS
        shapes += [
            _bar(x + 1, floor - height, step - 2, height, "exact" if is_exact else "first" if is_first else "other"),
            _text(x + step / 2, floor - height - 4, str(bins[number] or ""), "middle"),
            _text(x, floor + 14, "exact" if is_exact else str(number * 100 // _BINS)),
        ]
    return _figure(f"Lines by chrF: {_shortened(system.name)}", floor + 18, [*shapes, _axis(floor)])


def route_shares(ours: System, routing: Routing) -> str:
    """Each route's share of the lines, with its exact matches in green."""
    scale, shapes = (_WIDTH - 10) / len(ours.lines), []
    parts = {route: ours.on(lines) for route, lines in routing.lines.items() if lines}
    for row, (route, part) in enumerate(parts.items()):
        y = row * _ROW + 18
        shapes += [
            _text(0, y - 5, route),
            _text(_WIDTH - 10, y - 5, f"{part.exact} of {part.lines} exact", "end"),
            _bar(0, y, part.lines * scale, 14, "first"),
            _bar(0, y, part.exact * scale, 14, "exact"),
        ]
    return _figure("Lines by route, exact matches in green", len(parts) * _ROW, shapes)


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"…{name[1 - _LONGEST_NAME :]}"


def _figure(title: str, height: int, shapes: Sequence[str]) -> str:
    return (
        f'<figure><figcaption>{escape(title)}</figcaption><svg role="img" aria-label="{escape(title)}" '
        f'viewBox="0 0 {_WIDTH} {height}">{"".join(shapes)}</svg></figure>'
    )


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _bar(x: float, y: float, width: float, height: float, kind: str) -> str:
    return f'<rect class="{kind}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"/>'


def _axis(y: float) -> str:
    return f'<path d="M0 {y}H{_WIDTH - 10}"/>'
