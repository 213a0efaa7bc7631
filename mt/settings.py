"""What a run translates with, and the pipelines that are made from it."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from analysis.passage import Passage
from lexicons.detection import detect_language
from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, find_language
from mt.masking import protected_pattern
from mt.memory.exact import Memory
from mt.pipeline import Pipeline
from mt.recipes import find_recipe, sources_for
from mt.routes import ROUTES, Attempt, Resources
from sublanguages.catalogue import find_domain
from sublanguages.domain import Domain
from sublanguages.engine import DomainEngine
from sublanguages.loading import load_domain
from sublanguages.models import inherited_models
from transfer.gloss import Glosser
from transfer.glossary import Glossary
from transfer.lattice import Choice, Filler

if TYPE_CHECKING:
    from generation.lexical.model import TransferModel
    from mt.interlingua import Interlingua

FileName = str | os.PathLike[str]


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
    ) -> "Settings":
        """Check a user's options and read the files that they name."""
        given, wanted = find_language(source) if source and source != "auto" else None, find_language(target)
        if given:
            find_recipe(given, wanted)

        if route is not None and route not in ROUTES:
            raise UsageError(f"unknown route '{route}'; use one of: {', '.join(ROUTES)}")
        if domain is None and (route == "domain" or (route == "partial" and memory is None)):
            raise UsageError(f"the route '{route}' needs a domain")
        if models is not None and not Path(models).is_dir():
            raise UsageError(f"{models} is not a folder; name one that 'mt train transfer' wrote")

        def pairs(path: FileName | None) -> list[tuple[str, str]]:
            if path is None:
                return []
            from mt.files.bilingual import read_pairs

            return read_pairs(Path(path), given, wanted, encoding, warn=warn)

        folder = None if domain is None else find_domain(domain if isinstance(domain, str) else Path(domain))
        return cls(given, wanted, folder, pairs(glossary), pairs(memory), route, Path(models) if models else None)

    def source_of(self, sample: str) -> Language:
        """The language to translate a text from."""
        if self.source:
            return self.source
        valid = sources_for(self.target)
        words = protected_pattern("").sub(" ", sample[:20_000])
        language = detect_language(words, expected=find_language(valid[0]).family) or find_language(valid[0])
        if language.code not in valid:
            raise InputError(
                f"the text seems to be {language.name}, and {self.target.code} is translated only from: "
                f"{', '.join(valid)}; name the source language if it is one of these"
            )
        return language


class Pipelines(dict[Language, Pipeline]):
    """By source language, each built when it is first needed."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._domain = load_domain(settings.domain) if settings.domain else None
        self._glossary = Glossary(settings.glossary, settings.target)
        if settings.source:  # so that a mistake in the domain shows before any work is done
            self.__missing__(settings.source)

    def __missing__(self, source: Language) -> Pipeline:
        target, first = self.settings.target, self.settings.route
        recipe = find_recipe(source, target)
        if first and first not in (*recipe.routes, "partial"):
            raise UsageError(
                f"{source.code} to {target.code} has no route '{first}'; use one of: {', '.join(recipe.routes)}"
            )
        routes = recipe.routes[recipe.routes.index(first) :] if first in recipe.routes else recipe.routes
        routes = tuple(name for name in routes if name == first or name not in recipe.on_request)
        interlingua = (
            _interlingua(source, target) if "interlingua" in routes or "transfer" not in recipe.routes else None
        )
        glosser = interlingua if interlingua and "transfer" not in recipe.routes else Glosser(source, target)
        models, domain = self.settings.models, self._domain
        open_text = _OpenTextWhenNeeded(source, target, models, domain) if "transfer" in routes else None
        engine = _engine(domain, source, target, open_text) if domain else None
        # Whoever names a route wants to see what it does, not what a reviewer wrote.
        corrections = (
            [each for each in domain.corrections if each.serves(source, target)] if domain and not first else []
        )
        approved = [*self.settings.memory, *((each.text, each.translation) for each in corrections)]
        near_matches = self._near_matches(approved, source, engine) if approved else None
        resources = Resources(glosser, engine, open_text, near_matches, interlingua)
        self[source] = Pipeline(source, target, routes, resources, self._glossary, Memory(approved, target))
        return self[source]

    def _near_matches(
        self, approved: Sequence[tuple[str, str]], source: Language, engine: DomainEngine | None
    ) -> Attempt:
        @cache
        def loaded() -> Attempt:  # only when some sentence needs the index
            from mt.memory.near import NearMatches

            return NearMatches(approved, source, self.settings.target, self._glossary, engine).adapted

        return lambda passage: loaded()(passage)


@dataclass
class _OpenTextWhenNeeded:
    """The trained models and Numba take a second to load, and text inside a domain never needs them."""

    source: Language
    target: Language
    models: Path | None
    domain: Domain | None

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        return self._loaded.translate(passage, offset, list_unknown)

    @cached_property
    def _loaded(self) -> Filler:
        from generation.lexical.model import TransferModel, model_path
        from mt.open_text import OpenText

        families = self.source.family, self.target.family
        model = TransferModel.load(model_path(self.models, *families)) if self.models else _shipped_model(*families)
        return OpenText(self.source, self.target, model, domain=self.domain)


@cache
def _shipped_model(source: str, target: str) -> "TransferModel":
    """One copy serves every script and domain in a process."""
    from generation.lexical.model import TransferModel, model_path

    return TransferModel.load(model_path(None, source, target))


def _interlingua(source: Language, target: Language) -> "Interlingua":
    from mt.interlingua import Interlingua

    return Interlingua(source, target)


def _engine(domain: Domain, source: Language, target: Language, filler: Filler | None) -> DomainEngine | None:
    """None for a domain that has no grammar and only lends its words to the transfer route."""
    manifest = domain.manifest
    # Either script is read, so any Chinese that the domain has will do as a source.
    reads = any(find_language(code).family == source.family for code in manifest.languages)
    if not reads or target.code not in manifest.languages:
        lacking = target if reads else source
        raise UsageError(f"the domain '{manifest.name}' has no {lacking.code}; it has: {', '.join(manifest.languages)}")
    if not domain.rules:
        return None
    models = inherited_models(manifest.folders, source.family, target.family)
    return DomainEngine(domain, source, target, models, filler)
