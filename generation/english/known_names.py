"""A foreign name in Chinese characters, recovered from the names of the English vocabulary by its sound."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from functools import cache, cached_property

from generation.english.classes import rows
from generation.english.pinyin import sounds_foreign, syllables
from lexicons.languages.chinese.transcription import transcribed

_FEWEST_CHARACTERS = 3
"""Too many names sound like any shorter one."""
_LEAST_LIKENESS = 0.92
"""Between the pinyin of the characters and that of the name's own transcription."""
_MOST_TRIED = 20
_NOT_CONSONANTS = re.compile(r"[^A-Z\n]")
_REPEATED = re.compile(r"([A-Z])\1+")


class KnownNames:
    def __init__(self, vocabulary: Sequence[str]) -> None:
        """The commonest words come first."""
        self._vocabulary = vocabulary

    def spelling(self, characters: str) -> str:
        """Empty if no name sounds enough like them."""
        if len(characters) < _FEWEST_CHARACTERS or not sounds_foreign(characters):
            return ""
        heard = " ".join(syllables(characters))
        (consonants,) = _consonants([heard], "pinyin")
        likeness = {
            name: SequenceMatcher(None, heard, " ".join(syllables(transcribed(name)))).ratio()
            for name in self._by_consonants.get(consonants, [])[:_MOST_TRIED]
        }
        best = max(likeness, key=likeness.__getitem__, default="")
        return best if best and likeness[best] >= _LEAST_LIKENESS else ""

    @cached_property
    def _by_consonants(self) -> dict[str, list[str]]:
        words = set(self._vocabulary)
        names = [word for word in self._vocabulary if word.istitle() and word.isalpha() and word.lower() not in words]
        found = defaultdict(list)
        for name, consonants in zip(names, _consonants(map(str.lower, names), "en"), strict=False):
            found[consonants].append(name)
        return found


def _consonants(names: Iterable[str], script: str) -> list[str]:
    """All the names are rewritten as one text, which is ten times as quick."""
    text = "\n".join(names)
    for letters, consonants in _rules(script):
        text = letters.sub(consonants, text)
    return _REPEATED.sub(r"\1", _NOT_CONSONANTS.sub("", text)).split("\n")


@cache
def _rules(script: str) -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(row["letters"], re.MULTILINE), row["consonants"].strip("-"))
        for row in rows("name-sounds.tsv", ["script", "letters", "consonants"])
        if row["script"] == script
    ]
