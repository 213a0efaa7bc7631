"""Converting between the scripts word by word, and knowing where that takes a real choice.

Most characters have one counterpart. For one that has several, the text around it is cut into the dictionary's words,
from the left and from the right. The choice is sure if both cuts and OpenCC's phrases agree on it, and the word has no
other spelling.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from lexicons.dictionary.cedict import load_cedict
from lexicons.languages.chinese.characters import HAN, HAN_RUN, TO_SIMPLIFIED, TO_TRADITIONAL, by_table
from lexicons.storage.tables import read_table

_LONGEST_WORD = 6
_SAME = str.maketrans("臺裏", "台裡")
"""Variants, between which a publisher chooses once and for all."""
_KEPT_OR_SIMPLIFIED = re.compile(
    "[乾瞭藉徵甦夥]|(?<=[所編合譯》])著|著(?=[有《]|$)|(?<=[答回反重批函])覆|覆(?=[核檢查診信函])"
)
"""Traditional characters that Simplified keeps in some senses. 著 and 覆 are in doubt only beside these others."""
_IF_NOT_KEPT = str.maketrans("乾瞭藉徵甦夥著覆", "干了借征苏伙着复")
_TITLE = "先生|小姐|女士|太太|教授|医[生师]|老师|博士|主[任席]|[议委]员|代表|大使|经理|[会部院局署司校市县处事书]长"
_ENDS_NAME = re.compile(f"[{HAN}]{{0,2}}(?:{_TITLE}|表示|指出)")
_STARTS_NAME = re.compile(f"(?:{_TITLE})[{HAN}]{{0,2}}$")
_TITLE_AND_NAME = 4
"""The most characters from the start of a title to the last of the name after it."""


class Doubt(NamedTuple):
    offset: int
    rivals: str
    """Empty if the choice is the likely one, and only lacks a word that settles it."""


class Conversion(NamedTuple):
    text: str
    """As long as the source, character for character."""
    doubts: tuple[Doubt, ...] = ()

    def warnings(self) -> tuple[str, ...]:
        warnings = []
        for offset, rivals in self.doubts:
            around = "".join(filter(str.isprintable, self.text[max(offset - 2, 0) : offset + 3])).strip()
            doubt = f"may be {' or '.join(rivals)}" if rivals else "is only the likeliest of several characters"
            warnings.append(f"{self.text[offset]} in '{around}' {doubt}")
        return tuple(warnings)


class _Context(NamedTuple):
    pattern: re.Pattern[str]
    written: str
    sure: str


class _Vote(NamedTuple):
    character: str
    is_sure: bool
    is_in_word: bool


@cache
def choices() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("choices.tsv"), ["simplified", "traditional"], ["alone", "name"])
    return {row["simplified"]: row for _, row in rows}


@cache
def _contexts(character: str) -> list[_Context]:
    rows = _context_rows().get(character, [])
    return [_Context(re.compile(row["context"]), row["written"], row["sure"]) for row in rows]


@cache
def _context_rows() -> dict[str, list[dict[str, str]]]:
    by_character: dict[str, list[dict[str, str]]] = {}
    for _, row in read_table(Path(__file__).with_name("contexts.tsv"), ["character", "written", "sure", "context"]):
        by_character.setdefault(row["character"], []).append(row)
    return by_character


def traditional(text: str) -> Conversion:
    written = list(text)
    doubts = []
    for run in HAN_RUN.finditer(text):
        written[run.start() : run.end()] = by_phrase = _converted(run[0], TO_TRADITIONAL)
        places = [place for place, character in enumerate(run[0]) if character in choices()]
        phrased = [place for place, character in enumerate(run[0]) if _alone(character) not in ("", by_phrase[place])]
        cuts = [_words(run[0], from_right=True), _words(run[0], from_right=False)] if places or phrased else []
        for place in phrased:
            offset = run.start() + place
            written[offset], rival = _checked_phrase(run[0], place, cuts, by_phrase[place])
            if rival:
                doubts.append(Doubt(offset, rival))
        for place in places:
            offset = run.start() + place
            votes = [_vote(run[0], place, cut[place]) for cut in cuts]
            chosen, is_sure = _decided(text, offset, votes, by_phrase[place])
            written[offset] = chosen
            if not is_sure or _may_be_name(text, offset, chosen):
                candidates = choices()[text[offset]]["traditional"].translate(_SAME)
                doubts.append(Doubt(offset, "".join(dict.fromkeys(candidates.replace(chosen.translate(_SAME), "")))))
    return Conversion("".join(written), tuple(sorted(doubts)))


@cache
def _alone(character: str) -> str:
    """The usual counterpart of a character, or nothing if it is one of the listed choices."""
    return "" if character in choices() else _converted(character, TO_TRADITIONAL)


def _checked_phrase(run: str, place: int, cuts: list[list[range]], by_phrase: str) -> tuple[str, str]:
    """A character that only a phrase of OpenCC's takes from its usual counterpart, and its rival if it is in doubt."""
    usual = _alone(run[place])
    listed = [
        {each[place - word.start] for each in spellings(run[word.start : word.stop])} if len(word) > 1 else set()
        for word in (cut[place] for cut in cuts)
    ]
    if all(by_phrase in characters for characters in listed):
        return by_phrase, ""
    if all(characters == {usual} for characters in listed):
        return usual, ""
    return by_phrase, usual


def _may_be_name(text: str, offset: int, chosen: str) -> bool:
    """A name may hold a word by chance, and spell it otherwise: 金钟 is 金鐘, but not in 金钟仁先生."""
    if choices()[text[offset]]["name"] in ("", chosen):
        return False
    before = text[max(offset - _TITLE_AND_NAME, 0) : offset]
    return bool(_ENDS_NAME.match(text, offset + 1) or _STARTS_NAME.search(before))


def simplified(text: str) -> str:
    # OpenCC keeps 於 where it may be a surname, as it takes it to be in 位於倫敦.
    written = _converted(text, TO_SIMPLIFIED).replace("於", "于")
    return written.replace("衞", "卫")  # Hong Kong's 衛, which Taiwan's tables lack


def checked_simplified(text: str) -> Conversion:
    """For text that is published. OpenCC's phrases run over words here too: 土著文化 becomes 土着文化."""
    written = list(simplified(text))
    doubts = {doubt.offset: doubt for doubt in _doubts_of_simplified(text, "".join(written))}
    for match in re.finditer("[著顎暱]", text):
        offset = match.start()
        if match[0] == "暱":  # which the tables leave
            written[offset] = "昵"
        elif match[0] == "顎":  # the jaw, and in Taiwan the palate too
            written[offset], doubts[offset] = "颚", Doubt(offset, "腭")
        elif written[offset] == "着":
            before, after = "".join(written[max(offset - 1, 0) : offset]), "".join(written[offset + 1 : offset + 2])
            if before and f"{before}著" in load_cedict() and f"{before}着" not in load_cedict():
                written[offset], doubts[offset] = "著", Doubt(offset, "着")
            elif after and f"著{after}" in load_cedict() and f"{before}着" not in load_cedict():
                doubts[offset] = Doubt(offset, "著")
    return Conversion("".join(written), tuple(sorted(doubts.values())))


def _doubts_of_simplified(text: str, written: str) -> Iterator[Doubt]:
    for match in _KEPT_OR_SIMPLIFIED.finditer(text):
        start, offset = max(match.start() - _LONGEST_WORD, 0), match.start()
        around = written[start : offset + _LONGEST_WORD]
        words = (_words(around, from_right)[offset - start] for from_right in (True, False))
        spelt = ((around[word.start : word.stop], offset - start - word.start) for word in words)
        if not all(len(word) > 1 and match[0] in (each[at] for each in spellings(word)) for word, at in spelt):
            counterpart = match[0].translate(_IF_NOT_KEPT)
            yield Doubt(offset, counterpart if written[offset] == match[0] else match[0])


def spellings_at(text: str, offset: int) -> set[str]:
    """How the word around a Simplified character spells it in Traditional. Nothing, if either cut leaves it alone."""
    start = max(offset - 2 * _LONGEST_WORD, 0)
    around, place = text[start : offset + 2 * _LONGEST_WORD], offset - start
    words = {_words(around, from_right)[place] for from_right in (True, False)}
    if any(len(word) == 1 for word in words):
        return set()
    return {each[place - word.start] for word in words for each in spellings(around[word.start : word.stop])}


def is_same_character(one: str, other: str) -> bool:
    return one.translate(_SAME) == other.translate(_SAME)


def words_of(text: str) -> list[str]:
    """The dictionary's words of two characters or more that both cuts agree on."""
    words = []
    for run in HAN_RUN.findall(text):
        agreed = set(_words(run, from_right=True)) & set(_words(run, from_right=False))
        words += [run[word.start : word.stop] for word in sorted(agreed, key=lambda word: word.start) if len(word) > 1]
    return words


@lru_cache(maxsize=1 << 14)
def spellings(word: str) -> tuple[str, ...]:
    """Of a Simplified word, in Traditional characters."""
    return tuple(each for each in load_cedict().traditional(word) if len(each) == len(word))


def _converted(run: str, configuration: str) -> str:
    text = by_table(run, configuration)
    return text if len(text) == len(run) else "".join(by_table(character, configuration)[0] for character in run)


def _words(run: str, from_right: bool) -> list[range]:
    """By maximum matching: for each character, the word that it lies in."""
    dictionary = load_cedict()
    words: list[range] = []
    while left := len(run) - len(words):
        for length in range(min(_LONGEST_WORD, left), 0, -1):
            start = left - length if from_right else len(words)
            if length == 1 or run[start : start + length] in dictionary:
                words += [range(start, start + length)] * length
                break
    return words[::-1] if from_right else words


def _vote(run: str, place: int, word: range) -> _Vote:
    return _vote_of_word(run[word.start : word.stop], place - word.start)


@lru_cache(maxsize=1 << 14)
def _vote_of_word(word: str, place: int) -> _Vote:
    row = choices()[word[place]]
    if len(word) == 1:
        return _Vote(row["traditional"][0], bool(row["alone"]), is_in_word=False)
    by_phrase = _converted(word, TO_TRADITIONAL)[place]
    listed = [each[place].translate(_SAME) for each in spellings(word)]
    return _Vote(by_phrase, set(listed) == {by_phrase.translate(_SAME)}, is_in_word=True)


def _decided(text: str, offset: int, votes: list[_Vote], by_phrase: str) -> tuple[str, bool]:
    """The character, and whether it is sure. The cut from the right, which comes first, is more often right."""
    usual = choices()[text[offset]]["traditional"][0]
    may_be_alone = not all(vote.is_in_word for vote in votes)
    for context in _contexts(text[offset]):
        if (may_be_alone or context.sure in ("always", "never")) and context.pattern.match(text, offset):
            words = [vote.character for vote in votes if vote.is_in_word]
            if context.sure == "never":
                return words[0] if words else context.written, False
            if context.sure == "always" or set(words) <= {context.written}:
                return context.written, bool(context.sure)
            votes = [vote if vote.is_in_word else _Vote(context.written, False, False) for vote in votes]
            break
    right, left, phrase = (each.translate(_SAME) for each in (votes[0].character, votes[1].character, by_phrase))
    if right == left == phrase:
        is_sure = all(vote.is_sure for vote in votes) or any(vote.is_sure and vote.is_in_word for vote in votes)
        return by_phrase, is_sure
    if not any(vote.is_in_word for vote in votes):  # OpenCC knows words that the dictionary lacks.
        return by_phrase if by_phrase != _converted(text[offset], TO_TRADITIONAL) else usual, False
    if right != left and phrase in (right, left):
        return by_phrase, False
    return votes[0].character, False
