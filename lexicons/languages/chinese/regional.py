"""Taiwan's and Hong Kong's own words for everyday things."""

import re
from functools import cache, lru_cache
from pathlib import Path

from lexicons.dictionary.cedict import load_cedict
from lexicons.languages.chinese.characters import TO_TRADITIONAL, by_table
from lexicons.languages.chinese.scripts import to_simplified, to_traditional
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


def with_regional_words(text: str, region: str) -> str:
    """Traditional text that is not cut into words, with the region's own for the mainland's."""
    words, pattern = _traditional_vocabulary(region)
    return pattern.sub(lambda match: match[0] if _may_straddle_words(match) else words[match[0]], text)


def _may_straddle_words(match: re.Match[str]) -> bool:
    """As 布什, who is Bush, does in 宣布什麼: both its ends make other words with their neighbours."""
    edges = (match.string[max(edge - 1, 0) : edge + 1] for edge in match.span())
    return all(len(pair) == 2 and to_simplified(pair) in load_cedict() for pair in edges)


@cache
def _traditional_vocabulary(region: str) -> tuple[dict[str, str], re.Pattern[str]]:
    """A word that stays as it is shields the shorter ones inside it, so the longest are tried first."""
    mainland = {to_traditional(word): own or to_traditional(word) for word, own in vocabulary(region).items()}
    words = {own: own for own in mainland.values()} | mainland
    return words, re.compile("|".join(map(re.escape, sorted(words, key=len, reverse=True))))
