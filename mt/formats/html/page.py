"""HTML and XHTML pages."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from mt.files.bilingual.request import language_of_tag
from mt.files.limits import read_whole
from mt.formats.document import Options
from mt.formats.html.elements import OpenElements
from mt.formats.html.events import TEMPLATE, Event, scan, values
from mt.formats.html.passages import enter, find_passages
from mt.formats.html.structure import structure
from mt.formats.html.vocabulary import VOID
from mt.formats.inline import Inline
from mt.formats.passages import Passage, Splice

_HEAD = 1 << 16
_XML_ENCODING = re.compile(r"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_CHARSET = re.compile(r"""charset\s*=\s*["']?([\w.:-]+)""", re.IGNORECASE)


class Html:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        source = options.decode(data, declared=_declared(data))
        events = scan(source)
        passages = list(find_passages(source, events, OpenElements(), options.keeps_language))
        passages += _languages(source, events, options)
        passages += _inner_languages(source, events, options)
        for start, end in _charsets(source, events):
            if source[start:end].lower() != "utf-8":
                passages.append(_change(start, end, "utf-8"))
        self._splice = Splice(source, passages)

    def texts(self) -> Iterable[Inline]:
        return self._splice.texts()

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        out.write(self._splice.translated(translations, structure).encode())

    @property
    def skipped(self) -> list[str]:
        return self._splice.skipped()


def _change(start: int, end: int, new: str) -> Passage:
    return Passage(start, end, (), lambda _text, _copy: new)


def _languages(source: str, events: list[Event], options: Options) -> Iterator[Passage]:
    """The page's language and direction. Right-to-left text needs both stated, even where the source had neither."""
    direction = "rtl" if options.target.writing.is_right_to_left else "ltr"
    wanted = {"lang": options.target_tag, "xml:lang": options.target_tag, "dir": direction}
    for event in events:
        if event.kind != "start" or event.name not in ("html", "body"):
            continue
        for name, start, end, _ in values(source, event):
            if name in wanted and source[start:end] != "auto" and not TEMPLATE.search(source, start, end):
                yield _change(start, end, wanted[name])
    root = next((event for event in events if event.kind == "start" and event.name in ("html", "body")), None)
    if root and direction == "rtl":
        added = "".join(f' {name}="{wanted[name]}"' for name in ("lang", "dir") if name not in root.attributes)
        end = root.start + len(f"<{root.name}")
        yield _change(root.start, end, source[root.start : end] + added)


def _inner_languages(source: str, events: list[Event], options: Options) -> Iterator[Passage]:
    """Of the translated elements that are labelled as the source language. A quotation in French stays French."""
    tags = [event.attributes["lang"] for event in events if "lang" in event.attributes]
    language = options.source or (language_of_tag(tags[0]) if tags else None)
    if not tags or not language:
        return
    elements = OpenElements()
    for event in events:
        if enter(event, elements) or event.kind != "start":
            continue
        if event.name not in VOID:
            elements.open(event)
        if elements.kept or event.name in ("html", "body") or "lang" not in event.attributes:
            continue
        for name, start, end, _ in values(source, event):
            stated = language_of_tag(source[start:end]) if name in ("lang", "xml:lang") else None
            if stated and stated.spoken == language.spoken:
                yield _change(start, end, options.target_tag)


def _charsets(source: str, events: list[Event]) -> Iterator[tuple[int, int]]:
    """Where the page names its encoding."""
    if match := _XML_ENCODING.match(source):
        yield match.span(1)
    for event in events:
        if event.name == "meta" and event.kind != "end":
            is_header = event.attributes.get("http-equiv") == "content-type"
            if (is_header or "charset" in event.attributes) and (
                match := _CHARSET.search(source, event.start, event.end)
            ):
                yield match.span(1)


def _declared(data: bytes) -> str | None:
    if data.startswith(codecs.BOM_UTF8):
        return None
    head = data[:_HEAD].decode("latin-1")
    for start, end in _charsets(head, scan(head)):
        # A declaration that reads as ASCII cannot be right about UTF-16, nor is an unknown one of use.
        try:
            if "<a".encode(head[start:end]) == b"<a":
                return head[start:end]
        except (LookupError, UnicodeError):
            continue
    return None
