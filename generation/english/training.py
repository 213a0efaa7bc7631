"""Learning each English word's classes, and which nouns are counted."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from analysis.english.sources import inflections, masc
from analysis.trained.conllu import read_treebank
from generation.english.lexicon import COUNTED, FILE, MASS
from lexicons.dictionary.tables import write_rows

_KINDS = {"NN": "noun", "VB": "verb", "JJ": "adj", "RB": "adv"}
_RARE = 0.03
_ENOUGH = 4
_MOST_BARE, _LEAST_PLURAL = 0.15, 0.04

Tagged = Sequence[tuple[str, str]]


def train(data: Path, output: Path = FILE) -> None:
    treebank = read_treebank(data / "treebanks/en_ewt-ud-train.conllu.gz")
    tagged = [(word.form.lower(), word.xpos) for sentence in treebank for word in sentence.words]
    lemmas = {(form, kind): lemma for form, kind, _, lemma in sorted(inflections(), key=lambda row: -row[2])}
    groups = defaultdict(list)
    for word, uses in sorted(_uses([*tagged, *masc(data)], lemmas).items()):
        groups[_profile(uses)].append(word)
    comment = "Trained on UD English EWT and MASC. Classes, commonest first; the words that have them."
    write_rows(output, comment, ([profile, " ".join(words)] for profile, words in groups.items()))


def _uses(tagged: Tagged, lemmas: dict[tuple[str, str], str]) -> dict[str, Counter[str]]:
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    for place, (word, tag) in enumerate(tagged):
        kind = "" if tag.startswith("NNP") else _KINDS.get(tag[:2], "")
        if (lemma := lemmas.get((word, kind), "")).isalpha():
            uses[lemma].update([kind, *(_noun_use(tagged, place) if kind == "noun" else ())])
    return uses


def _noun_use(tagged: Tagged, place: int) -> Iterable[str]:
    if tagged[place][1] == "NNS":
        return ["plural"]
    if place + 1 == len(tagged) or tagged[place + 1][1].startswith("NN"):
        return []
    while place and tagged[place][1] in ("NN", "JJ"):
        place -= 1
    word, tag = tagged[place]
    return ["head", "bare" if tag[:2] in ("VB", "IN", "TO") else "a" if word in ("a", "an") else "other"]


def _profile(uses: Counter[str]) -> str:
    total = sum(uses[kind] for kind in _KINDS.values())
    kinds = sorted((kind for kind in _KINDS.values() if uses[kind] > _RARE * total), key=lambda kind: -uses[kind])
    if "noun" in kinds and uses["noun"] >= _ENOUGH:
        if uses["plural"] + uses["a"] < _LEAST_PLURAL * uses["noun"] and uses["bare"] > _MOST_BARE * uses["head"]:
            kinds.append(MASS)
        elif uses["bare"] <= _MOST_BARE * uses["head"] and uses["plural"] >= _LEAST_PLURAL * uses["noun"]:
            kinds.append(COUNTED)
    return " ".join(kinds)
