"""What a rule can do in any language. Only `reopen` and `reword` change what is already settled."""

from collections.abc import Callable
from functools import partial

from analysis.trained.words import ROOT
from transfer.plan import AFTER_PHRASE, AFTER_WORD, BEFORE_PHRASE, BEFORE_WORD
from transfer.rules.sentence import Sentence

Spans = dict[str, range]
"""The words that a rule matched, by label."""
WordAction = Callable[[Sentence, int, str], None]
SpanAction = Callable[[Sentence, range, str, Spans], None]

_HEAD_RANK = 50.0


def mark(gap: int, sentence: Sentence, word: int, value: str) -> None:
    sentence.plan.markers.setdefault((word, gap), tuple(value.split()))


def rank(sentence: Sentence, word: int, value: str) -> None:
    head = sentence.tree[word].head
    if head != ROOT:
        sentence.plan.phrase_ranks.setdefault(word, float(value))
        sentence.plan.head_ranks.setdefault(head, _HEAD_RANK)


def say_only(sentence: Sentence, span: range, value: str, spans: Spans) -> None:
    """Say this, or nothing, for all the words, with no function words beside it."""
    plan = sentence.plan
    if plan.fixed.keys().isdisjoint(span):
        settled = dict(plan.markers)
        for word in span:
            plan.omit(word)
        plan.markers |= settled
        plan.fixed[sentence.top(span)] = tuple(value.split())


def _say(sentence: Sentence, word: int, value: str) -> None:
    sentence.plan.fixed.setdefault(word, tuple(value.split()))


def _overrule(gap: int, sentence: Sentence, word: int, value: str) -> None:
    sentence.plan.markers[word, gap] = tuple(value.split())


def _set_form(sentence: Sentence, word: int, value: str) -> None:
    sentence.plan.forms.setdefault(word, value)


def _set_pos(sentence: Sentence, word: int, value: str) -> None:
    sentence.tree[word] = sentence.tree[word]._replace(upos=value)


def _set_relation(sentence: Sentence, word: int, value: str) -> None:
    sentence.tree[word] = sentence.tree[word]._replace(relation=value)


def _gather(sentence: Sentence, span: range, value: str, spans: Spans) -> None:
    """Make the words one phrase under the last of them."""
    sentence.gather(span, span[-1])


def _attach(sentence: Sentence, span: range, value: str, spans: Spans) -> None:
    """Hang the words on those with a label: `noun,nmod`."""
    label, _, relation = value.partition(",")
    if label in spans:
        head = sentence.top(spans[label])
        if head not in span:
            sentence.attach(span, head, relation)


WORD_ACTIONS: dict[str, WordAction] = {
    "say": _say,
    "before": partial(mark, BEFORE_PHRASE),
    "after": partial(mark, AFTER_PHRASE),
    "prefix": partial(mark, BEFORE_WORD),
    "suffix": partial(mark, AFTER_WORD),
    "reopen": partial(_overrule, BEFORE_PHRASE),
    "reword": partial(_overrule, BEFORE_WORD),
    "rank": rank,
    "form": _set_form,
    "pos": _set_pos,
    "rel": _set_relation,
}
SPAN_ACTIONS: dict[str, SpanAction] = {"only": say_only, "phrase": _gather, "on": _attach}
