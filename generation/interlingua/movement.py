"""Move-alpha: a D-structure as the S-structure that a language's parameters give it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

from analysis.interlingua.filters import agreeing, assigned, described, subject_cells
from analysis.interlingua.grids import clause_tags
from analysis.interlingua.structures import Argument, Clause, Dependent, Phrase, Verb, Word, tags_of
from generation.interlingua.inflection import inflected, spelt
from lexicons.interlingua.cells import ANY, ATOMS
from lexicons.interlingua.entries import Entry
from lexicons.interlingua.frames import ADJECTIVE, FINITE, NOMINAL, SUBJECT, Way
from lexicons.interlingua.lexicon import Lexicon
from lexicons.interlingua.morphology import JOINER
from lexicons.interlingua.parameters import place_in

_LANDMARKS = ("SPEC-C", "HEAD-C", "SPEC-I", "HEAD-I", "HEAD-AUX", "HEAD-V")
_COMMA = Phrase(",", Word(Entry(",", ","), text=","))


@dataclass
class _Part:
    """A phrase that is inflected and waits for its place."""

    phrase: Phrase
    tags: set[str]
    origin: Dependent | None = None


class Writer:
    """For one sentence."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._parameters = lexicon, lexicon.parameters
        self._heads = {name.removeprefix("HEAD-"): place_in(self._parameters.clause, {name}) for name in _LANDMARKS}
        self._moving: dict[Dependent, _Part | None] = {}
        """What a clause further up is waiting to front."""

    def tree(self, clause: Clause) -> Phrase:
        is_root, parameters = clause.way.preposition == "root", self._parameters
        if clause.fronted:
            self._moving[clause.fronted] = None
        parts = [part for each in clause.arguments for part in self._argument(each, clause)]
        parts += [self._part(each, ANY, {"adjunct"}) for each in clause.adjuncts]
        for part in [each for each in parts if each.origin in self._moving]:
            assert part.origin is not None
            self._moving[part.origin] = parts.pop(parts.index(part))
        front = self._moving.pop(clause.fronted) if clause.fronted else None
        if front and front.phrase.category == "P" and "P" in parameters.proper_governors:  # so it can be stranded
            parts.append(_Part(replace(front.phrase, right=()), front.tags - {"wh"}))
            front = _Part(cast(Phrase, front.phrase.object), {"wh"})
        subject = next((each for each in parts if SUBJECT in each.tags), None)
        to_c = is_root and (
            parameters.verb_to_c == "always"
            or (parameters.verb_to_c == "questions" and "question" in clause.features and subject is not None)
        )
        if to_c and parameters.verb_to_c == "always" and clause.features.isdisjoint(("question", "imperative")):
            front = _first_in_verb_second(parts)
            parts = [each for each in parts if each is not front]
        elif subject and self._is_inverted(clause, front, parts):
            subject.tags.add("inverted")
        parts += self._fixed_words(clause, [*parts, *([front] if front else [])])
        verbs = self._supported(clause, to_c, any("NEG" in each.tags for each in parts))
        return self._built(clause, verbs, parts, front, to_c)

    def _argument(self, argument: Argument, clause: Clause) -> Iterator[_Part]:
        variable, way, filler, is_marked = argument
        if way.kind == SUBJECT and "imperative" in clause.features:
            return
        cells = described(clause) if way.kind == ADJECTIVE else assigned(argument, clause, self._parameters)
        preposition = self._parameters.case_markers[way.kind][0] if is_marked else way.preposition
        is_governed = bool(way.preposition) and way.preposition not in NOMINAL
        part = self._part(
            filler, cells, {variable or "empty", *(["governed", preposition] if is_governed else [way.kind])}
        )
        if is_governed:
            part.tags -= {"pronoun", "N"}
        if is_governed or is_marked:
            part.tags |= {"marked"} if is_marked else set()
            part.phrase = Phrase("P", _word(preposition, "P"), right=(part.phrase,))
        yield part
        if is_marked and way.kind in self._parameters.doubling and isinstance(filler, Phrase):
            wanted = agreeing(filler) & ATOMS[way.kind]
            clitics = (each for each in self._lexicon.clitics if each.cells & wanted and each.constant != "SELF")
            yield self._part(Phrase.of(next(clitics)), wanted, {way.kind, variable})

    def _part(self, dependent: Dependent, cells: int, tags: set[str]) -> _Part:
        is_clause = isinstance(dependent, Clause)
        inner = dependent if is_clause or not isinstance(dependent, Phrase) else dependent.object
        phrase = (
            self.tree(dependent)
            if isinstance(dependent, Clause)
            else inflected(dependent, cells, self._lexicon, self.tree)
        )
        tags |= tags_of(dependent)
        if isinstance(inner, Clause):
            is_short = inner.way.kind not in FINITE and len(list(written(phrase))) < 2
            has_comma = not self._parameters.commas.isdisjoint({inner.way.kind, *tags & {"adjunct"}}) and not is_short
            tags |= {"clause", *["comma"] * has_comma}
        elif isinstance(dependent, Phrase) and (meaning := dependent.entry.meaning):
            tags |= {
                meaning.type,
                *["time"] * meaning.primitive.endswith(":temp"),
                *["negative"] * dependent.has("negative"),
            }
        return _Part(phrase, tags, dependent)

    def _fixed_words(self, clause: Clause, parts: Sequence[_Part]) -> Iterator[_Part]:
        """The negation, unless another word says it, and the particles of the verbs."""
        frame, is_negative = clause.verb.frame, "negative" in clause.features
        negatives = [each for each in parts if "negative" in each.tags]
        if self._parameters.has_negative_concord:  # only one before the verb will do
            is_early = (
                each.tags & {SUBJECT, "inverted"} == {SUBJECT} or self._place(each) < self._heads["I"]
                for each in negatives
            )
            is_said = any(is_early)
        else:
            is_said = bool(negatives)
        particle = frame.negated_particle if is_negative and not is_said and frame.negated_particle else frame.particle
        if is_negative and not is_said and particle == frame.particle:
            tags = clause_tags(clause)
            negation = next(each for each in self._lexicon.words_for("NEG", "NOT") if each.suits(tags))
            yield _Part(Phrase("NEG", _word(negation.word, "NEG")), {"NEG"})
        for word in filter(None, (particle, *(each.frame.particle for each in clause.operators))):
            yield _Part(
                Phrase("PRT", _word(word, "PRT")),
                {"PRT", *["prefix"] * frame.is_prefix, *clause.verb.flags & {"early"}},
            )

    def _is_inverted(self, clause: Clause, front: _Part | None, parts: Sequence[_Part]) -> bool:
        is_experiencer = any("x" in each.tags and "dat" in each.tags for each in parts)
        reasons = {*["wh"] * bool(front), *["experiencer"] * is_experiencer, *clause.verb.flags}
        return not reasons.isdisjoint(self._parameters.inversion)

    def _supported(self, clause: Clause, to_c: bool, is_negated: bool) -> Sequence[Verb]:
        """A verb that cannot rise leaves that to `do`."""
        top, *rest = clause.verbs
        is_stuck = "raises" not in top.entry.flags or ("imperative" in clause.features and not rest)
        if self._parameters.support and clause.way.kind in FINITE and is_stuck and (to_c or is_negated):
            return [
                Verb(self._lexicon.bare("V", self._parameters.support), top.way),
                Verb(top.entry, Way("base")),
                *rest,
            ]
        return clause.verbs

    def _built(
        self, clause: Clause, verbs: Sequence[Verb], parts: list[_Part], front: _Part | None, to_c: bool
    ) -> Phrase:
        parameters, heads = self._parameters, self._heads
        words: list[Word | None] = [
            spelt(entry, way.kind, subject_cells(clause), self._lexicon) for entry, way in verbs
        ]
        is_finite = clause.way.kind in FINITE
        rises = parameters.verb_to_i == "all" or (
            parameters.verb_to_i == "auxiliaries" and "raises" in verbs[0].entry.flags
        )
        risen = words[0] if is_finite and (to_c or rises) else None
        if risen:
            words[0] = None
        subject = next((each for each in parts if SUBJECT in each.tags and "inverted" not in each.tags), None)
        placed = sorted((each for each in parts if each is not subject), key=self._place)
        for part in placed:
            is_the_operators = "x" in part.tags and any(len(each.frame.slots) > 1 for each in clause.operators)
            is_periphrasis = len(verbs) > 1 and verbs[-1].way.kind == parameters.manner  # lo estoy haciendo
            has_host = verbs[-1].way.kind in parameters.enclitic_hosts and not (is_the_operators or is_periphrasis)
            if "clitic" in part.tags and has_host and part.phrase.head:
                part.phrase = replace(part.phrase, head=part.phrase.head._replace(text=JOINER + part.phrase.head.text))
                part.tags ^= {"clitic", "enclitic"}
            elif "prefix" in part.tags and words[-1] and part.phrase.head:
                part.phrase = replace(part.phrase, head=part.phrase.head._replace(text=part.phrase.head.text + JOINER))
        placed.sort(key=self._place)

        def between(low: float, high: float) -> tuple[Phrase, ...]:
            return tuple(each for part in placed if low < self._place(part) < high for each in self._set_off(part))

        is_final = "V" in parameters.head_final
        first, last = sorted((heads["AUX"], heads["V"]))
        near = between(heads["I"], first) if is_final else between(first, last)
        phrase = Phrase("V", words[-1], left=near, right=() if is_final else between(last, float("inf")))
        for word, below in zip(words[-2::-1], verbs[::-1], strict=False):
            inner = Phrase("P", _word(below.way.preposition, "P"), right=(phrase,)) if below.way.preposition else phrase
            phrase = Phrase("V", word, left=(inner,)) if is_final else Phrase("V", word, right=(inner,))
        if is_final:
            phrase.right = between(last, float("inf"))
        else:
            phrase.before = between(heads["I"], first)
        before, left = between(heads["C"], heads["SPEC-I"]), between(heads["SPEC-I"], heads["I"])
        inflection = Phrase("I", None if to_c else risen, before, subject.phrase if subject else None, left, (phrase,))
        marker = spelt(clause.complementiser, "", ANY, self._lexicon) if clause.complementiser else None
        top = Phrase("C", risen if to_c else marker, between(-1, heads["SPEC-C"]), front.phrase if front else None)
        is_after = "C" in parameters.head_final and not (
            clause.complementiser and "initial" in clause.complementiser.flags
        )
        return replace(top, left=(inflection,)) if is_after else replace(top, right=(inflection,))

    def _set_off(self, part: _Part) -> Sequence[Phrase]:
        if "comma" not in part.tags:
            return [part.phrase]
        return [_COMMA, part.phrase] if self._place(part) > self._heads["V"] else [part.phrase, _COMMA]

    def _place(self, part: _Part) -> int:
        return place_in(self._parameters.clause, part.tags)


def written(phrase: Dependent) -> Iterator[Word]:
    """The words of an S-structure that have a sound, in order."""
    assert isinstance(phrase, Phrase)
    for each in phrase.dependents[: len(phrase.dependents) - len(phrase.right)]:
        yield from written(each)
    yield from [phrase.head] if phrase.head and phrase.head.text else []
    for each in phrase.right:
        yield from written(each)


def _first_in_verb_second(parts: Sequence[_Part]) -> _Part | None:
    """A sentence adverb, or else the subject, or else whoever the clause is about."""
    ranked = ({"sentence"}, {SUBJECT}, {"x"})
    return next((part for tags in ranked for part in parts if tags <= part.tags), None)


def _word(text: str, category: str) -> Word:
    return Word(Entry(text, category), text=text)
