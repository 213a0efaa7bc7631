"""A user's memory or glossary, whose entries may be in either script."""

from lexicons.languages import Language
from lexicons.languages.chinese.scripts import (
    conversion_of_entry,
    into,
    into_by_word,
    is_only_simplified,
    shows_simplified,
    shows_traditional,
)

_SAMPLE = 200
_MAJORITY = 4
"""How many times as many entries must show one script for those that show neither to be taken for it."""


class Entries:
    """The translations of one memory or glossary, in the target's script."""

    def __init__(self, translations: list[str], target: Language) -> None:
        self._target = target
        self._warnings: dict[str, tuple[str, ...]] = {}
        sample = translations[:: len(translations) // _SAMPLE + 1] if target.is_chinese else []
        traditional = sum(map(shows_traditional, sample))
        simplified = sum(any(map(is_only_simplified, text)) for text in sample)
        own, other = (simplified, traditional) if target.writing.script == "Hans" else (traditional, simplified)
        self._is_other = other > 0 and other >= _MAJORITY * own
        self._is_own = own > 0 and not other

    def written(self, text: str) -> str:
        result = conversion_of_entry(text, self._target, self._is_other, into_by_word)
        if result.doubts:
            self._warnings[result.text] = result.warnings()
        elif result.text != text and self._is_own and not self._shows_other(text):
            # By its words alone, and 后海 may be a name that the dictionary does not know.
            self._warnings[result.text] = (f"'{text}' was taken for Simplified, unlike the rest of its file",)
        elif result.text == text and not (self._is_own or self._is_other) and self._could_be_either(text):
            other = "Traditional" if self._target.writing.script == "Hans" else "Simplified"
            self._warnings[text] = (f"'{text}' may be {other}, for {into(text, self._target).text}",)
        return result.text

    def warnings(self, written: str) -> tuple[str, ...]:
        """Of the choices that it took to write an entry."""
        return self._warnings.get(written, ())

    def _shows_other(self, text: str) -> bool:
        return self._target.writing.script == "Hans" or any(map(is_only_simplified, text))

    def _could_be_either(self, text: str) -> bool:
        """Whether it shows no script, and would change if it were in the other: 拉面 or 看著."""
        if not self._target.is_chinese or shows_traditional(text) or shows_simplified(text):
            return False
        return into(text, self._target).text != text
