"""Translating a sentence with a domain's grammar, as far as the grammar goes."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import cast

from analysis.grammar import Edge, Node
from analysis.text.passage import TERM, Passage, Term
from analysis.text.tokens import FULL_STOPS, Token
from generation.text.orthography import orthography_of
from generation.text.search import Search, read_trail
from lexicons.language_models.ngrams import START, UNKNOWN, LanguageModel, NoModel
from lexicons.languages import Language
from sublanguages.engine.figures import has_wide_figures
from sublanguages.engine.fragments import Clause, clauses_of
from sublanguages.engine.meaning import Meanings
from sublanguages.engine.patchwork import MOST_OPTIONS, MOST_TOKENS, patched, unlisted_names
from sublanguages.engine.phrasing import Phrasing
from sublanguages.engine.precedents import Precedents
from sublanguages.engine.repair import Speller, is_mostly_known, uncovered, unknown_spans
from sublanguages.engine.rivals import Rivals
from sublanguages.engine.scanning import Scanner
from sublanguages.engine.slips import Mending, Slips, is_one_place
from sublanguages.format.domain import GOAL, Balance, Domain
from sublanguages.format.models import Models
from transfer.lattice import Anchor, Choice, Filler, Option, Phrase, Reading, Unknown, deferred, sequence
from transfer.synchronous.compiler import CompiledGrammar, Direction, Transfer
from transfer.synchronous.joins import Joins, is_bound
from transfer.synchronous.lexicon import Entry
from transfer.synchronous.projection import MAX_OPTIONS, Projection
from transfer.synchronous.rules import BUILT_IN, NUMBER
from transfer.synchronous.weights import Weights
from transfer.terms.gloss import Glosser
from transfer.terms.glossary import impose

_LONGEST_UNKNOWN = 8
"""Tokens in a span that stands in for an open class, around a word that the grammar lacks."""
_LONGEST_MISPLACED = 3
"""The same for words that it knows only in another role. So few have no structure to transfer, and are glossed."""
_UNLISTED_NAME = 12.0
_UNLISTED_WORD = 1.0


class DomainEngine:
    """One domain compiled for one direction. Each method gives a sentence's readings, or none."""

    def __init__(
        self,
        domain: Domain,
        source: Language,
        target: Language,
        models: Models,
        glosser: Filler | None = None,
        filler: Filler | None = None,
    ) -> None:
        """What the grammar does not know goes to `glosser` if it is a few words, and otherwise to `filler`."""
        self._manifest = domain.manifest
        balance = domain.manifest.balance.get(target.family, Balance())
        direction = Direction(source, target, domain.columns, Weights(models.counts, balance.source))
        self.grammar = CompiledGrammar(domain.rules, GOAL, direction)
        self.joins = Joins(domain.joins, direction)
        self.model: LanguageModel = models.ngrams.weighted(balance.ngram, balance.bonus) if models.ngrams else NoModel()
        self.is_learned = bool(domain.manifest.patchwork or models.phrases)
        self.has_wide_figures = any(map(has_wide_figures, domain.columns.examples(target, NUMBER)))
        stops = (stop in self.grammar.lexicon.vocabulary for stop in FULL_STOPS)
        self.reads_across_stops = bool(models.phrases) and any(stops)
        """Whether a learned rule may hold the end of one sentence and the start of the next."""
        self._phrases = models.phrases
        self.precedents = Precedents(models.phrases, models.counts, source, target) if models.phrases else None
        self._scanner = Scanner(self.grammar, domain.manifest.name_classes)
        self._speller = Speller(self.grammar.lexicon.vocabulary)
        self._slips = Slips(self.grammar.lexicon, self._speller, domain.manifest.name_classes, source.writing.is_spaced)
        self._glosser = glosser or Glosser(source, target)
        self._filler = filler or self._glosser
        self._orthography = orthography_of(target)
        meanings = Meanings(domain.manifest.topic_classes, models.counts)
        self.rivals = Rivals(meanings, self.model, self.joins, self._orthography)

    def exact(self, passage: Passage) -> list[Reading]:
        """The readings in which the grammar accounts for every word."""
        tokens = passage.tokens()
        roots = self.grammar.parser.parse(self._scanner.edges(passage, tokens), len(tokens))
        if passage.terms and not roots:
            # A term may be part of a longer phrase of the grammar, as "showers" is of "heavy showers".
            readings = (self._with_terms(reading, passage) for reading in self.exact(Passage(passage.text)))
            return [reading for reading in readings if reading]
        projection = self._projection(passage, tokens)
        return [Reading(projection.choice(root), root.features) for root in roots]

    def parses(self, passage: Passage) -> bool:
        tokens = passage.tokens()
        return bool(self.grammar.parser.parse(self._scanner.edges(passage, tokens), len(tokens)))

    def mistyped(self, passage: Passage) -> list[Reading]:
        """The readings that fit once one slip of the keyboard is undone. The word that it was in is listed."""
        tokens = passage.tokens()
        edges = self._scanner.edges(passage, tokens)
        unknown = uncovered(edges, len(tokens))
        if not is_one_place(unknown):
            return []
        stop, _, _ = self.grammar.parser.furthest(edges, len(tokens))
        readings = self._mended(passage, self._slips.mendings(passage, tokens, unknown, stop))
        if readings or self.is_learned:  # learned rules fit too much for a bold guess to be tested by them
            return readings
        return self._mended(passage, self._slips.bolder_mendings(tokens, unknown, stop))

    def _mended(self, passage: Passage, mendings: Iterator[Mending]) -> list[Reading]:
        readings = []
        for meant, doubted in mendings:
            roots = self.grammar.parser.parse(self._scanner.edges(passage, meant), len(meant))
            projection = self._projection(passage, meant)
            note = Unknown(passage.typed(doubted))
            readings += [Reading(sequence([projection.choice(root)], note), root.features) for root in roots]
        return readings

    def repaired(self, passage: Passage) -> list[Reading]:
        """The readings that fit once misspelt words are guessed and unknown spans fill open slots."""
        tokens = passage.tokens()
        guesses = [self._speller.guesses(token.key) for token in tokens]
        misspelt = [token for token, near in zip(tokens, guesses, strict=True) if near]
        edges = self._respelt_edges(passage, tokens, guesses)
        unknown = uncovered(edges, len(tokens))
        if 2 * len(unknown) > len(tokens):
            return []
        for spans in self._stand_ins(tokens, unknown, bool(misspelt)):
            roots = self.grammar.parser.parse([*edges, *spans], len(tokens))
            roots = list(filter(is_mostly_known, roots))
            if roots:
                notes = [sequence((), Unknown(passage.typed([token]))) for token in misspelt]
                projection = self._projection(passage, tokens)
                return [Reading(sequence([*notes, projection.choice(root)]), root.features) for root in roots]
        return []

    def _respelt_edges(self, passage: Passage, tokens: Sequence[Token], guesses: Sequence[Sequence[str]]) -> list[Edge]:
        """With every misspelt word read as its first guess, then as its second, and so on."""
        edges: dict[Edge, None] = {}
        for rank in range(max([1, *map(len, guesses)])):
            respelt = [
                token._replace(key=near[rank % len(near)]) if near else token
                for token, near in zip(tokens, guesses, strict=True)
            ]
            edges |= dict.fromkeys(self._scanner.edges(passage, respelt))
        return list(edges)

    def _stand_ins(self, tokens: Sequence[Token], unknown: set[int], is_respelt: bool) -> Iterator[Iterator[Edge]]:
        """Sets of spans to try as members of the open classes: around the unknown words, or else any few words."""
        keys = [token.key for token in tokens]
        if unknown or is_respelt:
            yield unknown_spans(keys, unknown, self._manifest.open_classes, _LONGEST_UNKNOWN)
        if not unknown and not self.is_learned:
            yield unknown_spans(keys, set(range(len(keys))), self._manifest.open_classes, _LONGEST_MISPLACED)

    def phrased(self, passage: Passage) -> list[Reading]:
        """The sentence with the help of a learned domain's phrases: for its unlisted names, or else for all of it."""
        if not self._phrasing:
            return []
        return self._with_unlisted_names(passage, self._phrasing) or self._phrasing.readings(passage)

    def _with_unlisted_names(self, passage: Passage, phrasing: Phrasing) -> list[Reading]:
        tokens = passage.tokens()
        classes = self._manifest.name_classes
        if not classes or len(tokens) > MOST_TOKENS:
            return []
        names = [
            Edge(name, start, end, cost=_UNLISTED_NAME + _UNLISTED_WORD * (end - start))
            for start, end in phrasing.name_spans(passage, tokens)
            for name in classes
        ]

        def fill(edge: Edge) -> Option:
            span = tokens[edge.start : edge.end]
            if isinstance(edge.value, Phrase):
                return Option(edge.cost, [edge.value], anchor=Anchor([(span[0].start, span[-1].end)]))
            return Option(edge.cost, [deferred(lambda: phrasing.name(passage, span))], Unknown(passage.typed(span)))

        roots = self.grammar.parser.parse([*self._scanner.edges(passage, tokens), *names], len(tokens))
        projection = Projection(self.grammar.transfers, passage.text, tokens, fill)
        return [Reading(projection.choice(root), root.features) for root in roots]

    @cached_property
    def _phrasing(self) -> Phrasing | None:
        if not self._phrases:
            return None
        scanner = Scanner(self.grammar, self._manifest.name_classes, BUILT_IN)
        return Phrasing(self._phrases, self.model, scanner, self._glosser, self._manifest.fragments)

    def patchwork(self, passage: Passage) -> list[Reading]:
        """The sentence from the domain's phrases. Nothing vouches for their seams, so it is all listed as unknown."""
        tokens = passage.tokens()
        if not self._manifest.patchwork or not 0 < len(tokens) <= MOST_TOKENS:
            return []
        edges = self._scanner.edges(passage, tokens)
        edges += unlisted_names(passage, tokens, edges, self._manifest.name_classes)
        projection = self._projection(passage, tokens, MOST_OPTIONS)
        if roots := self.grammar.parser.parse(edges, len(tokens)):
            return [Reading(projection.choice(root), root.features) for root in roots]

        def gloss(start: int, end: int) -> Choice:
            return self._glosser.translate(passage.part(tokens[start].start, tokens[end - 1].end), tokens[start].start)

        nodes = self.grammar.parser.fragments(edges, len(tokens), (self._manifest.patchwork,))
        lattice = patched(nodes, len(tokens), projection.choice, gloss)
        return [Reading(sequence([lattice], Unknown(passage.text)))] if lattice else []

    def piecewise(self, passage: Passage) -> list[Reading]:
        """The sentence clause by clause, if the grammar knows at least one. The others are listed as unknown."""
        tokens = passage.tokens()
        clauses = self._clauses(passage, tokens)
        if not any(clause.is_known for clause in clauses):
            return []
        projection = self._projection(passage, tokens)
        with_phrases = self._with_phrases(passage, tokens, clauses)
        parts = []
        for clause in clauses:
            start, end = tokens[clause.start].start, tokens[clause.end - 1].end
            if clause.is_known:
                parts.append(projection.choice(clause.pieces[0]))
            elif any(map(str.isalpha, passage.text[start:end])):
                filled = self._filler.translate(with_phrases.part(start, end), start, list_unknown=False)
                parts.append(sequence([filled], Unknown(passage.text[start:end])))
            else:
                parts.append(self._glosser.translate(passage.part(start, end), start))
        return [Reading(sequence(parts))]

    def with_own_phrases(self, passage: Passage) -> Passage:
        """A sentence that does not parse, with its names as further terms, and its phrases if they are most of it."""
        tokens = passage.tokens()
        clauses = self._clauses(passage, tokens)
        known = sum(piece.end - piece.start for clause in clauses for piece in clause.pieces)
        if 2 * known <= len(tokens):
            for clause in clauses:
                clause.pieces = [piece for piece in clause.pieces if piece.symbol in self._manifest.name_classes]
        return self._with_phrases(passage, tokens, clauses)

    def _clauses(self, passage: Passage, tokens: Sequence[Token]) -> list[Clause]:
        nodes = self._fragments(passage, tokens, (GOAL, *self._manifest.fragments))
        return clauses_of([node for node in nodes if not is_bound(node.features)], tokens, GOAL)

    def _with_phrases(self, passage: Passage, tokens: Sequence[Token], clauses: Sequence[Clause]) -> Passage:
        projection = self._projection(passage, tokens)
        search = Search(self.model)
        phrases = []
        for piece in (piece for clause in clauses if not clause.is_known for piece in clause.pieces):
            words = read_trail(search.endings(projection.choice(piece), "")[0][2]).phrases
            text = self._orthography.write([phrase.text for phrase in words], opens_sentence=False)
            phrases.append(Term(tokens[piece.start].start, tokens[piece.end - 1].end, text))
        others = [term for term in passage.terms if not any(each.start <= term.start < each.end for each in phrases)]
        return passage._replace(terms=sorted([*phrases, *others]))

    def terms_in(self, keys: Sequence[str]) -> Iterator[tuple[int, int, str, list[str]]]:
        """The start, end, class and translations of each term. The class of a name is ""."""
        for symbol, start, end, _, _, entry in self.grammar.lexicon.edges(keys):
            if cast(Entry, entry).transfer and symbol not in (GOAL, self._manifest.patchwork):
                category = "" if symbol in self._manifest.name_classes else symbol
                yield start, end, category, _translations(cast(Entry, entry))

    def as_class(self, text: str, category: str) -> list[Choice]:
        """The readings of a phrase as one class, which is how a rule's examples are tried."""
        passage = Passage(text)
        tokens = passage.tokens()
        projection = self._projection(passage, tokens)
        nodes = self._fragments(passage, tokens, (category,))
        return [projection.choice(node) for node in nodes if node.end - node.start == len(tokens)]

    def _fragments(self, passage: Passage, tokens: Sequence[Token], classes: tuple[str, ...]) -> list[Node]:
        return self.grammar.parser.fragments(self._scanner.edges(passage, tokens), len(tokens), classes)

    def _with_terms(self, reading: Reading, passage: Passage) -> Reading | None:
        """The best wording of a reading, with the user's terms put in afterwards."""
        cost, _, trail = Search(self.model).endings(reading.lattice, START)[0]
        phrases, anchors, origins, _ = read_trail(trail)
        for term in passage.terms:
            entries = self._scanner.terms_for(passage.text[term.start : term.end])
            usual = [translation for entry in entries for translation in _translations(entry)]
            if not impose(term, phrases, anchors, usual):
                return None
        parts = [sequence([phrase], anchor=anchor) for phrase, anchor in zip(phrases, anchors, strict=True)]
        notes = [sequence((), origin) for origin in origins]
        return Reading(Choice([Option(cost, [*notes, *parts])]), reading.features)

    def _projection(self, passage: Passage, tokens: Sequence[Token], most: int = MAX_OPTIONS) -> Projection:
        def fill(edge: Edge) -> Option:
            span = tokens[edge.start : edge.end]
            anchor = Anchor([(span[0].start, span[-1].end)])
            if isinstance(edge.value, Phrase):
                return Option(edge.cost, [edge.value], anchor=anchor)
            typed = passage.typed(span)
            # A name is safer carried over than glossed: Rose is not 玫瑰.
            if edge.start > 0 and typed.istitle() and all(token.key != TERM for token in span):
                return Option(edge.cost, [Phrase(typed, UNKNOWN)], Unknown(typed), anchor)
            filler = self._filler if len(span) > _LONGEST_MISPLACED else self._glosser
            # Most spans lose to a shorter one, and the filler may take a second to load.
            filled = deferred(
                lambda: filler.translate(passage.part(*anchor.spans[0]), span[0].start, list_unknown=False)
            )
            return Option(edge.cost, [filled], Unknown(typed))

        return Projection(self.grammar.transfers, passage.text, tokens, fill, most)


def _translations(term: Entry) -> list[str]:
    """The likeliest first."""
    targets = sorted(cast(Transfer, term.transfer).targets((term.text,)), key=lambda target: target[0])
    return [part.text for _, parts, _ in targets for part in parts if isinstance(part, Phrase)]
