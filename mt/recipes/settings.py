"""What a run translates with: a user's options, checked, and the files that they name."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, find_language
from lexicons.languages.detection import detect_language
from mt.pipeline.masking import protected_pattern
from mt.pipeline.routes import ROUTES
from mt.recipes import find_recipe, sources_for
from sublanguages.format.catalogue import find_domain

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
