"""English words, cut as the English Web Treebank cuts them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from analysis.text.passage import FIRST_MASK
from analysis.trained.words import ROOT, Word, new_word
from lexicons.languages.chinese.scripts import HAN
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table

_ACCENTS = "\u0300-\u036f"
_IN_WORD = rf"(?:[^\W_{HAN}]|[{_ACCENTS}\u00ad])"
_END = rf"(?!{_IN_WORD})"
_NUMBER = r"\d+(?:(?:[.:]\d+|,\d{3}(?!\d))+)?"
_SENTENCE_END = r"""[\s"')\]]*$"""


class EnglishTokenizer:
    def __init__(self) -> None:
        self._pattern = _pattern()

    def words(self, sentence: str, whole: Sequence[tuple[int, int]] = ()) -> list[Word]:
        """The words of a sentence. Each of the `whole` spans is exactly one word, unless it overlaps an earlier one."""
        folded = fold(sentence)
        spans: list[tuple[int, int]] = []
        done = 0
        for start, end in sorted(whole):
            if done <= start < end <= len(folded):
                spans += [match.span() for match in self._pattern.finditer(folded, done, start)]
                spans.append((start, end))
                done = end
        spans += [match.span() for match in self._pattern.finditer(folded, done)]
        return [
            new_word((sentence[start:end], start, end, folded[start:end], "", "", "", "", ROOT, ""))
            for start, end in spans
        ]

    def keys(self, sentence: str) -> list[str]:
        """Only the folded words, which is quicker."""
        return [match[0] for match in self._pattern.finditer(fold(sentence))]


def _any_of(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(words, key=len, reverse=True)))})"


@cache
def _pattern() -> re.Pattern[str]:
    """Matches one word of folded text. The first alternative that fits wins."""
    lists: dict[str, list[str]] = defaultdict(list)
    for _, row in read_table(Path(__file__).with_name("tokens.tsv"), ("kind", "words")):
        lists[row["kind"]] += row["words"].split()
    clitic = _any_of(lists["clitic"]) + _END
    fused = "|".join(f"{first}(?={second}{_END})" for first, second in (pair.split("|") for pair in lists["fused"]))
    run = rf"(?:(?!{clitic}){_IN_WORD})+"
    # Repeats that may fail are bounded, so that a long run of marks and letters is not searched again and again.
    return re.compile(
        rf"""(?=\S)(?:
          {fused}
        | [a-z]++(?=\ |$)  # most words
        | (?:https?://|www\.)[!#-;=?-~]*[a-z0-9/] | [a-z0-9][a-z0-9_.+-]{{0,63}}+@[a-z0-9-]+(?:\.[a-z0-9-]+)*
        | (?:[a-z0-9-]{{1,63}}+\.){{1,4}}[a-z]{{3}}(?<=\.com|\.org|\.net|\.gov|\.edu|\.doc|\.pdf|\.xls|\.htm){_END}
        | {clitic} | '\d\ds?{_END}(?!')
        | {_any_of(lists["whole"])}{_END}
        | {_any_of(lists["abbreviation"])}\.(?!\.|{_SENTENCE_END}) | {_any_of(lists["label"])}\.(?=\ ?\d)
        | [a-z](?:\.[a-z])+{_END}(?:\.(?!\.\.))? | [a-z]\.(?=\ [a-z])  # U.S., a.m., and an initial
        | \d{{1,4}}/\d\d?/\d{{1,4}} | \d{{4}}-\d\d-\d\d | (?:\d{{3}}-){{1,2}}\d{{4}}(?!\d) | \d-\d{{4}}(?!\d)
        | {_NUMBER}(?={_any_of(lists["unit"])}{_END}) | \d+(?:[.:]\d+|,\d{{3}}(?!\d))+ | (?<![\w.])\.\d+
        | [a-z]{{1,8}}\d{{1,4}}(?:\.\d{{1,4}})+{_END}  # PM2.5, v1.2
        | \d+'s{_END} | [a-z]{{1,2}}&[a-z]{{1,2}}{_END}
        | (?:{_any_of(lists["prefix"])}-(?=[a-z]))?{run}(?:(?:(?!{clitic})'(?=[a-z])|_){run})*
        | [:;]-?[()dp]{_END} | '' | [.!?]+ | (?P<mark>[-*=_+~<>$\#/])(?P=mark)*
        | [{HAN}]+ | [{FIRST_MASK}-\U0010ffff]
        | .(?:[\ufe0f\U0001f3fb-\U0001f3ff]|\u200d[\u2190-\u2bff\U0001f000-\U0001faff])*  # a mark, or a joined emoji
        )""",
        re.VERBOSE,
    )
