"""Reading recipes. A user's lies over the pair's shipped one, so it need give only what it changes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lexicons.errors import DataError, Location, UsageError, suggest
from lexicons.languages import Language, find_language
from lexicons.storage.tables import Entry, read_yaml
from mt.pipeline.routes import ROUTES
from mt.recipes.stages import METHODS, is_stage, stage_names
from sublanguages.format.manifest import read_language

FORMAT = "1"
_ROUTE_KEYS = ("routes", "on_request")
_SINGLE = ("analyser", "transfer", "decoder", "glosser")
_LAST_RESORT = "gloss"


@dataclass(frozen=True)
class Recipe:
    """Plain data, so that it can be sent to a worker."""

    names: Mapping[str, tuple[str, ...]]
    """Of routes or stages, by key."""
    source: tuple[str, ...] = ()
    """Language codes. None means any."""
    target: tuple[str, ...] = ()

    def __getitem__(self, key: str) -> tuple[str, ...]:
        return self.names.get(key, ())

    def serves(self, source: Language, target: Language) -> bool:
        return _is_among(source, self.source) and _is_among(target, self.target)

    def changed(self, **names: Sequence[str]) -> "Recipe":
        return Recipe({**self.names, **{key: tuple(own) for key, own in names.items()}}, self.source, self.target)

    @property
    def routes(self) -> tuple[str, ...]:
        """They end in one that takes any sentence."""
        return tuple(dict.fromkeys([*self["routes"], _LAST_RESORT]))


def _is_among(language: Language, codes: Sequence[str]) -> bool:
    return not codes or language.code in codes or language.family in codes


def read_recipes(path: Path) -> list[Recipe]:
    """A file holds one recipe, or a list with one for each direction."""
    content = read_yaml(path)
    if content is None:
        raise Location(str(path), 1).error("the recipe is empty", "give a key such as 'finishers: [...]'")
    return [_recipe(entry) for entry in content.items()]


def _recipe(entry: Entry) -> Recipe:
    fields = entry.fields((), ["format", "source", "target", *_ROUTE_KEYS, *METHODS])
    if (version := fields.pop("format", None)) and version.text() != FORMAT:
        raise version.where.error(f"format {version.text()} is not known", f"this version of mt reads format {FORMAT}")
    source, target = _codes(fields.pop("source", None)), _codes(fields.pop("target", None))
    return Recipe({key: _names(key, value) for key, value in fields.items()}, source, target)


def _codes(entry: Entry | None) -> tuple[str, ...]:
    """`zh` stands for all Chinese, as in a domain."""
    languages = [(item.text(), read_language(item)) for item in entry.items()] if entry else []
    return tuple(typed if typed == language.family else language.code for typed, language in languages)


def _names(key: str, entry: Entry) -> tuple[str, ...]:
    items = [] if entry.is_empty() else entry.items()
    if key in _SINGLE and len(items) != 1:
        raise entry.where.error(f"'{key}' takes one stage", f"use one of: {', '.join(stage_names(key))}")
    for item in items:
        name = item.text()
        if key in _ROUTE_KEYS and name not in (*ROUTES, "memory"):
            raise item.where.error(f"unknown route '{name}'", _choices(name, list(ROUTES)))
        if key in METHODS and not is_stage(key, name):
            raise item.where.error(f"unknown stage '{name}' under '{key}'", _choices(name, stage_names(key)))
    return tuple(item.text() for item in items if item.text() != "memory")  # it always comes first


def _choices(wrong: str, valid: Sequence[str]) -> str:
    listed = f"use one of: {', '.join(valid)}"
    nearest = suggest(wrong, valid, listed)
    return listed if nearest == listed else f"{nearest} Or {listed}"


@cache
def _shipped() -> list[Recipe]:
    """The most particular first, and so the default last."""
    paths = sorted(Path(__file__).with_name("shipped").glob("*.yaml"))
    recipes = [recipe for path in paths for recipe in read_recipes(path)]
    return sorted(recipes, key=lambda recipe: len(recipe.source) * len(recipe.target) or float("inf"))


def sources_for(target: Language) -> list[str]:
    """The languages that can be translated into `target` without a domain."""
    codes = (code for recipe in _shipped() if target.code in recipe.target for code in recipe.source)
    return [code for code in dict.fromkeys(codes) if find_language(code).family != target.family]


def find_recipe(source: Language, target: Language, own: Sequence[Recipe] = ()) -> Recipe:
    """The pair's shipped recipe or the default one, under each of the user's `own` that is for this pair."""
    if source.family == target.family:
        valid = ", ".join(sources_for(target)) or "any other language of the domain"
        raise UsageError(f"cannot translate from {source.tag} to {target.tag}; the source can be: {valid}")
    recipe = next(each for each in _shipped() if each.serves(source, target))
    for each in own:
        if each.serves(source, target):
            recipe = recipe.changed(**each.names)
    lacking = [key for key in _SINGLE if not recipe[key]]
    if "transfer" in recipe.routes and lacking:
        raise DataError(f"the recipe for {source.code} to {target.code} has the route 'transfer' but no '{lacking[0]}'")
    return recipe
