"""Choosing among legacy encodings.

chardet knows many languages, and always answers. Our own reading knows Chinese and Western text, even of a few
characters, and can abstain. Both vote, and a close vote is put to the user.
"""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.languages.chinese.characters import HAN_CHARACTER
from lexicons.storage.tables import read_table
from mt.files.charsets import Decoder
from mt.files.plausibility import BAD_BYTE, CONTROL, cost, is_plausible

_CHINESE_CODECS = ("big5hkscs", "gb18030")
_JAPANESE_AND_KOREAN_CODECS = ["cp932", "euc_jis_2004", "cp949"]
OWN_CODECS = (*_CHINESE_CODECS, "cp1252")
MARGIN_BITS = 5
"""By which our best reading has to beat the next."""
_HAN_MARGIN_BITS = 12
"""The same between Big5 and GB18030, where a few rare characters of one can be common ones of the other."""

# Scores are on the scale of chardet's confidence, which is about 0.1 for a word and 0.5 for a page.
_OWN_VOTE = 0.05
_EXPECTED_FACTOR = 4
_CLOSE_FACTOR = 1.1
_OVERRULING_FACTOR = 3
"""By which chardet has to beat our reading, in a language that nobody expects."""
_LEAST_SCORE = 0.1
"""Of an encoding that only chardet speaks for."""

_TELLING = re.compile(rb"[\x80-\xff](?:[^\x80-\xff]{0,3}[\x80-\xff])*[^\x80-\xff]{0,3}")
_UTF_8_SIGNS = re.compile(rb"\xe2\x80[\x90-\xa6]|\xc2[\xa0\xb0]|\xc3[\xa0-\xbc]|(?:[\xe3-\xe9\xef][\x80-\xbf]{2}){2}")
_UNASSIGNED = re.compile("[\x80-\x9f]")
"""What an ISO code page makes of the letters that only its Windows twin has."""
_SAMPLE = 1 << 15


def likely_codecs(data: bytes, languages: Sequence[Language]) -> list[str]:
    """One if it is clear, several if they are close, or none. Damaged text gets its codec, which will name the line."""
    lines = _telling_lines(data)
    sample = _telling_parts(data)
    own = _own_readings(sample)
    if _is_damaged_utf_8(sample, own):
        return ["utf-8"]
    families = {language.family for language in languages}
    expected = {codec for codec, users in _encodings().items() if families.intersection(users)}
    if expected and expected.isdisjoint(own):
        own = []
    scores = _scores(lines, own, expected)
    ranked = sorted(scores, key=scores.__getitem__, reverse=True)
    best = ranked[0]
    close = [codec for codec in ranked if scores[codec] * _CLOSE_FACTOR >= scores[best]]
    if best not in own and best not in expected:
        close += [codec for codec in own if scores[codec] * _OVERRULING_FACTOR > scores[best]]
    if best in _CHINESE_CODECS:
        close += [codec for codec in own if codec in _CHINESE_CODECS]
    if best not in own and scores[best] < _LEAST_SCORE:
        return own if len(own) > 1 else []
    by_reading: dict[str, str] = {}
    for codec in close:
        by_reading.setdefault(Decoder(codec).decode(lines), codec)
    return [codec for reading, codec in by_reading.items() if not _UNASSIGNED.search(reading)]


def _scores(lines: bytes, own: list[str], expected: set[str]) -> dict[str, float]:
    import chardet  # Its models take a moment to load, and most files are UTF-8.

    found = chardet.detect_all(lines, ignore_threshold=True, include_encodings=_encodings(), compat_names=False)
    confidences = {result["encoding"]: result["confidence"] for result in found}
    # Between Big5 and GB18030, our reading is the better judge.
    rivals = [codec for codec in _encodings() if codec not in _CHINESE_CODECS]
    if own and own[0] in _CHINESE_CODECS:
        # chardet weighs the ASCII too, and so takes English with a few Chinese signs for a code page of letters.
        rivals = _JAPANESE_AND_KOREAN_CODECS
    scores = {codec: confidences.get(codec, 0) for codec in [*own, *sorted(expected), *rivals]}
    for codec in own:
        scores[codec] += _OWN_VOTE
    return {codec: score * (_EXPECTED_FACTOR if codec in expected else 1) for codec, score in scores.items()}


def _own_readings(sample: bytes) -> list[str]:
    """The codec that reads most like real text and its close rivals, or none."""
    readings = {codec: CONTROL.sub("", Decoder(codec).decode(sample)) for codec in OWN_CODECS}
    costs = {codec: cost(text) + 10 * len(BAD_BYTE.findall(text)) for codec, text in readings.items()}
    best, *others = sorted(costs, key=costs.__getitem__)
    if not is_plausible(readings[best]):
        return []
    margins = dict.fromkeys(OWN_CODECS, MARGIN_BITS)
    if best in _CHINESE_CODECS and HAN_CHARACTER.search(readings[best]):
        margins |= dict.fromkeys(_CHINESE_CODECS, _HAN_MARGIN_BITS)
    close = (codec for codec in others if costs[codec] < costs[best] + margins[codec])
    return [best, *(codec for codec in close if not BAD_BYTE.search(readings[codec]))]


def _is_damaged_utf_8(sample: bytes, own: list[str]) -> bool:
    text = Decoder("utf-8").decode(sample)
    bad = len(BAD_BYTE.findall(text))
    good = sum(not character.isascii() for character in text) - bad
    if good > 3 * bad:
        return True
    if not _UTF_8_SIGNS.search(sample):
        return False
    if not own:
        return good >= bad
    return own[0] == "cp1252" or cost(text) < cost(Decoder(own[0]).decode(sample))


def _telling_lines(data: bytes) -> bytes:
    return b"".join(line for line in data.splitlines(keepends=True) if not line.isascii())[: 32 * _SAMPLE]


def _telling_parts(data: bytes) -> bytes:
    """The bytes outside ASCII with their neighbours, however far apart they lie."""
    parts, size, end = [], 0, 0
    for match in _TELLING.finditer(data):
        parts.append(data[max(match.start() - 2, end) : match.end()][:_SAMPLE])
        size, end = size + len(parts[-1]), match.end()
        if size >= _SAMPLE:
            break
    return b"".join(parts)


@cache
def _encodings() -> dict[str, list[str]]:
    """The languages of each codec."""
    rows = read_table(Path(__file__).with_name("encodings.tsv"), ["codec", "languages"])
    return {row["codec"]: row["languages"].split() for _, row in rows}
