"""What the whole corpus says of each word: how often it is translated, and by what."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from sublanguages.learning.hints import Hint
from sublanguages.learning.linking import Aligned
from sublanguages.learning.units import Unit

_LEAST_SEEN = 3
"""In other sentences, before a word's absence from a translation says anything."""
_USUALLY_LINKED = 0.75
_EXPLAINED = 0.08
"""The share of a word's links elsewhere that must go to words which are present."""
_ENOUGH_WITNESSES = 3
_SLIPS = 0.04
"""Of a common word's links, the share that may be mistakes, and so explain nothing."""
_WELL_EXPLAINED = 0.25


def is_a_name(rule: Aligned) -> bool:
    words = [unit for unit in rule.first if unit.is_word]
    return bool(words) and all(unit.text[:1].isupper() for unit in words)


class Evidence:
    def __init__(
        self, pairs: Iterable[Aligned], languages: tuple[Language, Language], hints: Iterable[Hint] = ()
    ) -> None:
        self._seen: tuple[Counter[str], Counter[str]] = Counter(), Counter()
        self._linked: tuple[Counter[str], Counter[str]] = Counter(), Counter()
        self._links: Counter[tuple[str, str]] = Counter()
        self._is_spaced = [language.writing.is_spaced for language in languages]
        self._common = [common_words_of(language) for language in languages]
        self._dictionary: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        for words, translation in hints:
            self._dictionary[" ".join(words)].append(translation)
        distinct = {tuple(unit.key for unit in (*pair.first, *pair.second)): pair for pair in pairs}
        self._wordings: tuple[dict[str, set[int]], ...] = defaultdict(set), defaultdict(set)
        """The numbers of the distinct pairs that have each word."""
        for number, pair in enumerate(distinct.values()):
            self._links.update((pair.first[one].key, pair.second[other].key) for one, other in pair.links)
            for side in range(2):
                self._seen[side].update(unit.key for unit in pair.side(side))
                for unit in pair.side(side):
                    self._wordings[side][unit.key].add(number)
                self._linked[side].update(pair.side(side)[place].key for place in {link[side] for link in pair.links})

    def is_content(self, unit: Unit, side: int) -> bool:
        """Any word but those that translators mostly leave out or that mainly serve grammar."""
        if not unit.is_word or unit.key in self._common[side]:
            return False
        seen = self._seen[side][unit.key]
        return seen < _LEAST_SEEN or self._linked[side][unit.key] >= seen / 2

    def wordings_with(self, units: Iterable[Unit], side: int) -> set[int]:
        """The distinct pairs that have all these words."""
        found = sorted((self._wordings[side][unit.key] for unit in units), key=len)
        return set.intersection(*found) if found else set()

    def unexplained(self, rule: Aligned, side: int) -> set[str]:
        """The words of a side that are usually translated, but by nothing that the other side has.

        "Intermittente" is unexplained in "snow" for "neige intermittente".
        """
        units, opposite = rule.side(side), rule.side(1 - side)
        places = [place for place, unit in enumerate(units) if self._needs_a_counterpart(unit, side)]
        if any(unit.is_word for unit in opposite):
            places = [place for place in places if self._is_unexplained(rule, side, place)]
            places = self._as_words(places, rule, side)
        marks = {unit.key for unit in units if self._is_copied(unit, side)} - {unit.key for unit in opposite}
        return marks.union(units[place].key for place in places)

    def _needs_a_counterpart(self, unit: Unit, side: int) -> bool:
        """Of function words, only the first side's have links that were checked."""
        seen = self._seen[side][unit.key]
        is_translated = side == 0 and unit.is_word and self._linked[0][unit.key] >= _USUALLY_LINKED * seen > 0
        return is_translated or self.is_content(unit, side)

    def _is_copied(self, unit: Unit, side: int) -> bool:
        """A bracket that is not part of a word like "lane(s)", or the letter of "Block A", which is no article."""
        is_a_label = unit.key in self._common[side] and len(unit.text) == 1 and unit.text.isupper()
        return is_a_label or (unit.key == "(" and bool(unit.gap) and self._is_spaced[side])

    def _as_words(self, places: Sequence[int], rule: Aligned, side: int) -> list[int]:
        """In a script without spaces, one character alone is often just part of another word, unless in a name."""
        if self._is_spaced[side] or is_a_name(rule):
            return list(places)
        return [place for place in places if place - 1 in places or place + 1 in places]

    def is_borne_out_by_words(self, rule: Aligned) -> bool:
        """Whether other sentences, or the dictionary, translate each of its content words by the words that it has."""
        listed = self._in_the_dictionary(rule)
        for side in range(2):
            units = rule.side(side)
            content = (place for place, unit in enumerate(units) if self.is_content(unit, side))
            unlisted = (place for place in content if units[place].key not in listed[side])
            doubtful = [place for place in unlisted if not self._is_well_explained(rule, side, place)]
            if self._as_words(doubtful, rule, side):
                return False
        return True

    def _in_the_dictionary(self, rule: Aligned) -> tuple[set[str], set[str]]:
        """The words of each side that it pairs. It says nothing of a name."""
        second = " ".join(["", *(unit.key for unit in rule.second), ""])
        found: tuple[set[str], set[str]] = set(), set()
        for unit in rule.first:
            for translation in self._dictionary.get(unit.key, ()) if unit.text.islower() else ():
                if f" {' '.join(translation)} " in second:
                    found[0].add(unit.key)
                    found[1].update(translation)
        return found

    def _is_unexplained(self, rule: Aligned, side: int, place: int) -> bool:
        key = rule.side(side)[place].key
        others = self._seen[side][key] - 1
        linked_elsewhere = self._linked[side][key] - any(link[side] == place for link in rule.links)
        if others < _LEAST_SEEN or linked_elsewhere < _USUALLY_LINKED * others:
            return False
        enough = max(_ENOUGH_WITNESSES, _SLIPS * others)
        return self._witnesses(rule, side, place) < min(enough, _EXPLAINED * others)

    def _is_well_explained(self, rule: Aligned, side: int, place: int) -> bool:
        others = self._seen[side][rule.side(side)[place].key] - 1
        return self._witnesses(rule, side, place) >= max(1, _WELL_EXPLAINED * others)

    def _witnesses(self, rule: Aligned, side: int, place: int) -> int:
        """How often other sentences link a word to the one of this rule's words that they favour."""
        key = rule.side(side)[place].key
        own = {rule.side(1 - side)[link[1 - side]].key for link in rule.links if link[side] == place}
        present = {unit.key for unit in rule.side(1 - side)}
        return max(self._links[(key, other) if side == 0 else (other, key)] - (other in own) for other in present)
