"""Training the Chinese segmenter."""

import gzip
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.chinese.segmentation import features
from analysis.chinese.segmentation.counting import Counts, Tagged, build_vocabulary, count_text
from analysis.chinese.segmentation.everyday import label_everyday
from analysis.chinese.segmentation.features import BEGIN, END, FIRST, LAST, MIDDLE, POSITIONS, SINGLE, Graph
from analysis.chinese.segmentation.search import add_positions, search
from analysis.chinese.segmentation.units import Units, cut_units
from analysis.chinese.segmenter import FILE, FOLDER, Segmenter
from analysis.trained.conllu import Annotated, read_treebank
from analysis.trained.discrimination.learner import (
    Learner,
    correct,
    finished,
    new_learner,
    shuffled,
    slots_of,
    start_from_counts,
)
from analysis.trained.discrimination.model import Model, add_scores
from lexicons.errors import InputError
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.tables import read_table

FOLDS, EPOCHS, EVERYDAY_STRIDE = 10, 14, 5
MARGIN = 140.0
"""For each unit in a wrong position."""
COUNT_SCALE, SMALLEST_WEIGHT = 1.0, 1.5
RARE_UNIT, RARE_ARC = 1, 4
_WRONG_ARC_STRIDE = 7
"""Wrong arcs outnumber right ones. A sample of them is enough to find the features that deserve weights."""


class _Sentence(NamedTuple):
    units: Units
    words: Tagged


class _Example(NamedTuple):
    graph: Graph
    """With slots in place of keys, once the learners exist."""
    positions: Array
    path: Array


def train_segmenter(data: Path, output: Path | None = None) -> Path:
    """Write `segmenter.npz` into the folder `output`, or into the package. Returns the file."""
    rows = [row for _, row in read_table(Path(__file__).with_name("corpora.tsv"), ["file", "kind"])]
    treebank = [tree for row in rows if row["kind"] == "treebank" for tree in read_treebank(data / row["file"])]
    files = [(row["kind"], _rows(data / row["file"])) for row in rows if row["kind"] != "treebank"]
    text = count_text("\n".join(line[:2][-1] for _, lines in files for line in lines))
    pairs = [line for kind, lines in files if kind == "everyday" for line in lines[::EVERYDAY_STRIDE]]
    first = learn_segmenter(treebank, text)
    everyday = list(label_everyday(pairs, first, first.vocabulary))
    path = (output or FOLDER) / FILE
    learn_segmenter(treebank, text, everyday).save(path)
    return path


def learn_segmenter(treebank: Sequence[Annotated], text: Counts, everyday: Sequence[Annotated] = ()) -> Segmenter:
    """The `everyday` sentences were segmented by a model, so they train the weights but add no words."""
    sentences = [_sentence(tree) for tree in treebank]
    vocabulary = build_vocabulary(text, [sentence.words for sentence in sentences])
    examples = _examples(sentences, text)
    examples += [_example(features.build_graph(units, vocabulary), words) for units, words in map(_sentence, everyday)]
    units, arcs = _learners(examples)
    for number, (graph, positions, path) in enumerate(examples):
        slots = Graph(slots_of(units.model, graph.unit_keys), graph.arcs, slots_of(arcs.model, graph.arc_keys))
        examples[number] = _Example(slots, positions, path)
    unit_slots = np.concatenate([example.graph.unit_keys for example in examples])
    answers = np.concatenate([example.positions for example in examples])
    start_from_counts(units, unit_slots, answers, features.CHARACTER_TEMPLATES, COUNT_SCALE)
    for epoch in range(EPOCHS):
        for number in shuffled(len(examples), epoch):
            _learn(units, arcs, examples[number])
    return Segmenter(vocabulary, finished(units, SMALLEST_WEIGHT), finished(arcs))


def _rows(path: Path) -> list[list[str]]:
    try:
        lines = gzip.decompress(path.read_bytes()).decode().split("\n")
    except (OSError, EOFError, UnicodeDecodeError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    return [line.split("\t") for line in lines if line]


def _sentence(tree: Annotated) -> _Sentence:
    """Words that the treebank parts inside a unit are joined."""
    units = cut_units(fold(tree.text))
    tags = {word.start: word.upos for word in tree.words}
    gaps = [gap for gap, start in enumerate(units.starts) if start in tags or gap in units.cuts]
    spans = pairwise([*gaps, len(units.symbols)])
    return _Sentence(units, [(units.symbols[start:end], tags.get(units.starts[start], "X")) for start, end in spans])


def _examples(sentences: Sequence[_Sentence], text: Counts) -> list[_Example]:
    """Each fold is looked up in a table made without it, so that it has unknown words as new text does."""
    examples = []
    folds = [number * FOLDS // len(sentences) for number in range(len(sentences))]
    for held_out in range(FOLDS):
        others = [sentence.words for sentence, part in zip(sentences, folds, strict=True) if part != held_out]
        vocabulary = build_vocabulary(text, others)
        for sentence, part in zip(sentences, folds, strict=True):
            if part == held_out:
                examples.append(_example(features.build_graph(sentence.units, vocabulary), sentence.words))
    return examples


def _example(graph: Graph, words: Tagged) -> _Example:
    """The answer is the path nearest to the treebank's, since the lattice lacks a few very long words."""
    wanted = _positions(np.array([len(word) for word, _ in words]))
    scores = np.zeros(len(graph.arcs), np.float32)
    add_positions(graph.arcs, np.eye(POSITIONS, dtype=np.float32)[wanted], scores)
    path = search(graph.arcs, scores)[0].copy()
    return _Example(graph, _path_positions(graph.arcs[path]), path)


def _positions(lengths: Array) -> Array:
    ends = np.cumsum(lengths)
    positions = np.full(ends[-1], MIDDLE)
    positions[ends - lengths], positions[ends - 1], positions[ends[lengths == 1] - 1] = BEGIN, END, SINGLE
    return positions


def _path_positions(arcs: Array) -> Array:
    return _positions(arcs[1::2, LAST] - arcs[1::2, FIRST])


def _learners(examples: Sequence[_Example]) -> tuple[Learner, Learner]:
    unit_keys = np.concatenate([example.graph.unit_keys for example in examples])
    right = [example.graph.arc_keys[example.path] for example in examples]
    sample = [example.graph.arc_keys[::_WRONG_ARC_STRIDE] for example in examples]
    return (
        new_learner(unit_keys, POSITIONS, rare=RARE_UNIT),
        new_learner(np.concatenate(right + sample), 1, features.COARSER, RARE_ARC),
    )


def _learn(units: Learner, arcs: Learner, example: _Example) -> None:
    graph, positions, path = example
    units.step[0] += 1
    arcs.step[0] += 1
    unit_scores = _scores(units.model, graph.unit_keys, POSITIONS)
    unit_scores[np.arange(len(positions)), positions] -= MARGIN
    scores = _scores(arcs.model, graph.arc_keys, 1).ravel()
    add_positions(graph.arcs, unit_scores, scores)
    rival = search(graph.arcs, scores)[0]
    if np.array_equal(rival, path):
        return
    guessed = _path_positions(graph.arcs[rival])
    for unit in np.flatnonzero(guessed != positions):
        correct(units, graph.unit_keys[unit], positions[unit], 1.0)
        correct(units, graph.unit_keys[unit], guessed[unit], -1.0)
    right = set(path.tolist())
    for arc in sorted(right.symmetric_difference(rival.tolist())):
        correct(arcs, graph.arc_keys[arc], 0, 1.0 if arc in right else -1.0)


@compiled
def _scores(model: Model, slots: Array, classes: int) -> Array:
    scores = np.zeros((len(slots), classes), np.float32)
    for decision in range(len(slots)):
        add_scores(model, slots[decision], scores[decision])
    return scores
