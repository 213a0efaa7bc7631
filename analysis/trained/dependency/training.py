"""Rebuilding the shipped parsers from the treebanks."""

from pathlib import Path

from analysis.trained.dependency.corpus import training_trees
from analysis.trained.dependency.fitting import Settings, fit_parser
from analysis.trained.dependency.parser import model_path
from analysis.trained.folders import language_settings
from analysis.trained.tagging.training import jackknifed

_RARE = 3
"""A feature seen no more often has too little evidence for parameters of its own."""


def train_parser(language: str, data: Path, output: Path | None = None) -> Path:
    """Write parser.npz into the folder `output`, or over the shipped model."""
    path = model_path(language, output)
    # The parser will be given the tagger's mistakes, so it learns from them too.
    trees = jackknifed(language, data, training_trees(language, data))
    settings = language_settings(language)
    fit_parser(trees, Settings(epochs=int(settings["epochs"]), rare=_RARE, weights=int(settings["weights"]))).save(path)
    return path
