"""Feature matching while X-bar structure is built. What could have no meaning is dropped before it multiplies."""

from dataclasses import replace

from analysis.interlingua.structures import Phrase, concord, tags_of
from lexicons.interlingua.cells import ATOMS
from lexicons.interlingua.entries import SILENT
from lexicons.interlingua.frames import NOMINAL
from lexicons.interlingua.lexicon import Lexicon

_CLAUSAL = ("C", "I", "V")


class Licences:
    def __init__(self, lexicon: Lexicon) -> None:
        self._parameters = lexicon.parameters
        silent = lexicon.senses("P", SILENT)
        self._times = [each for each in silent if "nominal" not in each.flags]
        self._has_genitive = len(self._times) < len(silent)
        self._has_silent_complementiser = bool(lexicon.senses("C", SILENT))

    def may_stand(self, phrase: Phrase, category: str, site: str, may_strand: bool) -> bool:
        """Whether a phrase is complete, and could have this place under any head of that category."""
        if (category, site) == ("C", "specifier") and (
            "wh" if phrase.has("wh") else "topic"
        ) not in self._parameters.fronting:
            return False
        if phrase.category == "N":
            # Only a time can do without both a role and a preposition.
            is_adjunct = category in ("C", "I") and site != "specifier" and "clitic" not in phrase.entry.flags
            return bool(concord(phrase)) and (not is_adjunct or any(e.suits(tags_of(phrase), "y") for e in self._times))
        if phrase.category == "P":
            localisers = (each.entry.word for each in phrase.right if isinstance(each, Phrase) and each.category == "L")
            is_whole = "".join(localisers) == phrase.entry.parts.get("localiser", "")
            return is_whole and (may_strand or phrase.object is not None)
        if phrase.category == "V" and site == "right" and "V" in self._parameters.head_final and category == "V":
            return phrase.head is not None and not self._parameters.commas.isdisjoint(phrase.head.forms)  # extraposed
        return phrase.category != "C" or self._may_embed(phrase, category)

    def taking(self, head: Phrase, dependent: Phrase, site: str) -> Phrase | None:
        """The head as it must be to take the dependent, or None if its entry has no place for it."""
        if head.category not in _CLAUSAL:
            return head if self._has_place(head, dependent, site) else None
        if site != "right" or dependent.category != "N" or "clitic" not in dependent.entry.flags:
            return head
        forms = head.head.forms if head.head else {}
        hosts = {name: cells for name, cells in forms.items() if name in self._parameters.enclitic_hosts}
        return replace(head, head=head.head._replace(forms=hosts)) if head.head and hosts else None

    def _has_place(self, head: Phrase, dependent: Phrase, site: str) -> bool:
        entry, category = head.entry, dependent.category
        if category == "K":
            return dependent.object is not None and dependent.object.category == head.category
        if head.category == "N":
            if category == "N":
                is_modifier = self._has_genitive and bool(concord(dependent) & ATOMS["gen"])
            else:
                is_modifier = category != "C" and (category != "P" or "nominal" in dependent.entry.flags)
            return is_modifier and entry.flags.isdisjoint(("pronoun", "name"))
        if head.category == "P":
            ways = {way.kind in NOMINAL for slot in entry.frame.slots for way in slot.ways} or {True, False}
            is_object = category in ("N", "C", "V") and (category == "N") in ways
            return category == "L" or (is_object and entry.suits(tags_of(dependent), "y"))
        return head.category == "K" or (site == "specifier" and entry.suits(tags_of(dependent), "y"))

    def _may_embed(self, clause: Phrase, category: str) -> bool:
        """It must be finite, or else it is only a verb phrase read a second way."""
        inner = next(each for each in clause.dependents if isinstance(each, Phrase) and each.category == "I")
        if clause.head and clause.entry.constant not in ("THAT", "WHETHER"):
            return False
        if clause.specifier and not clause.specifier.has("wh"):
            return False
        if not (clause.head or clause.specifier or category == "P" or self._has_silent_complementiser):
            return False
        if self._parameters.verb_to_i == "all":
            return inner.head is not None
        return bool(inner.specifier or clause.specifier or clause.head)
