"""Searching a lattice: the best path, the best path through each arc, and the n best paths."""

import heapq
from collections.abc import Iterator

import numpy as np

from analysis.chinese.segmentation.features import BEGIN, END, FIRST, LAST, MIDDLE, SINGLE, SOURCE, TARGET
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled


@compiled
def add_positions(arcs: Array, unit_scores: Array, scores: Array) -> None:
    """Add to each word arc the scores of its units in their positions."""
    for arc in range(len(arcs)):
        first, last = arcs[arc, FIRST], arcs[arc, LAST] - 1
        if first == last:
            scores[arc] += unit_scores[first, SINGLE]
        elif first < last:
            scores[arc] += unit_scores[first, BEGIN] + unit_scores[last, END]
            for unit in range(first + 1, last):
                scores[arc] += unit_scores[unit, MIDDLE]


@compiled
def search(arcs: Array, scores: Array) -> tuple[Array, Array]:
    """The arcs of the best path from the first arc's source to the last arc's target, and each node's best score."""
    nodes = 0
    for arc in range(len(arcs)):
        nodes = max(nodes, arcs[arc, SOURCE] + 1, arcs[arc, TARGET] + 1)
    best, back = np.full(nodes, -np.inf), np.zeros(nodes, np.int64)
    best[arcs[0, SOURCE]] = 0
    for arc in range(len(arcs)):
        score, target = best[arcs[arc, SOURCE]] + scores[arc], arcs[arc, TARGET]
        if score > best[target]:
            best[target], back[target] = score, arc
    path, place, node = np.empty(len(arcs), np.int64), len(arcs), arcs[-1, TARGET]
    while node != arcs[0, SOURCE]:
        place -= 1
        path[place] = back[node]
        node = arcs[back[node], SOURCE]
    return path[place:], best


def shortfalls(arcs: Array, scores: Array) -> Array:
    """How far the best path through each arc falls behind the best path."""
    turned = np.ascontiguousarray(arcs[::-1, [TARGET, SOURCE, LAST, FIRST]])
    forward, backward = search(arcs, scores)[1], search(turned, scores[::-1].copy())[1]
    through = forward[arcs[:, SOURCE]] + scores + backward[arcs[:, TARGET]]
    return np.asarray(forward[arcs[-1, TARGET]] - through)


def ranked_paths(arcs: Array, scores: Array) -> Iterator[tuple[float, list[int]]]:
    """Every path with its score, best first. Each leaves an earlier one at one arc, and takes the best way back."""
    forward = search(arcs, scores)[1]
    sources, targets = arcs[:, SOURCE].tolist(), arcs[:, TARGET].tolist()
    reach = forward[arcs[:, SOURCE]] + scores
    into: dict[int, list[int]] = {}
    for arc in np.argsort(-reach, kind="stable")[: np.isfinite(reach).sum()].tolist():
        into.setdefault(targets[arc], []).append(arc)
    paths: list[list[int]] = [[]]
    # The cost so far, the earlier path, how many of its last arcs are kept, and the arc that departs from it.
    queue = [(-float(forward[targets[-1]]), 0, 0, into[targets[-1]][0])]
    queue += [(-float(reach[arc]), 0, 0, arc) for arc in into[targets[-1]][1:]]
    while queue:
        cost, parent, kept, arc = heapq.heappop(queue)
        path = [*paths[parent][:kept], arc]
        while (node := sources[path[-1]]) != sources[0]:
            for other in into[node][1:]:
                heapq.heappush(queue, (cost + float(forward[node] - reach[other]), len(paths), len(path), other))
            path.append(into[node][0])
        paths.append(path)
        yield -cost, path[::-1]
