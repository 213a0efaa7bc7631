"""Where a language's role data lies, and its word classes and role rules."""

import re
from functools import lru_cache
from pathlib import Path

from analysis.trained.roles.inventory import NONE, ROLES
from lexicons.errors import suggest
from lexicons.storage.tables import read_table

REMEMBERED = 1 << 15
"""How many answers a cache holds."""


def alternatives(cell: str) -> frozenset[str]:
    """The words of a cell. An underscore is a space within one, and a lone hyphen is the empty word."""
    return frozenset("" if word == "-" else word.replace("_", " ") for word in cell.split())


def read_lists(path: Path) -> dict[str, frozenset[str]]:
    lists: dict[str, frozenset[str]] = {}
    for _, row in read_table(path, ["list", "words"]):
        lists[row["list"]] = lists.get(row["list"], frozenset()) | alternatives(row["words"])
    return lists


class WordClasses:
    """Semantic classes, by word and then by pattern. A word has the first class that lists it."""

    def __init__(self, path: Path) -> None:
        self._words: dict[str, str] = {}
        self._patterns: list[tuple[re.Pattern[str], str]] = []
        for _, row in read_table(path, ["class", "words"], ["pattern"]):
            for word in alternatives(row["words"]):
                self._words.setdefault(word, row["class"])
            if row["pattern"]:
                self._patterns.append((re.compile(row["pattern"]), row["class"]))
        self.of = lru_cache(REMEMBERED)(self._of)

    def _of(self, lemma: str, upos: str, quantifier: str = "") -> str:
        listed = self._words.get(lemma, "")
        described = f"{quantifier}/{lemma}/{upos}/{listed}"
        for pattern, name in self._patterns:
            if pattern.search(described):
                return name
        return listed


class RoleRules:
    """The first row whose cells all fit gives the roles. An empty cell fits anything."""

    _CONDITIONS = ("relation", "marker", "class", "verb")

    def __init__(self, path: Path) -> None:
        self._rows: list[tuple[frozenset[str], tuple[str, ...]]] = []
        # For each condition, the rows that each value fits, as bits. None has the rows that anything fits.
        self._fitting: list[dict[str | None, int]] = [{None: 0} for _ in self._CONDITIONS]
        for where, row in read_table(path, ["roles", *self._CONDITIONS], ["clause"]):
            roles = tuple(row["roles"].split())
            for role in roles:
                if role not in (NONE, *ROLES):
                    raise where.error(f"unknown role '{role}'", suggest(role, ROLES))
            for name, fitting in zip(self._CONDITIONS, self._fitting, strict=True):
                for value in alternatives(row[name]) if row[name] else [None]:
                    fitting[value] = fitting.get(value, 0) | 1 << len(self._rows)
            self._rows.append((alternatives(row["clause"]), roles))
        self.roles = lru_cache(REMEMBERED)(self._roles)

    def _roles(self, relation: str, marker: str, kind: str, verb: str, shape: str = "") -> tuple[str, ...]:
        # A marker of several words also fits by any one of them: 在 上 by 上, "even if" by "if".
        facts = ([relation], [marker, *marker.split()], [kind], [verb])
        rows = -1
        for values, fitting in zip(facts, self._fitting, strict=True):
            fitted = fitting[None]
            for value in values:
                fitted |= fitting.get(value, 0)
            rows &= fitted
        while rows:
            needed, roles = self._rows[(rows & -rows).bit_length() - 1]
            if needed.issubset(shape.split()):
                return roles
            rows &= rows - 1
        return ()
