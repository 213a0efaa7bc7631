"""English inflection in both directions, from a table of irregular forms and one of spelling rules."""

import re
from collections.abc import Iterator
from functools import cache
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from lexicons.languages.writing import liaisons
from lexicons.storage.tables import read_table

DEGREES = ("comparative", "superlative")
_DOUBLED = "<"
"""In the spelling table, the base's last letter once more."""
_SHORTEST_GUESS = 3
"""With fewer letters, "bed" would come from "be"."""
_A_BEFORE_WORD = re.compile(r"\b(a|(?<!\w )A) (?=(\w\S*))")
"""A capital A after another word is a letter: "vitamin A is"."""


class Reading(NamedTuple):
    base: str
    form: str


class _SpellingRule(NamedTuple):
    forms: list[str]
    after: re.Pattern[str]
    """What the rest of the base must end in."""
    base_ending: str
    form_ending: str
    is_guessed: bool

    def fits(self, base: str) -> bool:
        if self.form_ending.startswith(_DOUBLED) and base in word_class("doubles"):
            return True
        return base.endswith(self.base_ending) and bool(self.after.search(base.removesuffix(self.base_ending)))

    def apply(self, base: str) -> str:
        return base.removesuffix(self.base_ending) + self.form_ending.replace(_DOUBLED, base[-1:])

    def undo(self, word: str) -> str:
        """The base that has this spelling, whether or not the rule fits it, or else ""."""
        ending = self.form_ending.removeprefix(_DOUBLED)
        if not word.endswith(ending):
            return ""
        stem = word.removesuffix(ending)
        if self.form_ending.startswith(_DOUBLED):
            return stem[:-1] if stem[-1:] == stem[-2:-1] else ""
        return stem + self.base_ending


def inflect(base: str, form: str) -> str:
    """The usual spelling of a form that the tables name. A degree may be two words: "more useful"."""
    if form in DEGREES and base not in irregular(form) and base not in word_class("gradable"):
        return f"{inflect('much', form)} {base}"
    return spellings(base, form)[0]


def plural(noun: str) -> str:
    """The plural of a noun, or of a phrase that ends in one: "only children"."""
    return inflect(noun, "plural")


def indefinite_article(word: str) -> str:
    """Either "a" or "an", by the sound that `word` starts with."""
    return "an" if re.match(liaisons()["en"].before, word) else "a"


def with_articles_agreed(text: str) -> str:
    """`text` with "an" for each "a" that stands before a vowel sound."""
    return _A_BEFORE_WORD.sub(lambda found: f"{found[1]}{indefinite_article(found[2]).removeprefix('a')} ", text)


def spellings(base: str, form: str) -> list[str]:
    """Every spelling of a form, the usual one first. Of several words, the last is inflected."""
    before, space, word = base.rpartition(" ")
    if word in irregular(form):
        return [before + space + spelling for spelling in irregular(form)[word]]
    if form == "plural" and (word in word_class("same_in_plural") or word in word_class("plural_already")):
        return [base]
    for rule in _rules_for(form):
        if rule.fits(word):
            return [before + space + rule.apply(word)]
    return [base]


def bases(word: str, form: str) -> list[str]:
    """Every base that has `word` as this form, whether or not it is a word. The likeliest is first."""
    listed = [reading.base for reading in _irregular_readings().get(word, ()) if reading.form == form]
    stems = {rule.undo(word) for rule in _rules_for(form)}
    regular = [stem for stem in stems if len(stem) > 1 and inflect(stem, form) == word]
    # The base that is changed least: "singing" is from "sing" rather than "singe".
    regular.sort(key=lambda stem: (-len(commonprefix([stem, word])), len(stem), stem))  # noqa: RUF071 (not paths)
    return list(dict.fromkeys(listed[:1] + regular))


def irregular_readings(word: str) -> list[Reading]:
    """What `word` is an irregular form of, unless it is above all a word of its own."""
    if word in word_class("own_words"):
        return []
    return [reading for reading in _irregular_readings().get(word, ()) if reading.base != word]


def guess_readings(word: str) -> Iterator[Reading]:
    """What `word` may be a form of, likeliest first, for a caller that keeps the first base that it knows.

    It allows more than `bases` does, so that "travelled" and "cargoes" are found too.
    """
    listed = irregular_readings(word)
    yield from listed
    # Only a plural may be a regular form as well: "leaves".
    if any(reading.form != "plural" for reading in listed):
        return
    for rule in _spelling_rules():
        base, form = rule.undo(word), rule.forms[0]
        if rule.is_guessed and len(base) >= _SHORTEST_GUESS and (form not in DEGREES or base in word_class("gradable")):
            yield Reading(base, form)


@cache
def irregular(form: str) -> dict[str, list[str]]:
    """By base, the spellings of this form that no rule gives."""
    table = dict(irregular("past")) if form == "participle" else {}
    for pair in _listed("irregular.tsv", "form").get(form, ()):
        base, _, spelt = pair.partition(">")
        table[base] = spelt.split("/")
    return table


@cache
def word_class(name: str) -> frozenset[str]:
    return frozenset(_listed("word-classes.tsv", "class")[name])


@cache
def _irregular_readings() -> dict[str, list[Reading]]:
    readings: dict[str, list[Reading]] = {}
    for form in ("past", "participle", "third", "gerund", "plural", *DEGREES):
        for base, words in irregular(form).items():
            for word in words:
                readings.setdefault(word, []).append(Reading(base, form))
    return readings


@cache
def _rules_for(form: str) -> list[_SpellingRule]:
    """In the order to try them: the rule without a condition is last."""
    rules = [rule for rule in _spelling_rules() if form in rule.forms]
    return sorted(rules, key=lambda rule: not rule.after.search("") or bool(rule.base_ending), reverse=True)


@cache
def _spelling_rules() -> list[_SpellingRule]:
    return [
        _SpellingRule(
            forms=row["forms"].split(),
            after=re.compile(f"(?:{row['after']})$"),
            base_ending=row["base"],
            form_ending=row["form"],
            is_guessed=row["guessed"] == "yes",
        )
        for row in _rows("spelling.tsv", "forms", "after", "base", "form", "guessed", "example")
    ]


@cache
def _listed(file: str, column: str) -> dict[str, list[str]]:
    """The words of a table, gathered by what `column` says of them."""
    words: dict[str, list[str]] = {}
    for row in _rows(file, column, "words"):
        words.setdefault(row[column], []).extend(row["words"].split())
    return words


def _rows(file: str, *columns: str) -> list[dict[str, str]]:
    return [row for _, row in read_table(Path(__file__).with_name(file), columns)]
