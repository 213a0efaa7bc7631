"""Reading the rows of a lexicon."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from lexicons.errors import Location, suggest
from lexicons.interlingua import lcs
from lexicons.interlingua.cells import ANY, ATOMS, cells
from lexicons.interlingua.frames import Frame, read_frame
from lexicons.interlingua.lcs import Lcs, read_lcs
from lexicons.interlingua.morphology import Morphology
from lexicons.interlingua.parameters import Condition, Parameters
from lexicons.storage.tables import read_table

SILENT = "-"
AUXILIARY, OPERATOR = "auxiliary", "operator"
_TYPES = {"N": lcs.THING, "A": lcs.PROPERTY, "DET": lcs.DETERMINER, "NUM": lcs.QUANTITY, "DEG": lcs.DEGREE}
_CATEGORIES = (*_TYPES, "ADV", "P", "D", "K", "C", "Q", "NEG", "X")
_NOWHERE = Location("", 0)


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    word: str
    """Its lemma. Two words that are spelt alike and inflect differently are told apart as `werden#2`."""
    category: str
    meaning: Lcs | None = None
    frame: Frame = field(default=Frame())
    flags: frozenset[str] = frozenset()
    cells: int = ANY
    parts: Mapping[str, str] = field(default_factory=dict)
    """Irregular forms, a classifier, a localiser."""
    conditions: Mapping[str, Condition] = field(default_factory=dict)
    """On what fills a variable, or under `when`, on where the word stands."""
    where: Location = _NOWHERE

    @property
    def constant(self) -> str:
        return self.meaning.primitive if self.meaning else ""

    def suits(self, tags: Set[str], name: str = "when") -> bool:
        return name not in self.conditions or self.conditions[name].holds(tags)


@cache
def verb_classes() -> dict[str, tuple[str, str]]:
    """The meaning of each class, and how it departs from the linking rules."""
    rows = read_table(Path(__file__).with_name("classes.tsv"), ["class", "meaning"], ["frame", "such as"])
    return {row["class"]: (row["meaning"], row["frame"]) for _, row in rows}


def read_entries(folder: Path, parameters: Parameters, morphology: Morphology) -> Iterator[Entry]:
    for where, row in read_table(folder / "verbs.tsv", ["word", "class"], ["constant", "frame", "features"]):
        if row["class"] not in verb_classes():
            raise where.error(f"'{row['class']}' is not a class", suggest(row["class"], verb_classes()))
        template, frame = verb_classes()[row["class"]]
        meaning = template.replace("$", row["constant"]).replace("[]", "")
        row |= {"meaning": meaning, "frame": f"{frame} {row['frame']}", "features": f"{row['class']} {row['features']}"}
        yield _entry(row, "V", parameters, morphology, where)
    for name in ("function-words.tsv", "words.tsv"):
        for where, row in read_table(folder / name, ["word", "category"], ["meaning", "frame", "features"]):
            if row["category"] not in _CATEGORIES:
                raise where.error(f"'{row['category']}' is not a category", suggest(row["category"], _CATEGORIES))
            yield _entry(row, row["category"], parameters, morphology, where)


def _entry(row: Mapping[str, str], category: str, parameters: Parameters, table: Morphology, where: Location) -> Entry:
    meaning = read_lcs(row["meaning"], _TYPES.get(category, lcs.MANNER), where) if row["meaning"] else None
    linking = parameters.linking if category != "P" else {**parameters.linking, "y": parameters.linking[""]}
    flags, atoms, parts, conditions = {"unwritten"} if row["word"][0] == "~" else set(), [], {}, defaultdict(list)
    for item in row["features"].split():
        if "=" in item:
            name, _, value = item.partition("=")
            if name not in (valid := {*table.part_names(category), "classifier", "localiser"}):
                raise where.error(f"a word of category {category} has no part '{name}'", suggest(name, valid))
            parts[name] = value.replace("_", " ")
        elif ":" in item:
            conditions[item.partition(":")[0]].append(item.partition(":")[2])
        elif all(atom in ATOMS for atom in item.split("|")):
            atoms.append(item)
        else:
            flags.add(item)
    if category == "N" and not any(atom[0].isdigit() for atom in atoms):
        atoms.append("3")
    return Entry(
        row["word"].lstrip("~"),
        category,
        meaning,
        read_frame(row["frame"], meaning, linking, where)
        if row["frame"] or (meaning and meaning.arguments)
        else Frame(),
        frozenset(flags),
        cells(" ".join(atoms)),
        parts,
        {name: Condition.read(tags) for name, tags in conditions.items()},
        where,
    )
