"""The static part of the domain theory, as theory.yaml states it."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import Entry, read_yaml

HEAD = "Head Feature Convention"
FOOT = "Foot Feature Principle"
AGREEMENT = "Control Agreement Principle"
THETA = "theta criterion"
CASE = "case filter"

START = "ROOT"


class Phrase(NamedTuple):
    head: list[str]
    content: list[str]
    last: list[str]

    def find(self, ranked: Sequence[str], daughters: Sequence[str]) -> int | None:
        for category in ranked:
            if places := [place for place, daughter in enumerate(daughters) if daughter == category]:
                return places[-1] if category in self.last else places[0]
        return None


class Agreement(NamedTuple):
    mothers: list[str]
    first: list[str]
    second: list[str]
    subject: list[str]
    also: list[str]


class Theory:
    def __init__(self, fields: dict[str, Entry]) -> None:
        self.particular = _names(fields["particular"])
        self.phrases = {
            name: Phrase(*_row(entry, Phrase._fields)) for name, entry in fields["phrases"].fields().items()
        }
        self.categories = [*self.phrases, *self.particular, *_names(fields["interchangeable"])]
        self.features = _lists(fields["features"])
        self.kinds = _lists(fields["kinds"])
        self.modifiers = _names(fields["modifiers"])
        self.alike = _texts(fields["alike"])
        self.movable = _names(fields["movable"])
        self.labels = _texts(fields["labels"])
        self.transparent = _names(fields["transparent"])
        self.adverbial, self.nominal = _names(fields["adverbial"]), _names(fields["nominal"])

        head = fields[HEAD.lower()].fields()
        self.headless = _lists(head.pop("headless"))
        self.defaults = _texts(head.pop("defaults"))
        groups = (_row(entry, ("categories", "features")) for entry in head.values())
        self.head_features = {category: features for categories, features in groups for category in categories}

        foot = fields[FOOT.lower()].fields()
        self.gap_paths, self.gap_showers = _names(foot["through"]), _names(foot["shown by"])
        self.fillers = _texts(foot["fillers"])

        agreement = fields[AGREEMENT.lower()].fields()
        self.agreeing = _names(agreement["features"])
        self.pairs = [Agreement(*_row(pair, ("in", *Agreement._fields[1:]))) for pair in agreement["pairs"].items()]

        theta = fields[THETA].fields()
        self.assigners, self.arguments = _names(theta["assigners"]), _names(theta["arguments"])
        self.most_objects = int(theta["most"].number())
        self.clauses, self.nominals, self.nouns = (_names(theta[name]) for name in ("clauses", "nominals", "nouns"))
        self.last_resorts = frozenset(_names(theta["last resorts"]))
        self.passive = _texts(theta["passive"])
        self.wider_kinds = [frozenset(_names(entry)) for entry in theta["wider kinds"].items()]

    def head_of(self, mother: str, daughters: Sequence[str]) -> int | None:
        phrase = self.phrases[mother]
        return phrase.find(phrase.head, daughters)

    def content_of(self, mother: str, daughters: Sequence[str]) -> int:
        """The daughter whose word heads the phrase in a dependency tree, where function words head nothing."""
        phrase = self.phrases[mother]
        place = phrase.find([*phrase.content, *phrase.head], daughters)
        return len(daughters) - 1 if place is None else place


def _names(entry: Entry) -> list[str]:
    return entry.text().split()


def _texts(entry: Entry) -> dict[str, str]:
    return {name: value.text() for name, value in entry.fields().items()}


def _lists(entry: Entry) -> dict[str, list[str]]:
    return {name: _names(value) for name, value in entry.fields().items()}


def _row(entry: Entry, keys: Sequence[str]) -> list[list[str]]:
    return [_lists(entry).get(key, []) for key in keys]


@cache
def theory() -> Theory:
    content = read_yaml(Path(__file__).with_name("theory.yaml"))
    assert content is not None
    return Theory(content.fields())
