"""Learning theta grids from how often each verb has each role in the treebanks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from analysis.reanalysers.theta_grids.grids import FOLDER, FORMAT, PIVOTAL, SENTENTIAL_OBJECT, TRAINED, VP_OBJECT
from analysis.reanalysers.theta_grids.words import is_animate
from analysis.trained.dependency.corpus import training_trees
from analysis.trained.words import Word

_FEWEST = 3
_OBLIGATORY, _OPTIONAL = 0.6, 0.15
_SUBCATEGORIES = {"pivot": PIVOTAL, "Pd": SENTENTIAL_OBJECT, "Pe": VP_OBJECT}


def train_grids(data: Path, output: Path | None = None) -> None:
    """Write the table into the folder `output`, or else over the shipped one."""
    rows: dict[str, list[str]] = defaultdict(list)
    for verb, counts in sorted(_count(training_trees("zh", data)).items()):
        if counts["verb"] >= _FEWEST:
            rows[_cells(counts)].append(verb)
    lines = [
        FORMAT,
        "# Learned by train_grids from Universal Dependencies treebanks (CC BY-SA); do not edit.",
        "verbs\troles\tsubcategorisation\tnoun",
        *(f"{' '.join(verbs)}\t{cells}" for cells, verbs in sorted(rows.items())),
    ]
    folder = output or FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    (folder / TRAINED).write_text("\n".join(lines) + "\n", encoding="utf-8")


def _count(trees: Iterable[Sequence[Word]]) -> dict[str, Counter[str]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for tree in trees:
        for place, word in enumerate(tree):
            if word.upos == "NOUN":
                counts[word.key]["noun"] += 1
            elif word.upos == "VERB" and word.relation not in ("mark", "case", "compound", "cop", "amod"):
                counts[word.key].update(_observed(tree, place))
    return counts


def _observed(tree: Sequence[Word], verb: int) -> set[str]:
    below = {word.relation: word for word in tree if word.head == verb}
    seen = {"verb"}
    if "nsubj" in below:
        seen |= {"subject", "animate" if is_animate(below["nsubj"]) else "inanimate"}
    if below.keys() & {"obj", "obl:patient", "nsubj:pass"}:
        seen |= {"Th", "complement"}
    if "xcomp" in below:
        seen |= {"pivot"} if "obj" in below else {"Pe", "complement"}
    if "ccomp" in below:
        seen |= {"Pd", "complement"}
    return seen


def _cells(counts: Counter[str]) -> str:
    def is_usual(name: str, share: float = _OPTIONAL) -> bool:
        return counts[name] >= max(2, share * counts["verb"])

    # Subjects are dropped too freely to be counted, so every verb has one.
    roles = ["Ag" if counts["animate"] >= _FEWEST and counts["animate"] >= 0.9 * counts["subject"] else "Su"]
    if complement := "|".join(filter(is_usual, ("Th", "Pe", "Pd"))):
        roles.append(complement if is_usual("complement", _OBLIGATORY) else f"({complement})")
    if is_usual("pivot", _OBLIGATORY):
        roles.append("(Pe)")
    subcategories = [name for seen, name in _SUBCATEGORIES.items() if is_usual(seen, _OBLIGATORY)]
    return "\t".join([" ".join(roles), " ".join(subcategories) or "-", "yes" if counts["noun"] else "no"])
