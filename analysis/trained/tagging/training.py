"""Training the taggers, and retagging their own training text as if it were new."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from analysis.trained.discrimination.learner import finished, new_learner, slots_of, start_from_counts
from analysis.trained.discrimination.model import NO_TEMPLATE
from analysis.trained.folders import training_sources
from analysis.trained.tagging.clusters import word_clusters
from analysis.trained.tagging.corpus import training_sentences
from analysis.trained.tagging.features import TAGS, Describer, lexical_keys, plain, read_templates
from analysis.trained.tagging.hints import hint_arrays, hint_code
from analysis.trained.tagging.search import CUES
from analysis.trained.tagging.sequences import UNTAGGED, Examples, learn, path_keys
from analysis.trained.tagging.sources import ambiguity_classes
from analysis.trained.tagging.tagger import KIND, VERSION, Tagger, model_path
from analysis.trained.words import Word
from lexicons.storage.arrays import Array, pack_strings, save_arrays

Sentences = Sequence[Sequence[Word]]

MERGED_CONTEXT = (NO_TEMPLATE, 0, NO_TEMPLATE, NO_TEMPLATE)
"""Rare tag trigrams share the parameters of their bigram."""
_EPOCHS, _MARGIN, _COUNT_SCALE = 8, 50.0, 2.0
_RARE, _RARE_CONTEXT, _SMALLEST = 2, (0, 20, 3, 3), 2.5
_COUNTED = (2, 3, 4)
"""The templates that start from counts: the ambiguity class and the two dictionary hints."""
_CLASS_FOLDS = 10
_JACKKNIFE_FOLDS, _JACKKNIFE_EPOCHS = 4, 4


def train_tagger(language: str, data: Path, output: Path | None = None) -> Path:
    """Write tagger.npz into the folder `output`, or over the shipped model."""
    path = model_path(language, output)
    arrays = fit(training_sentences(language, data), _fixed_arrays(language, data), _EPOCHS)
    save_arrays(path, KIND, VERSION, arrays)
    return path


def jackknifed(language: str, data: Path, sentences: list[list[Word]]) -> list[list[Word]]:
    """Each sentence tagged by a model that never saw it, so that later stages learn from realistic mistakes."""
    corpus, fixed = training_sentences(language, data), _fixed_arrays(language, data)
    folds: dict[str, int] = {}
    for number, words in enumerate(sentences):
        folds.setdefault(_text(words), number * _JACKKNIFE_FOLDS // len(sentences))
    retagged = list(sentences)
    for fold in sorted(set(folds.values())):
        tagger = Tagger(fit([words for words in corpus if folds.get(_text(words)) != fold], fixed, _JACKKNIFE_EPOCHS))
        for number, words in enumerate(sentences):
            if folds[_text(words)] == fold:
                retagged[number] = tagger.annotate(words)
    return retagged


def fit(sentences: Sentences, fixed: Mapping[str, Array], epochs: int) -> dict[str, Array]:
    """The arrays of a model. `fixed` holds the templates and the hints that do not come from `sentences`."""
    tagged = [(plain(word.key), word.upos and f"{word.upos} {word.xpos}") for words in sentences for word in words]
    tagset = {tag: number for number, tag in enumerate(sorted({tag for _, tag in tagged if tag}))}
    answers = np.array([tagset.get(tag, UNTAGGED) for _, tag in tagged], np.int32)
    bounds = np.cumsum([0, *map(len, sentences)])
    arrays = {**fixed, **hint_arrays("tags", ambiguity_classes(tagged)), "tagset": pack_strings(tagset)}
    traits = Describer(arrays).traits([word for words in sentences for word in words])
    traits[:, TAGS] = _held_out_classes(tagged)
    keys = np.concatenate([lexical_keys(rows, fixed["templates"]) for rows in np.split(traits, bounds[1:-1])])
    cues = np.ascontiguousarray(keys[:, :CUES])
    lexical = new_learner(keys, len(tagset), rare=_RARE)
    context = new_learner(path_keys(bounds, cues, answers), len(tagset), MERGED_CONTEXT, _RARE_CONTEXT)
    slots = slots_of(lexical.model, keys)
    start_from_counts(lexical, slots[answers != UNTAGGED], answers[answers != UNTAGGED], _COUNTED, _COUNT_SCALE)
    any_tag = np.zeros((1, len(tagset)), np.float32)
    learn(lexical, context, Examples(bounds, cues, slots, answers, np.zeros_like(answers), any_tag), epochs, _MARGIN)
    return arrays | finished(lexical, _SMALLEST).arrays("lexical") | finished(context, _SMALLEST).arrays("context")


def _held_out_classes(tagged: Sequence[tuple[str, str]]) -> list[int]:
    """Each word's ambiguity class by the other parts of the text, so that rare words look as unknown as new ones."""
    codes = []
    for fold in range(_CLASS_FOLDS):
        start, end = len(tagged) * fold // _CLASS_FOLDS, len(tagged) * (fold + 1) // _CLASS_FOLDS
        classes = ambiguity_classes([*tagged[:start], *tagged[end:]])
        codes += [hint_code(classes.get(word, "")) for word, _ in tagged[start:end]]
    return codes


def _fixed_arrays(language: str, data: Path) -> dict[str, Array]:
    arrays = {"templates": read_templates(language)}
    for name, hints in (
        training_sources(language).tagging_hints(data) | {"cluster": word_clusters(language, data)}
    ).items():
        arrays |= hint_arrays(name, hints)
    return arrays


def _text(words: Sequence[Word]) -> str:
    return "".join(word.key for word in words)
