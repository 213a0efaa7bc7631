"""The readings of a sentence's words: from the list of closed classes, the trained tagger and what was taught."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analysis.english.morphology import Morphology
from analysis.grammar import Equation, Features
from analysis.grammar.features import Path as FeaturePath
from analysis.grammar.features import unify
from analysis.reanalysers.taught_syntax.rules import Values
from analysis.reanalysers.taught_syntax.storage import TaughtWord
from analysis.reanalysers.taught_syntax.tags import Tag, closed_words, tags
from analysis.reanalysers.taught_syntax.theory import theory
from analysis.trained.words import Word
from lexicons.languages.english.inflection import irregular_readings
from lexicons.storage.tables import read_table

_SAME_FORM, _LISTED, _TAUGHT, _DOUBTED, OTHER_CLASS = 0.3, 1.0, 1.5, 2.0, 3.0
"""What a reading costs that is not the tagger's."""
_PARTICIPLES = ("VBG", "VBN", "VBD")


class Reading(NamedTuple):
    place: int
    word: Word
    """With this reading's tags, lemma and morphology."""
    tag: Tag
    values: Values
    cost: float
    lesson: TaughtWord | None = None

    @property
    def features(self) -> Features:
        return features_of(self.values)


def readings(tagged: Sequence[Word], place: int, taught: Iterable[TaughtWord]) -> list[Reading]:
    word = tagged[place]
    listed = closed_words().get(word.key.replace("’", "'"), [])
    offers = [(tag, _LISTED * (tag.name != word.xpos) + _SAME_FORM * (tag.upos != word.upos)) for tag in listed]
    if all(tag.name != word.xpos for tag in listed):
        own = tags().get(word.xpos) or tags()["NNP"]
        offers += [(tag, 0.0) for tag in own]
        offers += [(tag, _SAME_FORM) for name in own[0].also for tag in tags()[name] if not listed]
    found = [reading(tagged, place, tag, cost) for tag, cost in offers]
    if not listed:
        others = _of_other_classes(tagged, place)
        if gerunds := [each for each in others if _is_likely_gerund(each, tagged)]:
            found = [each._replace(cost=_DOUBTED) for each in found] + [each._replace(cost=0.0) for each in gerunds]
        found += others
    for lesson in taught:
        if lesson.word == word.key:
            found += [reading(tagged, place, tag, _TAUGHT, lesson) for tag in tags()[lesson.tag]]
    return found


def guesses(word: Word) -> list[Tag]:
    """The tags that a word's spelling allows."""
    found = [tag for each in tags().values() for tag in each if tag.ending and re.search(tag.ending, word.form)]
    base = next((base for base, form in irregular_readings(word.key) if form in ("past", "participle")), "")
    if base and (base in _frames() or word.upos == "VERB"):
        return [*(tag for tag in found if tag.category != "V"), *tags()["VBD"], *tags()["VBN"]]
    return found


def _of_other_classes(tagged: Sequence[Word], place: int) -> list[Reading]:
    """Nouns and verbs that the tagger may have taken for each other."""
    word = tagged[place]
    if (
        word.upos not in ("NOUN", "PROPN", "VERB", "ADJ")
        or not word.key.isalpha()
        or (place and not word.form.islower())
    ):
        return []
    found, possible = [], guesses(word)
    is_before_noun = any(other.upos in ("NOUN", "PROPN") for other in tagged[place + 1 : place + 2])
    may_be_noun = word.upos == "VERB" and not is_before_noun and all(tag.name not in _PARTICIPLES for tag in possible)
    for tag in possible:
        other = reading(tagged, place, tag, OTHER_CLASS)
        is_inflected = tag.name in _PARTICIPLES and other.word.lemma.lower() != word.key
        if tag.category == "V" and (is_inflected or word.upos == "VERB"):
            found.append(other._replace(cost=_LISTED))
        elif (tag.category == "V" and (word.upos == "NOUN" or other.word.lemma in _frames())) or (
            tag.upos == "NOUN" and may_be_noun
        ):
            found.append(other)
    return [each for each in found if each.tag.name != word.xpos]


def _is_likely_gerund(verb: Reading, tagged: Sequence[Word]) -> bool:
    """The tagger takes "Reading books" for a compound, where a verb that is known to take an object is likelier."""
    is_transitive = "NP" in _frames().get(verb.word.lemma, ())
    return verb.tag.name == "VBG" and is_transitive and verb.place == 0 and tagged[0].upos != "VERB"


def reading(tagged: Sequence[Word], place: int, tag: Tag, cost: float, lesson: TaughtWord | None = None) -> Reading:
    word = tagged[place]
    if word.xpos != tag.name or (word.upos != tag.upos and tag in closed_words().get(word.key, ())):
        word = _morphology().annotate([*tagged[:place], word._replace(upos=tag.upos, xpos=tag.name)])[-1]
    lemma = tag.lemma or word.lemma.lower() or word.key
    values = {"word": frozenset({lemma})} | dict(tag.values)
    if tag.category == "V":
        frames = _frames().get(lemma) or _frames()["*"]
        if values["vform"] == {"pas"}:
            frames = {theory().passive.get(frame, "nothing") for frame in frames}
        values["takes"] = frozenset(frames)
    elif tag.category == "N":
        values["kind"] = _kinds().get(lemma) or values.get("kind") or frozenset({"thing"})
    return Reading(place, word, tag, tuple(values.items()), cost, lesson)


@cache
def features_of(values: Values) -> Features:
    features = unify([Equation(FeaturePath(0, (name,)), atoms) for name, atoms in values])
    assert features is not None
    return features


_morphology = cache(Morphology.load)


@cache
def _listed(path: Path, column: str) -> list[tuple[str, list[str]]]:
    return [(row[column], row["words"].split()) for _, row in read_table(path, (column, "words"))]


@cache
def _frames() -> dict[str, set[str]]:
    frames: dict[str, set[str]] = {}
    for takes, words in _listed(Path(__file__).with_name("frames.tsv"), "takes"):
        for word in words if takes != "statement" else ():
            frames.setdefault(word, set()).update(takes.split())
    return frames


@cache
def _kinds() -> dict[str, frozenset[str]]:
    classes = _listed(Path(__file__).parents[2] / "english" / "roles_classes.tsv", "class")
    classes = classes + _listed(Path(__file__).with_name("frames.tsv"), "takes")
    return {
        word: frozenset({kind})
        for kind, names in theory().kinds.items()
        for name, words in classes
        if name in names
        for word in words
    }
