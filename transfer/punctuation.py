"""Punctuation is surer than the parser: what quotes or brackets enclose is one phrase, with its marks outermost."""

from collections.abc import Iterator

from lexicons.languages import Language
from transfer.plan import Plan
from transfer.rules.sentence import Sentence

_CLOSING = {'"': '"', "(": ")", "[": "]", "《": "》", "「": "」", "『": "』", "【": "】"}
_MARK_RANK = 600.0
"""Beyond any that a rule gives, and inside that of the sentence's last mark."""
_OUTSIDE_RANK = 800.0
_HEAD_RANK = 50.0


class Enclosures:
    def __init__(self, source: Language, target: Language) -> None:
        pass

    def plan(self, plan: Plan) -> None:
        if pairs := list(_paired_marks(plan)):
            sentence = Sentence(plan)
            for opening, closing in pairs:
                _enclose(sentence, opening, closing)


def _paired_marks(plan: Plan) -> Iterator[tuple[int, int]]:
    """Inner pairs come first."""
    unclosed: list[int] = []
    for place, word in enumerate(plan.tree):
        if unclosed and word.key == _CLOSING[plan.tree[unclosed[-1]].key]:
            opening = unclosed.pop()
            if place > opening + 1 and opening not in plan.fixed and place not in plan.fixed:
                yield opening, place
        elif word.key in _CLOSING:
            unclosed.append(place)


def _enclose(sentence: Sentence, opening: int, closing: int) -> None:
    plan = sentence.plan
    whole = range(opening, closing + 1)
    head = sentence.top(range(opening + 1, closing))
    if opening in sentence.above(head) or closing in sentence.above(head):
        return
    for word in (*whole, *(word for inner in whole for word in sentence.dependents[inner] if word not in whole)):
        is_inner_phrase = opening < word < closing and opening < sentence.tree[word].head < closing
        if word != head and not is_inner_phrase and sentence.tree[word].head != head:
            sentence.hang(word, head)
            plan.phrase_ranks.pop(word, None)

    # Every member of the phrase needs a rank, or the models could put it on the wrong side of a mark.
    head_rank = plan.head_ranks.setdefault(head, _HEAD_RANK)
    following = head_rank
    for word in reversed(sentence.dependents[head]):
        rank = plan.phrase_ranks.get(word)
        if word in (opening, closing):
            plan.phrase_ranks[word] = _MARK_RANK if word == closing else -_MARK_RANK
        elif word not in whole:
            is_before = word < head if rank is None or rank == head_rank else rank < head_rank
            plan.phrase_ranks[word] = (-_OUTSIDE_RANK if is_before else _OUTSIDE_RANK) + (rank or head_rank) / 10
        elif rank is None:
            plan.phrase_ranks[word] = following
        elif word < head:
            following = min(following, rank)
