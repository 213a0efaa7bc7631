"""Settling the languages of pairs whose file does not name them."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice

from lexicons.languages import Language
from lexicons.languages.detection import UNDETERMINED, detect_language, share_in_script
from mt.pipeline.protected import without_protected
from mt.verifying.pairs import Direction, Pair

_SAMPLE_TEXTS = 300
_LEAST_SHARE_IN_SCRIPT = 0.2
"""Low, since Chinese manuals are full of English names."""


def language_of(texts: Iterable[str]) -> Language | None:
    found = detect_language(_sample(texts))
    return None if found == UNDETERMINED else found


def settle(direction: Direction, pairs: Sequence[Pair], warn: Callable[[str], None]) -> tuple[Language, Language]:
    """A language that cannot be told is `UNDETERMINED`, in which little but digits can be read."""
    sources = [pair.source for pair in pairs]
    translations = [pair.translation for pair in pairs]
    source = direction.source or language_of(sources)
    target = direction.target or language_of(translations)
    if source and target and source.family == target.family:
        # Detection falls back on English when it has few words to go by.
        if not direction.target:
            target = None
        elif not direction.source:
            source = None
    _warn_of_doubt(source, sources, "source", "--from", warn)
    _warn_of_doubt(target, translations, "translation", "--to", warn)
    return source or UNDETERMINED, target or UNDETERMINED


def _warn_of_doubt(
    language: Language | None, texts: Sequence[str], side: str, option: str, warn: Callable[[str], None]
) -> None:
    sample = _sample(texts)
    if not any(map(str.isalpha, sample)):
        return
    if language is None:
        warn(f"the language of the {side} is unclear, so its words are not read; name it with {option}")
    elif share_in_script(sample, language) < _LEAST_SHARE_IN_SCRIPT:
        warn(f"the {side} does not seem to be {language.name}; check {option}")


def _sample(texts: Iterable[str]) -> str:
    return "\n".join(map(without_protected, islice(filter(None, texts), _SAMPLE_TEXTS)))
