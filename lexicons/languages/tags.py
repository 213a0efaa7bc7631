"""Languages by their BCP 47 tags."""

import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from lexicons.errors import UsageError
from lexicons.languages.writing import Overrides, Writing, writing_of
from lexicons.storage.tables import read_table

_TAG = re.compile(
    r"""(?P<language>[a-z]{2,20})
    (?:-(?P<script>[a-z]{4}))?
    (?:-(?P<region>[a-z]{2}|[0-9]{3}))?
    (?P<variants>(?:-(?:[a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*(?:-[a-z0-9](?:-[a-z0-9]{1,8})+)*)""",
    re.VERBOSE,
)


@dataclass(frozen=True, slots=True)
class Language:
    code: str
    """Its tag without the region."""
    family: str
    """Shared by the varieties that one column of a domain can serve: `zh` for both scripts and Cantonese."""
    name: str
    region: str = ""
    overrides: Overrides = ()
    """Of how it is written, from a domain's settings."""

    @property
    def tag(self) -> str:
        if not self.region:
            return self.code
        language, *others = self.code.split("-")
        place = 1 if others and others[0].istitle() else 0  # after the script, before any variant
        return "-".join([language, *others[:place], self.region, *others[place:]])

    @property
    def writing(self) -> Writing:
        return writing_of(self.code, self.region, self.overrides)

    @property
    def spoken(self) -> str:
        """The same for varieties that differ only in script or region. Cantonese is not Mandarin."""
        return self.code.partition("-")[0]

    @property
    def is_chinese(self) -> bool:
        return self.family == "zh"


@cache
def _rows() -> dict[str, dict[str, str]]:
    """By code and by alias."""
    rows = read_table(Path(__file__).with_name("languages.tsv"), ["code", "family", "name", "regions", "aliases"])
    return {alias: row for _, row in rows for alias in [row["code"].lower(), *row["aliases"].split()]}


def all_languages() -> list[Language]:
    """Those that can be translated without a domain."""
    return list(dict.fromkeys(_listed(row, "") for row in _rows().values()))


def varieties(family: str) -> list[Language]:
    return [language for language in all_languages() if language.family == family]


@cache
def find_language(name: str) -> Language:
    """By tag, in any case and with `_` for `-`, or by its name in English."""
    typed = name.strip().lower().replace("_", "-")
    parts = _TAG.fullmatch(typed)
    region = (parts["region"] or "").upper() if parts else ""
    if typed in _rows():
        return _listed(_rows()[typed], region)
    if parts and (language := _from_subtags(parts["language"], parts["script"] or "", region)):
        return replace(language, code=language.code + parts["variants"]) if _is_unlisted(language) else language
    codes = ", ".join(language.code for language in all_languages())
    raise UsageError(f"unknown language '{name}'; use one of: {codes}, or with a domain any BCP 47 tag, such as fr-CA")


def _is_unlisted(language: Language) -> bool:
    return language.code.lower() not in _rows()


def _from_subtags(language: str, script: str, region: str) -> Language | None:
    if language in _rows():
        family = _rows()[language]["code"].partition("-")[0].lower()
        names = (f"{family}-{script}", f"{family}-{region.lower()}", language)
        return _listed(next(_rows()[name] for name in names if name in _rows()), region)
    from lexicons.languages import cldr

    canonical = cldr.canonical_language(language)
    if canonical is None:
        return None
    if canonical in _rows():
        return _from_subtags(canonical, script, region)
    code = f"{canonical}-{script.title()}" if script else canonical
    return Language(code, canonical, cldr.english_name(code), region)


def _listed(row: dict[str, str], region: str) -> Language:
    if row["regions"]:
        told_apart = {each.partition("=")[0]: each.rpartition("=")[2] for each in row["regions"].split()}
        region = told_apart.get(region, "")
    return Language(row["code"], row["family"], row["name"], region)
