"""Agreement features. A set of cells of the paradigm is an integer, one bit a cell, so unification is `&`."""

from functools import cache, lru_cache, reduce
from itertools import product
from operator import and_, or_

CASES = ("nom", "acc", "dat", "gen", "obl")
_DIMENSIONS = (("3", "1", "2"), ("sg", "pl"), ("m", "f", "n"), CASES, ("strong", "weak"))
"""The default of each comes first. An adjective is weak after a determiner that has an ending."""
_CELLS = list(product(*_DIMENSIONS))
_BLOCK = len(CASES) * 2

ANY = (1 << len(_CELLS)) - 1
ATOMS = {
    atom: sum(1 << place for place, cell in enumerate(_CELLS) if atom in cell)
    for atoms in _DIMENSIONS
    for atom in atoms
}


@cache
def cells(text: str) -> int:
    """Read `sg nom|acc / pl dat`: a space narrows, and `|` and `/` widen."""
    unions = (
        [reduce(or_, map(ATOMS.__getitem__, word.split("|"))) for word in part.split()] for part in text.split("/")
    )
    return reduce(or_, (reduce(and_, part, ANY) for part in unions))


def first(some: int) -> int:
    """The default among them."""
    return some & -some


@lru_cache(maxsize=1 << 12)
def in_any_case(some: int) -> int:
    """The same persons, numbers and genders."""
    blocks = (((1 << _BLOCK) - 1) << start for start in range(0, len(_CELLS), _BLOCK))
    return sum(block for block in blocks if block & some)


def number_of(some: int) -> str:
    """Empty if it could be either."""
    possible = [number for number in ("sg", "pl") if some & ATOMS[number]]
    return possible[0] if len(possible) == 1 else ""


def in_same_case(some: int) -> int:
    """The same cases, in any person, number and gender."""
    return sum(ATOMS[case] for case in CASES if some & ATOMS[case])
