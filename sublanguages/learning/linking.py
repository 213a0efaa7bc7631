"""Which words of two sentences translate each other."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise, permutations, product
from typing import NamedTuple

import numpy as np

from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from lexicons.storage.arrays import Array
from sublanguages.learning.collocations import with_collocations_linked
from sublanguages.learning.hints import Hint, contrast_hints
from sublanguages.learning.units import STOP, Unit, Units
from transfer.training.alignment import Text, align

PAUSES = frozenset(",;")
_MOST_TIED = 4
_NEAR = 2
_AGAINST_ORDER = 3

Links = frozenset[tuple[int, int]]


class Aligned(NamedTuple):
    first: Units
    second: Units
    links: Links

    def side(self, number: int) -> Units:
        return self.second if number else self.first


def linked(pairs: Sequence[tuple[Units, Units]], hints: Sequence[Hint], first: Language) -> list[Aligned]:
    """Whole words are linked first. Their characters then link what is left, as the syllables of a name."""
    contrasts = contrast_hints(pairs)
    all_hints = [*hints, *contrasts]
    links = _links([(_words(ones), _words(others)) for ones, others in pairs], _as_words(all_hints))
    if any(unit.is_inside for _, second in pairs for unit in second):
        by_character = _links([(_singly(ones), _singly(others)) for ones, others in pairs], all_hints)
        links = list(map(_grown, links, by_character))
        links = list(with_collocations_linked(pairs, links, common_words_of(first)))

    translations = defaultdict(list)
    for ones, others in [*contrasts, *(hint for hint in hints if len(hint[1]) > 1)]:
        translations[" ".join(ones)].append(others)
    return [_completed(_with_slots_linked(*pair, own), translations) for pair, own in zip(pairs, links, strict=True)]


def roughly_linked(pairs: Sequence[tuple[Units, Units]], hints: Sequence[Hint]) -> Iterator[Aligned]:
    """Well enough to tell which sentences of two whole texts go together."""
    by_word = _links([(_words(first), _words(second)) for first, second in pairs], _as_words(hints))
    for (first, second), links in zip(pairs, by_word, strict=True):
        yield _with_slots_linked(first, second, links)


def _with_slots_linked(first: Units, second: Units, proposed: set[tuple[int, int]]) -> Aligned:
    links = {(one, other) for one, other in proposed if _may_link(first[one], second[other])}
    return Aligned(first, second, frozenset([*links, *_slot_links(first, second, links)]))


class _Word(NamedTuple):
    key: str
    places: range


def _singly(units: Units) -> list[_Word]:
    return [_Word(unit.key, range(place, place + 1)) for place, unit in enumerate(units)]


def _words(units: Units) -> list[_Word]:
    starts = [place for place, unit in enumerate(units) if not (place and unit.is_inside)]
    stretches = (range(start, end) for start, end in pairwise([*starts, len(units)]))
    return [_Word("".join(units[place].key for place in places), places) for places in stretches]


def _as_words(hints: Sequence[Hint]) -> list[Hint]:
    """With a translation of two characters as one word."""
    words: list[Hint] = []
    joined: list[Hint] = []
    for ones, others in hints:
        if len(others) == len("".join(others)) == 2:
            joined.append((ones, ("".join(others),)))
        else:
            words.append((ones, others))
    return [*words, *joined]


def _links(pairs: Sequence[tuple[list[_Word], list[_Word]]], hints: Sequence[Hint]) -> list[set[tuple[int, int]]]:
    keyed = [(tuple(word.key for word in first), tuple(word.key for word in second)) for first, second in pairs]
    distinct = {pair: number for number, pair in enumerate(dict.fromkeys(keyed))}
    rows = [*distinct, *hints]
    cells, starts = align(_text([row[0] for row in rows]), _text([row[1] for row in rows]), entries=len(hints))
    found = []
    for (first, second), keys in zip(pairs, keyed, strict=True):
        matrix: Array = cells[starts[distinct[keys]] : starts[distinct[keys] + 1]].reshape(len(first), -1)
        words = np.argwhere(matrix).tolist()
        found.append({link for one, other in words for link in product(first[one].places, second[other].places)})
    return found


def _grown(sure: set[tuple[int, int]], further: set[tuple[int, int]]) -> set[tuple[int, int]]:
    """With each further link that joins two free units, or gives a free one the partner of its neighbour."""
    links = set(sure)
    ones, others = {one for one, _ in sure}, {other for _, other in sure}
    for one, other in sorted(further - sure):
        beside_first = one not in ones and not sure.isdisjoint([(one - 1, other), (one + 1, other)])
        beside_second = other not in others and not sure.isdisjoint([(one, other - 1), (one, other + 1)])
        if beside_first or beside_second or (one not in ones and other not in others):
            links.add((one, other))
    return links


def _completed(pair: Aligned, translations: Mapping[str, list[tuple[str, ...]]]) -> Aligned:
    """A word that the aligner left alone, or gave half of a hinted translation, gets it even from its neighbour."""
    keys, links = tuple(unit.key for unit in pair.second), set(pair.links)
    taken = {one for one, _ in links}
    for one, unit in enumerate(pair.first):
        for words in translations.get(unit.key, ()) if unit.is_word else ():
            starts = [start for start in range(len(keys)) if keys[start : start + len(words)] == words]
            places = range(starts[0], starts[0] + len(words)) if len(starts) == 1 else range(0)
            rivals = {link for link in links if link[1] in places}
            is_free = one not in taken or (len(words) > 1 and (one, places[0] if places else -1) in links)
            if is_free and all(pair.second[n].is_word for n in places) and all(abs(a - one) <= 1 for a, _ in rivals):
                shares_it = one in taken and all((one, place) in links for place in places)
                if not shares_it:
                    links = links - rivals | {(one, place) for place in places}
    return pair._replace(links=frozenset(links))


def _may_link(one: Unit, other: Unit) -> bool:
    """Slots are linked by equality, and a pause translates no word."""
    is_word_and_pause = (one.is_word and other.key in PAUSES) or (other.is_word and one.key in PAUSES)
    return not (one.is_slot or other.is_slot or is_word_and_pause)


def _text(sentences: Sequence[Sequence[str]]) -> Text:
    numbers: dict[str, int] = {}
    words = [numbers.setdefault(word, len(numbers)) for sentence in sentences for word in sentence]
    starts = np.array([0, *accumulate(map(len, sentences))])
    return Text(np.array(words, np.int32), starts, np.array([word == STOP.key for word in numbers]))


def _slot_links(first: Units, second: Units, links: set[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """Equal values are linked. Between several, the links of their neighbours decide, and then their order."""
    places: dict[tuple[str, str], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, units in enumerate((first, second)):
        for place, unit in enumerate(units):
            if unit.is_slot:
                places[unit.key, unit.identity][side].append(place)

    def closeness(pairs: Sequence[tuple[int, int]]) -> int:
        steps = [step for step in range(-_NEAR, _NEAR + 1) if step]
        return sum(
            _NEAR * 2 + 1 - abs(a) - abs(b)
            for one, other in pairs
            for a in steps
            for b in steps
            if (one + a, other + b) in links
        )

    for ones, others in places.values():
        count = min(len(ones), len(others))
        if count and 1 < max(len(ones), len(others)) <= _MOST_TIED:
            ways = (
                list(zip(a, b, strict=True)) for a in permutations(ones, count) for b in permutations(others, count)
            )
            in_order, *others_ways = ways
            best = max(others_ways, key=closeness)
            yield from best if closeness(best) >= closeness(in_order) + _AGAINST_ORDER else in_order
        else:
            yield from zip(ones, others, strict=False)
