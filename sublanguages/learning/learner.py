"""The steps of learning, in order."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from analysis.text.tokens import model_words, token_keys
from generation.text.orthography import orthography_of
from lexicons.errors import InputError
from lexicons.language_models.ngrams import NgramModel
from lexicons.languages import Language
from sublanguages.format.domain import GOAL, Manifest
from sublanguages.format.models import Models
from sublanguages.learning.aligning import SentencePair, runs_of, sentence_pairs
from sublanguages.learning.grammar import induced
from sublanguages.learning.hints import hints_for
from sublanguages.learning.house_style import HouseStyle, house_style
from sublanguages.learning.induction import STAGES
from sublanguages.learning.linking import Aligned
from sublanguages.learning.notation import Written, grouped, written
from sublanguages.learning.phrases import phrase_tables
from sublanguages.learning.replay import Replay
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.training import ngram_order
from sublanguages.learning.trust import Trust
from sublanguages.learning.units import NAME, TERM, Pairs, Reader, typed
from transfer.synchronous.joins import CATEGORY as JOIN
from transfer.synchronous.template import escaped

STEPS = 6 + STAGES
_LEAST_JOINED = 0.03
"""The share of sentences that the second language must run on from, for the domain to allow it."""
_MOST_FOR_EVERY_NGRAM = 3000
"""Pairs. With more, the long n-grams that were seen once are left out."""


class Learned(NamedTuple):
    manifest: Manifest
    columns: tuple[str, str]
    rules: Sequence[Written]
    comma: str
    """With which the second language runs sentences together, if it does."""
    models: Sequence[Models]
    """From the first language, and into it."""
    sentences: int
    loose: int
    """Of the sentences, those too loosely translated to give a rule."""


class Learner:
    """The first language's sentences are the domain's. The second may run them together."""

    def __init__(self, languages: tuple[Language, Language], advance: Callable[[], None] = lambda: None) -> None:
        """`advance` is called after each of the `STEPS`."""
        self._languages = languages
        self._advance = advance

    def learn(self, pairs: Pairs, terms: Pairs, earlier: Mapping[str, set[str]]) -> Learned:
        """`earlier` is for `Naming.named`."""
        reader = Reader(pairs, terms, self._languages)
        texts = [reader.read(*pair) for pair in pairs]
        values = [value for text in texts for value in text.values]
        styles = [
            house_style(values, [pair[side] for pair in pairs], language, side)
            for side, language in enumerate(self._languages)
        ]
        self._advance()

        hints = hints_for(texts, terms, self._languages)
        sentences = sentence_pairs(texts, hints, self._languages[0])
        whole = [sentence.aligned for sentence in sentences if sentence.is_whole]
        if not whole:
            raise InputError("no sentences of these pairs could be matched; each row needs a text and its translation")
        self._advance()

        rules, trust = induced(sentences, hints, self._languages, earlier, self._advance)
        comma = orthography_of(self._languages[1]).mark(",") if _is_run_on(sentences) else ""
        others = [*_listed(reader), *_run_on(sentences, self._languages[0].writing.full_stop, comma)]
        manifest = self._manifest(styles, {rule.category for rule in others})
        notated, counts = self._replayed(manifest, rules, others, whole, trust)
        counts[0].update(_joins(sentences, comma, self._languages[1]))
        for side in range(2):
            counts[side].update(styles[1 - side].counts)

        distinct = _distinct([*(sentence.aligned for sentence in sentences), *runs_of(sentences)])
        tables = phrase_tables(distinct)
        self._advance()
        models = [Models(counts[side], self._ngrams(pairs, 1 - side), tables[side]) for side in range(2)]
        self._advance()
        columns = self._languages[0].family, self._languages[1].family
        return Learned(manifest, columns, grouped(notated), comma, models, len(sentences), len(sentences) - len(whole))

    def _manifest(self, houses: Sequence[HouseStyle], classes: set[str]) -> Manifest:
        styles = {language.family: house.examples for language, house in zip(self._languages, houses, strict=True)}
        tags = [tag for each in self._languages for tag in _varieties(each)]
        script = "zh-Hans" if any(each.code == "zh-Hans" for each in self._languages) else "zh-Hant"
        listed = [name for name in (NAME, TERM) if name in classes]
        names = [name for name in listed if name == NAME]
        return Manifest(Path(), tags, script, name_classes=names, fragments=listed, styles=styles)

    def _replayed(
        self,
        manifest: Manifest,
        rules: Sequence[LearnedRule],
        others: Sequence[Written],
        sentences: Sequence[Aligned],
        trust: Trust,
    ) -> tuple[list[Written], list[Counter[tuple[str, str, str]]]]:
        """The rules with their trust and the examples that hold, and the counts for each direction."""
        notated = [
            rule._replace(is_trusted=trust.is_borne_out(number))
            for number, rule in enumerate(written(rules, self._languages))
        ]
        distinct = _distinct(sentences)
        doubted: set[int] = set()
        failed: set[int] = set()
        counts = []
        for side in range(2):
            replay = Replay(manifest, [*notated, *others], self._languages, side)
            replay.run(((typed(each.first), typed(each.second)), times) for each, times in distinct)
            missed = (use for use in replay.missed if use.rule < len(rules))
            doubted |= trust.contradicted(missed, [each for each, _ in distinct], 1 - side)
            shown = (number for number, rule in enumerate(notated) if rule.example and rule.times > 1)
            failed |= {number for number in shown if number not in failed and not replay.gives(notated[number])}
            counts.append(replay.counts)
            self._advance()
        for number, rule in enumerate(notated):
            example = None if number in failed or rule.times == 1 else rule.example
            notated[number] = rule._replace(is_trusted=rule.is_trusted and number not in doubted, example=example)
            if notated[number].is_trusted and not trust.is_reversible(number):
                notated[number] = notated[number]._replace(first=f"~{rule.first}", example=None)
        return [*notated, *others], counts

    def _ngrams(self, pairs: Pairs, side: int) -> NgramModel:
        texts = (model_words(text).split() for text in dict.fromkeys(pair[side] for pair in pairs))
        return NgramModel.train(texts, ngram_order(self._languages[side]), rare=len(pairs) > _MOST_FOR_EVERY_NGRAM)


def _varieties(language: Language) -> list[str]:
    return ["zh-Hant", "zh-Hans"] if language.spoken == "zh" else [language.tag]


def _keys(pair: Aligned) -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(unit.key for unit in side) for side in pair[:2])


def _distinct(pairs: Sequence[Aligned]) -> list[tuple[Aligned, int]]:
    """One for each wording, whatever its values and listed terms, with how often it was seen."""
    times = Counter(map(_keys, pairs))
    return [(pair, times[keys]) for keys, pair in {_keys(pair): pair for pair in pairs}.items()]


def _listed(reader: Reader) -> Iterator[Written]:
    """A term is the user's word, unless the texts or the list itself give another, and the texts hardly ever it."""
    firsts, seconds = (Counter(token_keys(term[side]) for term in reader.listed) for side in (1, 2))
    spellings: dict[tuple[str, ...], list[set[str]]] = defaultdict(list)
    for term in reader.listed:
        spellings[token_keys(term.second)].append(set(token_keys(term.first)))
    for term in reader.listed:
        times = reader.borne_out[term]
        least = reader.passed_over[term]
        is_read = times > 1 or times >= max(least, firsts[token_keys(term.first)] > 1)
        is_written = times > 0 or seconds[token_keys(term.second)] == 1
        first, second = escaped(term.first), escaped(term.second)
        yield Written(term.category, first, second, times, is_read and is_written)
        says_more = any(other < set(token_keys(term.first)) for other in spellings[token_keys(term.second)])
        if is_read and not is_written and not says_more:  # two spellings of one name are a doubt only on the way back
            yield Written(term.category, f"~{first}", second)


def _is_run_on(sentences: Sequence[SentencePair]) -> bool:
    return sum(sentence.is_joined for sentence in sentences) > _LEAST_JOINED * len(sentences)


def _run_on(sentences: Sequence[SentencePair], stop: str, comma: str) -> Iterator[Written]:
    if comma:
        sides = (f"{{{GOAL}}}{mark} {{{GOAL}2}}" for mark in (stop, comma))
        yield Written(GOAL, next(sides), next(sides), sum(sentence.is_joined for sentence in sentences))


def _joins(sentences: Sequence[SentencePair], comma: str, language: Language) -> Iterator[tuple[str, str, str]]:
    """What stands between each sentence and the next of its text, as the text grammar counts it."""
    before = None
    for sentence, following in zip(sentences, chain(sentences[1:], [None]), strict=True):
        if comma and following and following.text == sentence.text:
            context = "joined +" if before and before.is_joined else "+"
            yield JOIN, context, comma if sentence.is_joined else language.writing.full_stop
        before = sentence
