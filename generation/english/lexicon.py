"""What an English word can be: its classes, and the base that it is a form of."""

from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from generation.english.classes import word_class
from lexicons.dictionary.tables import read_rows
from lexicons.languages.english import inflection
from lexicons.languages.english.inflection import bases, irregular

FILE = Path(__file__).with_name("lexicon.trained.tsv")
COUNTED, MASS = "counted", "mass"
"""A counted noun hardly ever stands in the singular without a determiner."""


class Entry(NamedTuple):
    kinds: tuple[str, ...]
    """Of noun, verb, adj and adv, commonest first."""
    verb: str
    """Its base as a verb, if it can be one."""
    verb_forms: tuple[str, ...]
    noun: str
    is_plural: bool


@cache
def _profiles() -> dict[str, tuple[str, ...]]:
    profiles: dict[str, tuple[str, ...]] = {}
    for profile, words in read_rows(FILE):
        profiles |= dict.fromkeys(words.split(), tuple(profile.split()))
    return profiles


def profile(base: str) -> tuple[str, ...]:
    return _profiles().get(base, ())


@lru_cache(maxsize=1 << 14)
def entry(word: str) -> Entry:
    readings = [
        (base, form) for form in ("past", "participle", "third", "gerund") for base in _known(word, form, "verb")
    ]
    readings += [(word, "base")] * ("verb" in profile(word))
    verb = readings[0][0] if readings else ""
    singular = "" if word in word_class("singular_in_s") else next(iter(_known(word, "plural", "noun")), "")
    noun = singular or (word if "noun" in profile(word) else "")
    forms = tuple(form for base, form in readings if base == verb)
    is_plural = singular not in ("", word) or word in inflection.word_class("plural_already")
    return Entry(_kinds(word, verb, noun), verb, forms, noun, is_plural)


def _known(word: str, form: str, kind: str) -> list[str]:
    return [
        base for base in bases(word, form) if kind in profile(base) or (kind == "verb" and base in irregular("past"))
    ]


def _kinds(word: str, verb: str, noun: str) -> tuple[str, ...]:
    if word.endswith("s") and noun not in ("", word):
        return tuple(kind for kind in profile(noun) if kind == "noun" or (kind == "verb" and verb))
    own = [kind for kind in profile(word) if kind not in (COUNTED, MASS)]
    if any(_known(word, degree, "adj") for degree in ("comparative", "superlative")):
        own.append("adj")
    return tuple(dict.fromkeys(["verb"] * (verb not in ("", word)) + own + ["noun"] * bool(noun)))
