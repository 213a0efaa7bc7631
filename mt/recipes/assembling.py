"""Plugging a recipe's stages together into a pipeline. The costly ones load when a sentence first needs them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from analysis.text.passage import Passage
from lexicons.errors import UsageError
from lexicons.languages import Language
from lexicons.languages.chinese.varieties import is_conversion
from mt.memory.exact import Memory
from mt.pipeline.pipeline import Pipeline, Translating
from mt.pipeline.routes import Attempt, Draft, Resources
from mt.recipes.recipe import Recipe
from mt.recipes.settings import Settings
from mt.recipes.stages import load_stage
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.domain import Domain
from sublanguages.format.loading import load_domain
from sublanguages.format.models import inherited_models
from transfer.lattice import Choice, Filler
from transfer.terms.glossary import Glossary

if TYPE_CHECKING:
    from mt.neural.route import NeuralRoute
    from mt.pipeline.open_text import OpenText

Pairs = Sequence[tuple[str, str]]


class Pipelines(dict[Language, Translating]):
    """By source language, each built when it is first needed."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._domain = load_domain(settings.domain) if settings.domain else None
        if settings.source:  # so that a mistake in the domain shows before any work is done
            self[settings.source] = self._assembled(settings.source)

    def __missing__(self, source: Language) -> Translating:
        return self.setdefault(source, self._assembled(source))

    def _assembled(self, source: Language) -> Translating:
        settings, domain, target = self.settings, self._domain, self.settings.target
        if is_conversion(source, target) and not domain:
            from mt.pipeline.converting import Converter

            terms = Glossary(settings.glossary, source, target)
            return Converter(source, target, terms, Memory(settings.memory, source, target))
        if domain:
            domain.manifest.check_pair(source, target)
            source, target = domain.manifest.variety(source), domain.manifest.variety(target)
        recipe = settings.recipe_for(source)
        routes = _routes(recipe, settings.route, source, target)
        glossary = Glossary(settings.glossary, source, target)
        glosser = load_stage("glosser", recipe["glosser"][0], source, target)
        open_text = _LazyOpenText(recipe, source, target, settings.models, domain) if "transfer" in routes else None
        neural = self._neural(recipe, routes, source, target, open_text or glosser)
        engine = _engine(domain, source, target, glosser, neural or open_text or glosser) if domain else None
        if neural and domain:
            neural.use_domain(domain, engine)
        approved = [*settings.memory, *self._corrections(source, target)]
        resources = Resources(
            glosser=glosser,
            engine=engine,
            open_text=open_text.translate_all if open_text else None,
            near_matches=_near_matches(approved, source, target, glossary, engine) if approved else None,
            interlingua=_interlingua(source, target) if "interlingua" in routes else None,
            neural=neural,
            converted=domain.columns.converted if domain else None,
        )
        return Pipeline(source, target, routes, resources, glossary, Memory(approved, source, target))

    def _neural(
        self, recipe: Recipe, routes: Sequence[str], source: Language, target: Language, fallback: Filler
    ) -> "NeuralRoute | None":
        model = self.settings.neural
        if model and "neural" not in recipe.routes:
            raise UsageError("the recipe has no route 'neural', so the model would not be used; add it to 'routes'")
        if model is None or "neural" not in routes:
            return None
        from mt.neural.loading.network import Network
        from mt.neural.route import NeuralRoute

        model.check_pair(source, target)
        return NeuralRoute(Network(model, source, target), source, target, fallback)

    def _corrections(self, source: Language, target: Language) -> Pairs:
        # Whoever names a route wants to see what it does, not what a reviewer wrote.
        if self._domain is None or self.settings.route:
            return []
        return [(each.text, each.translation) for each in self._domain.corrections if each.serves(source, target)]


def _routes(recipe: Recipe, first: str | None, source: Language, target: Language) -> list[str]:
    routes = recipe.routes
    if first and first not in routes:
        raise UsageError(f"{source.code} to {target.code} has no route '{first}'; use one of: {', '.join(routes)}")
    from_first = routes[routes.index(first) :] if first else routes
    return [name for name in from_first if name in (first, routes[-1]) or name not in recipe["on_request"]]


def _near_matches(
    approved: Pairs, source: Language, target: Language, glossary: Glossary, engine: DomainEngine | None
) -> Attempt:
    @cache
    def loaded() -> Attempt:  # only when some sentence needs the index
        from mt.memory.near import NearMatches

        return NearMatches(approved, source, target, glossary, engine).adapted

    return lambda passage: loaded()(passage)


@dataclass
class _LazyOpenText:
    """The trained models and Numba take a second to load, and text inside a domain never needs them."""

    recipe: Recipe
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
        from mt.recipes.open_text import assemble_open_text, load_stages
        from transfer.terms.terminology import Terminology

        terminology = Terminology(self.domain.lexicon if self.domain else (), self.source, self.target)
        loaded = load_stages(self.recipe, self.source, self.target)
        return assemble_open_text(self.recipe, loaded, terminology, self.domain, self.models)


def _interlingua(source: Language, target: Language) -> Callable[[Passage], Draft]:
    from mt.pipeline.interlingua import Interlingua

    return Interlingua(source, target).draft


def _engine(domain: Domain, source: Language, target: Language, glosser: Filler, filler: Filler) -> DomainEngine | None:
    """None for a domain that has no grammar and only lends its words to the transfer route."""
    if not domain.rules:
        return None
    models = inherited_models(domain.manifest.folders, source.family, target.family)
    return DomainEngine(domain, source, target, models, glosser, filler)
