"""Bringing a model's text into the target's script and punctuation, and fitting it to the sentence's own frame."""

import html
import re

from analysis.text.passage import Passage
from generation.text.orthography import PLAIN_QUOTES, orthography_of
from lexicons.languages import Language
from lexicons.languages.chinese.regional import with_regional_words
from lexicons.languages.chinese.scripts import converted, in_script, region_of

_STOPS = ".!?。！？．…।۔؟"
PAUSES = ",;:，；：、"
_CLOSERS = {'"': '"', "“": "”", "„": "“", "«": "»", "「": "」", "(": ")", "（": "）"}
_ENTITY = re.compile(r"&#?\w+;")
_SPACED_NUMBER = re.compile(r"(?<![A-Za-z\d.,\[])\d{1,3}(?: \d{3})+(?!\d)")
_FINAL_QUOTE = re.compile(r'\s*["”“»」]$')
_FINAL_BRACKET = re.compile(r"\s*[)）]$")
_QUOTATION = re.compile(r'(?<![A-Za-z0-9])["“„«「]\s*([^"“”„«»「」]+?)\s*["”“»」]')
_LONE_CLOSER = re.compile(r'(?<=[^\s\d])"(?!\w)')
_STOP_IN_QUOTES = re.compile(r'(?<!\.)[.。](?=["”“»」]$)')
_PLAIN_MARK = re.compile(r"(?<![0-9])[,;:!?]|[,;:!?](?![0-9])|[()]|(?<![ -~])\.(?![.A-Za-z0-9])")
_NEEDLESS_SPACE = re.compile(r"(?<=[^ -\u024f]) | (?=[^ -\u024f])")


def closer_of(passage: Passage) -> str:
    """The mark that would close what the sentence leaves open. The pipeline writes it after the stop."""
    text = passage.text
    if text.count('"') % 2:
        return '"' if re.search(r'(?:^|\s)"[^"\s][^"]*$', text) else ""
    for opener, closer in _CLOSERS.items():
        if text.rfind(opener) > text.rfind(closer) and not (opener == "“" and "„" in text):
            return closer
    return ""


class Finisher:
    def __init__(self, written_in: Language, target: Language) -> None:
        self._written_in = written_in
        self._target = target
        self._orthography = orthography_of(target)

    def finished(self, draft: str, passage: Passage) -> str:
        """Done while the stand-ins are still there, so that the user's terms keep their spelling and marks."""
        draft = _ENTITY.sub(lambda entity: html.unescape(entity[0]), draft)  # the source's own are masked
        draft = _SPACED_NUMBER.sub(lambda number: self._regrouped(number[0], passage.text), draft)
        return self._punctuated(self._unframed(self.in_script(draft), passage), passage)

    def in_script(self, draft: str) -> str:
        draft = in_script(converted(draft, self._written_in, self._target), self._target)
        is_regional = self._target.code == "zh-Hant"
        return with_regional_words(draft, region_of(self._target)) if is_regional else draft

    def _regrouped(self, number: str, source: str) -> str:
        """Models learn "24 000" from the United Nations' documents, whatever the language's own mark is."""
        is_two_numbers = number in source and not number.endswith("000")
        return number if is_two_numbers else number.replace(" ", self._target.writing.group)

    def _unframed(self, draft: str, passage: Passage) -> str:
        """Without the marks that the pipeline puts around it."""
        closer = closer_of(passage)
        if closer:
            draft = (_FINAL_BRACKET if closer in ")）" else _FINAL_QUOTE).sub("", draft.rstrip(_STOPS))
        if passage.text[-1:] not in _STOPS + PAUSES:
            # Where the source ends, a comma shows that the draft broke off. It stays for the screen to see.
            is_final = bool(passage.stop) and passage.stop not in PAUSES
            draft = draft.rstrip(f"{_STOPS} " if is_final else f"{_STOPS}{PAUSES} ")
        if passage.stop:
            draft = _STOP_IN_QUOTES.sub("", draft)
        return draft

    def _punctuated(self, draft: str, passage: Passage) -> str:
        writing = self._target.writing
        quotes = '""' if writing.is_spaced and writing.quotes == PLAIN_QUOTES else writing.quotes
        left_open = closer_of(passage) not in ("", ")", "）")
        draft = _QUOTATION.sub(lambda quoted: quotes[0] + quoted[1] + quotes[1], draft + '"' * left_open)
        if left_open:
            draft = draft[:-1]
        if passage.text.count('"') % 2:  # the rest of the quotation is in another sentence
            draft = _LONE_CLOSER.sub(quotes[1], draft)
        if self._orthography.separator:
            return draft
        draft = _PLAIN_MARK.sub(lambda mark: self._orthography.mark(mark[0]), draft)
        return _NEEDLESS_SPACE.sub("", draft)
