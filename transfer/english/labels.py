"""Words that only their capitals tell from common ones, which the models do not see: Exit A, route A-21, the US."""

import re
from functools import cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.storage.tables import read_table
from transfer.plan import Plan

_CODE = re.compile(r"(?<![\w-])(?:[A-Z]{1,3}-\d{1,5}[A-Z]?|\d{1,5}-[A-HJ-Z])(?![\w-]|[.,]\d)")
_CAPITALS = re.compile(r"(?<![\w'’.&-])[A-Z]{1,4}(?![\w'’&-]|\.\w)")
_WORD_BEFORE = re.compile(r"[\w,/] ?$")
_SHOUTING = re.compile(r"[A-Z]{2,} [A-Z]{2,}")


class Labels:
    def __init__(self, source: Language, target: Language) -> None:
        self._label = cues_of(source).label

    def plan(self, plan: Plan) -> None:
        text = plan.text
        if text[1:].islower():
            return
        for code in _CODE.finditer(text):
            _keep(plan, code, [code[0]])
        # Among other capitals, these say nothing.
        for word in () if _SHOUTING.search(text) else _CAPITALS.finditer(text):
            if word[0] in _abbreviations():
                _keep(plan, word, _abbreviations()[word[0]].split())
            elif word[0] == "A" and _is_letter(plan, word):
                _keep(plan, word, ["A"])
            elif word[0] == "I" and any(label.end() == word.end() for label in self._label.finditer(text)):
                _keep(plan, word, ["I"])


@cache
def _abbreviations() -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("abbreviations.tsv"), ["abbreviation", "translation"])
    return {row["abbreviation"]: row["translation"] for _, row in rows}


def _is_letter(plan: Plan, letter: re.Match[str]) -> bool:
    """The article has a capital only at the start of a sentence or quotation, or in a title."""
    text = plan.text
    rest = text[letter.end() :]
    if not re.match(r" \w", rest):
        return True
    if not _WORD_BEFORE.search(text, 0, letter.start()):
        return bool(re.match(r" (?:and|or|is|to) ", rest))
    place = next(iter(plan.words_in(*letter.span())), 0)
    follows_noun = plan.tree[place - 1].upos in ("NOUN", "PROPN")
    return plan.tree[place].upos != "DET" or (follows_noun and not rest[1].isupper())


def _keep(plan: Plan, span: re.Match[str], translation: list[str]) -> None:
    words = plan.words_in(*span.span())
    if not words or not plan.verbatim.isdisjoint(words):
        return
    if (plan.tree[words[0]].start, plan.tree[words[-1]].end) != span.span():
        return
    keeper = plan.fix_span(words[0], words[-1], translation)
    if translation == [span[0]]:
        plan.verbatim.add(keeper)
