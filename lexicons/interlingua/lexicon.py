"""One language: its parameters, its morphology, and its entries by word and by meaning."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, reduce
from operator import or_
from pathlib import Path

from lexicons.errors import Location
from lexicons.interlingua.entries import OPERATOR, SILENT, Entry, read_entries
from lexicons.interlingua.frames import NOMINAL, Slot, Way, read_way
from lexicons.interlingua.lcs import Lcs, filled
from lexicons.interlingua.morphology import Form, Morphology
from lexicons.interlingua.parameters import read_parameters

_FOLDER = Path(__file__).parent
_REMEMBERED = 1 << 13


class Lexicon:
    def __init__(self, folder: Path) -> None:
        self.family = folder.name
        self.parameters = read_parameters(folder / "parameters.yaml")
        self.morphology = Morphology(folder / "morphology.yaml")
        self._where = Location(str(folder / "parameters.yaml"), 1)
        self.entries = list(read_entries(folder, self.parameters, self.morphology))
        self.way = cache(lambda text: read_way(text, self.parameters.linking[""], self._where))
        inflections = (*self.parameters.tenses, *self.parameters.auxiliaries)
        ways = map(self.way, filter(None, [self.parameters.agent, *(each.governs for each in inflections)]))
        markers = (word for word, _ in self.parameters.case_markers.values())
        self.grammar_words = {("P", word) for word in (*markers, *(way.preposition for way in ways)) if word}
        """The prepositions that the parameters name."""
        self.entries += self._implied()
        self._by_word: dict[tuple[str, str], list[Entry]] = defaultdict(list)
        self._by_meaning: dict[tuple[str, str], list[Entry]] = defaultdict(list)
        for entry in self.entries:
            self._by_word[entry.category, entry.word].append(entry)
            if "unwritten" not in entry.flags:
                self._by_meaning[entry.category, key_of(entry)].append(entry)
        self.forms = lru_cache(_REMEMBERED)(self._forms)
        self.cells_of = lru_cache(_REMEMBERED)(self._cells_of)
        self.clitics = [entry for entry in self.entries if "clitic" in entry.flags]

    def senses(self, category: str, word: str) -> Sequence[Entry]:
        """The likeliest first."""
        return self._by_word.get((category, word), ())

    def words_for(self, category: str, constant: str) -> Sequence[Entry]:
        """The usual one first. A structured meaning is listed under its last constant or primitive."""
        return self._by_meaning.get((category, constant), ())

    def candidates(self, category: str, lcs: Lcs, depth: int = 5) -> list[Entry]:
        """The entries that might match a structure, the most specific first."""
        constants = dict.fromkeys(_constants(lcs, depth))
        found = [entry for constant in constants for entry in self.words_for(category, constant)]
        return sorted(found, key=lambda entry: (-specificity(entry), entry.where.line))

    def bare(self, category: str, word: str) -> Entry:
        """A word as mere grammar, such as a preposition that a verb governs."""
        return next((entry for entry in self.senses(category, word) if not entry.meaning), Entry(word, category))

    def counterparts(self, entry: Entry) -> list[Entry]:
        """Of another language's entry: those that mean just the same."""
        return [each for each in self.words_for(entry.category, key_of(entry)) if each.meaning == entry.meaning]

    def _cells_of(self, entry: Entry, name: str = "") -> int:
        """Those of its forms that have this name, or of them all."""
        if entry.word == SILENT:
            return entry.cells
        return reduce(or_, (form.cells for form in self.forms(entry) if name in ("", form.name)), 0)

    def _forms(self, entry: Entry) -> list[Form]:
        if entry.word == SILENT:
            return []
        if not entry.flags.isdisjoint(("pronoun", "name", "invariable")) and not entry.parts:
            return [Form(entry.word, name, entry.cells) for name in self.morphology.uninflected(entry.category)]
        # A verb's irregular forms are given once, with any of its senses.
        senses = self.senses("V", entry.word) if entry.category == "V" else [entry]
        parts = {name: value for sense in reversed(senses) for name, value in sense.parts.items()}
        flags = {flag for sense in senses for flag in sense.flags}
        forms = self.morphology.forms(entry.category, entry.word.partition("#")[0], flags, parts)
        return [form._replace(cells=form.cells & entry.cells) for form in forms if form.cells & entry.cells]

    def _implied(self) -> list[Entry]:
        """The words that frames and parameters name."""
        words = [*sorted(self.grammar_words), *(word for entry in self.entries for word in words_named_by(entry))]
        listed = {(entry.category, entry.word) for entry in self.entries if not entry.meaning}
        return [
            Entry(word, category) for category, word in dict.fromkeys(words) if word and (category, word) not in listed
        ]


@cache
def specificity(entry: Entry) -> float:
    """How much of a meaning the entry says. A condition on an argument counts for a little."""
    said = sum(not part.variable for part in entry.meaning.walk()) if entry.meaning else 0
    return said + 0.1 * bool(entry.conditions)


@lru_cache(_REMEMBERED)
def words_named_by(entry: Entry) -> list[tuple[str, str]]:
    """By category: the prepositions that it governs, its particles, its localiser and its classifier."""
    frame, parts = entry.frame, entry.parts
    words = [("P", way.preposition) for slot in frame.slots for way in slot.ways if way.preposition not in NOMINAL]
    words += [("PRT", frame.particle), ("PRT", frame.negated_particle)]
    words += [("L", parts.get("localiser", "")), ("Q", parts.get("classifier", ""))]
    return [(category, word) for category, word in words if word]


def taking(entry: Entry) -> tuple[Way, ...]:
    """The ways in which an operator takes the verb below it."""
    slots: Sequence[Slot] = entry.frame.slots
    return next(slot.ways for slot in slots if slot.variable == "e")


def key_of(entry: Entry) -> str:
    """What an entry is listed under."""
    if entry.meaning is None:
        return ""
    if OPERATOR in entry.flags or entry.meaning.modifiers:
        return entry.meaning.modifiers[0].primitive
    # A path to an optional variable may be absent, so only what is there without any variable counts.
    always = filled(entry.meaning, {}) or entry.meaning
    return [part.primitive for part in always.walk() if not part.variable][-1]


def _constants(lcs: Lcs, depth: int) -> Iterator[str]:
    yield lcs.primitive
    yield from (modifier.primitive for modifier in lcs.modifiers)
    for argument in lcs.arguments if depth > 1 else ():
        yield from _constants(argument, depth - 1) if argument else ()


@cache
def load_lexicon(family: str) -> Lexicon:
    return Lexicon(_FOLDER / family)
