"""Inducing synchronous rules by description length: whatever alternates in one context becomes a class.

Every step replaces a span that no link leads out of, so the slots of a rule always correspond one to one.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sublanguages.format.domain import GOAL
from sublanguages.learning.classes import Classes, Places
from sublanguages.learning.constituents import Constituents, is_capitalised
from sublanguages.learning.evidence import Evidence
from sublanguages.learning.rules import LearnedRule, merged
from sublanguages.learning.spans import Span
from sublanguages.learning.units import NAME


class _Stage(NamedTuple):
    level: int
    """Of the classes that it makes."""
    longest: int
    """The most slots and words in a filler, function words aside."""
    fewest: int
    """Fillers that must alternate to start a class."""
    least_gain: int


# Large classes of single words come first. They are the surest, and they make more contexts alike.
_STAGES = (
    _Stage(level=1, longest=1, fewest=4, least_gain=1),
    _Stage(level=1, longest=3, fewest=3, least_gain=1),
    _Stage(level=1, longest=4, fewest=2, least_gain=4),
    _Stage(level=2, longest=4, fewest=3, least_gain=4),
    _Stage(level=2, longest=5, fewest=2, least_gain=4),
    _Stage(level=3, longest=7, fewest=2, least_gain=8),
)
STAGES = len(_STAGES)
_ROUNDS = 4
_LONGEST_SEEN_ONCE = 5
"""A longer filler is just the rest of its sentence, unless another rule has it too."""
_ENOUGH_SEEN_ONCE = 4
"""Fewer fillers start a class only if two of them recur. One slip must not turn a common word into a slot."""
_LEAST_FIT = 0.25


class _Occurrence(NamedTuple):
    rule: LearnedRule
    span: Span

    @property
    def filler(self) -> LearnedRule:
        return self.rule.part(self.span, "")

    @property
    def keys(self) -> tuple[tuple[str, ...], ...]:
        return self.rule.keys_in(self.span)

    @property
    def is_a_slot(self) -> bool:
        return self.span.end - self.span.start == 1 and self.span.start in self.rule.slots


class _Alternation(NamedTuple):
    """Rules that are the same but for one span."""

    occurrences: list[_Occurrence]
    without: LearnedRule | None
    """The rule that has nothing there."""

    @property
    def gain(self) -> int:
        """The symbols saved by writing the context once, less one to label each member and one for the class."""
        rule, span = self.occurrences[0]
        size = sum(map(len, rule.keys_around(span)))
        count = len(self.occurrences)
        return (count + bool(self.without) - 1) * size - count - (count > 1)


class Induction:
    def __init__(self, clauses: Iterable[LearnedRule], evidence: Evidence, constituents: Constituents) -> None:
        self.rules = merged(clauses)
        self._evidence = evidence
        self._constituents = constituents
        self._classes = Classes()
        self._places: dict[object, Places] = {}
        """Of each possible filler in this round, by its keys."""
        self._unexplained: dict[object, set[str]] = {}

    def run(self) -> Iterator[None]:
        """Yields after each stage."""
        for stage in _STAGES:
            for _ in range(_ROUNDS):
                has_factored = self._factor(stage)
                has_spread = self._spread_classes()
                if not has_factored and not has_spread:
                    break
            yield

    def _occurrences(self, rule: LearnedRule) -> list[_Occurrence]:
        """Only clauses are cut. A member of a class stays whole."""
        return [_Occurrence(rule, span) for span in self._constituents.of(rule)] if rule.category == GOAL else []

    def _spread_classes(self) -> bool:
        """Wherever a clause spells out a member of a class, it gets a slot."""
        self._classes.index(self.rules)
        firsts = self._classes.first_sides()
        changed, members = [], []
        for rule in self.rules:
            chosen: list[tuple[Span, str]] = []
            spans = (each.span for each in self._occurrences(rule) if each.keys[0] in firsts)
            for span in sorted(spans, key=lambda each: (each.start - each.end, each.first - each.last)):
                if any(_overlap(span, other) for other, _ in chosen):
                    continue
                filler = rule.part(span, "")
                home = self._classes.home_of(filler)
                if home and (span == rule.whole or self._may_be_cut(_Occurrence(rule, span))):
                    chosen.append((span, home))
                    members.append(filler.of_class(home))
            changed.append(rule.with_slots(chosen))
        self.rules = merged([*changed, *members])
        return bool(members)

    def _factor(self, stage: _Stage) -> bool:
        """The most fillers first. A rule is changed once a round, since its other spans have then moved."""
        self._classes.index(self.rules)
        used: set[LearnedRule] = set()
        added: list[LearnedRule] = []
        for whole in sorted(self._alternations(stage), key=lambda each: (-len(each.occurrences), -each.gain)):
            rest = self._still_open(whole, used)
            alternation = self._as_one_class(rest, stage) if rest else None
            if alternation and alternation.gain >= max(stage.least_gain, whole.gain / 2):
                added += self._factored(alternation, stage)
                used.update(occurrence.rule for occurrence in alternation.occurrences)
                used.update(filter(None, [alternation.without]))
        kept = [rule for rule in self.rules if rule not in used]
        self.rules = self._classes.united(merged([*kept, *added]))
        return bool(used)

    def _alternations(self, stage: _Stage) -> Iterator[_Alternation]:
        occurrences = [each for rule in self.rules for each in self._occurrences(rule) if self._suits(each, stage)]
        self._places = defaultdict(Counter)
        for each in occurrences:
            self._places[each.keys][each.rule.neighbours(each.span)] += 1
        contexts: dict[int, list[_Occurrence]] = defaultdict(list)
        for each in occurrences:
            rule, span = each
            is_short = span.end - span.start <= _LONGEST_SEEN_ONCE
            if span.end - span.start < len(rule.keys[0]) and (is_short or self._places[each.keys].total() > 1):
                contexts[hash(rule.keys_around(span))].append(each)
        clauses = {rule.keys: rule for rule in self.rules if rule.category == GOAL}
        for alike in contexts.values():
            before, after, left, right = alike[0].rule.keys_around(alike[0].span)
            without = clauses.get((before + after, left + right))
            if len(alike) > 1 or without:
                yield _Alternation(alike, without)

    def _suits(self, occurrence: _Occurrence, stage: _Stage) -> bool:
        if self._constituents.follows_a_conjunction(*occurrence) and not occurrence.is_a_slot:
            return False
        keys = occurrence.keys[0]
        size = sum(key not in self._constituents.function_words for key in keys)
        return size <= stage.longest and self._classes.level_of(keys) <= stage.level

    def _still_open(self, alternation: _Alternation, used: set[LearnedRule]) -> _Alternation | None:
        """What is left of it in the rules that this round has not changed."""
        free = [each for each in alternation.occurrences if each.rule not in used and self._may_be_cut(each)]
        if not free:
            return None
        frames = [rule.with_slots([(span, "")]).signature for rule, span in free]
        free = [each for each, frame in zip(free, frames, strict=True) if frame == frames[0]]
        without = alternation.without
        if without and (without in used or without.signature != free[0].rule.without(free[0].span).signature):
            without = None
        return _Alternation(free, without)

    def _as_one_class(self, alternation: _Alternation, stage: _Stage) -> _Alternation | None:
        """With just the fillers that may join a class whose slot is among them, or if there is none, may start one."""
        members, without = alternation
        slots = [each for each in members if each.is_a_slot]
        peers = [each for each in slots if self._classes.level_of(each.keys[0]) == stage.level]
        if peers:  # no class is a member of another of its level
            host = max(peers, key=lambda each: len(each.rule.support))
            members = [each for each in members if each is host or (each not in peers and self._may_join(each, host))]
        if slots:
            return _Alternation(members, without) if len(members) > 1 or without else None
        recurring = {each.keys[0] for each in members if len(each.rule.support) + self._places[each.keys].total() > 2}
        is_a_class = len(members) >= stage.fewest and (len(members) >= _ENOUGH_SEEN_ONCE or len(recurring) > 1)
        return alternation if is_a_class else None

    def _may_join(self, occurrence: _Occurrence, host: _Occurrence) -> bool:
        """One context is no reason, if the filler is mostly found where the class never is."""
        category = host.filler.only_slot
        if occurrence.is_a_slot:
            return True
        if category == NAME and not is_capitalised(occurrence.filler.aligned.first[0]):
            return False
        return self._classes.fit(self._places[occurrence.keys], category) >= _LEAST_FIT

    def _factored(self, alternation: _Alternation, stage: _Stage) -> Iterator[LearnedRule]:
        """The context with a slot, and the members of its class."""
        occurrences, without = alternation
        fillers = [occurrence.filler for occurrence in occurrences]
        category = self._classes.admit(fillers, stage.level)
        yield from (filler.of_class(category) for filler in fillers)
        for rule, span in occurrences:
            frame = rule.with_slots([(span, category)], is_optional=bool(without))
            yield LearnedRule(GOAL, frame.aligned, frame.support | without.support) if without else frame

    def _may_be_cut(self, occurrence: _Occurrence) -> bool:
        """The filler and the frame each have something to say, and neither takes a word's translation with it."""
        rule, span = occurrence
        units = rule.aligned.first
        for part in (units[span.start : span.end], units[: span.start] + units[span.end :]):
            if not any(unit.is_slot or self._evidence.is_content(unit, 0) for unit in part):
                return False
        if occurrence.is_a_slot:
            return span.last - span.first == 1
        parted = self._unexplained_in(occurrence.filler) | self._unexplained_in(rule.with_slots([(span, "")]))
        return not parted or parted <= self._unexplained_in(rule)

    def _unexplained_in(self, rule: LearnedRule) -> set[str]:
        if rule.keys not in self._unexplained:
            first, second = (self._evidence.unexplained(rule.aligned, side) for side in (0, 1))
            self._unexplained[rule.keys] = first | second
        return self._unexplained[rule.keys]


def _overlap(one: Span, other: Span) -> bool:
    return (one.start < other.end and other.start < one.end) or (one.first < other.last and other.first < one.last)
