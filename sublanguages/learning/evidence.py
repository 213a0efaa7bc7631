"""What the whole corpus says of each word: how often it is translated, and by what."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log

from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.languages.detection import common_words_of
from sublanguages.learning.aligning import Aligned
from sublanguages.learning.partners import Partners
from sublanguages.learning.units import Unit

_LEAST_SEEN = 3
"""In other sentences, before a word's absence from a translation says anything."""
_USUALLY_LINKED = 0.75
_EXPLAINED = 0.08
"""The share of a word's links elsewhere that must go to words which are present."""
_WELL_EXPLAINED = 0.25
_FLOOR = 1e-3


class Evidence:
    def __init__(self, pairs: Iterable[Aligned], languages: tuple[Language, Language]) -> None:
        self._seen: tuple[Counter[str], Counter[str]] = Counter(), Counter()
        self._linked: tuple[Counter[str], Counter[str]] = Counter(), Counter()
        self._link_totals: tuple[Counter[str], Counter[str]] = Counter(), Counter()
        self._links: Counter[tuple[str, str]] = Counter()
        self._is_spaced = [language.writing.is_spaced for language in languages]
        self._common = [common_words_of(language) for language in languages]
        self._cues = [cues_of(language) for language in languages]
        distinct = {tuple(unit.key for unit in (*pair.first, *pair.second)): pair for pair in pairs}
        self._partners = Partners(distinct.values())
        for pair in distinct.values():
            self._links.update((pair.first[one].key, pair.second[other].key) for one, other in pair.links)
            for side in range(2):
                self._seen[side].update(unit.key for unit in pair.side(side))
                self._linked[side].update(pair.side(side)[place].key for place in {link[side] for link in pair.links})
                self._link_totals[side].update(pair.side(side)[link[side]].key for link in pair.links)
        self._unlinked = [self._seen[side].total() - self._linked[side].total() + 1 for side in range(2)]

    def is_content(self, unit: Unit, side: int) -> bool:
        """Any word but those that translators mostly leave out or that mainly serve grammar."""
        if not unit.is_word or unit.key in self._common[side]:
            return False
        seen = self._seen[side][unit.key]
        return seen < _LEAST_SEEN or self._linked[side][unit.key] >= seen / 2

    def unexplained(self, rule: Aligned, side: int, own_sentences: int) -> set[str]:
        """The content words of one side, for which the other has nothing that translates them elsewhere."""
        units, is_spaced = rule.side(side), self._is_spaced[side]
        content = [unit.key for unit in units if self.is_content(unit, side)]
        if len(content) >= (1 if is_spaced else 2) and not any(unit.is_word for unit in rule.side(1 - side)):
            return set(content)
        lacking = {place for place in range(len(units)) if self._is_unexplained(rule, side, place, own_sentences)}
        # One character alone is often just part of another word.
        return {units[place].key for place in lacking if is_spaced or lacking & {place - 1, place + 1}}

    def displaced(self, rule: Aligned) -> set[str]:
        """Content words whose translation lies outside the rule. In a script without spaces, it takes two."""
        found = set()
        for side in range(2):
            keys = self._partners.displaced(rule, side)
            content = {unit.key for unit in rule.side(side) if unit.key in keys and unit.key not in self._common[side]}
            found |= content if self._is_spaced[side] or len(content) > 1 else set()
        return found

    def has_a_pronoun(self, rule: Aligned) -> bool:
        """Whether one side alone has a pronoun, so that the other may name what it stood for that day."""
        texts = (" ".join(unit.key for unit in side) for side in rule[:2])
        return sum(bool(cues.refers.search(text)) for cues, text in zip(self._cues, texts, strict=True)) == 1

    def is_borne_out_by_words(self, rule: Aligned) -> bool:
        """Whether other sentences translate each of its content words by the words that it has."""
        shares = (
            self._share(rule, side, place, own_sentences=1)
            for side in range(2)
            for place, unit in enumerate(rule.side(side))
            if self.is_content(unit, side)
        )
        return all(share >= _WELL_EXPLAINED for share in shares)

    def _is_unexplained(self, rule: Aligned, side: int, place: int, own_sentences: int) -> bool:
        unit = rule.side(side)[place]
        others = self._seen[side][unit.key] - own_sentences
        is_linked_here = any(link[side] == place for link in rule.links)
        linked_elsewhere = self._linked[side][unit.key] - own_sentences * is_linked_here
        if not self.is_content(unit, side) or others < _LEAST_SEEN or linked_elsewhere < _USUALLY_LINKED * others:
            return False
        return self._share(rule, side, place, own_sentences) < _EXPLAINED

    def _share(self, rule: Aligned, side: int, place: int, own_sentences: int) -> float:
        """Of a word's occurrences in other sentences, the share that is linked to some word of this rule."""
        key = rule.side(side)[place].key
        present = {unit.key for unit in rule.side(1 - side)}
        links = sum(self._links[(key, other) if side == 0 else (other, key)] for other in present)
        own = own_sentences * sum(link[side] == place for link in rule.links)
        others = self._seen[side][key] - own_sentences
        return (links - own) / others if others > 0 else 0.0

    def word_costs(self, pair: Aligned, side: int) -> Sequence[float]:
        """For each unit of a side, -log of its probability given what it is linked to (Koehn's lexical weight)."""
        chances: list[list[float]] = [[] for _ in pair.side(side)]
        for link in pair.links:
            keys = pair.first[link[0]].key, pair.second[link[1]].key
            chances[link[side]].append(self._links[keys] / max(self._link_totals[1 - side][keys[1 - side]], 1))
        costs = []
        for unit, own in zip(pair.side(side), chances, strict=True):
            alone = (self._seen[side][unit.key] - self._linked[side][unit.key]) / self._unlinked[side]
            costs.append(-log(max(sum(own) / len(own) if own else alone, _FLOOR)))
        return costs
