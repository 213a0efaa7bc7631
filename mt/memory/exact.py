"""Sentences and paragraphs that the user has approved."""

from collections.abc import Iterable

from analysis.text.sentences import split_sentences
from analysis.text.tokens import FULL_STOPS, sentence_key
from lexicons.languages import Language
from lexicons.languages.chinese.entries import Entries
from mt.formats.messages.message import without_wrappers


class Memory:
    """Matches ignore case, spacing, width, script and a final full stop. Of two entries for a text, the later wins."""

    def __init__(self, pairs: Iterable[tuple[str, str]], target: Language) -> None:
        self._target = target
        self._approved: dict[str, str] = {}
        self._exact: dict[str, str] = {}
        self.longest = 0
        """The most sentences in one entry."""
        for source, translation in pairs:
            self._exact[source] = self._approved[sentence_key(source)] = translation
            self.longest = max(self.longest, len(split_sentences(source)))
        self._entries = Entries(list(self._exact.values()), target)

    def find(self, text: str) -> str | None:
        if "|" in text and sentence_key(text) not in self._approved:
            text = without_wrappers(text)
        found = self._exact.get(text) or self._approved.get(sentence_key(text))
        if found is None:
            return None
        if text not in self._exact and text.endswith(FULL_STOPS) and found[-1].isalnum():
            found += self._target.writing.full_stop
        # Whatever breaks an entry had, one line in is one line out.
        return self._entries.written(" ".join(found.splitlines()))

    def warnings(self, approved: str) -> tuple[str, ...]:
        """For what `find` gave, if it had to be converted from the other script."""
        return self._entries.warnings(approved)
