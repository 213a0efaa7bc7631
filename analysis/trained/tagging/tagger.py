"""Tagging a sentence with a trained model."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from analysis.trained.discrimination.model import UNIT, Model, score_all
from analysis.trained.folders import language_folder
from analysis.trained.tagging.features import IS_MASK, Describer, lexical_keys
from analysis.trained.tagging.search import RULED_OUT, best_tags
from analysis.trained.words import Word, new_word
from lexicons.storage.arrays import Array, load_arrays, unpack_strings
from lexicons.storage.compiling import compiled

KIND, VERSION = "tagger", 1
NAME_TAG = "PROPN NNP"
_SLACK = 100.0 * UNIT
"""How far a path may trail the best. A wider search changes one sentence in thousands."""


def model_path(language: str, folder: Path | None = None) -> Path:
    """`folder` stands for the language's own folder, and holds tagger.npz."""
    return (folder or language_folder(language)) / "tagger.npz"


class Tagger:
    """Fills in `upos` and `xpos`. The two are chosen as one tag, so they always agree."""

    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._lexical, self._context = Model.from_arrays(arrays, "lexical"), Model.from_arrays(arrays, "context")
        self._templates = arrays["templates"]
        self._describer = Describer(arrays)
        names = unpack_strings(arrays["tagset"])
        self._tags = [tuple(name.split(" ")) for name in names]
        self._mask_scores = np.where(np.array(names) == NAME_TAG, 0, RULED_OUT)

    @classmethod
    def load(cls, language: str, folder: Path | None = None) -> "Tagger":
        return cls(load_arrays(model_path(language, folder), KIND, VERSION))

    def annotate(self, words: Sequence[Word]) -> list[Word]:
        if not words:
            return []
        traits = self._describer.traits(words)
        best = _tag(self._lexical, self._context, self._templates, self._mask_scores, traits, _SLACK).tolist()
        return [
            new_word((form, start, end, key, lemma, upos, xpos, features, head, relation))
            for (form, start, end, key, lemma, _, _, features, head, relation), (upos, xpos) in zip(
                words, map(self._tags.__getitem__, best), strict=True
            )
        ]


@compiled
def _tag(lexical: Model, context: Model, templates: Array, mask_scores: Array, traits: Array, slack: float) -> Array:
    keys, scores = lexical_keys(traits, templates), np.zeros((len(traits), len(mask_scores)), np.float32)
    score_all(lexical, keys, scores)
    for word in range(len(traits)):
        for tag in range(len(mask_scores) if traits[word, IS_MASK] else 0):
            scores[word, tag] = mask_scores[tag]
    return best_tags(context, keys, scores, slack)
