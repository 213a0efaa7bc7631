"""A language's morphology table: the forms of its words, and how words are run together in writing."""

import re
from collections.abc import Iterator, Mapping, Set
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from lexicons.interlingua.cells import cells
from lexicons.storage.tables import Entry, read_yaml

JOINER = "‿"
"""Stands where two words are written as one, until the `joins` have seen it."""
MISSING = "-"
DEFECTIVE = "defective"
"""The flag of a word that has only the forms that its entry gives."""
_PART = re.compile(r"\{([a-z-]+?)(?:-(\d))?(?::([a-z]+))?\}")


class Form(NamedTuple):
    text: str
    name: str
    cells: int


class _Rule(NamedTuple):
    ending: re.Pattern[str]
    flags: frozenset[str]
    template: str


class Morphology:
    def __init__(self, path: Path) -> None:
        content = read_yaml(path)
        assert content is not None
        fields = content.fields(["forms", "parts"], ["inflector", "spelling", "splits", "joins"])
        self._inflector = None
        if "inflector" in fields:
            self._inflector = import_module(f"lexicons.languages.{fields['inflector'].text()}.inflection")
        self._cells = {
            category: {name: [cells(each.text()) for each in row.items()] for name, row in rows.fields().items()}
            for category, rows in fields["forms"].fields().items()
        }
        self._parts = {
            category: {name: _rules(rules) for name, rules in parts.fields().items()}
            for category, parts in fields["parts"].fields().items()
        }
        self._spelling, self._splits, self._joins = (
            _rewrites(fields.get(name)) for name in ("spelling", "splits", "joins")
        )

    def part_names(self, category: str) -> Set[str]:
        """What an entry may give for itself."""
        return self._parts.get(category, {}).keys() | self._cells.get(category, {}).keys()

    def uninflected(self, category: str) -> list[str]:
        """The forms that a word has if it never changes. An adjective then has no degrees."""
        return [
            name for name in self._cells.get(category, ["lemma"]) if not name.endswith(("comparative", "superlative"))
        ]

    def forms(self, category: str, lemma: str, flags: Set[str], given: Mapping[str, str]) -> Iterator[Form]:
        """The preferred form for a cell comes first. A category that the table lacks has just its lemma."""
        known, rules, marks = {"lemma": lemma, **given}, self._parts.get(category, {}), {*flags, *given}

        def part(name: str) -> str:
            if name not in known:
                fitting = (rule for rule in rules.get(name, ()) if rule.flags <= marks and rule.ending.search(lemma))
                known[name] = self._spelt(_PART.sub(piece, next((rule.template for rule in fitting), MISSING)))
            return known[name]

        def piece(found: re.Match[str]) -> str:
            name, dropped, form = found.groups()
            if form and self._inflector:
                return "/".join(self._inflector.spellings(part(name), form))
            return part(name)[: -int(dropped)] if dropped else part(name)

        for name, row in self._cells.get(category, {"lemma": [cells("")]}).items():
            texts = (part(name) if name in given or DEFECTIVE not in flags else MISSING).split(",", len(row) - 1)
            for text, own in zip(texts * len(row) if len(texts) == 1 else texts, row, strict=False):
                yield from (Form(each.strip(), name, own) for each in text.split("/") if each.strip() != MISSING)

    def splits(self, token: str) -> list[list[str]]:
        """The words that a token may be a contraction of."""
        matches = ((pattern.fullmatch(token), templates) for pattern, templates in self._splits)
        return [found.expand(each).split() for found, templates in matches if found for each in templates]

    def joined(self, text: str) -> str:
        if self._inflector:
            text = self._inflector.with_articles_agreed(text)
        for pattern, (replacement,) in self._joins:
            text = pattern.sub(replacement, text)
        return text.replace(JOINER, "")

    def _spelt(self, text: str) -> str:
        """`+` stands before an ending, for the spelling rules to see."""
        for pattern, (replacement,) in self._spelling if "+" in text else ():
            text = pattern.sub(replacement, text)
        return text.replace("+", "")


def _rules(entry: Entry) -> list[_Rule]:
    """A template, or templates by condition: a pattern that ends the lemma, and `+flag` for what the entry says."""
    rules = []
    for condition, template in (entry.fields() if entry.texts() else {"": entry}).items():
        flags = frozenset(word[1:] for word in condition.split() if word[0] == "+")
        ending = "".join(word for word in condition.split() if word[0] != "+" and word != "else")
        rules.append(_Rule(re.compile(f"(?:{ending})$"), flags, template.text()))
    return rules


def _rewrites(entry: Entry | None) -> list[tuple[re.Pattern[str], list[str]]]:
    rows = ([cell.text() for cell in row.items()] for row in (entry.items() if entry else ()))
    return [(re.compile(pattern), replacements) for pattern, *replacements in rows]
