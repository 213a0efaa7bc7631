"""Language codes and their aliases."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lexicons.errors import UsageError
from lexicons.storage.tables import read_table

_REGIONS = {"tw": "TW", "hk": "HK", "mo": "HK"}


@dataclass(frozen=True, slots=True)
class Language:
    code: str
    family: str
    name: str
    region: str = ""
    """TW or HK, where the user's code named one. It picks between regional words."""

    @property
    def is_chinese(self) -> bool:
        return self.family == "zh"


@cache
def _by_alias() -> dict[str, Language]:
    rows = read_table(Path(__file__).with_name("languages.tsv"), ["code", "family", "name", "aliases"])
    return {
        alias: Language(row["code"], row["family"], row["name"], _REGIONS.get(alias.rpartition("-")[2], ""))
        for _, row in rows
        for alias in [row["code"].lower(), *row["aliases"].split()]
    }


def all_languages() -> list[Language]:
    return list(dict.fromkeys(language for language in _by_alias().values() if not language.region))


def domain_languages() -> list[Language]:
    """Those that domains, the dictionary and the trained models are for."""
    return [language for language in all_languages() if language.family in ("en", "zh")]


def find_language(name: str) -> Language:
    try:
        return _by_alias()[name.strip().lower().replace("_", "-")]
    except KeyError:
        codes = ", ".join(language.code for language in all_languages())
        raise UsageError(f"unknown language '{name}'; use one of: {codes}") from None
