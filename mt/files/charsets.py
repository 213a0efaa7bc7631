"""Encodings by name, read as widely as browsers read them."""

import codecs

from lexicons.errors import UsageError

_WIDER = {
    "big5": "big5hkscs",
    "cp950": "big5hkscs",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "ascii": "cp1252",
    "iso8859-1": "cp1252",
    "utf-8-sig": "utf-8",
}
_ALIASES = {"x-gbk": "gbk", "x-x-big5": "big5", "cn-big5": "big5", "windows-950": "big5", "windows-936": "gbk"}
_NAMES = {"big5hkscs": "big5", "cp932": "shift_jis", "euc_jis_2004": "euc-jp", "cp949": "euc-kr"}
_WINDOWS_SIGNS = str.maketrans("•､‾∼♁☉¥¢£", "‧﹑¯～⊕⊙￥￠￡")
"""Where Python's Big5 table departs from that of Windows and browsers."""


def find_codec(name: str) -> str | None:
    name = name.strip().lower()
    try:
        codec = codecs.lookup(_ALIASES.get(name, name)).name
        "a".encode(codec)  # Refuses codecs such as base64, which are not for text.
    except (LookupError, ValueError):
        return None
    return _WIDER.get(codec, codec)


def check_encoding(name: str) -> str:
    """The codec for a name that the user gave."""
    if codec := find_codec(name):
        return codec
    raise UsageError(f"unknown encoding '{name}'; usual ones are utf-8, utf-16, big5, gb18030 and windows-1252")


def usual_name(codec: str) -> str:
    return _NAMES.get(codec, codec.replace("cp125", "windows-125"))


class Decoder:
    """Decodes piece by piece. A bad byte becomes a lone surrogate, so that the caller can tell its line."""

    def __init__(self, codec: str) -> None:
        self._is_big5 = codec == "big5hkscs"
        self._decoder = codecs.getincrementaldecoder(codec)("mt-big5" if self._is_big5 else "mt-mark")

    def decode(self, data: bytes, final: bool = True) -> str:
        text = self._decoder.decode(data, final)
        return text.translate(_WINDOWS_SIGNS) if self._is_big5 else text


def _mark(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return "\udcff", error.end


def _try_windows_big5(error: UnicodeError) -> tuple[str, int]:
    """Code page 950 has the euro sign and a few characters that HKSCS lacks."""
    assert isinstance(error, UnicodeDecodeError)
    try:
        return error.object[error.start : error.start + 2].decode("cp950"), error.start + 2
    except UnicodeDecodeError:
        return _mark(error)


codecs.register_error("mt-mark", _mark)
codecs.register_error("mt-big5", _try_windows_big5)
