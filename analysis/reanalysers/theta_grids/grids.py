"""Verbs' theta grids and subcategorisation, and the tables that hold them."""

import re
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import DataError, Location, suggest
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_data, read_table

FOLDER, TRAINED, FORMAT = Path(__file__).parent, "grids.trained.tsv", "# format 1"
ROLES = ("Ag", "Su", "Th", "Go", "Lo", "Pe", "Pd")
PIVOTAL, SENTENTIAL_OBJECT, SENTENTIAL_SUBJECT, VP_OBJECT = SUBCATEGORIES = (
    "pivotal",
    "sentential-object",
    "sentential-subject",
    "vp-object",
)
_ROLE = re.compile(r"\(([\w|]+)\)|([\w|]+)")


class Role(NamedTuple):
    names: frozenset[str]
    """Any one of these."""
    is_obligatory: bool


Grid = tuple[Role, ...]


class Verb(NamedTuple):
    grids: tuple[Grid, ...]
    subcategories: frozenset[str] = frozenset()
    stative: str = ""
    is_noun: bool = False


Verbs = dict[str, Verb]


def read_grids(path: Path) -> Verbs:
    """A table in the format that grids.tsv describes."""
    verbs: Verbs = {}
    entries: dict[tuple[str, ...], Verb] = {}
    for where, row in read_table(path, ("verbs", "roles"), ("subcategorisation", "stative", "noun")):
        if not row["verbs"]:
            raise where.error("there is no verb", "write one or more in the column 'verbs'")
        cells = (row["roles"], row["subcategorisation"], row["stative"], row["noun"])
        if cells not in entries:
            entries[cells] = _verb(where, *cells)
        verbs |= dict.fromkeys(fold(row["verbs"]).split(), entries[cells])
    return verbs


@cache
def shipped_grids() -> Verbs:
    """Shared between its users, so copy it to change it."""
    if read_data(FOLDER / TRAINED).partition("\n")[0] != FORMAT:
        raise DataError(f"{FOLDER / TRAINED}: its first line is not '{FORMAT}'; train the grids again")
    return read_grids(FOLDER / TRAINED) | read_grids(FOLDER / "grids.tsv")


def _verb(where: Location, roles: str, subcategories: str, stative: str, noun: str) -> Verb:
    grids = tuple(tuple(_role(text, where) for text in grid.split()) for grid in roles.split("/"))
    if not all(grids):
        raise where.error("a grid has no roles", "write them as in 'Ag Th (Pe)'")
    return Verb(
        grids,
        frozenset(_checked(name, SUBCATEGORIES, where) for name in subcategories.split()) - {""},
        _checked(stative, ("np", "vp", "s"), where),
        _checked(noun, ("yes", "no"), where) == "yes",
    )


def _role(text: str, where: Location) -> Role:
    if not (match := _ROLE.fullmatch(text)):
        raise where.error(f"cannot read the role '{text}'", "write it as Th, (Th) or Th|Pe")
    names = (match[1] or match[2]).split("|")
    for name in names:
        if name not in ROLES:
            raise where.error(f"unknown role '{name}'", suggest(name, ROLES))
    return Role(frozenset(names), bool(match[2]))


def _checked(value: str, valid: Collection[str], where: Location) -> str:
    if value not in ("", "-", *valid):
        raise where.error(f"unknown value '{value}'", suggest(value, valid))
    return value.strip("-")


_SUBJECT, _OBJECT = Role(frozenset({"Su"}), True), Role(frozenset({"Th"}), True)
_ANY_VERB, _ANY_QUALITY = Verb(((_SUBJECT,), (_SUBJECT, _OBJECT))), Verb(((_SUBJECT,),))


def entry_of(verbs: Verbs, key: str, upos: str) -> Verb:
    """An unlisted verb may have an object or not."""
    return verbs.get(key) or (_ANY_QUALITY if upos == "ADJ" else _ANY_VERB)
