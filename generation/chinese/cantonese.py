"""Standard Chinese words rewritten as Cantonese: its vocabulary, particles and aspect markers."""

from generation.chinese.classes import is_numeral, owners, text_at, word_class
from generation.chinese.runs import joined, runs_from
from lexicons.languages import Language
from lexicons.languages.chinese.cantonese import Entry, entries
from transfer.plan import Plan, TargetWord

_AFTER_VERB, _AFTER_ADJECTIVE = "after_verb", "after_adjective"
_REACH = 6
"""How many words a marker may move over."""

_Unit = tuple[list[TargetWord], str]
"""The Cantonese words for one standard expression, and where they must move to."""


class Cantonese:
    def __init__(self, source: Language, target: Language) -> None:
        self._entries: dict[str, list[Entry]] = {}
        for entry in entries() if target.code == "yue" else ():
            if entry.direction != "in":
                self._entries.setdefault(entry.standard, []).append(entry)
        self._starts = {word[:end] for word in self._entries for end in range(1, len(word) + 1)}

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        if not self._entries:
            return words
        units, place = [], 0
        while place < len(words):
            place, unit = self._rewrite(words, place, plan)
            units.append(unit)
        for place in reversed(range(len(units))):
            if units[place][1]:
                _move(units, place, plan)
        return [word for unit, _ in units for word in unit]

    def _rewrite(self, words: list[TargetWord], first: int, plan: Plan) -> tuple[int, _Unit]:
        for end, text in runs_from(words, first, self._starts, plan):
            for entry in self._entries.get(text, ()):
                if all(_holds(condition, words, first, end, plan) for condition in entry.conditions):
                    whole = joined(words[first:end])
                    return end, ([whole._replace(text=part) for part in entry.cantonese], entry.move)
        return first + 1, ([words[first]], "")


def _holds(condition: str, words: list[TargetWord], first: int, end: int, plan: Plan) -> bool:
    """A condition is `place:test|test`, as the table's heading explains."""
    where, _, tests = condition.partition(":")
    if where == "later":
        return any(_passes(tests, words, place, plan) for place in _clause(words, end + 1))
    return any(
        _passes(test, words, {"prev": first - 1, "self": first, "next": end}[where], plan) for test in tests.split("|")
    )


def _clause(words: list[TargetWord], start: int) -> range:
    end = min(start + _REACH, len(words))
    return range(start, next((place for place in range(start - 1, end) if not words[place].text[:1].isalnum()), end))


def _passes(test: str, words: list[TargetWord], place: int, plan: Plan) -> bool:
    text = text_at(words, place)
    if test == "edge" or not text:
        return test == "edge" and not text[:1].isalnum()
    if not test.isascii():
        return text == test
    if test.isupper():
        return _is_a(words[place], test, plan)
    if test == "past":
        done = [frame for frame in plan.frames if frame.tense == "past" or frame.aspect == "perfect"]
        return _is_a(words[place], "VERB", plan) and any(frame.predicate in owners(words[place]) for frame in done)
    return is_numeral(text) if test == "numeral" else text in word_class(test)


def _is_a(word: TargetWord, upos: str, plan: Plan) -> bool:
    """A word's class is that of the source word behind it."""
    return not word.is_marker and any(plan.tree[source].upos == upos for source in owners(word))


def _move(units: list[_Unit], place: int, plan: Plan) -> None:
    """在 吃 饭 becomes 食 緊 飯, and 比 他 高 becomes 高 過 佢."""
    moved, goal = units[place]
    if goal == "inside_verb":
        # 瞓 覺 takes its aspect marker in the middle.
        if place and len(verb := units[place - 1][0]) == 2:
            verb[1:1], units[place] = moved, ([], "")
        return
    upos = "VERB" if goal == _AFTER_VERB else "ADJ"
    for later in range(place + 1 + (goal == _AFTER_ADJECTIVE), min(place + _REACH + 2, len(units))):
        unit = units[later][0]
        if unit and _is_a(unit[0], upos, plan) and unit[0].text not in word_class("degree"):
            if goal == _AFTER_VERB:
                unit[1:1], units[place] = moved, ([], "")
            else:
                between = [other for other in units[place + 1 : later] if not _is_degree(other)]
                units[place : later + 1] = [units[later], (moved, ""), *between]
            return


def _is_degree(unit: _Unit) -> bool:
    return len(unit[0]) == 1 and unit[0][0].text in word_class("degree")
