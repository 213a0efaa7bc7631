"""What a run translates with: a user's options, checked, and the files that they name."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, find_language
from lexicons.languages.chinese.varieties import is_conversion
from lexicons.languages.detection import Vocabularies, detect_among, detect_language
from mt.pipeline.protected import without_protected
from mt.pipeline.routes import ROUTES
from mt.recipes.recipe import Recipe, find_recipe, read_recipes, sources_for
from sublanguages.format.catalogue import find_domain
from sublanguages.format.manifest import load_manifest
from sublanguages.format.vocabulary import vocabularies

if TYPE_CHECKING:
    from mt.neural.loading.model import NeuralModel

FileName = str | os.PathLike[str]
_SAMPLE = 20_000


@dataclass(frozen=True)
class Settings:
    """Plain data, so that it can be sent to a worker."""

    source: Language | None
    target: Language
    domain: Path | None = None
    glossary: Sequence[tuple[str, str]] = ()
    memory: Sequence[tuple[str, str]] = ()
    route: str | None = None
    """The first route to try, if not the recipe's first."""
    models: Path | None = None
    recipes: Sequence[Recipe] = ()
    """The user's own, which lie over the domain's."""
    neural: "NeuralModel | None" = None

    @classmethod
    def read(
        cls,
        source: str | None,
        target: str,
        domain: FileName | None = None,
        glossary: FileName | None = None,
        memory: FileName | None = None,
        encoding: str | None = None,
        warn: Callable[[str], None] = lambda message: None,
        route: str | None = None,
        models: FileName | None = None,
        recipe: FileName | None = None,
        neural: FileName | None = None,
    ) -> "Settings":
        """Check a user's options and read the files that they name."""
        files = {"domain": domain, "glossary": glossary, "memory": memory, "models": models, "recipe": recipe}
        _check_types({"source": source, "target": target, "route": route}, files | {"neural": neural})
        given, wanted = named_language(source), find_language(target)
        is_converted = bool(given and is_conversion(given, wanted))
        if is_converted and (domain or route or recipe or neural):
            raise UsageError("converting one kind of Chinese to another takes no domain, route, recipe or model")
        if given and not is_converted:
            find_recipe(given, wanted)
        model = None if neural is None else _neural_model(Path(neural), given, wanted)
        if not (domain or glossary or memory or recipe or model or is_converted):
            _check_general_pair(given, wanted)
        if route is not None and route not in ROUTES:
            raise UsageError(f"unknown route '{route}'; use one of: {', '.join(ROUTES)}")
        if domain is None and (route == "domain" or (route == "partial" and memory is None)):
            raise UsageError(f"the route '{route}' needs a domain")
        if model is None and route == "neural":
            raise UsageError("the route 'neural' needs a model; name one with --neural")
        if models is not None and not Path(models).is_dir():
            raise UsageError(f"{models} is not a folder; name one that 'mt train transfer' wrote")
        folder = None if domain is None else find_domain(domain if isinstance(domain, str) else Path(domain))
        if folder:
            manifest = load_manifest(folder)
            manifest.check_pair(given or wanted, wanted)
            wanted = manifest.variety(wanted)

        def pairs(path: FileName | None) -> list[tuple[str, str]]:
            if path is None:
                return []
            from mt.memory.finished import read_approved

            known = given or _only_source(folder, wanted) or (model.only_source() if model else None)
            return read_approved(Path(path), known, wanted, encoding, warn=warn)

        return cls(
            source=given,
            target=wanted,
            domain=folder,
            glossary=pairs(glossary),
            memory=pairs(memory),
            route=route,
            models=Path(models) if models else None,
            recipes=read_recipes(Path(recipe)) if recipe else (),
            neural=model,
        )

    def recipe_for(self, source: Language) -> Recipe:
        if self.recipes and not any(each.serves(source, self.target) for each in self.recipes):
            raise UsageError(f"the recipe is not for {source.code} to {self.target.code}; check its source and target")
        path = load_manifest(self.domain).recipe if self.domain else None
        return find_recipe(source, self.target, [*(read_recipes(path) if path else ()), *self.recipes])

    def source_of(self, sample: str) -> Language:
        """The language to translate a text from."""
        if self.source:
            return self.source
        words = without_protected(sample[:_SAMPLE])
        if self.neural and not self.domain:
            return self.neural.source_of(words, self.target)
        if self.domain:
            language = detect_among(words, self._vocabularies, unlikely=self.target.family)
            valid = [each.tag for each in self._vocabularies if each.family != self.target.family]
            is_valid = language.family != self.target.family
        else:
            valid = sources_for(self.target)
            usual = find_language(valid[0] if valid else "en")
            language = detect_language(words, expected=usual.family) or usual
            is_valid = language.code in valid or (not valid and language.family not in (self.target.family, "und"))
        if not is_valid:
            raise InputError(self._refusal(language, valid))
        return language

    def _refusal(self, found: Language, valid: Sequence[str]) -> str:
        if not valid:
            return f"the text seems to be {found.name}; name the source language"
        problem = (
            f"the text seems to be {found.name}, and {self.target.code} is translated only from: {', '.join(valid)}"
        )
        if not self.domain and is_conversion(found, self.target):
            return f"{problem}; to convert its script, name {found.code} as the source language"
        other_fix = "" if self.domain or found.family == self.target.family else ", or a domain that has its language"
        return f"{problem}; name the source language if it is one of these{other_fix}"

    @cached_property
    def _vocabularies(self) -> Vocabularies:
        assert self.domain is not None
        return vocabularies(self.domain)


class WrongTypeError(UsageError, TypeError):
    """A caller of the Python API gave a value of the wrong kind."""


def _check_types(names: Mapping[str, object], files: Mapping[str, object]) -> None:
    for option, value in names.items():
        if not isinstance(value, str) and (value is not None or option == "target"):
            raise WrongTypeError(f"{option} must be a str, not {type(value).__name__}")
    for option, value in files.items():
        if not isinstance(value, str | os.PathLike | None):
            fix = "; write the pairs to a TSV file" if option in ("glossary", "memory") else ""
            raise WrongTypeError(f"{option} must be the name of a file or folder, not {type(value).__name__}{fix}")


def named_language(name: str | None) -> Language | None:
    return find_language(name) if name and name != "auto" else None


def _neural_model(path: Path, source: Language | None, target: Language) -> "NeuralModel":
    from mt.neural.loading.model import read_model

    model = read_model(path)
    model.check_pair(source, target)
    return model


def _only_source(domain: Path | None, target: Language) -> Language | None:
    """A domain's one other language, which then tells the columns of a glossary apart. Chinese has several."""
    others = [each for each in load_manifest(domain).listed() if each.family != target.family] if domain else []
    return others[0] if len(others) == 1 and others[0].code not in sources_for(target) else None


def _check_general_pair(source: Language | None, target: Language) -> None:
    valid = sources_for(target)
    if not valid:
        raise UsageError(f"cannot translate into {target.name} without a domain; name one that has {target.tag}")
    if source and source.code not in valid:
        problem = f"cannot translate from {source.code} to {target.code} without a domain"
        raise UsageError(f"{problem}; the source can be: {', '.join(valid)}")
