"""Plugging a recipe's stages together into a pipeline. The costly ones load when a sentence first needs them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from analysis.text.passage import Passage
from lexicons.errors import UsageError
from lexicons.languages import Language, find_language
from mt.memory.exact import Memory
from mt.pipeline.pipeline import Pipeline
from mt.pipeline.routes import Attempt, Resources
from mt.recipes import find_recipe
from mt.recipes.settings import Settings
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.domain import Domain
from sublanguages.format.loading import load_domain
from sublanguages.format.models import inherited_models
from transfer.lattice import Choice, Filler
from transfer.terms.gloss import Glosser
from transfer.terms.glossary import Glossary

if TYPE_CHECKING:
    from generation.lexical.model import TransferModel
    from mt.pipeline.interlingua import Interlingua
    from mt.pipeline.open_text import OpenText


class Pipelines(dict[Language, Pipeline]):
    """By source language, each built when it is first needed."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._domain = load_domain(settings.domain) if settings.domain else None
        self._glossary = Glossary(settings.glossary, settings.target)
        if settings.source:  # so that a mistake in the domain shows before any work is done
            self[settings.source] = self._assembled(settings.source)

    def __missing__(self, source: Language) -> Pipeline:
        return self.setdefault(source, self._assembled(source))

    def _assembled(self, source: Language) -> Pipeline:
        target, first, domain = self.settings.target, self.settings.route, self._domain
        recipe = find_recipe(source, target)
        if first and first not in (*recipe.routes, "partial"):
            raise UsageError(
                f"{source.code} to {target.code} has no route '{first}'; use one of: {', '.join(recipe.routes)}"
            )
        routes = recipe.routes[recipe.routes.index(first) :] if first in recipe.routes else recipe.routes
        routes = tuple(name for name in routes if name == first or name not in recipe.on_request)
        has_transfer = "transfer" in recipe.routes
        interlingua = _interlingua(source, target) if "interlingua" in routes or not has_transfer else None
        glosser = interlingua if interlingua and not has_transfer else Glosser(source, target)
        open_text = _OpenTextWhenNeeded(source, target, self.settings.models, domain) if "transfer" in routes else None
        engine = _engine(domain, source, target, open_text) if domain else None
        # Whoever names a route wants to see what it does, not what a reviewer wrote.
        corrections = domain.corrections if domain and not first else ()
        taught = [(each.text, each.translation) for each in corrections if each.serves(source, target)]
        approved = [*self.settings.memory, *taught]
        near_matches = self._near_matches(approved, source, engine) if approved else None
        resources = Resources(
            glosser,
            engine,
            open_text.translate_all if open_text else None,
            near_matches,
            interlingua.draft if interlingua else None,
        )
        return Pipeline(source, target, routes, resources, self._glossary, Memory(approved, target))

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

    def translate_all(self, passages: Sequence[Passage]) -> list[Choice]:
        return self._loaded.translate_all(passages)

    @cached_property
    def _loaded(self) -> "OpenText":
        from generation.lexical.model import TransferModel, model_path
        from mt.pipeline.open_text import OpenText

        families = self.source.family, self.target.family
        model = TransferModel.load(model_path(self.models, *families)) if self.models else _shipped_model(*families)
        return OpenText(self.source, self.target, model, domain=self.domain)


@cache
def _shipped_model(source: str, target: str) -> "TransferModel":
    """One copy serves every script and domain in a process."""
    from generation.lexical.model import TransferModel, model_path

    return TransferModel.load(model_path(None, source, target))


def _interlingua(source: Language, target: Language) -> "Interlingua":
    from mt.pipeline.interlingua import Interlingua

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
