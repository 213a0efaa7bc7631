"""What the readers of bilingual files share."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import region_of
from lexicons.languages.chinese.varieties import is_conversion
from lexicons.languages.detection import UNDETERMINED

Pair = tuple[str, str]

USUAL_FAMILIES = frozenset({"en", "zh"})
"""Those of open text, which may come in without being asked for."""


class NoPairsError(InputError):
    """A table has nothing in the languages wanted."""


@dataclass(frozen=True)
class Request:
    source: Language | None
    target: Language
    ordered: bool
    warn: Callable[[str], None]
    unambiguous: bool = False
    """Whether to refuse a table with two columns in one language, rather than take the first."""

    @property
    def asked(self) -> list[Language]:
        return [language for language in (self.source, self.target) if language]

    def admits(self, language: Language) -> bool:
        """A third language counts only where it is asked for. In an English text, Spanish `pan` is not a term."""
        if self.source and is_conversion(self.source, self.target):
            return language.spoken == self.target.spoken  # Cantonese has other words, and is no script of these.
        if self.source is None and self.target.family not in USUAL_FAMILIES:
            return True
        return language.family in {*USUAL_FAMILIES, UNDETERMINED.family, *(each.family for each in self.asked)}

    def among(self, present: Iterable[Language]) -> "Request":
        """A file that has the target and just one other language settles the source."""
        languages = list(present)
        others = {language.family: language for language in languages if language.family != self.target.family}
        if self.source or len(others) != 1 or not _nearest(self.target, languages) or self.choose(languages):
            return self
        return replace(self, source=others.popitem()[1])

    def choose(self, present: Iterable[Language]) -> tuple[list[Language], Language] | None:
        """Which of the languages at hand serve as sources, and which as the target."""
        languages = list(filter(self.admits, dict.fromkeys(present)))
        if not (targets := _nearest(self.target, languages)):
            return None
        others = [language for language in languages if language != targets[0]]
        if self.source:
            sources = _nearest(self.source, others)[:1]
        else:
            sources = [language for language in others if language.family != self.target.family] or others
        return (sources, targets[0]) if sources else None

    def nearest_of(self, pairs: list[tuple[Pair, Language]]) -> list[Pair]:
        """Of the entries for one text, each with the language of its translation, those nearest the target."""
        order = _nearest(self.target, list(dict.fromkeys(language for _, language in pairs)))
        best: dict[str, int] = {}
        for (text, _), language in pairs:
            best[text] = min(order.index(language), best.get(text, len(order)))
        return [pair for pair, language in pairs if order.index(language) == best[pair[0]]]

    @property
    def languages(self) -> str:
        if self.source:
            return f"{self.source.name} and {self.target.name}"
        return f"{self.target.name} and a source language (see --from)"


def language_of_tag(tag: str) -> Language | None:
    """The language of a tag such as en-AU or ZH_Hant_HK, or None if it names none."""
    parts = tag.strip().replace("_", "-").split("-")
    while parts:
        try:
            return find_language("-".join(parts))
        except UsageError:
            parts.pop()
    return None


def _nearest(wanted: Language, languages: list[Language]) -> list[Language]:
    """The exact variety and region first. Cantonese is the last resort for either script, and is nearer Traditional."""
    region = region_of(wanted) if wanted.writing.script == "Hant" else wanted.region

    def distance(language: Language) -> tuple[bool, ...]:
        is_elsewhere = language.region not in ("", region)
        is_exact = language.region == wanted.region
        return (
            language.code != wanted.code,
            is_elsewhere,
            not is_exact,
            language.code == "yue",
            language.code != "zh-Hant",
        )

    return sorted((language for language in languages if language.family == wanted.family), key=distance)
