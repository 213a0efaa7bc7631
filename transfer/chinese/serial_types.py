"""Finding verbs in series, and telling the five types apart by the rules of serial-verbs.yaml."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

from analysis.reanalysers.theta_grids.grids import Verb, Verbs
from analysis.reanalysers.theta_grids.judging import CLAUSAL
from analysis.reanalysers.theta_grids.words import is_animate, word_lists
from analysis.trained.words import Word
from transfer.chinese.vocabulary import FOLDER
from transfer.plan import Plan
from transfer.rules.actions import WordAction
from transfer.rules.conditions import Vocabulary
from transfer.rules.facts import noted
from transfer.rules.matching import Table, left_to_right
from transfer.rules.sentence import Sentence

SEPARATE = "separate events"
PIVOT = "pivot"
DESCRIPTIVE = "descriptive clause"
SENTENTIAL_SUBJECT = "sentential subject"
SENTENTIAL_OBJECT = "sentential object"

_BREAKS = ("PUNCT", "CCONJ", "SCONJ")
_COMPLEMENTS = {"obj", "xcomp", "ccomp", "obl:patient", "aux:pass"}
_SUBCATEGORIES = ("pivotal", "vp-object", "sentential-object", "sentential-subject")
_GRID_FACTS = ("listed", "agentive", "stative", "object-missing", "incomplete", *_SUBCATEGORIES)
_VERDICTS = ("type", "english", "verb")


class Link(NamedTuple):
    first: int
    second: int
    nouns: list[int]
    """The heads of the noun phrases between the verbs."""
    type: str
    english: str
    """How English joins the two, or nothing where the models do well alone."""
    verb: str
    """The main verb's translation, where the type decides it."""


def find_links(plan: Plan, verbs: Verbs) -> list[Link]:
    pairs = list(_verb_pairs(plan.tree))
    if not pairs:
        return []
    sentence = Sentence(plan)
    notes = sentence.notes = {name: {} for name in ("nouns", *_GRID_FACTS, *_VERDICTS)}
    steps = sentence.links = {"second": {}, "noun": {}}
    for first, second, nouns in pairs:
        notes["nouns"][first] = str(min(len(nouns), 2))
        steps["second"][first] = second
        if nouns:
            steps["noun"][first] = nouns[0]
        for verb in (first, second):
            if plan.tree[verb].key in verbs:
                _note_grid(sentence, verb, verbs[plan.tree[verb].key])
    _table().apply(sentence)
    return [
        Link(first, second, nouns, *(notes[name].get(first, "") for name in _VERDICTS))
        for first, second, nouns in pairs
        if first in notes["type"]
    ]


def _verb_pairs(tree: Sequence[Word]) -> Iterator[tuple[int, int, list[int]]]:
    """Each verb is paired with the next, whatever the parser made of the two, so a series can be of any length."""
    predicates = [place for place, word in enumerate(tree) if _is_predicate(word, place)]
    for first, second in pairwise(predicates):
        between = range(first + 1, second)
        if tree[first].upos == "VERB" and not any(_is_break(tree[place], first, second) for place in between):
            yield first, second, [place for place in between if _is_argument(tree[place], first, second)]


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


def _note_grid(sentence: Sentence, verb: int, entry: Verb) -> None:
    facts = ["listed", *entry.subcategories]
    if "Ag" in entry.grids[0][0].names:
        facts.append("agentive")
    if not any(sentence.tree[word].relation in _COMPLEMENTS for word in sentence.dependents[verb]):
        needs_theme = [any(role.is_obligatory and "Th" in role.names for role in grid) for grid in entry.grids]
        if needs_theme[0]:
            facts.append("object-missing")
        if all(needs_theme):
            facts.append("incomplete")
    for fact in facts:
        _note(fact, sentence, verb, "yes")
    _note("stative", sentence, verb, entry.stative)


def _note(name: str, sentence: Sentence, word: int, value: str) -> None:
    sentence.notes[name][word] = value


@cache
def _table() -> Table:
    facts = noted("nouns", *_GRID_FACTS)
    facts["animate"] = lambda sentence, word: is_animate(sentence.tree[word])
    vocabulary = Vocabulary(facts=facts, lists=word_lists(), kinds=FOLDER / "serial-kinds.yaml")
    actions: dict[str, WordAction] = {name: partial(_note, name) for name in _VERDICTS}
    return Table(FOLDER / "serial-verbs.yaml", vocabulary, actions, left_to_right)
