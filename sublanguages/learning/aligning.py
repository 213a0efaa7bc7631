"""Which sentences of a pair translate each other, and then which of their words."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, chain, pairwise, permutations, product
from typing import NamedTuple

import numpy as np

from analysis.text.clauses import align_clauses
from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from lexicons.storage.arrays import Array
from sublanguages.learning.collocations import with_collocations_linked
from sublanguages.learning.hints import Hint, contrast_hints
from sublanguages.learning.units import STOP, ReadPair, Unit, Units
from transfer.training.alignment import Text, align

PAUSES = frozenset(",;")
_MOST_UNITS = 1500
_FEW_SPACES = 0.3
"""For each unit."""
_AT_A_STOP = 0.6
"""Beside one for each link, the worth of ending where a sentence of the other side ends."""
_LEFT_OUT = 1.0
_MOST_STRAYING = 0.3
"""The share of a sentence's links that may lead to other sentences, if the two are to translate each other."""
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


class SentencePair(NamedTuple):
    aligned: Aligned
    text: int
    """The number of the pair of texts that it is from."""
    closer: Unit
    """The mark that ends the second side."""
    is_whole: bool
    """Whether each side holds all of the other, as far as values and links show."""

    @property
    def is_joined(self) -> bool:
        """Whether the second side runs on into the next sentence."""
        return self.closer != STOP


def sentence_pairs(texts: Sequence[ReadPair], hints: Sequence[Hint], first: Language) -> list[SentencePair]:
    """A sentence of the first side is matched with clauses of the second, and the words are then linked afresh."""
    flat = {number: (_flattened(text.first), _flattened(text.second)) for number, text in enumerate(texts)}
    flat = {number: sides for number, sides in flat.items() if all(0 < len(side) <= _MOST_UNITS for side in sides)}
    if not flat:
        return []
    matched = [
        pair
        for number, whole in zip(flat, _roughly_linked(list(flat.values()), hints), strict=True)
        for pair in _matched(texts[number].first, whole, number)
    ]
    sides = [pair.aligned[:2] for pair in matched]
    contrasts = contrast_hints(sides)
    translations = defaultdict(list)
    for ones, others in [*contrasts, *(hint for hint in hints if len(hint[1]) > 1)]:
        translations[" ".join(ones)].append(others)
    relinked = (
        [_completed(each, translations) for each in link_words(sides, [*hints, *contrasts], first)] if sides else []
    )
    return [
        pair._replace(aligned=aligned, is_whole=pair.is_whole and _has_every_value(aligned))
        for pair, aligned in zip(matched, relinked, strict=True)
    ]


def runs_of(sentences: Sequence[SentencePair]) -> Iterator[Aligned]:
    """Each two sentences that the second side runs together, as one pair."""
    for one, other in pairwise(sentences):
        if one.is_joined and one.text == other.text:
            (first, second, links), following = one.aligned, other.aligned
            moved = ((a + len(first) + 1, b + len(second) + 1) for a, b in following.links)
            sides = (*first, STOP, *following.first), (*second, one.closer, *following.second)
            yield Aligned(*sides, frozenset([*links, (len(first), len(second)), *moved]))


def link_words(pairs: Sequence[tuple[Units, Units]], hints: Sequence[Hint], first: Language) -> list[Aligned]:
    """Whole words are linked first. Their characters then link what is left, as the syllables of a name."""
    links = _links([(_words(ones), _words(others)) for ones, others in pairs], _as_words(hints))
    if any(unit.is_inside for _, second in pairs for unit in second):
        by_character = _links([(_singly(ones), _singly(others)) for ones, others in pairs], hints)
        links = list(map(_grown, links, by_character))
        links = list(with_collocations_linked(pairs, links, common_words_of(first)))
    return [_with_slots_linked(*pair, own) for pair, own in zip(pairs, links, strict=True)]


def _roughly_linked(pairs: Sequence[tuple[Units, Units]], hints: Sequence[Hint]) -> Iterator[Aligned]:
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
    """With the characters of a hint as one word too."""
    joined = [(ones, ("".join(others),)) for ones, others in hints if [*map(len, others)] == [1, 1]]
    return [*(hint for hint in hints if [*map(len, hint[1])] != [1, 1]), *joined]


def _links(pairs: Sequence[tuple[list[_Word], list[_Word]]], hints: Sequence[Hint]) -> list[set[tuple[int, int]]]:
    keyed = [(tuple(word.key for word in first), tuple(word.key for word in second)) for first, second in pairs]
    distinct = {pair: number for number, pair in enumerate(dict.fromkeys(keyed))}
    rows = [*distinct, *hints]
    cells, starts = align(_text([row[0] for row in rows]), _text([row[1] for row in rows]), entries=len(hints))
    found = []
    for (first, second), keys in zip(pairs, keyed, strict=True):
        matrix: Array = cells[starts[distinct[keys]] : starts[distinct[keys] + 1]].reshape(len(first), -1)
        linked = np.argwhere(matrix).tolist()
        found.append({link for one, other in linked for link in product(first[one].places, second[other].places)})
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
    linked = {one for one, _ in links}
    for one, unit in enumerate(pair.first):
        for words in translations.get(unit.key, ()) if unit.is_word else ():
            starts = [start for start in range(len(keys)) if keys[start : start + len(words)] == words]
            places = range(starts[0], starts[0] + len(words)) if len(starts) == 1 else range(0)
            rivals = {link for link in links if link[1] in places}
            is_free = one not in linked or (len(words) > 1 and (one, places[0] if places else -1) in links)
            if is_free and all(pair.second[n].is_word for n in places) and all(abs(a - one) <= 1 for a, _ in rivals):
                shares_it = one in linked and all((one, place) in links for place in places)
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


def _has_every_value(aligned: Aligned) -> bool:
    linked = {one for one, _ in aligned.links}, {other for _, other in aligned.links}
    return not any(
        unit.is_stray or (unit.is_slot and place not in linked[side])
        for side, units in enumerate(aligned[:2])
        for place, unit in enumerate(units)
    )


def _flattened(sentences: Sequence[Units]) -> Units:
    return tuple(chain.from_iterable((*sentence, STOP) for sentence in sentences))


class _Clause(NamedTuple):
    start: int
    end: int
    closer: Unit
    """The mark after it. A line break counts as a full stop."""
    is_stop: bool = False


def _clauses(units: Units) -> Iterator[_Clause]:
    """They end at marks, and in a script without spaces at a space too, which is often a lost line break."""
    has_few_spaces = sum(bool(unit.gap) for unit in units) < _FEW_SPACES * len(units)
    start = 0
    for place, unit in enumerate(units):
        if unit == STOP or unit.key in PAUSES:
            yield _Clause(start, place, unit, is_stop=unit == STOP)
            start = place + 1
        elif has_few_spaces and unit.gap and place > start:
            yield _Clause(start, place, STOP)
            start = place


def _matched(sentences: Sequence[Units], whole: Aligned, number: int) -> Iterator[SentencePair]:
    clauses = list(_clauses(whole.second))
    starts = [clause.start for clause in clauses]
    owners = [place for place, sentence in enumerate(sentences) for _ in range(len(sentence) + 1)]
    counts = np.zeros((len(sentences), len(clauses) + 1), int)
    for one, other in whole.links:
        counts[owners[one], bisect_right(starts, other)] += whole.first[one] != STOP
    links_before = counts.cumsum(axis=1).tolist()
    is_stop = [clause.is_stop for clause in clauses]
    stops_before = [0, *accumulate(is_stop)]

    def inside(sentence: int, first: int, end: int) -> int:
        return int(links_before[sentence][end] - links_before[sentence][first])

    def gain(sentence: int, first: int, end: int) -> float:
        return inside(sentence, first, end) - _LEFT_OUT * (stops_before[end - 1] - stops_before[first])

    for place, own in enumerate(align_clauses(len(sentences), is_stop, gain, _AT_A_STOP, _LEFT_OUT)):
        if own and (units := whole.second[clauses[own[0]].start : clauses[own[-1]].end]):
            kept = inside(place, own.start, own.stop)
            touching = links_before[place][-1] + counts[:, own.start + 1 : own.stop + 1].sum() - kept
            is_whole = bool(kept >= (1 - _MOST_STRAYING) * touching)
            yield SentencePair(Aligned(sentences[place], units, frozenset()), number, clauses[own[-1]].closer, is_whole)
