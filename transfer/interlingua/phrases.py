"""Lexical selection below the clause: phrases for things, properties, places and manners."""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass, replace
from itertools import product

from analysis.interlingua.scanning import name_entry, number_cells
from analysis.interlingua.structures import Clause, Dependent, Phrase, Word, tags_of
from lexicons.interlingua.cells import ANY, ATOMS
from lexicons.interlingua.entries import SILENT, Entry
from lexicons.interlingua.frames import NOMINAL, Way
from lexicons.interlingua.lcs import DEGREE, DETERMINER, EVENT, PROPERTY, QUANTITY, STATE, Lcs, kinds_of, match
from lexicons.interlingua.lexicon import Lexicon
from lexicons.interlingua.parameters import place_in
from transfer.interlingua.composition import BARE, DEGREES, THE


@dataclass
class Phrases:
    """For one attempt at one clause. Each method gives the alternatives, or none; the filters choose among them."""

    lexicon: Lexicon
    embed: Callable[[Lcs, Way], Sequence[Clause]]
    setting: Set[str]
    """The clause's features."""
    subject: Lcs | None
    controller: int
    """The cells of whatever PRO stands for."""
    is_negated: bool = False
    """Whether a word such as `nobody` has been chosen, which says the clause's negation."""

    def things(self, lcs: Lcs, context: Set[str], about: Set[str] = frozenset()) -> list[Phrase]:
        """`about` are the kinds of what a predicate is said of."""
        if "name" in lcs.features:
            return self._conjoined([self._phrase(name_entry(lcs.primitive))], lcs, context)
        if lcs.primitive == "PRO":
            return [Phrase.of(each, self.controller) for each in self.lexicon.words_for("N", "PRO")]
        tags = {*context, *kinds_of(lcs.primitive), *["conjunct"] * bool(lcs.modifiers)}
        is_possessed = any(each.primitive == "OF" for each in lcs.modifiers)
        entries = self._usable(
            self.lexicon.words_for("N", lcs.primitive), {*tags, *about, *["possessed"] * is_possessed}
        )
        entries = [each for each in entries if "clitic" not in each.flags or "conjunct" not in tags]
        if entries and "pronoun" not in entries[0].flags and "name" not in entries[0].flags:
            return self._conjoined(self._common(entries[0], lcs, tags), lcs, context)
        phrases = [self._phrase(each) for each in sorted(entries, key=lambda each: "clitic" not in each.flags)]
        if lcs.primitive == "SELF" and self.subject:  # a pronoun would mean the same, were it not for binding
            same = (each for each in self.lexicon.words_for("N", self.subject.primitive) if "pronoun" in each.flags)
            phrases += [Phrase("N", Word(each, each.cells, is_bound=True)) for each in same]
        return self._conjoined(phrases, lcs, context) if all(map(_is_conjunct, lcs.modifiers)) else []

    def adjectives(self, lcs: Lcs, context: Set[str]) -> list[Phrase]:
        """`context` has `adj` for a predicate. The first entry that suits is the only alternative."""
        degree = next((each for each in DEGREES if each in lcs.features), "")
        form = ("" if "adj" in context else "attributive") + f"-{degree}" * bool(degree)
        form = form.lstrip("-") or "plain"
        for entry in self._usable(self.lexicon.words_for("A", lcs.primitive), context):
            cells = self.lexicon.cells_of(entry, form)
            if cells and len(lcs.arguments) <= len(entry.frame.slots):
                adjective = self._graded(
                    Phrase("A", Word(entry, cells, {form: cells})), lcs, {*context, *entry.flags, degree}
                )
                return self._conjoined(adjective, lcs, context)
        return []

    def adverbials(self, lcs: Lcs, context: Set[str] = frozenset()) -> list[Phrase]:
        """An adverb that says all of it, or else a preposition."""
        matching = (
            each for each in self.lexicon.candidates("ADV", lcs, 3) if each.meaning and match(each.meaning, lcs)
        )
        for entry in self._usable(matching, context):
            return self._graded(self._phrase(entry), lcs, {"adverb"})
        return self._prepositional(
            "P", lcs, context, lambda entry: "nominal" not in entry.flags or "adverbial" in entry.flags
        )

    def _common(self, noun: Entry, lcs: Lcs, context: Set[str]) -> list[Phrase]:
        """A common noun with its determiner and modifiers."""
        modifiers = [each for each in lcs.modifiers if not _is_conjunct(each)]
        determiner = next((each for each in modifiers if each.type == DETERMINER), None)
        others = [each for each in modifiers if each is not determiner]
        is_kind = (
            (determiner is None or "plural" in kinds_of(determiner.primitive))
            and not noun.flags & {"mass"}
            and all(each.type != QUANTITY for each in others)
        )
        number = next(iter(lcs.features & {"sg", "pl"}), "pl" if is_kind else "sg")
        own = self.lexicon.cells_of(noun)
        number = number if own & ATOMS[number] else "sg" if number == "pl" else "pl"  # some nouns have just one
        context = {
            *context,
            *noun.flags,
            number,
            *["modified"] * bool(others),
            determiner.primitive if determiner else "",
        }
        groups = [self._modifier(each, noun, context) for each in others]
        has_possessor = any(group and group[0].category in ("DET", "D") for group in groups)
        if not (has_possessor and determiner == THE) and (determiner or all(each.type != QUANTITY for each in others)):
            entries = self._usable(self.lexicon.words_for("DET", determiner.primitive if determiner else BARE), context)
            fitting = (each for each in entries if self.lexicon.cells_of(each) & own & ATOMS[number])
            groups.insert(0, [self._counted(self._phrase(each), noun) for each in fitting][:1])
        head = Word(noun, own & ATOMS[number])
        return [self._arranged(head, parts) for parts in product(*groups)]

    def _modifier(self, lcs: Lcs, noun: Entry, context: Set[str]) -> list[Phrase]:
        if lcs.type == PROPERTY:
            return self.adjectives(lcs, context - {"adj"}) if not lcs.arguments else []
        if lcs.type == QUANTITY:
            digits = [Entry(lcs.primitive, "NUM", lcs, cells=number_cells(lcs.primitive))]
            words = (
                () if "digits" in lcs.features else self._usable(self.lexicon.words_for("NUM", lcs.primitive), context)
            )
            fitting = [each for each in words if each.cells & noun.cells]
            # A language may have no word for one but its article.
            article = self._usable(self.lexicon.words_for("DET", "AN"), set()) if lcs == Lcs(QUANTITY, "1") else ()
            return [self._counted(self._phrase((fitting or article or digits)[0]), noun)]
        possessives = (each for each in self.lexicon.candidates("DET", lcs, 2) if each.meaning == lcs)
        return (
            list(map(self._phrase, self._usable(possessives, context)[:1]))
            or self._prepositional("D", lcs, context, bool)
            or self._prepositional("P", lcs, context, lambda entry: "nominal" in entry.flags)
        )

    def _prepositional(
        self, category: str, lcs: Lcs, context: Set[str], may_serve: Callable[[Entry], bool]
    ) -> list[Phrase]:
        for entry in self._usable(filter(may_serve, self.lexicon.candidates(category, lcs, 2)), context):
            if (found := entry.meaning and match(entry.meaning, lcs)) and not found[1] and (inner := found[0].get("y")):
                objects = self._objects(inner, entry.frame.slots[0].ways)
                localiser = [Phrase.of(Entry(word, "L")) for word in entry.parts.get("localiser", "").split()]
                phrases = [
                    Phrase.of(entry, ANY, each, *localiser) for each in objects if entry.suits(tags_of(each), "y")
                ]
                if category in self.lexicon.parameters.head_final:
                    phrases = [replace(each, left=each.right, right=()) for each in phrases]
                if phrases:
                    return phrases
        return []

    def _objects(self, lcs: Lcs, ways: Sequence[Way]) -> Sequence[Dependent]:
        if lcs.type in (EVENT, STATE):
            return next(filter(None, (self.embed(lcs, way) for way in ways if way.kind not in NOMINAL)), [])
        # A negative word is chosen only once, so a preposition that may yet be refused must not use it up.
        was_negated = self.is_negated
        found = self.things(lcs, {"governed"}) if any(way.kind in NOMINAL for way in ways) else []
        self.is_negated = was_negated
        return found

    def _graded(self, phrase: Phrase, lcs: Lcs, context: Set[str]) -> list[Phrase]:
        degrees = [each.primitive for each in lcs.modifiers if each.type == DEGREE]
        entries = self._usable(self.lexicon.words_for("DEG", degrees[0] if degrees else BARE), context)
        if entries:
            phrase.specifier = self._phrase(entries[0])
        return [phrase] if entries or not degrees else []

    def _conjoined(self, phrases: list[Phrase], lcs: Lcs, context: Set[str]) -> list[Phrase]:
        for modifier in filter(_is_conjunct, lcs.modifiers):
            (other,), words = modifier.arguments, self.lexicon.words_for("K", modifier.primitive)[:1]
            assert other is not None
            others = (self.adjectives if lcs.type == PROPERTY else self.things)(other, {*context, "conjunct"})
            joined = product(phrases, words, others)
            phrases = [replace(one, right=(*one.right, Phrase.of(word, ANY, two))) for one, word, two in joined]
        return phrases

    def _counted(self, phrase: Phrase, noun: Entry) -> Phrase:
        """With the noun's classifier, in a language that has them."""
        usual = self.lexicon.words_for("Q", "")
        if not usual or (phrase.category == "DET" and "counted" not in phrase.entry.flags):
            return phrase
        classifier = noun.parts.get("classifier", usual[0].word)
        return phrase if classifier == SILENT else Phrase("Q", Word(Entry(classifier, "Q")), specifier=phrase)

    def _arranged(self, head: Word, parts: Sequence[Phrase]) -> Phrase:
        order = self.lexicon.parameters.noun_phrase
        own = place_in(order, {"HEAD-N"})
        places = {part: place_in(order, {part.category, *part.entry.flags}) for part in parts}
        # A property is listed nearest first, on whichever side it stands.
        left = sorted((part for part in reversed(parts) if places[part] < own), key=places.__getitem__)
        right = sorted((part for part in parts if places[part] > own), key=places.__getitem__)
        has_specifier = bool(left) and left[0].category in self.lexicon.parameters.specifiers["N"]
        return Phrase("N", head, (), left[0] if has_specifier else None, tuple(left[has_specifier:]), tuple(right))

    def _usable(self, entries: Iterable[Entry], context: Set[str]) -> list[Entry]:
        """In a negative clause, a word that says the negation too is preferred."""
        tags = {*context, *self.setting}
        suiting = [each for each in entries if each.suits(tags)]
        may_negate = "negative" in self.setting and (
            not self.is_negated or self.lexicon.parameters.has_negative_concord
        )
        if may_negate and (negative := [each for each in suiting if "negative" in each.flags]):
            self.is_negated = True
            return negative
        return [each for each in suiting if "negative" not in each.flags]

    def _phrase(self, entry: Entry) -> Phrase:
        return Phrase.of(entry, self.lexicon.cells_of(entry))


def _is_conjunct(lcs: Lcs) -> bool:
    return lcs.primitive in ("AND", "OR")
