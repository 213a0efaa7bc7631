"""What a rule can do to a word. Nothing that is already settled is changed."""

from collections.abc import Callable

from analysis.trained.words import ROOT, Argument
from transfer.english.sentence import Sentence
from transfer.plan import BEFORE_PHRASE
from transfer.rules.settling import SETTLING, mark

_HEAD_RANK, _FIRST_RANK = 50.0, -100.0


def _rank(sentence: Sentence, word: int, value: str) -> None:
    plan = sentence.plan
    plan.phrase_ranks.setdefault(word, float(value))
    if plan.tree[word].head != ROOT:
        plan.head_ranks.setdefault(plan.tree[word].head, _HEAD_RANK)


def _only(sentence: Sentence, word: int, value: str) -> None:
    """Say this, or nothing, with no function words beside it."""
    if word not in sentence.plan.fixed:
        sentence.plan.omit(word)
        sentence.plan.fixed[word] = tuple(value.split())


def _coverb(sentence: Sentence, word: int, value: str) -> None:
    """Translate the word's preposition or conjunction, at the start of its phrase."""
    markers = sentence.markers(word)
    if not markers or markers[0] in sentence.plan.fixed:
        return
    for marker in markers:
        _only(sentence, marker, value if marker == markers[0] else "")
    _rank(sentence, markers[0], str(_FIRST_RANK))
    mark(BEFORE_PHRASE, sentence, word, "")


def _relate(sentence: Sentence, word: int, relation: str) -> None:
    sentence.plan.tree[word] = sentence.plan.tree[word]._replace(relation=relation)
    sentence.describe()


def _lift(sentence: Sentence, word: int, relation: str) -> None:
    """Hang a phrase on its head's head. Only a head's last phrase can go without crossing another."""
    tree = sentence.plan.tree
    if sentence.facts[word].get("final") and (above := tree[tree[word].head].head) != ROOT:
        tree[word] = tree[word]._replace(head=above)
        _relate(sentence, word, relation)


def _split(sentence: Sentence, word: int, relation: str) -> None:
    """Make a phrase of the word and what comes before it in its head's phrase: "in the lake" of "in the lake today"."""
    tree = sentence.plan.tree
    head = tree[word].head
    if head < word or tree[head].head == ROOT:
        return
    for earlier in sentence.dependents[head]:
        if earlier < word:
            tree[earlier] = tree[earlier]._replace(head=word)
    tree[word] = tree[word]._replace(head=tree[head].head)
    _relate(sentence, word, relation)


def _role(sentence: Sentence, word: int, role: str) -> None:
    plan, argument = sentence.plan, Argument(role, word, sentence.facts[word].get("mark", ""))
    for place, frame in enumerate(plan.frames):
        if frame.predicate == plan.tree[word].head:
            arguments = [*(each for each in frame.arguments if each.head != word), argument]
            plan.frames[place] = frame._replace(arguments=tuple(sorted(arguments, key=lambda each: each.head)))
            sentence.facts[word]["role"] = role


ACTIONS: dict[str, Callable[[Sentence, int, str], None]] = {
    **SETTLING,
    "rank": _rank,
    "only": _only,
    "coverb": _coverb,
    "relation": _relate,
    "lift": _lift,
    "split": _split,
    "role": _role,
}
