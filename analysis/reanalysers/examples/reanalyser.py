"""A domain's corrected trees as a second opinion on the trained pipeline."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from analysis.reanalysers.examples.completing import completed, laid_over, retagged
from analysis.reanalysers.examples.index import Index
from analysis.reanalysers.examples.matching import (
    Span,
    body_length,
    is_same_sentence,
    letters,
    locate,
    overlaps,
    sentence_key,
    shared_words,
)
from analysis.reanalysers.examples.parser import ExampleParser, Parse
from analysis.reanalysers.examples.reading import Example, in_rank_order, read_examples
from analysis.reanalysers.examples.trees import Category, Node
from analysis.reanalysers.examples.universal import labels
from analysis.text.passage import is_mask
from analysis.trained.analyser import Analysis, load_analyser
from analysis.trained.words import ROOT, Word
from lexicons.languages import find_language

THRESHOLD = 0.85
"""The least confidence at which an adapted tree replaces the trained parser's. docs/examples.md has the measurement."""
_LONGEST = 100
_CANDIDATES = 5


class ExampleReanalyser:
    def __init__(self, paths: Sequence[Path], family: str, threshold: float = THRESHOLD) -> None:
        """Trees of the other language are passed over. Of two for the same sentence, the later holds."""
        self._family, self._threshold, self._analyser = family, threshold, load_analyser(family)
        self._by_key: dict[str, list[Example]] = defaultdict(list)
        examples = (example for path in in_rank_order(paths) for example in read_examples(path))
        for example in (example for example in examples if example.family == family):
            alike = self._by_key[sentence_key(example.text)]
            alike[:] = [*(other for other in alike if not is_same_sentence(other, example)), example]
        self._examples = [example for alike in self._by_key.values() for example in alike]
        self.note = ""
        """What the last call changed, in one line."""

    def reanalyse(self, sentence: str, whole: Sequence[Span], analysis: Analysis) -> Analysis:
        self.note = ""
        if not (self._examples and analysis.tree):
            return analysis
        found = self._stored(sentence, whole, analysis.tree) or self._adapted(sentence, whole, analysis.tree)
        if found is None or found[0].tree == analysis.tree:
            return analysis
        analysis, self.note = found
        return analysis

    def _stored(self, sentence: str, whole: Sequence[Span], tree: list[Word]) -> tuple[Analysis, str] | None:
        is_masked = any(map(is_mask, sentence))
        for example in self._spelt_like(sentence) if is_masked else self._by_key.get(sentence_key(sentence), [])[::-1]:
            if spans := locate(example, sentence):
                words = self._cut(sentence, whole, spans, tree)
                corrections = laid_over(example.words, spans, words)
                return completed(words, corrections, self._analyser, self._family), f"tree from {_source(example)}"
        return None

    def _adapted(self, sentence: str, whole: Sequence[Span], tree: list[Word]) -> tuple[Analysis, str] | None:
        if len(tree) > _LONGEST:
            return None
        rated = ((self._parser.similarity(_nodes(words)), words) for words in self._readings(sentence, whole, tree))
        similarity, words = max(rated, key=lambda each: each[0])
        if similarity < self._threshold:
            return None
        parse = self._parser.parse(_nodes(words))
        if _adds_a_head(words, parse):
            return None
        corrections = self._corrections(words, parse)
        # The trained parser places the words that the example lacks, so it should see the right tags.
        if (again := retagged(words, corrections, self._analyser, self._family)) != words:
            words, parse = again, self._parser.parse(_nodes(again))
            corrections = self._corrections(words, parse)
        if parse.example is None or parse.confidence < self._threshold:
            return None
        note = f"tree adapted from {_source(self._examples[parse.example])}, confidence {parse.confidence:.2f}"
        return completed(words, corrections, self._analyser, self._family), note

    def _readings(self, sentence: str, whole: Sequence[Span], tree: list[Word]) -> Iterator[list[Word]]:
        """The trained stages' words, and then those words cut as an example cuts the text that it shares."""
        yield tree
        starts, ends = {word.start for word in tree}, {word.end for word in tree}
        for example in self._spelt_like(sentence)[:1]:
            spans = shared_words(example, sentence)
            if find_language(self._family).writing.is_spaced:  # letters in common are no reason to cut a word
                spans = [(start, end) for start, end in spans if start in starts and end in ends]
            if not {word[1:3] for word in tree}.issuperset(spans):
                yield self._analyser.analyse_words(self._cut(sentence, whole, spans, tree)).tree

    def _corrections(self, words: list[Word], parse: Parse) -> list[Word]:
        """A word gets its counterpart's tags if it is the same word, or if the tagger makes the same slip on it."""
        assert parse.example is not None
        stored, nodes = self._examples[parse.example].words, self._trees[parse.example]
        root = next(place for place, node in enumerate(parse.tree) if node.head == ROOT)
        corrections = [Word(*word[:4], head=root, relation="punct") for word in words]
        for place, node in enumerate(parse.tree):
            word = corrections[place]
            if (slot := parse.counterparts.get(place)) is not None:
                is_same = nodes[slot].key == node.key
                if is_same or nodes[slot].mistaken_for[:2] == (words[place].upos, words[place].xpos):
                    word = word._replace(upos=stored[slot].upos, xpos=stored[slot].xpos)
                if is_same and letters(stored[slot].lemma) != node.key:
                    word = word._replace(lemma=stored[slot].lemma)
            corrections[place] = word._replace(head=node.head, relation="root" if place == root else node.role)
        return corrections

    def _cut(self, sentence: str, whole: Sequence[Span], spans: Sequence[Span], tree: list[Word]) -> list[Word]:
        """Tagged words with these spans. Those that `tree` has already are kept as they are."""
        free = [span for span in spans if not any(overlaps(span, term) for term in whole)]
        words = self._tagged(self._analyser.tokenizer.words(sentence, sorted({*whole, *free})))
        known = {word[1:3]: word for word in tree}
        return [known.get(word[1:3], word) for word in words]

    def _tagged(self, words: Sequence[Word]) -> list[Word]:
        return self._analyser.annotators[0].annotate(words)

    def _spelt_like(self, sentence: str) -> list[Example]:
        return [self._examples[number] for number, _ in self._spellings.nearest(_pairs(sentence), _CANDIDATES)]

    @cached_property
    def _spellings(self) -> Index:
        return Index(_pairs(example.text) for example in self._examples)

    @cached_property
    def _parser(self) -> ExampleParser:
        return ExampleParser(self._trees)

    @cached_property
    def _trees(self) -> list[list[Node]]:
        trees = []
        for example in self._examples:
            guessed = self._tagged([Word(*word[:4]) for word in example.words])
            is_full = all(word.upos and word.xpos and word.relation for word in example.words)
            full = example.words if is_full else completed(guessed, example.words, self._analyser, self._family).tree
            nodes = zip(_nodes(full), guessed, strict=False)
            trees.append([node._replace(mistaken_for=_category(guess)) for node, guess in nodes])
        return trees


def _adds_a_head(words: Sequence[Word], parse: Parse) -> bool:
    """A new modifier leaves an example's structure as it was. A new word that governs the old ones does not."""
    return any(words[place].head not in (ROOT, *parse.counterparts) for place in parse.counterparts)


def _nodes(words: Sequence[Word]) -> list[Node]:
    return [Node(letters(word.form), _category(word), word.head, word.relation) for word in words[: body_length(words)]]


def _category(word: Word) -> Category:
    return word.upos, word.xpos, word.key if word.upos in labels("closed") else word.xpos


def _pairs(text: str) -> list[str]:
    return [first + second for first, second in pairwise(f" {sentence_key(text)} ")]


def _source(example: Example) -> str:
    path = Path(example.where.file)
    name = f"{path.parent.name}/{path.name}" if path.parent.name == "examples" else path.name
    return f"{name}:{example.where.line}"
