"""A text's language, as LibreTranslate reports it."""

from contextlib import suppress
from functools import cache

from lexicons.errors import InputError
from lexicons.languages import Language, all_languages
from lexicons.languages.chinese.scripts import in_script
from lexicons.languages.detection import detect_among, detect_language, share_in_script, share_known
from mt.pipeline.protected import without_protected
from mt.recipes.recipe import sources_for
from mt.recipes.settings import Settings
from mt.server.jobs import Detection
from mt.server.offer import Offer
from sublanguages.format.vocabulary import vocabularies

_SAMPLE = 20_000


class Detector:
    def __init__(self, offer: Offer) -> None:
        self._offer = offer
        self._vocabularies = cache(vocabularies)

    def language_of(self, text: str) -> Language:
        """A domain's own words tell its languages apart where the common words cannot."""
        words = _words(text)
        for manifest in self._offer.domains.values():
            known = self._vocabularies(manifest.folder)
            found = detect_among(words, known)
            is_general = found.family in {language.family for language in all_languages()}
            if not is_general and share_in_script(words, found) > 0.5:
                return found
        return detect_language(words) or all_languages()[0]

    def source_of(self, text: str, target: Language, domain: str | None) -> Language:
        """As `mt translate` decides, but a text may turn out to be in the target language already."""
        if domain:
            known = self._vocabularies(self._offer.domains[domain].folder)
            return _or_target(detect_among(_words(text), known, unlikely=target.family), text, target)
        for model in self._offer.models:
            with suppress(InputError):
                found = model.source_of(_words(text), target)
                if share_in_script(_words(text), found) > 0.5:
                    return found
        found = self.language_of(text)
        if not sources_for(target) or not sources_for(found):
            return found
        try:
            return Settings(source=None, target=target).source_of(text)
        except InputError:
            return _or_target(found, text, target)


def _or_target(found: Language, text: str, target: Language) -> Language:
    """Many characters are the same in both scripts of Chinese."""
    return target if found.spoken == target.spoken and in_script(text, target) == text else found


def detection(text: str, language: Language) -> Detection:
    """The confidence is the percentage of the words that could be the language's. It is no probability."""
    words = _words(text)
    share = share_in_script(words, language) * share_known(words, language)
    return {"confidence": round(100 * share, 1), "language": language.code}


def _words(text: str) -> str:
    return without_protected(text[:_SAMPLE])
