"""The words of each of a domain's languages, which tell apart those that share a script."""

from collections import Counter
from pathlib import Path

from analysis.text.tokens import token_keys
from lexicons.languages import Language
from sublanguages.format.domain import Domain
from sublanguages.format.loading import load_domain
from sublanguages.format.manifest import load_manifest


def vocabularies(folder: Path) -> dict[Language, set[str]]:
    """For the first variety of each family. The rules are read only if two families have one script."""
    by_family = {language.family: language for language in reversed(load_manifest(folder).listed())}
    languages = list(reversed(by_family.values()))
    if max(Counter(language.writing.script for language in languages).values(), default=0) < 2:
        return {language: set() for language in languages}
    domain = load_domain(folder)
    return {language: _words(domain, language) for language in languages}


def _words(domain: Domain, language: Language) -> set[str]:
    shapes = (shape for rule in domain.rules for shape in domain.columns.sources(rule.sides, language))
    texts = {text for shape in shapes for words in shape.words for text, _ in words}
    return {key for text in texts for key in token_keys(text)}
