"""What the readers of bilingual files share."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, find_language

Pair = tuple[str, str]


class NoPairsError(InputError):
    """A table has nothing in the languages wanted."""


@dataclass(frozen=True)
class Request:
    source: Language | None
    target: Language
    ordered: bool
    warn: Callable[[str], None]

    @property
    def asked(self) -> list[Language]:
        return [language for language in (self.source, self.target) if language]

    def admits(self, language: Language) -> bool:
        """Spanish and German count only where they are asked for. In an English text, `pan` is not a term."""
        asked = [each.family for each in (self.source, self.target) if each]
        return language.family in ("en", "zh", *asked) or (self.source is None and asked[0] not in ("en", "zh"))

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

    @property
    def languages(self) -> str:
        other = "English" if self.target.is_chinese else "Chinese"
        return f"{self.source.name if self.source else other} and {self.target.name}"


def language_of_tag(tag: str) -> Language | None:
    """The language of a tag such as en-AU or ZH_Hant_HK, or None if it is not one of ours."""
    parts = tag.strip().replace("_", "-").split("-")
    while parts:
        try:
            return find_language("-".join(parts))
        except UsageError:
            parts.pop()
    return None


def _nearest(wanted: Language, languages: list[Language]) -> list[Language]:
    """The exact variety first. Cantonese is the last resort for either script, and is itself nearer Traditional."""
    family = [language for language in languages if language.family == wanted.family]
    return sorted(
        family, key=lambda language: (language.code != wanted.code, language.code == "yue", language.code != "zh-Hant")
    )
