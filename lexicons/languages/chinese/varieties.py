"""Telling the varieties of written Chinese apart."""

from functools import cache
from pathlib import Path

from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import HAN_CHARACTER, to_simplified
from lexicons.storage.tables import read_table


@cache
def _cantonese_markers() -> frozenset[str]:
    rows = read_table(Path(__file__).with_name("cantonese-markers.tsv"), ["characters"])
    return frozenset("".join(row["characters"] for _, row in rows))


def variety_of(language: Language, text: str) -> Language:
    """The variety that a text in `language` shows. Only Chinese has any that can be told."""
    if not language.is_chinese:
        return language
    characters = "".join(HAN_CHARACTER.findall(text))
    if not _cantonese_markers().isdisjoint(characters):
        return find_language("yue")
    return find_language("zh-Hans" if to_simplified(characters) == characters else "zh-Hant")


def is_conversion(source: Language, target: Language) -> bool:
    """Whether the two are standard Chinese in another script or region. Cantonese differs in more."""
    is_other_region = bool(source.region and target.region) and source.region != target.region
    return source.spoken == target.spoken == "zh" and (source.code != target.code or is_other_region)
