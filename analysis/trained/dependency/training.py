"""Rebuilding the shipped parsers from the treebanks."""

from pathlib import Path

from analysis.trained.dependency.corpus import training_trees
from analysis.trained.dependency.fitting import Settings, fit_parser
from analysis.trained.dependency.parser import model_path
from analysis.trained.tagging.training import jackknifed

_SETTINGS = {"en": Settings(epochs=4, rare=3, weights=470_000), "zh": Settings(epochs=12, rare=3)}


def train_parser(language: str, data: Path, output: Path | None = None) -> Path:
    """Write parser.npz into the folder `output`, or over the shipped model."""
    path = model_path(language, output)
    # The parser will be given the tagger's mistakes, so it learns from them too.
    trees = jackknifed(language, data, training_trees(language, data))
    fit_parser(trees, _SETTINGS[language]).save(path)
    return path
