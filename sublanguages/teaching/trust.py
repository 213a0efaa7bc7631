"""What one sentence pair can vouch for. A rule that it leaves in doubt waits for a second pair, or for a person."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.values import reader_of
from sublanguages.format.domain import GOAL, Domain
from sublanguages.teaching.chart import Chart, Step
from sublanguages.teaching.regressions import may_apply
from sublanguages.teaching.sides import Side
from transfer.synchronous.rules import NUMBER

_LONGEST_TERM = 6
"""Words, on the side that has fewer tokens. More may be half a sentence that happened to fall into a slot."""


def is_sure(
    step: Step, slots: Sequence[Step], changed: Sequence[Step], chart: Chart, is_override: bool, is_name: bool
) -> bool:
    """Whether the pair leaves no other way to draw this rule. `changed` has all the steps that become rules."""
    if any(slot.category == GOAL for slot in slots):  # nothing shows what the added words belong to
        return False
    if step.category == GOAL:
        return len(changed) == 1 and not (
            has_tie(slots, chart) or _has_echo(step, slots, chart) or _splits_value(slots, chart)
        )
    if step.is_reordered:
        return len(changed) == 1 and not has_tie(slots, chart)
    # A phrase, or a new wording of a common word, may be right in this sentence alone.
    if slots or (is_override and not is_name):
        return False
    if any(step.span.pads(known.span) for known in chart.steps):
        return False
    return _is_term(step, chart) and all(not other.slots and other.category != GOAL for other in changed)


def has_tie(slots: Sequence[Step], chart: Chart) -> bool:
    """Two slots with the same words could be crossed, and nothing would show it."""
    return any(
        _keys(chart.target, one.span[2:]) == _keys(chart.target, other.span[2:]) and one.category == other.category
        for one, other in combinations(slots, 2)
    )


def has_lone_pronoun(sides: Iterable[tuple[str, Language]]) -> bool:
    """Whether just one side has a pronoun. The other may spell out what "it" was, which holds for one notice alone."""
    return sum(bool(cues_of(language).refers.search(words.lower())) for words, language in sides) == 1


def has_lone_name(sides: Sequence[tuple[str, Language]], domain: Domain) -> bool:
    """Whether a known name is among one side's own words and not the other's, so that the rule drops or invents it."""
    names = (rule for rule in domain.rules if rule.category in domain.manifest.name_classes)
    bare = (rule for rule in names if not any(shape.slots for shapes in rule.sides.values() for shape in shapes))
    return any(sum(may_apply([rule], words, language, domain) for words, language in sides) == 1 for rule in bare)


def _has_echo(step: Step, slots: Sequence[Step], chart: Chart) -> bool:
    """Whether the rule's own words repeat what fills a slot, as "往{pier}，中環…" does. That would stay behind."""
    sources = [slot.span[:2] for slot in slots]
    targets = [slot.span[2:] for slot in slots]
    for side, whole, spans in ((chart.source, step.span[:2], sources), (chart.target, step.span[2:], targets)):
        filled = {place for span in spans for place in range(*span)}
        own = [place for place in range(*whole) if place not in filled]
        for span in spans:
            keys = _keys(side, span)
            if any(side.has(keys, place) and filled.isdisjoint(range(place, place + len(keys))) for place in own):
                return True
    return False


def _splits_value(slots: Sequence[Step], chart: Chart) -> bool:
    """Whether a number is a slot within a date or a time. The words around it hold for some numbers only."""
    source = chart.source
    for value in reader_of(source.language).find(source.text):
        inside = {slot.category for slot in slots if value.start <= source.tokens[slot.span.start].start < value.end}
        kinds = {meaning.kind for meaning in value.meanings}
        if NUMBER in inside and (kinds <= {"clock", "ordinal"} or (kinds == {"date"} and len(inside) == 1)):
            return True
    return False


def _is_term(step: Step, chart: Chart) -> bool:
    sides = (_keys(chart.source, step.span[:2]), _keys(chart.target, step.span[2:]))
    has_pause = any(key in ",;:，；：、" for keys in sides for key in keys)
    return min(map(len, sides)) <= _LONGEST_TERM and not has_pause


def _keys(side: Side, span: tuple[int, ...]) -> tuple[str, ...]:
    return side.keys[span[0] : span[1]]
