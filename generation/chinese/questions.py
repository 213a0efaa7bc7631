"""A yes-no question must sound like one: where lexical choice gave it no question word, its clause ends in 吗."""

from analysis.trained.words import ROOT
from generation.chinese.classes import marker, owners, the_word, word_class
from lexicons.languages import Language
from transfer.plan import Plan, TargetWord


class Questions:
    def __init__(self, source: Language, target: Language) -> None:
        self._asking, self._negatives = word_class("asking"), word_class("between_repeats")

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        verb = _asked_about(plan)
        if verb is None or not words or self._asks("".join(word.text for word in words)):
            return words
        said = max((place for place, word in enumerate(words) if verb in owners(word)), default=len(words))
        end = next((place for place in range(said + 1, len(words)) if words[place].text in (",", "，")), len(words))
        return [*words[:end], marker(the_word("asking"), verb), *words[end:]]

    def _asks(self, text: str) -> bool:
        triples = zip(text, text[1:], text[2:], strict=False)
        has_repeat = any(first == last and middle in self._negatives for first, middle, last in triples)
        return has_repeat or any(word in text for word in self._asking)


def _asked_about(plan: Plan) -> int | None:
    """The predicate of a question that opens with its auxiliary and offers no alternatives."""
    if not plan.text.endswith("?") or plan.tree[0].upos != "AUX" or any(word.relation == "cc" for word in plan.tree):
        return None
    return next(place for place, word in enumerate(plan.tree) if word.head == ROOT)
