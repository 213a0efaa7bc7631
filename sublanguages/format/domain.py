"""A domain, as its folder describes it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import Location, UsageError
from lexicons.languages import Language, find_language
from lexicons.languages.writing import Overrides
from sublanguages.format.confirmations import Signature
from transfer.synchronous.columns import Columns, Styles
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
    languages: Sequence[str]
    """As tags."""
    script: str
    description: str = ""
    name_classes: Sequence[str] = ()
    """Classes that any proper name in the user's glossary may belong to."""
    open_classes: Sequence[str] = ()
    """Classes that an unknown span may stand in for, likeliest first."""
    fragments: Sequence[str] = ()
    """Classes worth translating on their own when a sentence does not parse."""
    topic_classes: Sequence[str] = ()
    """Classes that hold for all that follows them, so that it is no ambiguity how much of it a rule takes in."""
    balance: Mapping[str, Balance] = field(default_factory=dict)
    """By target language family."""
    patchwork: str = ""
    """The class whose members are strung together for a sentence that does not parse."""
    parent: "Manifest | None" = None
    """The domain that this one extends."""
    places: Mapping[str, Location] = field(default_factory=dict)
    """Where each setting was written."""
    writing: Mapping[str, Overrides] = field(default_factory=dict)
    """By tag, where the domain writes a language otherwise than usual."""
    recipe: Path | None = None
    styles: Styles = field(default_factory=dict)

    def listed(self) -> list[Language]:
        return [self.styled(find_language(tag)) for tag in self.languages]

    def reads(self, language: Language) -> bool:
        """Any variety will do as a source: either script of Chinese, and the French of any region."""
        return any(each.family == language.family for each in self.listed())

    def writes(self, language: Language) -> bool:
        return any(each.code == language.code for each in self.listed())

    def check_pair(self, source: Language, target: Language) -> None:
        if not (self.reads(source) and self.writes(target)):
            lacking = target if self.reads(source) else source
            raise UsageError(f"the domain '{self.name}' has no {lacking.code}; it has: {', '.join(self.languages)}")

    def variety(self, language: Language) -> Language:
        """`language` as this domain has it: `fr` is `fr-CA` in a domain that has no other French."""
        regions = [each.region for each in self.listed() if each.code == language.code]
        if regions and language.region not in regions and "" not in regions:
            language = replace(language, region=regions[0])
        return self.styled(language)

    def styled(self, language: Language) -> Language:
        columns = dict.fromkeys((language.family, language.code, language.tag))
        return replace(language, overrides=tuple(pair for name in columns for pair in self.writing.get(name, ())))

    @property
    def lineage(self) -> "list[Manifest]":
        """Itself, then its parent, and so on."""
        return [self, *(self.parent.lineage if self.parent else ())]

    @property
    def folders(self) -> list[Path]:
        return [each.folder for each in self.lineage]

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
    lesson: int = 0
    """The same for the entries that one command added."""
    confirms: Sequence[Signature] = ()
    """The untrusted rules that it bears out. An entry with no text is a person's word for them."""

    def serves(self, source: Language, target: Language) -> bool:
        """Scripts are converted, but Cantonese and standard Chinese are not each other's translations."""
        return bool(self.text) and source.family == self.source.family and target.spoken == self.target.spoken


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
