"""Words that are translated as one, as "New Territories" is. An aligner that links one to one leaves half out."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from sublanguages.learning.units import Units

_LEAST_SEEN = 2
_NEARLY_ALWAYS = 0.8

Links = set[tuple[int, int]]


class _Linked(NamedTuple):
    """A word of the first side, and what it is linked to."""

    key: str
    translation: tuple[str, ...]


def with_collocations_linked(
    pairs: Sequence[tuple[Units, Units]], links: Sequence[Links], function_words: Collection[str]
) -> Iterator[Links]:
    """An unlinked word shares its neighbour's translation, if the neighbour hardly ever has that without it."""
    times: Counter[_Linked] = Counter()
    beside: Counter[tuple[_Linked, int, str]] = Counter()
    for (first, second), own in zip(pairs, links, strict=True):
        for place, linked, _ in _linked_words(first, second, own):
            times[linked] += 1
            beside.update((linked, step, first[place + step].key) for step in _steps(place, first))
    for (first, second), own in zip(pairs, links, strict=True):
        taken = {one for one, _ in own}
        grown = set(own)
        for place, linked, partners in _linked_words(first, second, own):
            for step in _steps(place, first):
                neighbour = first[place + step]
                is_content = neighbour.key not in function_words or neighbour.text[:1].isupper()
                is_free = neighbour.is_word and is_content and place + step not in taken
                if is_free and beside[linked, step, neighbour.key] >= max(_LEAST_SEEN, _NEARLY_ALWAYS * times[linked]):
                    grown.update((place + step, partner) for partner in partners)
                    taken.add(place + step)
        yield grown


def _linked_words(first: Units, second: Units, links: Links) -> Iterator[tuple[int, _Linked, list[int]]]:
    partners: dict[int, list[int]] = defaultdict(list)
    for one, other in sorted(links):
        if first[one].is_word and second[other].is_word:
            partners[one].append(other)
    for place, own in partners.items():
        yield place, _Linked(first[place].key, tuple(second[other].key for other in own)), own


def _steps(place: int, units: Units) -> list[int]:
    return [step for step in (-1, 1) if 0 <= place + step < len(units)]
