"""Finding verbs in series, and telling the five types apart by the reconstruction rules."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from analysis.reanalysers.theta_grids.grids import Verbs
from analysis.reanalysers.theta_grids.judging import CLAUSAL
from analysis.reanalysers.theta_grids.words import is_animate, word_lists
from analysis.trained.words import ROOT, Word
from lexicons.storage.tables import read_table

SEPARATE, PIVOT, DESCRIPTIVE = "separate events", "pivot", "descriptive clause"
SENTENTIAL_SUBJECT, SENTENTIAL_OBJECT = "sentential subject", "sentential object"
_LISTS = ("presenting", "going", "bare causative", "infinitival", "reporting", "wanting", "helping", "bare going")
_BREAKS = ("PUNCT", "CCONJ", "SCONJ")
_COMPLEMENTS = {"obj", "xcomp", "ccomp", "obl:patient", "aux:pass"}


class Rule(NamedTuple):
    type: str
    needed: frozenset[str]
    barred: frozenset[str]
    english: str
    verb: str


class Link(NamedTuple):
    first: int
    second: int
    nouns: list[int]
    """The heads of the noun phrases between the verbs."""
    rule: Rule


@cache
def load_rules() -> list[Rule]:
    rules = []
    for _, row in read_table(Path(__file__).with_name("serial-rules.tsv"), ("type", "when", "english"), ("verb",)):
        facts = row["when"].split()
        barred = frozenset(fact[1:] for fact in facts if fact[0] == "!")
        needed = frozenset(fact for fact in facts if fact[0] != "!")
        rules.append(Rule(row["type"], needed, barred, row["english"], row["verb"]))
    return rules


def find_links(tree: Sequence[Word], verbs: Verbs) -> Iterator[Link]:
    """Each verb is paired with the next, whatever the parser made of the two, so a series can be of any length."""
    predicates = [place for place, word in enumerate(tree) if _is_predicate(word, place)]
    for first, second in pairwise(predicates):
        between = range(first + 1, second)
        if any(_is_break(tree[place], first, second) for place in between) or tree[first].upos != "VERB":
            continue
        nouns = [place for place in between if _is_argument(tree[place], first, second)]
        facts = {f"nouns={min(len(nouns), 2)}"}
        facts.update(f"1:{fact}" for fact in _verb_facts(tree, first, verbs))
        facts.update(f"2:{fact}" for fact in _verb_facts(tree, second, verbs))
        facts.update(f"noun:{fact}" for noun in nouns[:1] for fact in _noun_facts(tree, noun))
        if facts & {"1:marked", "2:marked"}:
            continue
        if rule := next((rule for rule in load_rules() if rule.needed <= facts and not rule.barred & facts), None):
            yield Link(first, second, nouns, rule)


def _is_predicate(word: Word, place: int) -> bool:
    """Apposition and adverb are what the parser falls back on for a second predicate."""
    is_fallback = word.relation in ("appos", "advmod") and (word.head < place or word.upos == "VERB")
    return word.upos in ("VERB", "ADJ") and (word.relation in CLAUSAL or is_fallback)


def _is_break(word: Word, first: int, second: int) -> bool:
    return word.upos == "PUNCT" or (word.upos in _BREAKS and word.head in (first, second))


def _is_argument(word: Word, first: int, second: int) -> bool:
    """In a longer series, the parser may make a noun the subject of a still later verb."""
    if word.relation in ("nsubj", "nsubj:pass"):
        return word.head >= second
    return word.head == first and word.relation in ("obj", "iobj")


def _verb_facts(tree: Sequence[Word], verb: int, verbs: Verbs) -> set[str]:
    key, lists = tree[verb].key, word_lists()
    below = [word for word in tree if word.head == verb]
    relations = {word.relation for word in below}
    entry = verbs.get(key)
    grids = entry.grids if entry and not relations & _COMPLEMENTS else ()
    lacks = [any(role.is_obligatory and "Th" in role.names for role in grid) for grid in grids] or [False]
    facts = {
        "verb": tree[verb].upos == "VERB",
        "coverb": key in lists["P"] and key not in lists["going"],
        "marked": bool(relations & {"mark:rel", "case", "cop"}) or tree[verb].xpos == "VC",
        "modal": any(word.xpos == "MD" for word in below),
        "aspect": any(word.key in lists["ASP"] for word in below),
        "negated": any(word.key in lists["negation"] for word in below),
        "perfective": any(word.key in lists["perfective"] for word in below),
        "asking": any(word.key in lists["asking"] for word in below),
        "adjunct": "obl" in relations,
        "alone": relations <= {"punct"},
        "listed": entry is not None,
        "agentive": entry is not None and "Ag" in entry.grids[0][0].names,
        "subject": "nsubj" in relations,
        "object": "obj" in relations,
        "measure": any(word.relation == "obj" and word.xpos == "NNB" for word in below),
        "object-missing": lacks[0],
        "incomplete": all(lacks),
    }
    found = {name for name, holds in facts.items() if holds}
    found.update(name.replace(" ", "-") for name in _LISTS if key in lists[name])
    return found | {*entry.subcategories, f"{entry.stative}-stative"} if entry else found


def _noun_facts(tree: Sequence[Word], noun: int) -> Iterator[str]:
    if is_animate(tree[noun]):
        yield "animate"
    if tree[noun].upos == "PRON":
        yield "pronoun"
    # The parser hangs a numeral on the noun or on its classifier.
    near = [word for word in tree if word.head == noun or (word.head != ROOT and tree[word.head].head == noun)]
    if any(word.key in word_lists()["indefinite"] for word in near) and not any(word.upos == "DET" for word in near):
        yield "indefinite"
