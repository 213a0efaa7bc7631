"""YAML. Strings are spliced into the source, so comments, anchors and layout stay as they were."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import BinaryIO, NamedTuple

import yaml

from lexicons.errors import InputError, UsageError
from lexicons.languages import all_languages, find_language
from mt.files.limits import check_nesting, read_whole
from mt.files.paragraphs import rejoin
from mt.formats.document import Options
from mt.formats.fields import Fields, NothingChosenError, fields_error, has_letters
from mt.formats.inline import Inline
from mt.formats.messages.message import Message, checked
from mt.formats.splicing import Edit, Source

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STRING = "tag:yaml.org,2002:str"
_RESOLVER = yaml.resolver.Resolver()
_PROPERTIES = re.compile(r"(?:[&!]\S*(?:\s+(?:#.*)?)+)*")
"""An anchor and a tag, which come before the scalar itself."""
_BLOCK = re.compile(r"[^\r\n]*\s*[\r\n]( *)")
"""The header of a block scalar, and the indentation of its first line."""
_PLAIN = re.compile(r"[^\W\d_](?:[^\s:#,\[\]{}]| (?=[^\s#]))*")
_UNPRINTABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


class _Scalar(NamedTuple):
    number: int
    """Of its event."""
    start: int
    end: int
    style: str
    value: str


@dataclass
class _Collection:
    keys: tuple[str, ...]
    is_wanted: bool
    is_mapping: bool
    key: str | None = None
    """Of the value that comes next. None while a mapping waits for a key."""


class Yaml:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        self._source = Source(options.decode(read_whole(file)))
        self._options = options
        self._events = _events(self._source.text)
        self.skipped: list[str] = []
        self._language_key = self._find_language_key()
        self._fields = Fields(options.fields or (("*",) if self._language_key else ()))
        self._with_text: dict[str, None] = {}
        self._strings = [(scalar, Message(self._joined(scalar))) for scalar in self._chosen()]
        self._strings = [(scalar, message) for scalar, message in self._strings if message.has_words]
        if not self._fields.found:
            raise NothingChosenError(fields_error(options.fields, "keys that hold text", self._with_text))
        self.missing_fields = self._fields.missing

    def texts(self) -> list[Inline]:
        return [message.text for _, message in self._strings]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        changes = {}
        for scalar, message in self._strings:
            text = checked(message, next(translations), self._source.place(scalar.start), self.skipped)
            if text != message.source:
                changes[scalar] = text
        if self._language_key:
            changes[self._language_key] = self._options.locale_tag
        values = {scalar.number: text for scalar, text in changes.items()}
        expected = [_meaning(event, values.get(number)) for number, event in enumerate(self._events)]
        for spell in (self._in_own_style, self._in_quotes):
            text = self._source.edited(spell(scalar, value) for scalar, value in changes.items())
            with suppress(InputError):
                if list(map(_meaning, _events(text))) == expected:
                    out.write(text.encode())
                    return
        raise InputError("the translation does not read again as the same YAML, so it is not written")

    def _find_language_key(self) -> _Scalar | None:
        """A locale file, as Rails has them, is one mapping under the tag of its language."""
        top, depth = [], 0
        for number, event in enumerate(self._events):
            if depth == 1 and isinstance(event, yaml.NodeEvent):
                top.append((number, event))
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if [type(event) for _, event in top] != [yaml.ScalarEvent, yaml.MappingStartEvent]:
            return None
        key = self._scalar(top[0][0])
        known = [self._options.source] if self._options.source else all_languages()
        with suppress(UsageError):
            if find_language(key.value).family in {language.family for language in known}:
                return key
        return None

    def _chosen(self) -> Iterator[_Scalar]:
        stack = [_Collection((), is_wanted=False, is_mapping=False)]
        untranslated: set[str | None] = set()  # anchors
        for number, event in enumerate(self._events):
            if isinstance(event, yaml.CollectionEndEvent):
                stack.pop()
            if not isinstance(event, yaml.NodeEvent):
                continue
            parent = stack[-1]
            keys, is_wanted = parent.keys, parent.is_wanted
            if is_key := parent.is_mapping and parent.key is None:
                parent.key, is_wanted = str(getattr(event, "value", "")).strip(), False
            elif parent.key is not None:
                keys, parent.key = (*keys, parent.key), None
                is_wanted |= self._fields.choose(keys)
            if isinstance(event, yaml.CollectionStartEvent):
                stack.append(_Collection(keys, is_wanted, isinstance(event, yaml.MappingStartEvent)))
            elif isinstance(event, yaml.AliasEvent):
                if is_wanted and event.anchor in untranslated:
                    place = self._source.place(_span(event)[0])
                    self.skipped.append(f"{place}: *{event.anchor} stands for text whose own key is not in --fields")
            elif isinstance(event, yaml.ScalarEvent) and _is_text(event) and not is_key:
                if is_wanted:
                    yield self._scalar(number)
                else:
                    untranslated.add(event.anchor)
                    self._with_text |= dict.fromkeys(keys[-1:])

    def _scalar(self, number: int) -> _Scalar:
        event = self._events[number]
        assert isinstance(event, yaml.ScalarEvent)
        start, end = _span(event)
        properties = _PROPERTIES.match(self._source.text, start, end)
        return _Scalar(number, properties.end() if properties else start, end, event.style or "", event.value)

    def _joined(self, scalar: _Scalar) -> str:
        return rejoin(scalar.value, self._options.reflow) if scalar.style == "|" else scalar.value

    def _in_own_style(self, scalar: _Scalar, text: str) -> Edit:
        is_one_line = "\n" not in text
        if _UNPRINTABLE.search(text):
            return self._in_quotes(scalar, text)
        if scalar.style in ("|", ">") and (header := _BLOCK.match(self._source.text, scalar.start, scalar.end)):
            body = text.strip()
            if scalar.style == ">":  # It folds a single line end into a space.
                body = re.sub(r"(?<=\S)\n+(?=\S)", "\\g<0>\n", body)
            indented = re.sub(r"\n(?=.)", "\n" + header[1], body).replace("\n", self._source.newline)
            return Edit(header.end(), self._trimmed_end(scalar), indented)
        if scalar.style == "'" and is_one_line:
            return Edit(scalar.start, scalar.end, "'" + text.replace("'", "''") + "'")
        if not scalar.style and _PLAIN.fullmatch(text) and _is_string(text):
            return Edit(scalar.start, scalar.end, text)
        return self._in_quotes(scalar, text)

    def _in_quotes(self, scalar: _Scalar, text: str) -> Edit:
        quoted = _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))
        is_block = scalar.style in ("|", ">")
        comment = re.match(r"\S+([ \t]+#[^\r\n]*)", self._source.text[scalar.start : scalar.end]) if is_block else None
        return Edit(scalar.start, self._trimmed_end(scalar), quoted + (comment[1] if comment else ""))

    def _trimmed_end(self, scalar: _Scalar) -> int:
        """A block scalar runs on over the blank lines after it."""
        return scalar.start + len(self._source.text[scalar.start : scalar.end].rstrip(" \t\r\n"))


def _events(text: str) -> list[yaml.Event]:
    """Nothing is constructed, so neither a tag nor an alias can do harm."""
    events, depth = [], 0
    try:
        for event in yaml.parse(text, Loader=_Loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            check_nesting(depth)
            events.append(event)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable")
        raise InputError(f"{f'line {mark.line + 1}: ' if mark else ''}not valid YAML: {problem}") from None
    return events


def _span(event: yaml.Event) -> tuple[int, int]:
    return getattr(event.start_mark, "index", 0), getattr(event.end_mark, "index", 0)


def _meaning(event: yaml.Event, value: str | None = None) -> tuple[object, ...]:
    own = getattr(event, "value", None) if value is None else value
    return type(event), getattr(event, "anchor", None), getattr(event, "tag", None), own


def _is_string(plain: str) -> bool:
    return bool(_RESOLVER.resolve(yaml.ScalarNode, plain, (True, False)) == _STRING)  # type: ignore[no-untyped-call]


def _is_text(event: yaml.ScalarEvent) -> bool:
    """Not a number, a truth value, a Ruby symbol, or a value with a tag such as `!include`."""
    if event.tag:
        return event.tag in (_STRING, "!") and has_letters(event.value)
    is_string = bool(event.style) or (_is_string(event.value) and not event.value.startswith(":"))
    return is_string and has_letters(event.value)
