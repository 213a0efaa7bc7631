"""A domain, as its folder describes it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import Location
from lexicons.languages import Language
from transfer.synchronous.columns import Columns
from transfer.synchronous.joins import Join
from transfer.synchronous.rules import Rule
from transfer.terms.terminology import Lexeme

FORMAT = 1
GOAL = "sentence"
"""The class that every sentence of a domain must be."""


class Balance(NamedTuple):
    """How the search weighs its evidence, beside the counts of target wordings."""

    source: float = 0.5
    """The counts of source wordings, which decide between parses."""
    ngram: float = 0.5
    bonus: float = 0.5
    """For each word written. It offsets the n-gram model's taste for short output."""


@dataclass(frozen=True)
class Manifest:
    """The contents of `domain.yaml`."""

    folder: Path
    description: str
    languages: Sequence[str]
    script: str
    name_classes: Sequence[str]
    """Classes that any proper name in the user's glossary may belong to."""
    open_classes: Sequence[str]
    """Classes that an unknown span may stand in for, likeliest first."""
    fragments: Sequence[str]
    """Classes worth translating on their own when a sentence does not parse."""
    balance: Mapping[str, Balance]
    """By target language family."""
    patchwork: str = ""
    """The class whose members are strung together for a sentence that does not parse."""
    parent: "Manifest | None" = None
    """The domain that this one extends."""
    places: Mapping[str, Location] = field(default_factory=dict)
    """Where each setting was written."""

    @property
    def folders(self) -> list[Path]:
        """Its own folder, then its parent's, and so on."""
        return [self.folder, *(self.parent.folders if self.parent else ())]

    @property
    def name(self) -> str:
        return self.folder.name


class Correction(NamedTuple):
    """A translation that a reviewer gave, and what was learned from it."""

    source: Language
    target: Language
    text: str
    translation: str
    where: Location
    additions: Sequence[Rule] = ()
    overrides: Sequence[Rule] = ()
    """Rules that win over the domain's others for the same words."""

    def serves(self, source: Language, target: Language) -> bool:
        """Scripts are converted, but Cantonese and standard Chinese are not each other's translations."""
        families = (source.family, target.family) == (self.source.family, self.target.family)
        return families and (target.code == "yue") == (self.target.code == "yue")


@dataclass(frozen=True)
class Domain:
    manifest: Manifest
    rules: Sequence[Rule]
    joins: Sequence[Join]
    columns: Columns
    lexicon: Sequence[Lexeme] = ()
    grids: Sequence[Path] = ()
    """Its files of theta grids. A later one replaces the verbs of an earlier one."""
    examples: Sequence[Path] = ()
    """Its files of corrected parses, a parent's first."""
    syntax: Sequence[Path] = ()
    """Its files of what was learned from given trees, a parent's first."""
    corrections: Sequence[Correction] = ()
    """A parent's first. What was learned from them is among the rules."""
