"""Chiang, Chang, Lin and Su's experiment on Chinese GSD: maximum match against the word, length and tag models.

As in the paper, a sentence is the text between punctuation marks, and accuracy is the share of the right words found.
The dictionary is the training words and CC-CEDICT. "Without unknown words" adds the dev words to it.
"""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from measuring import data_folder, print_table

from analysis.chinese.segmentation.search import search
from analysis.chinese.segmentation.units import Span, symbols_of
from analysis.chinese.segmentation.vocabulary import LONGEST
from analysis.chinese.segmenter import Segmenter
from analysis.trained.conllu import Annotated, read_treebank
from analysis.trained.discrimination.learner import correct, finished, new_learner, shuffled, slots_of
from analysis.trained.discrimination.model import NO_SLOT, UNIT, Model, atom, score_all
from lexicons.dictionary.cedict import Cedict
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array

EPOCHS, FOLDS, STEP, MARGIN, SMOOTHING = 5, 10, 0.3, 1.0, 1.0
UNKNOWN, LONGEST_UNKNOWN = "?", 4

Token = tuple[str, str]
"""A word and its tag. An unknown word is UNKNOWN once for each of its characters."""
Dictionary = dict[str, list[str]]
EDGE: Token = ("", "")
TERMS: dict[str, Callable[[Token, Token], tuple[object, object]]] = {
    "P(l|l')": lambda before, token: (len(before[0]), len(token[0])),
    "P(w)": lambda before, token: ("", token[0]),
    "P(w|l')": lambda before, token: (len(before[0]), token[0]),
    "P(t|t')": lambda before, token: (before[1], token[1]),
    "P(w|t')": lambda before, token: (before[1], token[0]),
}
"""The condition and the outcome of each term of a model."""
PAPER = {
    # Word accuracy on its test set: with unknown words before and after learning, then without.
    "Maximum match": ("95.77", "", "98.78", ""),
    "P(l|l')": ("90.59", "95.63", "93.18", "98.81"),
    "P(w)": ("96.06", "96.16", "99.24", "99.32"),
    "P(w|l')": ("95.93", "96.00", "99.27", "99.39"),
    "P(t|t')": ("", "", "97.35", "99.08"),
    "P(w|l') P(t|t')": ("", "", "99.29", "99.39"),
    "P(w|t') P(t|t')": ("", "", "98.50", ""),
    "P(w|l') with recovery": ("60.36", "96.41", "", ""),
}


class Clause(NamedTuple):
    tokens: list[Token]

    @property
    def text(self) -> str:
        return "".join(word for word, _ in self.tokens)

    @property
    def spans(self) -> set[Span]:
        return set(pairwise(accumulate((len(word) for word, _ in self.tokens), initial=0)))


class Lattice(NamedTuple):
    arcs: Array
    events: Array
    """For each arc, the number of its pair of tokens."""
    is_right: Array


class Experiment:
    """The lattices of one dictionary. They serve every model, because an arc is a token and the one before it."""

    def __init__(self, train: list[Clause], dev: list[Clause], dictionaries: list[Dictionary], recover: bool) -> None:
        self.pairs: dict[tuple[Token, Token], int] = {}
        self.dev, self.recover = dev, recover
        self.training = [self.lattice(clause, dictionaries[i * FOLDS // len(train)]) for i, clause in enumerate(train)]
        self.testing = [self.lattice(clause, dictionaries[-1]) for clause in dev]
        self.seen = [
            pair
            for i, clause in enumerate(train)
            for pair in pairwise([EDGE, *self.as_seen(clause, dictionaries[i * FOLDS // len(train)]), EDGE])
        ]

    def as_seen(self, clause: Clause, dictionary: Dictionary) -> list[Token]:
        if not self.recover:
            return clause.tokens
        return [(w, "X") if w in dictionary or len(w) == 1 else (UNKNOWN * len(w), "X") for w, _ in clause.tokens]

    def candidates(self, text: str, start: int, dictionary: Dictionary) -> Iterator[Token]:
        for end in range(start + 1, min(start + LONGEST, len(text)) + 1):
            word = text[start:end]
            if word in dictionary or len(word) == 1:
                yield from ((word, tag) for tag in (["X"] if self.recover else dictionary.get(word, ["X"])))
            elif self.recover and len(word) <= LONGEST_UNKNOWN:
                yield UNKNOWN * len(word), "X"

    def lattice(self, clause: Clause, dictionary: Dictionary) -> Lattice:
        text, right = clause.text, clause.spans
        arriving: dict[int, list[tuple[int, Token]]] = defaultdict(list, {0: [(0, EDGE)]})
        rows, node = [], 0
        for start in range(len(text) + 1):
            for token in self.candidates(text, start, dictionary) if start < len(text) else [EDGE]:
                node, end = node + 1, start + len(token[0])
                for source, before in arriving[start]:
                    event = self.pairs.setdefault((before, token), len(self.pairs))
                    rows.append((source, node, start, end, event, token == EDGE or (start, end) in right))
                arriving[end].append((node, token))
        table = np.array(rows, np.int32)
        return Lattice(table[:, :4].copy(), table[:, 4], table[:, 5] > 0)

    def run(self, terms: Sequence[str]) -> tuple[float, float]:
        """The accuracy of a model from counts, and after learning."""
        events = [[TERMS[term](*pair) for term in terms] for pair in self.pairs]
        keys = np.array([[atom(f"{i} {event}") >> 1 or 1 for i, event in enumerate(row)] for row in events], np.int32)
        counted = sum(self.log_probabilities(term, [row[i] for row in events]) for i, term in enumerate(terms))
        corrections = np.zeros((len(keys), 1), np.float32)
        score_all(self.learn(keys, counted), keys, corrections)
        return self.accuracy(counted), self.accuracy(counted + corrections.ravel() / UNIT)

    def log_probabilities(self, term: str, events: Sequence[tuple[object, object]]) -> Array:
        """Smoothed towards the outcome's own frequency."""
        joint = Counter(TERMS[term](*pair) for pair in self.seen)
        conditions, outcomes = (Counter(event[side] for event in joint.elements()) for side in (0, 1))
        kinds = Counter(condition for condition, _ in joint)
        logs = []
        for condition, outcome in events:
            prior, weight = (outcomes[outcome] + SMOOTHING) / len(self.seen), kinds[condition] + 1
            logs.append(math.log((joint[condition, outcome] + weight * prior) / (conditions[condition] + weight)))
        return np.array(logs, np.float32)

    def learn(self, keys: Array, counted: Array) -> Model:
        """Corrections to the counted scores, from the clauses whose right words are all in the lattice."""
        learner = new_learner(keys, 1)
        slots = slots_of(learner.model, keys)
        assert (slots != NO_SLOT).all()
        places = learner.model.starts[slots]
        for epoch in range(EPOCHS):
            for number in shuffled(len(self.training), epoch):
                arcs, events, is_right = self.training[number]
                learner.step[0] += 1
                scores = counted[events] + learner.model.weights[places[events]].sum(axis=1)
                rival = search(arcs, scores + np.float32(MARGIN) * ~is_right)[0]
                if is_right[rival].all():
                    continue
                answer = search(arcs, scores - np.float32(1e4) * ~is_right)[0]
                for path, amount in ((answer, STEP), (rival, -STEP)) if is_right[answer].all() else ():
                    correct(learner, slots[events[path]].ravel(), 0, amount)
        return finished(learner)

    def accuracy(self, scores: Array) -> float:
        found = sum(right[search(arcs, scores[events])[0]].sum() - 1 for arcs, events, right in self.testing)
        return float(100 * found / sum(len(clause.tokens) for clause in self.dev))


def clauses(treebank: Sequence[Annotated]) -> list[Clause]:
    runs = (run for tree in treebank for run in groupby(tree.words, lambda word: word.upos == "PUNCT"))
    return [Clause([(symbols_of(word.key), word.upos) for word in run]) for is_mark, run in runs if not is_mark]


def dictionary_of(listed: Dictionary, segmented: Sequence[Clause]) -> Dictionary:
    tags = defaultdict(list)
    for word, tag in sorted({token for clause in segmented for token in clause.tokens}):
        tags[word].append(tag)
    return listed | tags


def maximum_match(dev: Sequence[Clause], dictionary: Dictionary) -> float:
    """The paper's first variant: match from each end, and take the direction with fewer words."""
    found = 0
    for clause in dev:
        text, forward, backward = clause.text, [0], [len(clause.text)]
        while (at := forward[-1]) < len(text):
            forward.append(max(e for e in range(at + 1, len(text) + 1) if e == at + 1 or text[at:e] in dictionary))
        while (at := backward[-1]) > 0:
            backward.append(min(s for s in range(at) if s == at - 1 or text[s:at] in dictionary))
        found += len(clause.spans & set(pairwise(min(backward[::-1], forward, key=len))))
    return 100 * found / sum(len(clause.tokens) for clause in dev)


def paper_models(train: list[Clause], dev: list[Clause]) -> dict[str, list[float | None]]:
    listed = {symbols_of(fold(word)): ["NOUN"] for word, _ in Cedict().entries()}
    known, complete = dictionary_of(listed, train), dictionary_of(listed, train + dev)
    results: dict[str, list[float | None]] = {name: [] for name in PAPER}
    for dictionary in (known, complete):
        results["Maximum match"] += [maximum_match(dev, dictionary), None]
        experiment = Experiment(train, dev, [dictionary] * FOLDS, recover=False)
        for name in list(PAPER)[1:-1]:
            results[name] += experiment.run(name.split())
    rests = ([c for i, c in enumerate(train) if i * FOLDS // len(train) != part] for part in range(FOLDS))
    recovery = Experiment(train, dev, [*(dictionary_of(listed, rest) for rest in rests), known], recover=True)
    results[list(PAPER)[-1]] += [*recovery.run(["P(w|l')"]), None, None]
    return results


def shipped_model(dev: Sequence[Annotated]) -> tuple[float, float, float]:
    """Accuracy as above, F1 over all words, and words a second."""
    segmenter = Segmenter.load()
    segmenter.words(dev[0].text)
    start = time.process_time()
    output = [segmenter.words(tree.text) for tree in dev]
    seconds, count = time.process_time() - start, sum(map(len, output))
    spans = [{word[1:3] for word in words} for words in output]
    hits = [(word[1:3] in found, word.upos) for tree, found in zip(dev, spans, strict=True) for word in tree.words]
    accuracy = 100 * float(np.mean([hit for hit, tag in hits if tag != "PUNCT"]))
    return accuracy, 200 * sum(hit for hit, _ in hits) / (len(hits) + count), count / seconds


def main(data: Path) -> None:
    train, dev = (read_treebank(data / f"treebanks/zh_gsd-ud-{part}.conllu.gz") for part in ("train", "dev"))
    rows = []
    for name, ours in paper_models(clauses(train), clauses(dev)).items():
        cells = (f"{a:.2f} ({b or '-'})" if a else "" for a, b in zip(ours, PAPER[name], strict=True))
        rows.append([name.replace("|", "\\|"), *cells])
    accuracy, f1, speed = shipped_model(dev)
    rows.append(["Shipped model", "", f"{accuracy:.2f}", "", ""])
    print("Word accuracy on GSD dev, without punctuation. In brackets, the paper's on its own corpus.\n")
    print_table(["Model", "With unknown words", "after learning", "Without unknown words", "after learning"], rows)
    print(f"\nShipped model: word F1 {f1:.2f}, {speed:,.0f} words a second.")


if __name__ == "__main__":
    main(data_folder(__doc__))
