"""Mending word links with phrases that come and go together in the two languages (Melamed's competitive linking).

An aligner that has seen few sentences gives "northeast" half of 東北, and the other half to "the". A rule cut along
such links is wrong wherever it is used again.
"""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from sublanguages.learning.linking import Aligned
from sublanguages.learning.spans import Span
from sublanguages.learning.units import Units

Keys = tuple[str, ...]

_LONGEST = 3, 7
"""Units of a phrase, on each side."""
_LEAST_DICE = 0.6
_SAMPLES = 4
"""Sentences in which a phrase's partner is looked for."""
_LINKED_HERE = 0.03
"""Beside the Dice coefficient, the worth of each unit that the aligner agrees on. It settles ties."""
_UNLINKED = -0.02
_LINKED_ELSEWHERE = -0.08
_LEAST_AGAINST_LINKS = 4
"""Sentences that two phrases must share, if the aligner never linked them."""


class _Partner(NamedTuple):
    score: float
    keys: Keys


class Association:
    def __init__(self, pairs: Iterable[Aligned], function_words: Container[str]) -> None:
        """`function_words` are the first side's."""
        self._pairs = list({(_keys(pair.first), _keys(pair.second)): pair for pair in pairs}.values())
        self._function_words = function_words
        self._sentences = [
            _repeated_phrases([pair.side(side) for pair in self._pairs], _LONGEST[side]) for side in (0, 1)
        ]
        self._partners: dict[Keys, _Partner | None] = {}

    def relinked(self, pair: Aligned) -> Aligned:
        """No link leads out of a phrase and its partner. A function word keeps only a link to its own partner."""
        links = {link for link in pair.links if self._is_kept(pair.first[link[0]].key, pair.second[link[1]].key)}
        anchors = self._anchors(pair)
        for span in sorted(anchors, key=lambda each: each.end - each.start):
            ones, others = range(span.start, span.end), range(span.first, span.last)
            links = {(one, other) for one, other in links if (one in ones) == (other in others)}
            parts = [each for each in anchors if each != span and each.start in ones and each.end - 1 in ones]
            if not parts:
                links.update(product({ones[0], ones[-1]}, others))
        return pair._replace(links=frozenset(links))

    def _is_kept(self, word: str, translation: str) -> bool:
        if word not in self._function_words:
            return True
        partner = self._partner((word,)) if (word,) in self._sentences[0] else None
        return partner is not None and translation in partner.keys

    def _anchors(self, pair: Aligned) -> list[Span]:
        """The phrases whose partners are present. The surest come first, and the others must nest with them."""
        first, second = _keys(pair.first), _keys(pair.second)
        candidates = []
        for start, end in _stretches(first, self._sentences[0]):
            has_a_loose_end = first[start] in self._function_words or first[end - 1] in self._function_words
            partner = None if has_a_loose_end else self._partner(first[start:end])
            if partner:
                candidates.append((partner, start, end))
        anchors: list[Span] = []
        in_names: set[int] = set()
        for partner, start, end in sorted(candidates, key=lambda each: (-each[0].score, each[1] - each[2])):
            if end - start == 1 and start in in_names:
                continue
            spans = [Span(start, end, place, place + len(partner.keys)) for place in _places(partner.keys, second)]
            is_sole = len(spans) == len(_places(first[start:end], first)) == 1
            spans = [span for span in spans if all(_nest(span, anchor) for anchor in anchors)]
            if not is_sole or end - start > 1:
                spans = [span for span in spans if _is_linked(span, pair)]
            if len(spans) == 1:
                anchors += spans
                # "Hong Kong" is surer than either word, so neither has a translation of its own.
                if end - start == 2 and all(unit.text[:1].isupper() for unit in pair.first[start:end]):
                    in_names.update(range(start, end))
        return anchors

    def _partner(self, phrase: Keys) -> _Partner | None:
        if phrase not in self._partners:
            self._partners[phrase] = self._find_partner(phrase)
        return self._partners[phrase]

    def _find_partner(self, phrase: Keys) -> _Partner | None:
        own = self._sentences[0][phrase]
        samples = sorted(own)[:: max(1, len(own) // _SAMPLES)][:_SAMPLES]
        agreement: dict[Keys, list[float]] = defaultdict(list)
        for number in samples:
            for keys, worth in self._candidates(phrase, self._pairs[number]).items():
                agreement[keys].append(worth)
        partners = []
        for keys, worths in agreement.items():
            theirs = self._sentences[1][keys]
            shared = len(own & theirs)
            dice = 2 * shared / (len(own) + len(theirs))
            least_shared = 2 if max(worths) > 0 else _LEAST_AGAINST_LINKS
            if dice >= _LEAST_DICE and shared >= least_shared:
                partners.append(_Partner(dice + sum(worths) / len(worths), keys))
        return max(partners, default=None)

    def _candidates(self, phrase: Keys, pair: Aligned) -> dict[Keys, float]:
        """The second side's phrases that are about as common, each with how well the aligner agrees."""
        start = _places(phrase, _keys(pair.first))[0]
        worths = [_UNLINKED] * len(pair.second)
        for one, other in sorted(pair.links, key=lambda link: start <= link[0] < start + len(phrase)):
            if start <= one < start + len(phrase):
                worths[other] = _LINKED_HERE
            elif pair.first[one].key not in self._function_words:
                worths[other] = _LINKED_ELSEWHERE
        second, times = _keys(pair.second), len(self._sentences[0][phrase])
        candidates: dict[Keys, float] = {}
        for first, last in _stretches(second, self._sentences[1]):
            keys = second[first:last]
            other_times = len(self._sentences[1][keys])
            if 2 * min(times, other_times) >= _LEAST_DICE * (times + other_times):
                candidates[keys] = max(sum(worths[first:last]), candidates.get(keys, -1.0))
        return candidates


def _keys(units: Units) -> Keys:
    return tuple(unit.key for unit in units)


def _repeated_phrases(sentences: Sequence[Units], longest: int) -> dict[Keys, set[int]]:
    """Each run of words that two sentences have, with the numbers of all that do."""
    texts = list(map(_keys, sentences))
    repeated: dict[Keys, set[int]] = {}
    for size in range(1, longest + 1):
        found: dict[Keys, set[int]] = defaultdict(set)
        for number, keys in enumerate(texts):
            for end in range(size, len(keys) + 1):
                if keys[end - 1][0].isalpha() and (size == 1 or keys[end - size : end - 1] in repeated):
                    found[keys[end - size : end]].add(number)
        repeated |= {phrase: numbers for phrase, numbers in found.items() if len(numbers) > 1}
    return repeated


def _stretches(keys: Keys, phrases: Container[Keys]) -> Iterator[tuple[int, int]]:
    for start in range(len(keys)):
        end = start + 1
        while end <= len(keys) and keys[start:end] in phrases:
            yield start, end
            end += 1


def _places(phrase: Keys, keys: Keys) -> list[int]:
    return [place for place, key in enumerate(keys) if key == phrase[0] and keys[place : place + len(phrase)] == phrase]


def _is_linked(span: Span, pair: Aligned) -> bool:
    """Whether more of the links that touch it stay inside than lead out."""
    ends = [(span.start <= one < span.end) + (span.first <= other < span.last) for one, other in pair.links]
    return ends.count(2) > ends.count(1)


def _nest(one: Span, other: Span) -> bool:
    """Whether they are apart on both sides, or the same one is strictly inside the other on both."""
    relation = _relation(one.start, one.end, other.start, other.end)
    return relation != "crossing" and relation == _relation(one.first, one.last, other.first, other.last)


def _relation(start: int, end: int, other_start: int, other_end: int) -> str:
    if end <= other_start or other_end <= start:
        return "apart"
    if (start, end) == (other_start, other_end):
        return "crossing"
    if other_start <= start and end <= other_end:
        return "inside"
    return "around" if start <= other_start and other_end <= end else "crossing"
