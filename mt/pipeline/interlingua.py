"""The interlingua route: a sentence parsed by one language's parameters, and its meaning written by another's."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from analysis.interlingua.moods import ROOT
from analysis.interlingua.parser import MOST_TOKENS, Parse, Parses, PrincipleParser
from analysis.interlingua.structures import Phrase, Word
from analysis.text.passage import Passage
from generation.interlingua.inflection import spelt
from generation.interlingua.movement import Writer, written
from lexicons.interlingua.cells import ANY
from lexicons.interlingua.lcs import Lcs
from lexicons.interlingua.lexicon import Lexicon, key_of, load_lexicon
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import to_traditional
from mt.pipeline.routes import Draft
from transfer import lattice
from transfer.interlingua.composition import Composer
from transfer.interlingua.gloss import ConceptGlosser
from transfer.interlingua.selection import Selector

ROUTE = "interlingua"
_MARGIN = 0.6
"""If the best reading cannot be written, one that costs so much more is tried. A worse one is likely a misreading."""


class Derivation(NamedTuple):
    """As far as it got."""

    parses: Parses
    parse: Parse | None = None
    meaning: Lcs | None = None
    tree: Phrase | None = None
    left: Counter[str] | None = None
    """How many structures each filter left in generation."""

    @property
    def obstacle(self) -> str:
        if self.parses.unknown:
            return f"its lexicon lacks {', '.join(repr(word) for word in dict.fromkeys(self.parses.unknown))}"
        if self.meaning is None:
            return f"it parses only simple sentences, of up to {MOST_TOKENS} words"
        return "the target's lexicon has no way to say this"


@cache
def _parser(lexicon: Lexicon) -> PrincipleParser:
    return PrincipleParser(lexicon)


def meanings(parses: Parses, lexicon: Lexicon) -> Iterator[tuple[Parse, Lcs]]:
    """Each once, the likeliest first."""
    composer, seen = Composer(lexicon), set()
    for parse in parses.parses:
        if (meaning := composer.meaning(parse)) and meaning not in seen:
            seen.add(meaning)
            yield parse, meaning


def express(meaning: Lcs, lexicon: Lexicon, left: Counter[str]) -> Phrase | None:
    for formula in lexicon.words_for("X", meaning.primitive)[:1] if not meaning.features else ():
        return Phrase("X", spelt(formula, "", ANY, lexicon))
    return next((Writer(lexicon).tree(clause) for clause in Selector(lexicon, left).clauses(meaning, ROOT)), None)


def text_of(tree: Phrase, lexicon: Lexicon) -> str:
    return lexicon.morphology.joined(" ".join(word.text for word in written(tree)))


class Interlingua:
    """The lexicons load when they are first needed."""

    def __init__(self, source: Language, target: Language) -> None:
        self._families = source.family, target.family
        self._in_script: Callable[[str], str] = to_traditional if target.code == "zh-Hant" else str
        self._is_cantonese = "yue" in (source.code, target.code)

    def draft(self, passage: Passage) -> Draft:
        if self._is_cantonese:
            return Draft(ROUTE, (), "outside the interlingua: it has no Cantonese")
        derivation = self.derive(passage)
        if derivation.tree is None:
            return Draft(
                ROUTE, (), f"outside the interlingua: {derivation.obstacle}", lattice.Record(ROUTE, derivation)
            )
        return Draft(ROUTE, [self._reading(derivation)])

    def derive(self, passage: Passage) -> Derivation:
        source, target = map(load_lexicon, self._families)
        derivation = Derivation(parses := _parser(source).parse(passage))
        for parse, meaning in meanings(parses, source):
            if derivation.parse and parse.cost > derivation.parse.cost + _MARGIN:
                break
            left = Counter[str]()
            attempt = Derivation(parses, parse, meaning, express(meaning, target, left), left)
            if attempt.tree:
                return attempt
            derivation = derivation if derivation.parse else attempt
        return derivation

    def _reading(self, derivation: Derivation) -> lattice.Reading:
        """Each word is anchored to the source word that has the same meaning."""
        assert derivation.parse is not None and derivation.tree is not None
        source, target = map(load_lexicon, self._families)
        read = list(written(derivation.parse.tree))
        spans = {key: word.span for word in read for key in _keys(word, source)}
        own = {piece: word for word in written(derivation.tree) for piece in word.text.split()}
        parts: list[lattice.Phrase | lattice.Choice] = [
            lattice.sequence((), lattice.Unknown(word.text)) for word in read if "guessed" in word.entry.flags
        ]
        for piece in text_of(derivation.tree, target).split():
            word = own.get(piece)
            span = word and spans.get(key_of(word.entry))
            text = piece if word and "unlisted" in word.entry.flags else self._in_script(piece)
            parts.append(lattice.Phrase(text, "", span and lattice.Anchor([span])))
        return lattice.Reading(lattice.sequence(parts, lattice.Record(ROUTE, derivation)))

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> lattice.Choice:
        """A gloss."""
        return self._glosser.translate(passage, offset, list_unknown)

    @cached_property
    def _glosser(self) -> ConceptGlosser:
        source, target = map(load_lexicon, self._families)
        return ConceptGlosser(_parser(source).scanner, source, target, self._in_script)


def _keys(word: Word, lexicon: Lexicon) -> list[str]:
    senses = lexicon.senses("V", word.entry.word) if word.entry.category == "V" else [word.entry]
    return [key_of(sense) for sense in senses if sense.meaning]
