"""The registry of stages: those that ship, and those that other packages offer through an entry point."""

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from lexicons.errors import DataError
from lexicons.languages import Language
from lexicons.storage.tables import read_table

ENTRY_POINTS = "mt.stages"
METHODS = {
    "normalisers": "normalise",
    "analyser": "analyse_all",
    "reanalysers": "reanalyse",
    "planners": "plan",
    "transfer": "transfer",
    "decoder": "decode",
    "finishers": "finish",
    "glosser": "translate",
}
"""By the key of a recipe, in the order in which they run: the method that such a stage has."""


@cache
def _shipped() -> dict[tuple[str, str], str]:
    rows = read_table(Path(__file__).with_name("stages.tsv"), ["key", "name", "class"])
    return {(row["key"], row["name"]): row["class"] for _, row in rows}


def _installed() -> dict[str, str]:
    from importlib.metadata import entry_points  # slow, and most recipes name only what ships

    return {each.name: each.value for each in entry_points(group=ENTRY_POINTS)}


def is_stage(key: str, name: str) -> bool:
    return (key, name) in _shipped() or name in _installed()


def stage_names(key: str) -> list[str]:
    return [*(name for own_key, name in _shipped() if own_key == key), *_installed()]


def load_stage(key: str, name: str, source: Language, target: Language) -> Any:
    path = _shipped().get((key, name)) or _installed().get(name)
    if path is None:  # a recipe that was checked on another machine
        raise DataError(f"the stage '{name}' is not installed here; install the package that offers it")
    module, _, attribute = path.partition(":")
    try:
        make = getattr(import_module(module), attribute)
    except (ImportError, AttributeError) as error:
        raise DataError(f"the stage '{name}' cannot be loaded from {path}: {error}") from None
    stage = make(source, target)
    if not hasattr(stage, METHODS[key]):
        raise DataError(f"the stage '{name}' has no method '{METHODS[key]}', so it cannot stand under '{key}'")
    return stage
