"""A verb's theta grid in a given clause, and the tags by which a clause's inflection is chosen."""

from collections.abc import Sequence
from functools import lru_cache

from analysis.interlingua.structures import Clause, Phrase, tags_of
from lexicons.interlingua.entries import Entry
from lexicons.interlingua.frames import PLACE, SUBJECT, Slot, Way
from lexicons.interlingua.lcs import STATE, kinds_of
from lexicons.interlingua.lexicon import Lexicon

_OF_THE_SUBJECT, _OF_A_TIME = frozenset({"participant", "WE"}), frozenset({"earlier", "later"})


@lru_cache(maxsize=1 << 12)
def grid(verb: Entry, is_passive: bool, operators: Sequence[Entry], lexicon: Lexicon) -> tuple[Slot, ...] | None:
    """None if the verb has no passive, or no subject for an operator to take over."""
    slots = list(verb.frame.slots)
    subject = next((place for place, slot in enumerate(slots) if slot.ways[0].kind == SUBJECT), None)
    if is_passive:
        promoted = next((place for place, slot in enumerate(slots) if Way("acc") in slot.ways), None)
        if subject is None or promoted is None or verb.frame.reflexive or (verb.meaning and verb.meaning.type == STATE):
            return None
        slots[subject] = slots[subject]._replace(ways=(lexicon.way(lexicon.parameters.agent),), is_optional=True)
        slots[promoted] = slots[promoted]._replace(ways=(Way(SUBJECT),), is_optional=False)
        subject = promoted
    # An operator may give the subject a case of its own, as in `me gusta nadar`.
    for own in (slot for operator in operators for slot in operator.frame.slots if slot.variable == "x"):
        if subject is None:
            return None
        slots[subject] = slots[subject]._replace(ways=own.ways)
    return tuple(sorted(slots, key=lambda slot: slot.ways[0].kind != SUBJECT))


def clause_tags(clause: Clause) -> frozenset[str]:
    """`state` or `event` and the flags are those of the highest verb that means something."""
    top = clause.operators[0] if clause.operators else clause.verb
    is_state = bool(clause.operators) or (top.meaning is not None and top.meaning.type == STATE)
    tags = {*clause.features, *top.flags, clause.way.kind, "state" if is_state else "event"}
    for variable, way, filler, _ in clause.arguments:
        tags |= {"placed"} if way.kind == PLACE else set()
        tags |= (
            {"agent", *kinds_of(filler.entry.constant) & _OF_THE_SUBJECT}
            if variable == "x" and isinstance(filler, Phrase)
            else set()
        )
    return frozenset(tags).union(*(tags_of(each) & _OF_A_TIME for each in clause.adjuncts))
