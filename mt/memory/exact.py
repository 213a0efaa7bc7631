"""Sentences and paragraphs that the user has approved."""

from collections.abc import Iterable

from analysis.text.sentences import split_sentences
from analysis.text.tokens import FULL_STOPS, sentence_key
from lexicons.languages import Language
from lexicons.languages.chinese.entries import Entries
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.values import reader_of
from mt.formats.messages.message import without_wrappers


class Memory:
    """Matches ignore case, spacing, width, script and a final full stop. Of two entries for a text, the later wins."""

    def __init__(self, pairs: Iterable[tuple[str, str]], source: Language, target: Language) -> None:
        self._source = source
        self._target = target
        self._approved: dict[str, str] = {}
        """The entry's text, by its key."""
        self._exact: dict[str, str] = {}
        self.longest = 0
        """The most sentences in one entry."""
        for text, translation in pairs:
            self._exact[text] = translation
            self._approved[sentence_key(text)] = text
            self.longest = max(self.longest, len(split_sentences(text)))
        self._entries = Entries(list(self._exact.values()), target)

    def find(self, text: str) -> str | None:
        if "|" in text and sentence_key(text) not in self._approved:
            text = without_wrappers(text)
        entry = text if text in self._exact else self._approved.get(sentence_key(text))
        if entry is None or (entry != text and not self._says_the_same(entry, text)):
            return None
        found = self._exact[entry]
        if text not in self._exact and text.endswith(FULL_STOPS) and found[-1].isalnum():
            found += self._target.writing.full_stop
        # Whatever breaks an entry had, one line in is one line out.
        return self._entries.written(" ".join(found.splitlines()))

    def warnings(self, approved: str) -> tuple[str, ...]:
        """For what `find` gave, if it had to be converted from the other script."""
        return self._entries.warnings(approved)

    def _says_the_same(self, entry: str, text: str) -> bool:
        """What matching ignores can matter: 5 mW is not 5 MW, and in Japanese 机 is not 機."""
        if not self._source.is_chinese and HAN_CHARACTER.findall(entry) != HAN_CHARACTER.findall(text):
            return False
        find = reader_of(self._source).find
        one, other = ([found.meanings for found in find(each) if not found.is_soft] for each in (entry, text))
        return one == other
