"""JSON. Strings are spliced into the source, since a round trip would respell numbers and drop duplicate keys."""

import json
import re
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from lexicons.errors import InputError
from mt.files.limits import check_nesting, read_whole
from mt.formats.document import Options
from mt.formats.fields import Fields, fields_error, has_letters
from mt.formats.inline import Inline, Tag
from mt.formats.messages.message import Message, checked
from mt.formats.splicing import Edit, Source

# The closing quote is optional so that a broken file is still scanned in one pass.
_TOKEN = re.compile(r'(?P<string>"[^"\\]*(?:\\.[^"\\]*)*"?)(?P<colon>\s*:)?|(?P<open>[\[{])|(?P<close>[\]}])', re.S)
_SURROGATE = re.compile("([\ud800-\udfff])")


class _String(NamedTuple):
    start: int
    end: int
    value: str


class _Place(NamedTuple):
    """The keys that lead to a value, and whether one of them was asked for."""

    keys: tuple[str, ...] = ()
    wanted: bool = False


class Json:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        self._source = options.decode(read_whole(file))
        _validate(self._source)
        self._fields = Fields(options.fields)
        self.skipped: list[str] = []
        self._strings: list[tuple[_String, Message | None]] = []
        keys_with_text: dict[str, None] = {}
        for place, string in self._values():
            if place.wanted:
                self._strings.append((string, _message(string.value)))
            elif place.keys and not self._fields.found:
                keys_with_text[place.keys[-1]] = None
        if not self._fields.found:
            raise fields_error(options.fields, "keys that hold text", keys_with_text)
        self.missing_fields = self._fields.missing

    def texts(self) -> Iterator[Inline]:
        return (message.text if message else _inline(string.value) for string, message in self._strings)

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        source = Source(self._source)
        edits = []
        for string, message in self._strings:
            if message:
                value = checked(message, next(translations), source.place(string.start), self.skipped)
            else:
                value = _value(next(translations), string.value)
            if value != string.value:
                edits.append(Edit(string.start, string.end, json.dumps(value, ensure_ascii=False)))
        text = source.edited(edits)
        _validate(text)  # What is written must read again.
        out.write(text.encode(errors="backslashreplace"))  # Python's escape for a lone surrogate is also JSON's.

    def _values(self) -> Iterator[tuple[_Place, _String]]:
        """Every string with letters that is not a key."""
        place = _Place()
        parents: list[_Place] = []
        for token in _TOKEN.finditer(self._source):
            if token["open"]:
                parents.append(place)
            elif token["close"]:
                place = parents.pop()
            elif token["colon"]:
                place = self._enter(parents[-1], json.loads(token["string"]))
            elif has_letters(value := json.loads(token["string"])):
                yield place, _String(token.start(), token.end(), value)

    def _enter(self, parent: _Place, key: str) -> _Place:
        keys = (*parent.keys, key.strip())
        return _Place(keys, self._fields.choose(keys) or parent.wanted)


def _validate(source: str) -> None:
    depth = 0
    for token in _TOKEN.finditer(source):  # First, because the json module recurses.
        depth += bool(token["open"]) - bool(token["close"])
        check_nesting(depth)
    try:
        json.loads(source, parse_int=str, parse_float=str)  # `int` refuses very long numbers.
    except json.JSONDecodeError as error:
        lines = re.split(r"\r\n|\r|\n", source[: error.pos])
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise InputError(f"line {len(lines)}, column {len(lines[-1]) + 1}: not valid JSON: {cause}") from None


def _message(value: str) -> Message | None:
    """For a program's string, whose arguments have to be checked."""
    if ("%" not in value and "{" not in value) or _SURROGATE.search(value):
        return None
    message = Message(value)
    return message if message.has_arguments else None


def _inline(value: str) -> Inline:
    """Half an emoji, as left by cutting a string short, travels as a tag: it is not text that can be encoded."""
    pieces = _SURROGATE.split(value)
    return tuple(Tag("empty", index) if index % 2 else piece for index, piece in enumerate(pieces) if piece)


def _value(translation: Inline, original: str) -> str:
    pieces = _SURROGATE.split(original)
    return "".join(piece if isinstance(piece, str) else pieces[piece.key] for piece in translation)
