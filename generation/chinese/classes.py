"""What the finishing stages ask about a Chinese word, and about the source word behind it."""

from functools import cache
from pathlib import Path

from lexicons.languages import find_language
from lexicons.languages.chinese.scripts import to_simplified
from lexicons.storage.tables import read_table
from lexicons.values.spellings import spellings_of
from transfer.plan import Plan, TargetWord


@cache
def word_class(name: str, file: str = "word-classes.tsv") -> frozenset[str]:
    return frozenset(word for row in _rows(file) if row["class"] == name for word in row["words"].split())


@cache
def the_word(name: str, file: str = "word-classes.tsv") -> str:
    """The first word of a class, which is the one to write."""
    return next(row["words"].split()[0] for row in _rows(file) if row["class"] == name)


@cache
def _rows(file: str) -> list[dict[str, str]]:
    return [row for _, row in read_table(Path(__file__).with_name(file), ["class", "words"])]


@cache
def _numeral_characters() -> str:
    return "0123456789.," + "".join(word for role in ("number", "multiplier", "vague") for word in numeral_words(role))


@cache
def numeral_words(role: str) -> dict[str, int]:
    """The everyday ones, in Simplified, with their values."""
    words = (word for word in spellings_of(find_language("zh")).words if word.slot == "numeral" and word.form == role)
    return {to_simplified(word.text): int(word.key) for word in words if word.text not in word_class("financial")}


def is_numeral(text: str) -> bool:
    text = text.removeprefix(the_word("ordinal"))
    return text[:1].isalnum() and not text.strip(_numeral_characters())


def owners(word: TargetWord) -> tuple[int, ...]:
    """The source words that it may translate."""
    return word.sources if word.origin is None else (word.origin,)


def is_verbatim(word: TargetWord, plan: Plan) -> bool:
    return word.origin in plan.verbatim


def text_at(words: list[TargetWord], place: int) -> str:
    return words[place].text if 0 <= place < len(words) else ""


def marker(text: str, source: int) -> TargetWord:
    return TargetWord(text, (source,), None, is_marker=True)
