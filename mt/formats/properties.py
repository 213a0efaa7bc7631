"""Java properties, as `Properties.load` reads them. Values are spliced in, so comments and layout stay."""

import re
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from lexicons.errors import InputError
from mt.files.limits import read_whole
from mt.formats.document import Options
from mt.formats.fields import Fields, NothingChosenError, fields_error
from mt.formats.inline import Inline
from mt.formats.messages.message import GUESSED, Message, checked
from mt.formats.splicing import Edit, Source

_CONTINUATION = r"\\(?:\r\n|\r|\n)[ \t\f]*"
_GAP = rf"(?:[ \t\f]|{_CONTINUATION})*+"
_ENTRY = re.compile(
    rf"""[#!][^\r\n]*
    | (?=[^ \t\f\r\n]) (?P<key>(?:{_CONTINUATION}|\\.|[^\\=: \t\f\r\n])*+) {_GAP} [=:]? {_GAP}
      (?P<value>(?:{_CONTINUATION}|\\.|[^\\\r\n]+)*+) \\?""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|(.))")
_CHARACTERS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f"}
_ESCAPES = {character: f"\\{letter}" for letter, character in _CHARACTERS.items()}
_SETTING = re.compile(r"true|false|[\w-]+(?:[./:_]+[\w-]+)+/?", re.ASCII)
"""A value that a program reads, such as a class name or a path."""
_NUMBERED = re.compile(r"\{\d+[,}]")
_LONE_APOSTROPHE = re.compile(r"(?<!['}])'(?!['{}])")


class _Value(NamedTuple):
    start: int
    end: int
    message: Message


class Properties:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        try:
            text = options.decode(data)
        except InputError:  # Java's own rule, where the text does not show its encoding.
            if options.encoding or b"\0" in data or not data.decode(errors="ignore").isascii():
                raise
            text = data.decode("iso-8859-1")
        self._source = Source(text)
        # Only a file that is UTF-8 already shows that its program reads that.
        self._is_escaped = text.isascii() or text.encode() != data.removeprefix(b"\xef\xbb\xbf")
        self.skipped: list[str] = []
        fields = Fields(options.fields or ("*",))
        keys, self._values = [], []
        for entry in _ENTRY.finditer(text):
            if entry["key"] is None:
                continue
            keys.append(self._unescaped(entry, "key"))
            value = self._unescaped(entry, "value")
            if fields.choose(tuple(keys[-1].split("."))) and not _SETTING.fullmatch(value.strip()):
                message = Message(value, _grammars(value))
                if message.has_words:
                    self._values.append(_Value(*entry.span("value"), message))
        if options.fields and not fields.found:
            raise NothingChosenError(fields_error(options.fields, "keys", keys))
        self.missing_fields = fields.missing if options.fields else ()

    def texts(self) -> list[Inline]:
        return [value.message.text for value in self._values]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        edits = []
        for start, end, message in self._values:
            text = checked(message, next(translations), self._source.place(start), self.skipped)
            if text != message.source:
                edits.append(Edit(start, end, _escaped(text)))
        text = self._source.edited(edits)
        if _keys(text) != _keys(self._source.text):
            raise InputError("the translation does not read again with the same keys, so it is not written")
        out.write((re.sub(r"[^\x00-\x7f]", _as_code, text) if self._is_escaped else text).encode())

    def _unescaped(self, entry: re.Match[str], part: str) -> str:
        def character(match: re.Match[str]) -> str:
            if match[2] == "u":
                place = self._source.place(entry.start())
                raise InputError(rf"{place}: \u needs four hex digits; a backslash of its own is written twice")
            return chr(int(match[1], 16)) if match[1] else _CHARACTERS.get(match[2], match[2])

        text = _ESCAPE.sub(character, re.sub(rf"(\\\\)|{_CONTINUATION}", r"\1", entry[part]))
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _keys(text: str) -> list[str | None]:
    return [entry["key"] for entry in _ENTRY.finditer(text)]


def _grammars(value: str) -> tuple[str, ...]:
    """MessageFormat doubles its apostrophes. A value that does not is filled in some other way."""
    return ("java", *GUESSED) if _NUMBERED.search(value) and not _LONE_APOSTROPHE.search(value) else GUESSED


def _escaped(text: str) -> str:
    text = re.sub(r"\\|^[ =:]", r"\\\g<0>", text)
    return re.sub(r"[\x00-\x1f]", lambda match: _ESCAPES.get(match[0]) or _as_code(match), text)


def _as_code(match: re.Match[str]) -> str:
    return "".join(f"\\u{unit}" for unit in match[0].encode("utf-16-be").hex(" ", 2).split())
