"""What a server was started with. A request chooses among these by name, and can reach nothing else."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import permutations
from pathlib import Path

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, all_languages, find_language
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.languages.chinese.varieties import is_conversion
from mt.neural.loading.model import SETTINGS, NeuralModel, read_model
from mt.neural.loading.network import check_weights
from mt.recipes.recipe import find_recipe, sources_for
from mt.recipes.settings import Settings
from mt.server.refusal import Refusal, quoted
from sublanguages.format.catalogue import find_domain
from sublanguages.format.domain import Manifest
from sublanguages.format.loading import load_domain

_LONGEST_TAG = 35
_MOST_PAIRS = 200

Entries = Mapping[tuple[str, str], Sequence[tuple[str, str]]]
"""A bilingual file's pairs of texts, by source and target code."""


@dataclass(frozen=True)
class Offer:
    domains: Mapping[str, Manifest]
    glossary: Entries
    memory: Entries
    models: Sequence[NeuralModel] = ()

    @classmethod
    def read(
        cls,
        domains: Sequence[str] = (),
        glossary: Path | None = None,
        memory: Path | None = None,
        encoding: str | None = None,
        warn: Callable[[str], None] = lambda message: None,
        neural: Sequence[Path] = (),
    ) -> "Offer":
        """Reads everything now, so that a mistake stops the server from starting."""
        manifests: dict[str, Manifest] = {}
        for folder in dict.fromkeys(map(find_domain, domains)):
            if folder.name.lower() in manifests:
                raise UsageError(f"two domains are called '{folder.name}'; rename the folder of one")
            manifests[folder.name.lower()] = load_domain(folder).manifest
        warn_once = cache(warn)
        pairs = list(
            dict.fromkeys([*(pair for each in manifests.values() for pair in _pairs_of(each)), *_trained_pairs()])
        )
        models = list(map(_loaded_model, neural))
        if glossary or memory:
            pairs = list(dict.fromkeys([*pairs, *(pair for model in models for pair in _few_pairs_of(model))]))
        terms = _entries(glossary, pairs, encoding, warn_once)
        return cls(manifests, terms, _entries(memory, pairs, encoding, warn_once), models)

    def languages(self) -> list[Language]:
        """Those that need no domain, then the domains' own and the models'."""
        own = (language for manifest in self.domains.values() for language in manifest.listed())
        by_code: dict[str, Language] = {}
        modelled = (each.language for model in self.models for each in (*model.sources, *model.targets))
        for language in (*all_languages(), *own, *modelled):
            by_code.setdefault(language.code, language)
        return list(by_code.values())

    def language_named(self, code: str) -> Language:
        codes = [language.code for language in self.languages()]
        with suppress(UsageError):
            if len(code) <= _LONGEST_TAG and (language := find_language(code)).code in codes:
                return language
        raise Refusal(f"{quoted(code)} is not supported; use one of: {', '.join(codes)}")

    def targets_for(self, source: Language) -> list[str]:
        """As in LibreTranslate, a language is among its own targets."""
        return [each.code for each in self.languages() if each.code == source.code or self._translates(source, each)]

    def sources_of(self, manifest: Manifest) -> list[str]:
        return [each.code for each in self.languages() if manifest.reads(each)]

    def check_pair(self, source: Language, target: Language) -> None:
        if target.code not in (valid := self.targets_for(source)):
            problem = f"{target.name} ({target.code}) is not available as a target language"
            raise Refusal(f"{problem} from {source.name} ({source.code}); use one of: {', '.join(valid)}")

    def model_for(self, source: Language, target: Language) -> NeuralModel | None:
        return next((model for model in self.models if model.serves(source, target)), None)

    def _translates(self, source: Language, target: Language) -> bool:
        return self._needs_no_domain(source, target) or any(
            _serves(each, source, target) for each in self.domains.values()
        )

    def _needs_no_domain(self, source: Language, target: Language) -> bool:
        return (
            is_conversion(source, target) or bool(self.model_for(source, target)) or source.code in sources_for(target)
        )

    def check_domain(self, name: str) -> None:
        if name not in self.domains:
            fix = f"use one of: {', '.join(self.domains)}" if self.domains else "it was started with no --domain"
            raise Refusal(f"this server has no such domain; {fix}")

    def domain_for(self, name: str | None, source: Language, target: Language) -> str:
        """Most clients cannot name a domain, and get the first that has their languages. "" stands for none."""
        if is_conversion(source, target):
            return ""
        fitting = [each for each, manifest in self.domains.items() if _serves(manifest, source, target)]
        if name is None:
            return fitting[0] if fitting else ""
        if name and name not in fitting:
            has = ", ".join(self.domains[name].languages)
            raise Refusal(f"the domain '{name}' does not translate {source.code} to {target.code}; it has: {has}")
        if not name and not self._needs_no_domain(source, target):
            raise Refusal(f"{source.code} to {target.code} needs a domain; use one of: {', '.join(fitting)}")
        return name

    def settings(self, source: Language, target: Language, domain: str, route: str | None = None) -> Settings:
        """A named route is asked for an alternative, which the memory would only answer in its place."""
        pair = source.code, target.code
        return Settings(
            source=source,
            target=target,
            domain=self.domains[domain].folder if domain else None,
            glossary=self.glossary.get(pair, ()),
            memory=() if route else self.memory.get(pair, ()),
            route=route,
            neural=self.model_for(source, target),
        )

    def usual_pair(self) -> tuple[Language, Language]:
        """The one that is loaded at the start, and that the page opens with."""
        first = next(iter(self.domains.values()), None)
        modelled = self.models[0].pairs()[:1] if self.models else []
        return ((_pairs_of(first) if first else []) or modelled or _trained_pairs())[0]


def _loaded_model(path: Path) -> NeuralModel:
    model = read_model(path)
    check_weights(model)
    return model


def _few_pairs_of(model: NeuralModel) -> list[tuple[Language, Language]]:
    """A glossary is read once for each direction, and NLLB has 40,000."""
    pairs = model.pairs()
    if len(pairs) > _MOST_PAIRS:
        fix = f"list those that you need under 'source' and 'target' in {model.files.place_of(SETTINGS)}"
        raise UsageError(f"the model has too many languages to read a glossary or memory for them all; {fix}")
    return pairs


def _serves(manifest: Manifest, source: Language, target: Language) -> bool:
    return source.family != target.family and manifest.reads(source) and manifest.writes(target)


def _pairs_of(manifest: Manifest) -> list[tuple[Language, Language]]:
    return [(source, target) for source, target in permutations(manifest.listed(), 2) if source.family != target.family]


def _trained_pairs() -> list[tuple[Language, Language]]:
    pairs = ((source, target) for source, target in permutations(all_languages(), 2) if source.family != target.family)
    return [(source, target) for source, target in pairs if "transfer" in find_recipe(source, target).routes]


def _entries(
    path: Path | None, pairs: Sequence[tuple[Language, Language]], encoding: str | None, warn: Callable[[str], None]
) -> Entries:
    """For each direction. A file need not have them all."""
    if path is None:
        return {}
    from mt.memory.finished import read_approved

    entries: dict[tuple[str, str], Sequence[tuple[str, str]]] = {}
    failures = {}
    for source, target in pairs:
        try:
            entries[source.code, target.code] = read_approved(path, source, target, encoding, warn=warn)
        except InputError as error:
            failures[f"{source.code} to {target.code}"] = error
    entries.update(_entries_in_both_scripts(path, encoding, warn))
    if not entries:
        raise next(iter(failures.values()))
    for pair, failure in failures.items():
        warn(f"not used for {pair}: {failure}")
    return entries


def _entries_in_both_scripts(path: Path, encoding: str | None, warn: Callable[[str], None]) -> Entries:
    """Few files have any, so their lack is worth no warning."""
    from mt.memory.finished import read_approved

    warnings: list[str] = []
    entries = {}
    for source, target in permutations(all_languages(), 2):
        if is_conversion(source, target):
            with suppress(InputError):
                pairs = read_approved(path, source, target, encoding, warn=warnings.append)
                # A catalogue's sources have no label, and may well be English.
                entries[source.code, target.code] = [pair for pair in pairs if all(map(HAN_CHARACTER.search, pair))]
    # A file that reads alike in both directions does not say which column is in which script.
    if len(set(map(tuple, entries.values()))) < 2:
        return {}
    for warning in warnings:
        warn(warning)
    return entries
