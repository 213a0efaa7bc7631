"""Taiwan's and Hong Kong's own words for everyday things."""

from functools import cache, lru_cache
from pathlib import Path

from lexicons.languages.chinese.characters import TO_TRADITIONAL, by_table
from lexicons.languages.chinese.scripts import to_traditional
from lexicons.storage.tables import read_table


@cache
def vocabulary(region: str) -> dict[str, str]:
    """By Simplified word, the region's word, or "" where it is known to be the same."""
    rows = read_table(Path(__file__).with_name("regional.tsv"), ["word", "TW", "HK"])
    return {row["word"]: row[region] for _, row in rows}


@lru_cache(maxsize=1 << 14)
def regional_word(word: str, region: str) -> str:
    """A whole word in Traditional characters, as the region says it."""
    own = vocabulary(region).get(word)
    if own is None and region == "TW":
        phrase = by_table(word, "s2twp")
        own = phrase if phrase != by_table(word, TO_TRADITIONAL) else None
    return own or to_traditional(word)
