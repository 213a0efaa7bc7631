"""The rules to add so that a grammar gives a derivation, and ways to make them narrower."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from analysis.grammar.notation import symbol_of
from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import converted, in_script, into_by_word
from lexicons.languages.detection import common_words_of
from sublanguages.format.corrections import NewRule
from sublanguages.format.domain import GOAL, Domain, Manifest
from sublanguages.teaching.chart import Chart, Step
from sublanguages.teaching.sides import Side
from sublanguages.teaching.trust import has_lone_name, has_lone_pronoun, has_tie, is_sure
from transfer.lattice import Wording
from transfer.synchronous.rules import NUMBER, Rule
from transfer.synchronous.template import escaped
from transfer.terms.glossary import is_name

Warrant = Literal["term", "sentence", "part", "guess"]
"""How a pair came: as a term that a person classed, a sentence, one sentence of a notice, or a part of a notice whose
translation was cut up by guessing."""


@dataclass(frozen=True)
class Lesson:
    chart: Chart
    root: Step
    added: tuple[Step, ...] = ()
    overriding: tuple[Step, ...] = ()
    spelt_out: frozenset[Step] = frozenset()
    """Steps that are written into the rule above them, and so apply nowhere else."""

    @classmethod
    def of(cls, chart: Chart, root: Step) -> "Lesson":
        """Just what is missing. Where the grammar already reads the words in another way, that is overridden."""
        missing = [step for step in root.walk() if step.is_missing]
        overriding = tuple(
            step for step in missing if step.is_reordered or chart.readings(step.category, *step.span[:2])
        )
        return cls(chart, root, tuple(step for step in missing if step not in overriding), overriding)

    def insisting(self, chosen: Collection[Wording]) -> "Lesson":
        """For a derivation that is possible but loses to the `chosen` one: its own steps now override."""
        losing = [step for step in self.root.walk() if step.wording and step.wording not in chosen]
        if not losing:
            return replace(self, added=(), overriding=(*self.overriding, *self.added))
        return replace(self, overriding=(*self.overriding, *losing))

    def narrowed(self) -> "Lesson | None":
        """The same changes, each for one more rule's worth of context. None if nothing is narrower."""
        parents = {slot: step for step in self.root.walk() for slot in step.slots}
        changed = self.overriding or self.added
        # A rule for the whole sentence has no more context to take in, so its phrases are spelt out, then its terms.
        slots = [
            slot
            for slot in self._slots(self.root)
            if slot.category not in self.chart.built_in and slot not in self.added
        ]
        moving = [step for step in changed if step in parents] or [slot for slot in slots if slot.slots] or slots
        if not (changed and moving):
            return None
        spelt_out = self.spelt_out.union(moving)

        def holder(step: Step) -> Step:
            return holder(parents[step]) if step in spelt_out else step

        overriding = tuple(dict.fromkeys(map(holder, changed)))
        added = tuple(step for step in self.added if step not in spelt_out and step not in overriding)
        return Lesson(self.chart, self.root, added, overriding, spelt_out)

    def pieces(self) -> Iterator[tuple[str, str]]:
        """The source and target words that each of its rules stands for in this pair."""
        for step in (*self.added, *self.overriding):
            yield self.chart.source.typed(*step.span[:2]), self.chart.target.typed(*step.span[2:])

    def rules(self, domain: Domain, reads_back: Callable[[str, str], bool], warrant: Warrant) -> list[NewRule]:
        """`reads_back` says whether the target words are already known as a class. They then keep their translation."""
        source, target = self.chart.source, self.chart.target
        manifest, rules = domain.manifest, list[NewRule]()
        for step in (*self.added, *self.overriding):
            slots = list(self._slots(step))
            is_like = step.transfer is not None and slots == list(step.slots)
            names = [slot.name for slot in step.transfer.layout if slot] if step.transfer and is_like else _names(slots)
            named = list(zip(slots, names, strict=True))
            is_common = step.category not in manifest.name_classes
            read = _template(source, step.span[:2], [(*slot.span[:2], name) for slot, name in named], is_common)
            written = _template(target, step.span[2:], [(*slot.span[2:], name) for slot, name in named], is_common)
            # A crossed rule is wrong in both directions.
            mark = "~" if not step.is_reordered and reads_back(target.typed(*step.span[2:]), step.category) else ""
            sides = _columns(source, mark + read, manifest) | _columns(target, written, manifest)
            equations = _equations(step, names) if is_like else _agreements(named, domain.rules)
            if not is_like:
                equations += dict.fromkeys(self._counts(step, named))
            overrides = step in self.overriding
            is_trusted = self._is_trusted(step, slots, is_name=not is_common and not mark, warrant=warrant)
            if is_trusted and step.category == GOAL and not step.is_reordered:
                own = [(without_slots(read), source.language), (without_slots(written), target.language)]
                is_trusted = not (has_lone_pronoun(own) or has_lone_name(own, domain))
            in_order = {name: sides[name] for name in sorted(sides, key=lambda name: (name != "en", name))}
            rules.append(NewRule(step.category, in_order, equations, overrides, is_trusted))
        return [rule for place, rule in enumerate(rules) if rule not in rules[:place]]

    def redefines_built_in(self) -> bool:
        return any(step.category in self.chart.built_in for step in (*self.added, *self.overriding))

    def _counts(self, step: Step, slots: Sequence[tuple[Step, str]]) -> Iterator[str]:
        """A word of the rule's own after a number may agree with it, so "{number} gates" is not for 1."""
        for side, at in ((self.chart.source, 0), (self.chart.target, 2)):
            not_own = {step.span[at + 1], *(slot.span[at] for slot, _ in slots)}
            for slot, name in slots:
                start, end = slot.span[at], slot.span[at + 1]
                if slot.category == NUMBER and end not in not_own and side.may_be_counted(end):
                    yield f"{name}.count = {'one' if side.keys[start:end] == ('1',) else 'many'}"

    def _is_trusted(self, step: Step, slots: Sequence[Step], is_name: bool, warrant: Warrant) -> bool:
        changed = (*self.added, *self.overriding)
        if warrant == "term" and step is self.root:
            return not has_tie(slots, self.chart)
        if warrant == "guess" or (warrant == "part" and step.category == GOAL):
            return False
        # Two new terms are told apart by the rule around them, which must itself be right.
        above = (each.transfer.rule for each in self.root.walk() if each.transfer and each not in changed)
        if len(changed) > 1 and not all(rule.is_trusted for rule in above):
            return False
        return is_sure(step, slots, changed, self.chart, step in self.overriding, is_name)

    def _slots(self, step: Step) -> Iterator[Step]:
        for slot in step.slots:
            yield from self._slots(slot) if slot in self.spelt_out else [slot]


def _names(slots: Sequence[Step]) -> list[str]:
    seen = Counter[str]()
    names = []
    for slot in slots:
        seen[slot.category] += 1
        names.append(f"{slot.category}{seen[slot.category] if seen[slot.category] > 1 else ''}")
    return names


def _template(side: Side, span: tuple[int, int], slots: Sequence[tuple[int, int, str]], is_common: bool) -> str:
    parts, place = [], span[0]
    for start, end, name in [*sorted(slots), (span[1], span[1], "")]:
        words = side.typed(place, start)
        if place == 0 and is_common and words and _is_capital_by_position(words, side.language):
            words = words[0].lower() + words[1:]
        parts += [escaped(words), name and f"{{{name}}}"]
        place = end
    return (" " if side.language.writing.is_spaced else "").join(filter(None, parts))


def without_slots(template: str) -> str:
    return re.sub(r"\{[^{}]*\}", "…", template)


def _is_capital_by_position(words: str, language: Language) -> bool:
    first, *rest = words.split()
    if language.family != "en" and first.istitle() and first.lower() in common_words_of(language):
        return not (rest and rest[0].istitle())
    return first != "I" and first.istitle() and not is_name(first) and not (rest and rest[0].istitle())


def _columns(side: Side, template: str, manifest: Manifest) -> dict[str, str]:
    """Standard Chinese goes under `zh`, in the domain's script, and as typed if converting would change it.

    Words whose conversion is in doubt serve their own script alone.
    """
    language, script = side.language, find_language(manifest.script)
    if language.spoken != script.spoken:
        is_one_of_several = sum(each.code == language.code for each in manifest.listed()) > 1
        return {language.tag if is_one_of_several else language.code: template}
    shared = in_script(template, script)
    if language.is_chinese and language.writing.script != script.writing.script:
        shared, doubts = into_by_word(template, script)
        if doubts:
            return {language.code: template}
    is_kept = converted(shared, script, language) == template or language.code == script.code
    return {script.family: shared} | ({} if is_kept else {language.code: template})


def _equations(step: Step, names: Sequence[str]) -> list[str]:
    """Those of the rule that is reworded, less any on an optional slot that this wording lacks."""
    if step.transfer is None:
        return []
    sides = ((text, [side.strip() for side in text.split("=")]) for text, _ in step.transfer.rule.equations)
    return [text for text, both in sides if all(side.partition(".")[0] in names for side in both if "." in side)]


def _agreements(slots: Sequence[tuple[Step, str]], rules: Sequence[Rule]) -> list[str]:
    """Slots that touch agree as their classes do in other rules, as a number does with its unit."""
    found = []
    for (one, name), (other, other_name) in pairwise(slots):
        names = {one.category: name, other.category: other_name}
        touch = one.span.end == other.span.start or one.span.last == other.span.first
        for text, _ in (equation for rule in rules for equation in rule.equations) if touch else ():
            paths = [side.strip().partition(".") for side in text.split("=")]
            if len(names) == 2 and {symbol_of(slot) for slot, dot, _ in paths if dot} == names.keys():
                found.append(" = ".join(f"{names[symbol_of(slot)]}.{feature}" for slot, _, feature in paths))
    return list(dict.fromkeys(found))
