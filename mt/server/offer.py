"""What a server was started with. A request chooses among these by name, and can reach nothing else."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, all_languages, domain_languages, find_language
from mt.recipes import sources_for
from mt.recipes.settings import Settings
from mt.server.refusal import Refusal, quoted
from sublanguages.format.catalogue import find_domain
from sublanguages.format.domain import Manifest
from sublanguages.format.loading import load_domain

Entries = Mapping[tuple[str, str], Sequence[tuple[str, str]]]
"""A bilingual file's pairs of texts, by source and target code."""


@dataclass(frozen=True)
class Offer:
    domains: Mapping[str, Manifest]
    glossary: Entries
    memory: Entries

    @classmethod
    def read(
        cls,
        domains: Sequence[str] = (),
        glossary: Path | None = None,
        memory: Path | None = None,
        encoding: str | None = None,
        warn: Callable[[str], None] = lambda message: None,
    ) -> "Offer":
        """Reads everything now, so that a mistake stops the server from starting."""
        manifests: dict[str, Manifest] = {}
        for folder in dict.fromkeys(map(find_domain, domains)):
            if folder.name.lower() in manifests:
                raise UsageError(f"two domains are called '{folder.name}'; rename the folder of one")
            manifests[folder.name.lower()] = load_domain(folder).manifest
        warn_once = cache(warn)
        return cls(manifests, _entries(glossary, encoding, warn_once), _entries(memory, encoding, warn_once))

    def check_domain(self, name: str) -> None:
        if name not in self.domains:
            fix = f"use one of: {', '.join(self.domains)}" if self.domains else "it was started with no --domain"
            raise Refusal(f"this server has no such domain; {fix}")

    def domain_for(self, name: str | None, source: Language, target: Language) -> str:
        """Most clients cannot name a domain, and get the first that has their languages. "" stands for none."""
        fitting = [each for each, manifest in self.domains.items() if _serves(manifest, source, target)]
        if name is None:
            return fitting[0] if fitting else ""
        if name and name not in fitting:
            has = ", ".join(self.domains[name].languages)
            raise Refusal(f"the domain '{name}' does not translate {source.code} to {target.code}; it has: {has}")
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
        )

    def usual_pair(self) -> tuple[Language, Language]:
        """The one that is loaded at the start, and that the page opens with."""
        first = next(iter(self.domains.values()), None)
        pairs = _pairs([find_language(code) for code in first.languages]) if first else []
        return (pairs or _pairs(domain_languages()))[0]


def language_named(code: str) -> Language:
    try:
        return find_language(code)
    except UsageError:
        codes = ", ".join(language.code for language in all_languages())
        raise Refusal(f"{quoted(code)} is not supported; use one of: {codes}") from None


def targets_for(source: Language) -> list[str]:
    """As in LibreTranslate, a language is among its own targets."""
    return [each.code for each in all_languages() if source.code in (each.code, *sources_for(each))]


def sources_of(manifest: Manifest) -> list[str]:
    """A domain reads any kind of Chinese if it has one."""
    families = {find_language(code).family for code in manifest.languages}
    return [each.code for each in all_languages() if each.family in families]


def check_pair(source: Language, target: Language) -> None:
    if target.code not in (valid := targets_for(source)):
        raise Refusal(
            f"{target.name} ({target.code}) is not available as a target language from {source.name} ({source.code}); "
            f"use one of: {', '.join(valid)}"
        )


def _pairs(languages: Sequence[Language]) -> list[tuple[Language, Language]]:
    return [(source, target) for source in languages for target in languages if source.code in sources_for(target)]


def _serves(manifest: Manifest, source: Language, target: Language) -> bool:
    return source.code in sources_of(manifest) and target.code in manifest.languages


def _entries(path: Path | None, encoding: str | None, warn: Callable[[str], None]) -> Entries:
    """For each direction between English and Chinese. A file need not have every kind of Chinese."""
    if path is None:
        return {}
    from mt.files.bilingual import read_pairs

    entries, failures = {}, {}
    for source, target in _pairs(domain_languages()):
        try:
            entries[source.code, target.code] = read_pairs(path, source, target, encoding, warn=warn)
        except InputError as error:
            failures[f"{source.code} to {target.code}"] = error
    if not entries:
        raise next(iter(failures.values()))
    for pair, failure in failures.items():
        warn(f"not used for {pair}: {failure}")
    return entries
