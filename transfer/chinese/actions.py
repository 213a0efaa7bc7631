"""What a rule can do to a word or a span. Only `reopen` and `reword` change what is already settled."""

from collections.abc import Callable
from functools import partial

from analysis.trained.words import ROOT
from transfer.chinese.clauses import keep_order, refer, restore
from transfer.chinese.sentence import Sentence
from transfer.plan import BEFORE_PHRASE, BEFORE_WORD
from transfer.rules.settling import SETTLING

Spans = dict[str, range]
_HEAD_RANK = 50.0


def _rank(sentence: Sentence, word: int, value: str) -> None:
    if (head := sentence.tree[word].head) != ROOT:
        sentence.plan.phrase_ranks.setdefault(word, float(value))
        sentence.plan.head_ranks.setdefault(head, _HEAD_RANK)


def _overrule(gap: int, sentence: Sentence, word: int, value: str) -> None:
    sentence.plan.markers[word, gap] = tuple(value.split())


def _form(sentence: Sentence, word: int, value: str) -> None:
    sentence.plan.forms.setdefault(word, value)


def _tag(sentence: Sentence, word: int, value: str) -> None:
    sentence.tree[word] = sentence.tree[word]._replace(upos=value)


def _only(sentence: Sentence, span: range, value: str, spans: Spans) -> None:
    """Say this, or nothing, for all the words, with no function words beside it."""
    plan = sentence.plan
    if plan.fixed.keys().isdisjoint(span):
        settled = dict(plan.markers)
        for word in span:
            plan.omit(word)
        plan.markers |= settled
        plan.fixed[sentence.top(span)] = tuple(value.split())


def _phrase(sentence: Sentence, span: range, value: str, spans: Spans) -> None:
    """Gather the words under the last of them, or under the one with the given label."""
    sentence.gather(span, spans[value].start if value else span[-1])


def _on(sentence: Sentence, span: range, value: str, spans: Spans) -> None:
    """Hang the words on those with a label: `n,nmod`."""
    label, _, relation = value.partition(",")
    if label in spans and (head := sentence.top(spans[label])) not in span:
        sentence.attach(span, head, relation)


ACTIONS: dict[str, Callable[[Sentence, int, str], None]] = {
    **SETTLING,
    "rank": _rank,
    "reopen": partial(_overrule, BEFORE_PHRASE),
    "reword": partial(_overrule, BEFORE_WORD),
    "form": _form,
    "tag": _tag,
    "keep": keep_order,
    "refer": refer,
    "restore": restore,
}
SPAN_ACTIONS: dict[str, Callable[[Sentence, range, str, Spans], None]] = {"only": _only, "phrase": _phrase, "on": _on}
