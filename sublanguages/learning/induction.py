"""Inducing synchronous rules by description length: whatever alternates in one context becomes a class.

Every step replaces a span that no link leads out of, so the slots of a rule always correspond one to one.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sublanguages.format.domain import GOAL
from sublanguages.learning.evidence import Evidence
from sublanguages.learning.rules import LearnedRule, Signature, merged
from sublanguages.learning.spans import Span
from sublanguages.learning.units import NAME, TERM

_LIMITS = (2, 4, 7, 12, 30)
"""The longest filler in each stage, so that words become classes before the phrases that hold them do."""
STAGES = len(_LIMITS)
_ROUNDS = 4
_USUAL = 5
_REACH = 1, 2
"""Unlinked neighbours that a filler may take in, on each side."""
_CLASS_COST = 2
"""In symbols: naming a class in its context, beside one for labelling each member."""
_LEAST_SHARED = 0.5
"""Of the smaller of two classes, the share of members that makes them one."""
_FEWEST_SHARED = 2
_MOST_ON_ONE_MEMBER = 6
_LEAST_TO_SPREAD = 3
"""Members that a class needs, before its words are read as that class in other rules too."""


class _Occurrence(NamedTuple):
    rule: LearnedRule
    span: Span


class Induction:
    def __init__(self, sentences: Iterable[LearnedRule], evidence: Evidence) -> None:
        self.rules = merged(sentences)
        self._evidence = evidence
        self._classes = 0
        self._members: dict[str, set[Signature]] = {}
        """Of each class, as the round began."""

    def run(self) -> Iterator[None]:
        """Yields after each stage."""
        for limit in _LIMITS:
            for _ in range(_ROUNDS):
                has_spread = self._spread_classes()
                if not self._factor(limit) and not has_spread:
                    break
            yield
        self._lend_translations()

    def _lend_translations(self) -> None:
        """A class that met a phrase only rarely also gets the translation that it usually has in the others."""
        phrases = [rule for rule in self.rules if rule.category != GOAL and not rule.only_slot]
        usual = {rule.signature[0]: rule for rule in sorted(phrases, key=lambda each: len(each.support))}
        lent = [
            usual[rule.signature[0]].of_class(rule.category)
            for rule in phrases
            if len(usual[rule.signature[0]].support) >= _USUAL * len(rule.support)
            and set(rule.keys[1]) <= set(usual[rule.signature[0]].keys[1])
        ]
        self.rules = merged([*self.rules, *lent])

    def _spread_classes(self) -> bool:
        """Wherever a rule spells out a member of a class, it gets a slot."""
        sizes = Counter(rule.category for rule in self.rules)
        homes: dict[Signature, LearnedRule] = {}
        for rule in sorted(self.rules, key=lambda each: sizes[each.category]):
            if sizes[rule.category] >= _LEAST_TO_SPREAD and rule.category != GOAL and self._has_content(rule):
                homes[rule.signature] = rule
        firsts = {first for first, _ in homes}
        longest = max(map(len, firsts), default=0)
        changed, members = [], []
        for rule in self.rules:
            chosen: list[tuple[Span, LearnedRule]] = []
            keys = rule.signature[0]
            spans = (span for span in rule.spans(longest, _REACH) if keys[span.start : span.end] in firsts)
            for span in sorted(spans, key=lambda each: (each.start - each.end, each.first - each.last)):
                home = homes.get(rule.part(span, "").signature)
                is_whole = span == rule.whole
                if (
                    home
                    and (not is_whole or rule.category == GOAL)
                    and not any(_overlap(span, each) for each, _ in chosen)
                ):
                    chosen += [(span, home)] if self._parts_no_partners(rule, span) else []
            members += [rule.part(span, home.category) for span, home in chosen]
            changed.append(rule.with_slots([(span, home.category) for span, home in chosen]))
        self.rules = merged([*changed, *members])
        return bool(members)

    def _has_content(self, rule: LearnedRule) -> bool:
        has_content = any(self._evidence.is_content(unit, 0) for unit in rule.aligned.first)
        return has_content and any(unit.is_word for unit in rule.aligned.second)

    def _factor(self, limit: int) -> bool:
        contexts: dict[int, list[_Occurrence]] = defaultdict(list)
        bare = {hash((rule.category, *rule.keys)): rule for rule in self.rules}
        for rule in self.rules:
            first, second = rule.keys
            for span in rule.spans(limit, _REACH):
                if span.end - span.start < len(first):
                    start, end, left, right = span
                    context = rule.category, first[:start], first[end:], second[:left], second[right:]
                    contexts[hash(context)].append(_Occurrence(rule, span))
        candidates = []
        for occurrences in contexts.values():
            rule, (start, end, left, right) = occurrences[0]
            first, second = rule.keys
            without = bare.get(hash((rule.category, first[:start] + first[end:], second[:left] + second[right:])))
            if len(occurrences) + bool(without) > 1:
                candidates.append((_gain(occurrences, bool(without)), occurrences, without))
        return self._apply(sorted((each for each in candidates if each[0] > 0), key=lambda each: -each[0]))

    def _apply(self, candidates: Sequence[tuple[int, list[_Occurrence], LearnedRule | None]]) -> bool:
        """The best first. A rule is changed once a round, since its other spans have then moved."""
        used: set[LearnedRule] = set()
        added: list[LearnedRule] = []
        homes: dict[Signature, list[str]] = defaultdict(list)
        sizes = Counter(rule.category for rule in self.rules)
        for rule in self.rules:
            homes[rule.signature].append(rule.category)
        self._members = defaultdict(set)
        for rule in self.rules:
            self._members[rule.category].add(rule.signature)
        same: dict[str, str] = {}
        for gain, occurrences, without in candidates:
            free = [each for each in occurrences if each.rule not in used and self._may_be_filler(each)]
            frames = [each.rule.with_slots([(each.span, "")]).signature for each in free]
            free = [each for each, frame in zip(free, frames, strict=True) if frame == frames[0]]
            if without and (
                without in used or not free or without.signature != free[0].rule.without(free[0].span).signature
            ):
                without = None
            if not free or 2 * _gain(free, bool(without)) < gain:
                continue
            fillers = [each.rule.part(each.span, "") for each in free]
            category = self._class_for(fillers, homes, sizes, same)
            if category is None or (len(fillers) == 1 and not without):
                continue
            for occurrence, filler in zip(free, fillers, strict=True):
                added.append(occurrence.rule.with_slots([(occurrence.span, category)], is_optional=bool(without)))
                if filler.only_slot != category:
                    added.append(filler.of_class(category))
                    if category not in homes[filler.signature]:
                        homes[filler.signature].append(category)
                        sizes[category] += 1
            if without:
                added[-1 - (fillers[-1].only_slot != category)].support |= without.support
            used.update([*(each.rule for each in free), *([without] if without else [])])
        kept = [rule for rule in self.rules if rule not in used]
        self.rules = merged(rule.renamed(lambda name: _resolved(name, same)) for rule in [*kept, *added])
        return bool(used)

    def _may_be_filler(self, occurrence: _Occurrence) -> bool:
        """It has a slot or a content word, and closes the brackets that it opens."""
        rule, span = occurrence
        units = rule.aligned.first[span.start : span.end]
        keys = [unit.key for unit in units], [unit.key for unit in rule.aligned.second[span.first : span.last]]
        if any(side.count("(") != side.count(")") for side in keys):
            return False
        has_content = any(unit.is_slot or self._evidence.is_content(unit, 0) for unit in units)
        return has_content and self._parts_no_partners(rule, span)

    def _parts_no_partners(self, rule: LearnedRule, span: Span) -> bool:
        pieces = rule.part(span, ""), rule.with_slots([(span, "")])
        displaced = set().union(*(self._evidence.displaced(piece.aligned) for piece in pieces))
        return not displaced or displaced <= self._evidence.displaced(rule.aligned)

    def _class_for(
        self,
        fillers: Sequence[LearnedRule],
        homes: dict[Signature, list[str]],
        sizes: Counter[str],
        same: dict[str, str],
    ) -> str | None:
        """A class that has most of them, or else a new one. Several such classes become one."""
        slots = {filler.only_slot for filler in fillers} - {""}
        if len(fillers) == 1 and slots:
            return slots.pop()
        shared = Counter(
            _resolved(home, same) for filler in fillers for home in homes[filler.signature] if home != GOAL
        )
        alike = [
            name for name, count in shared.most_common() if count >= _LEAST_SHARED * min(len(fillers), sizes[name])
        ]
        # One member in common is no reason to take in a large class.
        alike = [name for name in alike if shared[name] >= _FEWEST_SHARED or sizes[name] <= _MOST_ON_ONE_MEMBER]
        are_words = all(filler.only_slot or not filler.slots for filler in fillers)
        if are_words and len(slots) == 1 and (slot := next(iter(slots))) and (slot in sizes or slot in (NAME, TERM)):
            alike.insert(0, _resolved(slot, same))  # new words in the place of a known class
        if not alike:
            self._classes += 1
            return f"#{self._classes}"
        alike.sort(key=lambda name: name not in (NAME, TERM))
        for name in alike[1:]:
            if name != alike[0] and name not in (NAME, TERM) and self._are_one(name, alike[0]):
                same[name] = alike[0]
                sizes[alike[0]] += sizes[name]
        return alike[0]

    def _are_one(self, one: str, other: str) -> bool:
        """Judged by their own members. A few fillers that both have would let one class swallow all the others."""
        ours, theirs = self._members[one], self._members[other]
        return len(ours & theirs) >= max(_FEWEST_SHARED, _LEAST_SHARED * min(len(ours), len(theirs)))


def _gain(occurrences: Sequence[_Occurrence], may_be_empty: bool) -> int:
    """The symbols saved by writing the context once."""
    rule, span = occurrences[0]
    size = len(rule.aligned.first) + len(rule.aligned.second) - (span.end - span.start) - (span.last - span.first)
    return (len(occurrences) + may_be_empty - 1) * size - len(occurrences) - _CLASS_COST * (len(occurrences) > 1)


def _overlap(one: Span, other: Span) -> bool:
    return (one.start < other.end and other.start < one.end) or (one.first < other.last and other.first < one.last)


def _resolved(name: str, same: dict[str, str]) -> str:
    while name in same:
        name = same[name]
    return name
