"""Sentences made at random from a domain's grammar, with their translations, to be read for rules that misfire."""

import argparse
import random
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import mt
from analysis.grammar import NO_FEATURES, Features, Production
from analysis.grammar.features import unify
from generation.text.orthography import orthography_of
from lexicons.languages import Language, find_language
from sublanguages.authoring.probe import Probe
from sublanguages.format.catalogue import find_domain
from sublanguages.format.domain import GOAL, Domain
from sublanguages.format.loading import load_domain
from transfer.synchronous.lexicon import Entry

_TRIES = 4
"""For one phrase, before its mother tries another rule. Features refuse many choices."""
_DEEPEST = 14
_VALUES = {
    "number": ["2", "3", "5", "6", "8", "12", "20", "35"],
    "percent": ["30%", "80%"],
    "clock": ["2:30", "18:00"],
    "date-range": ["2026-05-03 - 2026-05-05"],
}
"""Members of the built-in classes."""


class Phrase(NamedTuple):
    words: list[str]
    features: Features


class Generator:
    def __init__(self, domain: Domain, source: Language, target: Language, seed: int) -> None:
        grammar = Probe(domain, source, target).grammar
        self._orthography = orthography_of(source)
        self._random = random.Random(seed)
        self._budget = 0
        """How many more phrases the text under way may try."""
        self._entries: dict[str, list[Entry]] = defaultdict(list)
        for entry in grammar.lexicon:
            self._entries[entry.symbol].append(entry)
        self._productions: dict[str, dict[object, list[Production]]] = defaultdict(lambda: defaultdict(list))
        for production, transfer in grammar.transfers.items():
            self._productions[production.mother][transfer.rule.where].append(production)

    def texts(self, category: str, most_words: int) -> Iterator[str]:
        while True:
            self._budget = 20 * most_words
            phrase = self._phrase(category, depth=0)
            if phrase and len(phrase.words) <= most_words:
                yield self._orthography.write(phrase.words, opens_sentence=category == GOAL)

    def _phrase(self, symbol: str, depth: int) -> Phrase | None:
        entries = self._entries[symbol]
        rules = list(self._productions[symbol].values())
        if not (entries or rules):
            return Phrase([self._random.choice(_VALUES[symbol])], NO_FEATURES)
        self._budget -= 1
        for _ in range(_TRIES if depth < _DEEPEST and self._budget > 0 else 0):
            # Terms are many, so each counts for less than a rule.
            if self._random.uniform(0, len(rules) + len(entries) ** 0.8) >= len(rules):
                entry = self._random.choice(entries)
                return Phrase([entry.text], entry.features)
            if phrase := self._expanded(self._random.choice(self._random.choice(rules)), depth):
                return phrase
        return None

    def _expanded(self, production: Production, depth: int) -> Phrase | None:
        daughters = []
        for symbol in production.daughters:
            daughter = self._phrase(symbol, depth + 1)
            if daughter is None:
                return None
            daughters.append(daughter)
        features = unify(production.equations, [daughter.features for daughter in daughters])
        if features is None:
            return None
        return Phrase([word for daughter in daughters for word in daughter.words], features)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("domain")
    parser.add_argument("source")
    parser.add_argument("target")
    parser.add_argument("--class", dest="category", default=GOAL, help="one whose members can be sentences")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--words", type=int, default=8, help="the most terms and phrases in a sentence")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()

    source, target = find_language(options.source), find_language(options.target)
    domain = load_domain(find_domain(options.domain))
    probe = Probe(domain, source, target)
    translator = mt.Translator(source=options.source, target=options.target, domain=options.domain)
    shown: set[str] = set()
    for text in Generator(domain, source, target, options.seed).texts(options.category, options.words):
        if text in shown or not probe.parses(text, GOAL):
            continue
        result = translator.translate(text)
        if not result.needs_review:
            shown.add(text)
            print(text, result.translation, sep="\t")
        if len(shown) == options.count:
            break


if __name__ == "__main__":
    main()
