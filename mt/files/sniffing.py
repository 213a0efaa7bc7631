"""Telling the encoding of bytes that do not say it."""

import re
import unicodedata
from collections.abc import Sequence

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.charsets import Decoder, usual_name
from mt.files.legacy import MARGIN_BITS, OWN_CODECS, likely_codecs
from mt.files.plausibility import BAD_BYTE, CONTROL, cost, is_plausible

BINARY = "this is a binary file, and text was expected"
NOT_PLAIN = re.compile(b"[\0-\x08\x0e-\x19\x1c-\x1f\x80-\xff]")
UTF_16 = ("utf-16-le", "utf-16-be")
_JUMBLE = re.compile(r"[\x0b\x0c\x7f^`{|}~\\]|(?<=[a-zß-ÿ0-9)])[A-Z]|(?<=[A-Z]{2})[a-zß-ÿ)]")
_SAMPLE = 1 << 15
_ASCII = bytes(range(128))
_SURE_UTF_8 = re.compile(rb"[\xc2\xc3\xe0-\xff]")
"""What starts a Western accent or sign, or a character of three bytes. GBK seldom has these and stays valid."""
_TWO_OR_MORE = re.compile(r"(?<![A-Za-z])[^\0-\x7f]{2,}+(?![A-Za-z])")


def is_utf_8(data: bytes, final: bool = True) -> bool:
    text = Decoder("utf-8").decode(data, final)
    return not BAD_BYTE.search(text) and "\0" not in text


def find_utf_16(data: bytes, final: bool = True) -> str | None:
    """Chinese in UTF-16 may have no zero byte at all, so this too goes by plausibility."""
    sample, final = data[:_SAMPLE], final and len(data) <= _SAMPLE
    text, codec = min(((Decoder(codec).decode(sample, final), codec) for codec in UTF_16), key=lambda r: cost(r[0]))
    if BAD_BYTE.search(text) or CONTROL.search(text):
        return None
    if b"\0" in sample:
        return codec if is_plausible(text) or cost(text) < 10 * len(text) else None
    rivals = (Decoder(rival).decode(sample, final) for rival in ("utf-8", *OWN_CODECS))
    best = min((_cost_against_utf_16(rival) for rival in rivals if not BAD_BYTE.search(rival)), default=float("inf"))
    return codec if is_plausible(text) and cost(text) + MARGIN_BITS <= best else None


def sniff(data: bytes, final: bool = True, line: int = 1, languages: Sequence[Language] = ()) -> str:
    """The codec of `data`, which starts at `line` of its file and, unless `final`, may end within a character."""
    valid = is_utf_8(data, final)
    if valid and may_be_gbk(data):
        line += line_at(data.decode("latin-1"), len(data) - len(data.lstrip(_ASCII)))
        raise InputError(f"line {line}: the text could be utf-8 or gb18030; say which with --encoding")
    if valid and not CONTROL.search(data[:_SAMPLE].decode("latin-1")):
        return "utf-8"
    if line == 1 and (codec := find_utf_16(data, final)):
        return codec
    if b"\0" in data or len(CONTROL.findall(data[:_SAMPLE].decode("latin-1"))) > 2 + len(data[:_SAMPLE]) // 50:
        raise InputError(BINARY)
    return "utf-8" if valid else _find_legacy(data, final, line, languages)


def bad_byte(line: int, codec: str) -> InputError:
    return InputError(
        f"line {line}: a byte is not {usual_name(codec).upper()}, though the text around it is;"
        " mend the line, or name the encoding with --encoding"
    )


def line_at(text: str, position: int) -> int:
    """How many lines end before `position`."""
    return text.count("\n", 0, position) + text.count("\r", 0, position) - text.count("\r\n", 0, position)


def may_be_gbk(data: bytes) -> bool:
    """A word or two of GBK can be valid UTF-8, as 症状 is. It then starts with an accent or mixes alphabets."""
    if len(data) > _SAMPLE or data.isascii() or _SURE_UTF_8.search(data):
        return False
    words = _TWO_OR_MORE.findall(data.decode(errors="ignore"))
    return bool(words) and all(map(_is_jumble, words)) and is_plausible(Decoder("gb18030").decode(data))


def _is_jumble(word: str) -> bool:
    letters = filter(str.isalpha, word)
    alphabets = {unicodedata.name(letter).split()[0] for letter in letters if unicodedata.category(letter) != "Lm"}
    is_phonetic = alphabets == {"LATIN", "GREEK"}
    return (len(alphabets) > 1 and not is_phonetic) or unicodedata.category(word[0]) in ("Mn", "Cn")


def _find_legacy(data: bytes, final: bool, line: int, languages: Sequence[Language]) -> str:
    whole_lines = data if final else data[: max(data.rfind(b"\n"), data.rfind(b"\r")) + 1] or data
    codecs = likely_codecs(whole_lines, languages)
    if codecs and codecs != ["utf-8"] and final and line == 1 and len(data) < 40:
        codecs += _close_utf_16(data)
    if len(codecs) == 1:
        return codecs[0]
    text = Decoder("utf-8").decode(data)
    line += line_at(text, text.find("\udcff"))
    if codecs:
        names = " or ".join(map(usual_name, codecs))
        raise InputError(f"line {line}: the text could be {names}; say which with --encoding")
    raise InputError(f"line {line}: the text is not UTF-8, and its encoding is unclear; name it with --encoding")


def _cost_against_utf_16(text: str) -> int:
    """Read byte by byte, Chinese in UTF-16 is a jumble of capitals, small letters and rare signs."""
    return cost(text) + 6 * len(_JUMBLE.findall(text))


def _close_utf_16(data: bytes) -> list[str]:
    """A few characters of UTF-16, with no line end, can pass for anything."""
    best = min(_cost_against_utf_16(Decoder(codec).decode(data)) for codec in OWN_CODECS)
    texts = {codec: Decoder(codec).decode(data) for codec in UTF_16}
    return [codec for codec, text in texts.items() if is_plausible(text) and cost(text) < best]
