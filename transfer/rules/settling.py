"""The actions that the rules of both directions share. None changes what is already settled."""

from collections.abc import Callable
from functools import partial
from typing import Protocol

from transfer.plan import AFTER_PHRASE, AFTER_WORD, BEFORE_PHRASE, BEFORE_WORD, Plan


class Planned(Protocol):
    plan: Plan


def mark(gap: int, sentence: Planned, word: int, value: str) -> None:
    sentence.plan.markers.setdefault((word, gap), tuple(value.split()))


def _say(sentence: Planned, word: int, value: str) -> None:
    sentence.plan.fixed.setdefault(word, tuple(value.split()))


SETTLING: dict[str, Callable[[Planned, int, str], None]] = {
    "before": partial(mark, BEFORE_PHRASE),
    "after": partial(mark, AFTER_PHRASE),
    "prefix": partial(mark, BEFORE_WORD),
    "suffix": partial(mark, AFTER_WORD),
    "say": _say,
}
