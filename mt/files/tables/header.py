"""Finding a table's header below its titles."""

from collections import Counter
from collections.abc import Sequence

MAX_TITLES = 5


def find_header(rows: Sequence[Sequence[str]], name_counts: Sequence[int]) -> int:
    """The index of the likeliest header among a table's first rows, given how many column names each row holds."""
    near_top = range(min(len(rows), MAX_TITLES + 1))
    if certain := [index for index in near_top if name_counts[index] > 1]:
        return max(certain, key=lambda index: name_counts[index])
    filled = [sum(bool(cell.strip()) for cell in row) for row in rows]
    leading = _leading_rows(filled)
    # Below those, a cell that reads like a name is data, unless an empty row sets it off from a block of titles.
    set_off = [index for index in range(len(leading), len(rows)) if name_counts[index] and not filled[index - 1]]
    return max([*leading, *set_off[:1]], key=lambda index: (name_counts[index], filled[index]), default=0)


def _leading_rows(filled: list[int]) -> range:
    """The rows down to the first that is as full as most, and fuller than a title."""
    counts = Counter(count for count in filled if count > 1)
    usual = max(counts, key=lambda count: (counts[count], count), default=0)
    if not usual:
        return range(len(filled))
    return range(next(index for index, count in enumerate(filled) if count >= usual) + 1)
