"""The last stage: Simplified words in the target's script and regional vocabulary."""

from generation.chinese.classes import is_numeral, is_verbatim, text_at, word_class
from generation.chinese.runs import joined, runs_from
from lexicons.languages import Language
from lexicons.languages.chinese.cantonese import cantonese_words
from lexicons.languages.chinese.regional import regional_word, vocabulary
from lexicons.languages.chinese.scripts import region_of, regional_characters, to_traditional
from transfer.plan import Plan, TargetWord

_CLASSIFIERS = {"只": "隻"}


class Script:
    def __init__(self, source: Language, target: Language) -> None:
        self._is_needed = target.is_chinese and target.code != "zh-Hans"
        self._region = region_of(target)
        self._cantonese = cantonese_words() if target.code == "yue" else frozenset()
        self._variants = regional_characters(self._region)
        words = vocabulary(self._region) if self._is_needed else {}
        self._starts = {word[:end] for word in words for end in range(1, len(word) + 1)}

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        if not self._is_needed:
            return words
        words = self._with_terms_joined(words, plan)
        sentence = "".join(word.text for word in words)
        in_context = to_traditional(sentence)
        written, end = [], 0
        for place, word in enumerate(words):
            start, end = end, end + len(word.text)
            if word.text.isascii() or is_verbatim(word, plan) or word.text in self._cantonese:
                written.append(word)
                continue
            # A longer word is its own best context: OpenCC's phrases would run over its boundaries.
            if len(word.text) > 1 or len(in_context) != len(sentence) or vocabulary(self._region).get(word.text):
                text = regional_word(word.text, self._region)
            else:
                text = self._as_classifier(words, place) or in_context[start:end]
            written.append(word._replace(text=text.translate(self._variants)))
        return written

    def _as_classifier(self, words: list[TargetWord], place: int) -> str | None:
        """只 is 隻 after a number, and in 这 只 猫 but not in 这 只 是."""
        if words[place].text not in _CLASSIFIERS:
            return None
        before, after = text_at(words, place - 1), text_at(words, place + 1)
        counts = (is_numeral(before) or before in word_class("pointer")) and after not in word_class("after_adverb")
        return _CLASSIFIERS[words[place].text] if counts else words[place].text

    def _with_terms_joined(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        """A regional term that came in pieces (出租 车) becomes one word."""
        terms, result, place = vocabulary(self._region), [], 0
        while place < len(words):
            runs = runs_from(words, place, self._starts, plan)
            end = next((end for end, text in runs if terms.get(text)), place + 1)
            result.append(joined(words[place:end]))
            place = end
        return result
