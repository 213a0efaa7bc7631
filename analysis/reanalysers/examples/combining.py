"""The best tree that can be put together from scored arcs: Eisner's search over spans."""

from collections.abc import Sequence

from analysis.trained.words import ROOT


def best_heads(arcs: Sequence[Sequence[float]], roots: Sequence[float]) -> list[int]:
    """The projective tree with one root whose scores sum highest. `arcs[head][dependent]` scores an arc."""
    size = len(roots)
    # By head and far end. A closed span is a head with all it has on that side; an open one ends in its dependent.
    closed = [[(0.0, 0)] * size for _ in range(size)]
    opened = [[(0.0, 0)] * size for _ in range(size)]
    for width in range(1, size):
        for left in range(size - width):
            right = left + width
            inner, cut = max((closed[left][at][0] + closed[right][at + 1][0], at) for at in range(left, right))
            opened[left][right] = inner + arcs[left][right], cut
            opened[right][left] = inner + arcs[right][left], cut
            for head, end, between in ((left, right, range(left + 1, right + 1)), (right, left, range(left, right))):
                closed[head][end] = max((opened[head][at][0] + closed[at][end][0], at) for at in between)
    root = max(range(size), key=lambda place: roots[place] + closed[place][0][0] + closed[place][-1][0])
    heads = [ROOT] * size
    pending = [(root, 0), (root, size - 1)]
    while pending:
        head, end = pending.pop()
        if head != end:
            dependent = closed[head][end][1]
            heads[dependent], cut = head, opened[head][dependent][1]
            pending += [(dependent, end), (min(head, dependent), cut), (max(head, dependent), cut + 1)]
    return heads
