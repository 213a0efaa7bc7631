"""Telling which language a text is in: by its script, and then by its words."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from pathlib import Path

from lexicons.dictionary import has_dictionary, load_dictionary
from lexicons.languages import Language, find_language
from lexicons.languages.chinese.varieties import variety_of
from lexicons.languages.folding import narrow
from lexicons.languages.writing import letters_of, scripts
from lexicons.storage.tables import read_table

UNDETERMINED = Language("und", "und", "a language that mt does not know")
_SAMPLE = 20_000
_BENEFIT_OF_DOUBT = 10
"""How many words of another script one word of the expected script outweighs. Chinese often quotes English names."""
_LEAST_KANA = 0.1
"""The share of kana that shows Han characters to be Japanese."""
_LEAST_UNKNOWN, _LEAST_UNKNOWN_ACCENTED = 4, 2
_WORD = re.compile(rf"[{letters_of('spaced')}]+(?:['’](?=\w\w\w))?|[¿¡]")
_NAME = re.compile(r"(?<![.!?\n] )(?<=[^\n])\b[A-ZÀ-Þ]\w*|\b[A-ZÀ-Þ]\w*(?= [A-ZÀ-Þ])")

Vocabularies = Mapping[Language, Collection[str]]
"""The languages to choose among, each with any words that are known to be its own."""


def detect_language(text: str, expected: str = "") -> Language | None:
    """The language of most of the words, or None if there are none. A few words of the `expected` one will do."""
    sample = narrow(text[:_SAMPLE])
    likely = [find_language(expected)] if expected else []
    script = _main_script(sample, likely)
    if script is None:
        return None
    common = _common_words().get(script)
    if common is None:
        return variety_of(_usual_language(script), sample)
    words = _words(sample)
    hits = {code: sum(word in known for word in words) for code, known in common.items()}
    usual = next((language.family for language in likely if _script_of(language) == script), next(iter(hits)))
    best = max(hits, key=hits.__getitem__)
    if usual in hits and _is_clearly_ahead(hits[best], hits[usual], len(words)):
        return find_language(best)
    if not hits.get(usual) and _is_foreign_to(usual, sample):
        return find_language(best) if hits[best] > 1 else UNDETERMINED
    return find_language(usual)


def detect_among(text: str, vocabularies: Vocabularies, unlikely: str = "") -> Language:
    """The likeliest of some languages, or else the first. One of the `unlikely` family must be clearly ahead."""
    sample = narrow(text[:_SAMPLE])
    likely = [language for language in vocabularies if language.family != unlikely] or list(vocabularies)
    script = _main_script(sample, likely if unlikely else [])
    words = _words(sample)
    hits = {
        language: sum(word in known or word in common_words_of(language) for word in words)
        for language, known in vocabularies.items()
        if _script_of(language) == script or (script, _script_of(language)) == ("Hans", "Jpan")
    }
    if not hits:
        return likely[0]
    best = max(hits, key=hits.__getitem__)
    rival = max((language for language in hits if language in likely), key=hits.__getitem__, default=best)
    return variety_of(best if _is_clearly_ahead(hits[best], hits[rival], len(words)) else rival, sample)


def share_in_script(text: str, language: Language) -> float:
    """Of the words of a text, the share that is in a language's script."""
    counts = _counts_by_script(narrow(text[:_SAMPLE]))
    own = counts[_script_of(language)] if language != UNDETERMINED else 0
    return own / (counts.total() or 1)


def share_known(text: str, language: Language) -> float:
    """Of the spaced words, names aside, the share that a language's dictionary has. 1 if that cannot be told."""
    words = _words_to_look_up(narrow(text[:_SAMPLE]))
    if not words or not language.writing.is_spaced or not has_dictionary(language.family):
        return 1
    dictionary, common = load_dictionary(language.family), common_words_of(language)
    return sum(word in common or dictionary.lookup([word]) is not None for word in words) / len(words)


def _is_clearly_ahead(hits: int, rival_hits: int, words: int) -> bool:
    return hits > 2 * rival_hits and hits >= max(2, words / 5)


def _words(text: str) -> list[str]:
    return _WORD.findall(text.lower().replace("’", "'"))


def _words_to_look_up(text: str) -> list[str]:
    return [word for word in _words(_NAME.sub(" ", text))[:200] if len(word) > 2]


def _is_foreign_to(family: str, text: str) -> bool:
    """Whether the language's dictionary lacks most of the words, names aside."""
    words = _words_to_look_up(text)
    if len(words) < _LEAST_UNKNOWN_ACCENTED or not has_dictionary(family):
        return False
    if len(words) < _LEAST_UNKNOWN and all(map(str.isascii, words)):
        return False
    unknown = [word for word in words if load_dictionary(family).lookup([word]) is None]
    least = _LEAST_UNKNOWN if all(map(str.isascii, unknown)) else _LEAST_UNKNOWN_ACCENTED
    return len(unknown) >= least and 2 * len(unknown) > len(words)


def _script_of(language: Language) -> str:
    """The two scripts of Chinese count as one."""
    return "Hans" if language.is_chinese else language.writing.script


def _main_script(text: str, expected: Sequence[Language]) -> str | None:
    counts = _counts_by_script(text)
    for script in {_script_of(language) for language in expected} & counts.keys():
        counts[script] *= _BENEFIT_OF_DOUBT
    return max(counts, key=counts.__getitem__, default=None)


def _counts_by_script(text: str) -> Counter[str]:
    """Words, or letters where words are not spaced. In the order of the table, which settles a tie."""
    counts = Counter[str]()
    for script, row in scripts().items():
        if script == "Hant" or (text.isascii() and counts):
            continue
        unit = f"[{row['letters']}]+" if "spaced" in row["traits"] else f"[{row['letters']}]"
        counts[script] = len(re.findall(unit, text))
    is_japanese = counts["Jpan"] - counts["Hans"] > _LEAST_KANA * counts["Jpan"]
    del counts["Hans" if is_japanese else "Jpan"]
    return +counts


def _usual_language(script: str) -> Language:
    if script == "Hans":
        return find_language("zh")
    from lexicons.languages.cldr import likely_language

    return find_language(likely_language(script))


@cache
def _common_words() -> dict[str, dict[str, frozenset[str]]]:
    """By script, then by family."""
    found: dict[str, dict[str, frozenset[str]]] = {}
    for _, row in read_table(Path(__file__).with_name("common-words.tsv"), ["language", "script", "words"]):
        found.setdefault(row["script"], {})[row["language"]] = frozenset(row["words"].split())
    return found


def common_words_of(language: Language) -> frozenset[str]:
    return _common_words().get(language.writing.script, {}).get(language.family, frozenset())
