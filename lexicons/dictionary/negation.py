"""Whether a word pair keeps a negation."""

import re

from lexicons.dictionary.tables import DATA, read_written

_LONGEST_COMPOUND = 3  # longer words are idioms, which make no sense taken apart


class Negation:
    """Finds pairs that would lose a negation which their parts, glossed one by one, would keep."""

    def __init__(self) -> None:
        patterns = read_written(DATA / "negation.tsv", "name", "pattern")
        self._english = re.compile(patterns["en"], re.IGNORECASE)
        self._chinese = re.compile(patterns["zh"])
        self._compound = re.compile(patterns["zh-compound"])

    def lost_in_chinese(self, english: str, chinese: str) -> bool:
        """Tell whether `english` is negated and its translation is not."""
        return bool(self._english.search(english)) and not self._chinese.search(chinese)

    def lost_in_english(self, chinese: str, english: str) -> bool:
        """Tell whether `chinese` is a negator plus a word and its translation is not negated."""
        negated = len(chinese) <= _LONGEST_COMPOUND and self._compound.match(chinese)
        # A capital marks a name: 不丹 is Bhutan.
        return bool(negated) and not english[:1].isupper() and not self._english.search(english)
