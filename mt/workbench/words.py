"""The workbench's own words, in English or Chinese."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import converted
from lexicons.storage.tables import read_table
from mt.review.reasons import reason
from mt.review.rows import Row

LANGUAGES = ("en", "zh-Hant", "zh-Hans")
_WRITTEN_CHINESE = "zh-Hant"


def words_in(language: Language) -> dict[str, str]:
    rows = read_table(Path(__file__).with_suffix(".tsv"), ["name", "en", "zh"])
    return {row["name"]: _in_script(row[language.family], language) for _, row in rows}


def reason_in(row: Row, language: Language) -> str:
    if language.family == "en":
        return reason(row)
    warnings = [warning_in(warning, language) for warning in row.warnings]
    return reason(replace(row, warnings=warnings), _WRITTEN_CHINESE, lambda words: _in_script(words, language))


def warning_in(warning: str, language: Language) -> str:
    """The checks speak English. A warning that `warnings.tsv` lacks is shown as it is."""
    for pattern, chinese in _warnings() if language.family != "en" else ():
        if match := pattern.fullmatch(warning):
            return _in_script(chinese, language).format(*match.groups())
    return warning


@cache
def _in_script(words: str, language: Language) -> str:
    return words if language.family == "en" else converted(words, find_language(_WRITTEN_CHINESE), language)


@cache
def _warnings() -> list[tuple[re.Pattern[str], str]]:
    rows = read_table(Path(__file__).with_name("warnings.tsv"), ["en", "zh"])
    return [(re.compile("(.+?)".join(map(re.escape, row["en"].split("*")))), row["zh"]) for _, row in rows]
