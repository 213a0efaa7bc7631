"""Where a sentence may be cut, with no parser to say: not inside a fixed phrase or a name, nor after a function word.

"During the day" is a constituent of "sunny periods during the day". "Sunny periods during" is not, although it too
alternates in its context.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from functools import cache
from itertools import pairwise
from weakref import WeakKeyDictionary

from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from sublanguages.learning.linking import Aligned
from sublanguages.learning.repetition import links_of
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.spans import Span, loose_spans
from sublanguages.learning.units import Unit, Units

_LONGEST = 9
_REACH = 2, 2
"""Unlinked neighbours that a constituent may take in, on each side."""
_USUALLY = 0.5
_ALWAYS = 0.9
_LEAST_TO_BIND = 5
_LEAST_NAMES_OF_A_KIND = 4
_PAUSES = frozenset(",;.")


class Constituents:
    """Judged on the first side."""

    def __init__(self, sentences: Iterable[Aligned], languages: tuple[Language, Language]) -> None:
        distinct = {tuple(unit.key for unit in pair.first): pair for pair in sentences}
        self.function_words = common_words_of(languages[0])
        self._conjunctions = [{keys[0] for keys in links_of(language) if len(keys) == 1} for language in languages]
        self._kinds = _kinds_of_name(distinct.values())
        """Words such as Street and Estate, which end many names."""
        self._words = Counter(key for keys in distinct for key in keys)
        self._neighbours = Counter(pair for keys in distinct for pair in pairwise(keys))
        content = ([key for key in keys if key not in self.function_words] for keys in distinct)
        self._successors = Counter(pair for keys in content for pair in pairwise(keys))
        """Neighbours, function words aside."""
        self._spans: WeakKeyDictionary[LearnedRule, list[Span]] = WeakKeyDictionary()

    def of(self, rule: LearnedRule) -> list[Span]:
        if rule not in self._spans:
            units, turns = rule.aligned.first, _turns(rule.aligned)

            @cache
            def is_a_constituent(start: int, end: int) -> bool:
                is_whole_name = not self._cuts_a_name(units, start, end, turns)
                return is_whole_name and self._may_begin(units, start, end) and self._may_end(units, end)

            spans = (span for span in loose_spans(rule.aligned, _LONGEST, _REACH) if is_a_constituent(*span[:2]))
            self._spans[rule] = [span for span in spans if rule.may_part_with(span) and self._is_single(rule, span)]
        return self._spans[rule]

    def _is_single(self, rule: LearnedRule, span: Span) -> bool:
        """A coordination is no filler: in "periods of {rain}", "snow or rain" puts the periods on the wrong one."""
        first, second = rule.keys_in(span)
        has_a_joint = any(key in self.function_words or key in self._conjunctions[0] for key in first)
        return _PAUSES.isdisjoint(second) and (not has_a_joint or self._conjunctions[1].isdisjoint(second))

    def follows_a_conjunction(self, rule: LearnedRule, span: Span) -> bool:
        """Its translation may then lean on the first conjunct, as in "averses de pluie ou de neige"."""
        return span.start > 0 and rule.keys[0][span.start - 1] in self._conjunctions[0]

    def _may_begin(self, units: Units, start: int, end: int) -> bool:
        """Not in the middle of "high ground". With function words only if they usually come along, as in "at first"."""
        if units[start].key in self.function_words:
            head = next((unit for unit in units[start:end] if unit.key not in self.function_words), None)
            if head is None or head.is_slot:
                return head is not None
            place = units.index(head, start)
            return self._neighbours[units[place - 1].key, head.key] >= _USUALLY * self._words[head.key]
        if start == 0 or units[start - 1].key in self.function_words:
            return True
        return not self._is_bound(units[start - 1], units[start], units[start])

    def _may_end(self, units: Units, end: int) -> bool:
        """Not in the middle of "during the day"."""
        last = units[end - 1]
        following = next((unit for unit in units[end:] if unit.key not in self.function_words), None)
        return last.key not in self.function_words and not (following and self._is_bound(last, following, last))

    def _is_bound(self, before: Unit, after: Unit, word: Unit) -> bool:
        """Whether `word`, which is one of the two, hardly comes without the other."""
        together = self._successors[before.key, after.key]
        is_a_phrase = before.is_word and after.is_word and together >= _LEAST_TO_BIND
        return is_a_phrase and together >= _ALWAYS * self._words[word.key] and not is_capitalised(word)

    def _cuts_a_name(self, units: Units, start: int, end: int, turns: Container[int]) -> bool:
        """The syllables of a name are no guide to another name. It parts only from its kind."""
        for place in (start, end):
            if 0 < place < len(units) and place not in turns and all(map(is_capitalised, units[place - 1 : place + 1])):
                is_before_its_kind = place == end and units[place].key in self._kinds
                if not is_before_its_kind and units[place - 1].key not in self._kinds:
                    return True
        return False


def is_capitalised(unit: Unit) -> bool:
    return unit.is_word and unit.text[:1].isupper()


def _turns(pair: Aligned) -> set[int]:
    """The places in the first side at which the second does not go straight on."""
    targets: dict[int, list[int]] = defaultdict(list)
    for one, other in pair.links:
        targets[one].append(other)
    linked = {other for _, other in pair.links}
    turns: set[int] = set()
    for one, following in pairwise(sorted(targets)):
        skipped = range(max(targets[one]) + 1, min(targets[following]))
        is_turned = max(targets[following]) < min(targets[one]) or not linked.isdisjoint(skipped)
        if is_turned and following == one + 1:
            turns.add(following)
    return turns


def _kinds_of_name(sentences: Iterable[Aligned]) -> set[str]:
    """Capitalised words that end many names, and have one translation. Each Road has its own of 道 and 路."""
    names: dict[str, set[str]] = defaultdict(set)
    endings: dict[str, Counter[str]] = defaultdict(Counter)
    for pair in sentences:
        turns = _turns(pair)
        last_links = dict(sorted(pair.links))
        goes_on = [is_capitalised(unit) and place not in turns for place, unit in enumerate(pair.first)] + [False]
        for place, (before, unit) in enumerate(pairwise(pair.first), start=1):
            if is_capitalised(before) and goes_on[place] and place in last_links:
                names[unit.key].add(before.key)
                endings[unit.key]["" if goes_on[place + 1] else pair.second[last_links[place]].key] += 1
    kinds = set()
    for key, counts in endings.items():
        ((ending, times),) = counts.most_common(1)
        if ending and times >= _ALWAYS * counts.total() and len(names[key]) >= _LEAST_NAMES_OF_A_KIND:
            kinds.add(key)
    return kinds
