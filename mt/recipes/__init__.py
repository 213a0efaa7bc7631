"""Language pairs. Each YAML file here names the languages of a pair and the routes that translate between them."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lexicons.errors import UsageError
from lexicons.languages import Language, find_language
from lexicons.storage.tables import read_yaml


@dataclass(frozen=True)
class Recipe:
    source: tuple[str, ...]
    target: tuple[str, ...]
    routes: tuple[str, ...]
    on_request: tuple[str, ...] = ()
    """Routes that are tried only if the user names them."""
    reanalysers: tuple[str, ...] = ()
    planners: tuple[str, ...] = ()
    finishers: tuple[str, ...] = ()


@cache
def _recipes() -> list[Recipe]:
    contents = filter(None, map(read_yaml, sorted(Path(__file__).parent.glob("*.yaml"))))
    fields = (
        content.fields(["source", "target", "routes"], ["on_request", "reanalysers", "planners", "finishers"])
        for content in contents
    )
    recipes = (
        Recipe(**{name: tuple(item.text() for item in entry.items()) for name, entry in recipe.items()})
        for recipe in fields
    )
    return sorted(recipes, key=lambda recipe: len(recipe.source) * len(recipe.target))  # the most specific first


def sources_for(target: Language) -> list[str]:
    codes = (code for recipe in _recipes() if target.code in recipe.target for code in recipe.source)
    return [code for code in dict.fromkeys(codes) if find_language(code).family != target.family]


def find_recipe(source: Language, target: Language) -> Recipe:
    for recipe in _recipes():
        if source.code in recipe.source and target.code in recipe.target and source.family != target.family:
            return recipe
    valid = ", ".join(sources_for(target))
    raise UsageError(f"cannot translate from {source.code} to {target.code}; the source can be: {valid}")
