"""Which clauses of a translation belong to which sentence of its source, where sentences were joined or split."""

from collections.abc import Callable, Sequence

_MOST_CLAUSES = 30


def align_clauses(
    sentences: int, is_stop: Sequence[bool], gain: Callable[[int, int, int], float], at_a_stop: float, left_out: float
) -> list[range]:
    """For each sentence, its clauses, which may be none.

    `is_stop` says of each clause whether it ends a sentence. `gain` is the worth of giving a sentence the clauses
    from one up to another. `at_a_stop` is added where they end a sentence, and `left_out` is the cost of having no
    counterpart.
    """
    best: dict[tuple[int, int], tuple[float, tuple[int, int]]] = {(0, 0): (0.0, (0, 0))}
    for done in range(sentences + 1):
        for end in range(len(is_stop) + 1):
            skips = ((done - 1, end), (done, end - 1))
            ways = [(best[before][0] - left_out, before) for before in skips if before in best]
            for first in range(max(end - _MOST_CLAUSES, 0), end) if done else ():
                worth = gain(done - 1, first, end) + at_a_stop * is_stop[end - 1]
                ways.append((best[done - 1, first][0] + worth, (done - 1, first)))
            if ways:
                best[done, end] = max(ways)
    clauses = [range(0)] * sentences
    place = sentences, len(is_stop)
    while place != (0, 0):
        before = best[place][1]
        if before[0] < place[0]:
            clauses[before[0]] = range(before[1], place[1])
        place = before
    return clauses
