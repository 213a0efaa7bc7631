"""A text's language, as LibreTranslate reports it."""

import re

from lexicons.errors import InputError
from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import HAN, HAN_CHARACTER, in_script
from lexicons.languages.detection import detect_language
from mt.pipeline.masking import protected_pattern
from mt.recipes.settings import Settings
from mt.server.jobs import Detection

_SAMPLE = 20_000
_OTHER_WORD = re.compile(rf"[^\W\d_{HAN}]+")
_LATIN = re.compile("[A-Za-zÀ-ÿＡ-Ｚａ-ｚ]")
_SCRIPTS = {"zh-Hans", "zh-Hant"}


def language_of(text: str) -> Language:
    return detect_language(_words(text)) or find_language("en")


def source_of(text: str, target: Language) -> Language:
    """As `mt translate` decides, but a text may turn out to be in the target language already."""
    try:
        return Settings(source=None, target=target).source_of(text)
    except InputError:
        found = language_of(text)
        # Many characters are the same in both scripts.
        return target if {found.code, target.code} == _SCRIPTS and in_script(text, target) == text else found


def detection(text: str, language: Language) -> Detection:
    """The confidence is the percentage of the words that are in the language's script. It is no probability."""
    sample = _words(text)
    characters, words = len(HAN_CHARACTER.findall(sample)), _OTHER_WORD.findall(sample)
    own = characters if language.is_chinese else sum(bool(_LATIN.match(word)) for word in words)
    return {"confidence": round(100 * own / (characters + len(words) or 1), 1), "language": language.code}


def _words(text: str) -> str:
    return protected_pattern("").sub(" ", text[:_SAMPLE])
