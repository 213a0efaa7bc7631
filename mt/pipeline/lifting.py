"""Parting a paragraph into its words and its markup, whether that is a format's tags or stands in the text."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from lexicons.languages import Language
from mt.formats.html.vocabulary import LAYOUT, ROLES, is_block
from mt.formats.inline import Inline, Kind, Role, Tag, joined
from mt.pipeline.protected import kind_of, protected_spans

_HTML_TAG = re.compile(r"<(?P<end>/?)(?P<name>[\w:-]+)[^<>]*?(?P<empty>/?)>")
_OPTS_OUT = re.compile(r"""\stranslate=["']?no\b|\bnotranslate\b""")
_MAX_DEPTH = 50
_WHOLE_ACROSS_TAGS = ("address", "hashtag", "placeholder")


class Markup(NamedTuple):
    """What is not translated, in the terms of a `Tag`. `pieces` is what is written for it."""

    kind: Kind
    pieces: Inline
    role: Role = ""
    is_space: bool = False
    """For an entity such as `&nbsp;`."""


Item = str | Markup


def lifted(paragraph: Inline, language: Language, is_term: Callable[[str], bool]) -> list[Item]:
    items: list[Item] = []
    for piece in joined(paragraph):
        items += _with_html_tags(piece, language) if isinstance(piece, str) else [_markup_of(piece)]
    if len(items) > 1:
        runs = groupby(items, _is_text_or_formatting)
        items = [item for _, run in runs for item in _whole_across_tags(list(run), language)]
    return with_protected(items, language, is_term)


def with_protected(items: Iterable[Item | Tag], language: Language, is_term: Callable[[str], bool]) -> list[Item]:
    """With each protected span as markup. A user's term is translated whatever it looks like."""
    found: list[Item] = []
    for item in items:
        if not isinstance(item, str):
            found.append(_markup_of(item) if isinstance(item, Tag) else item)
            continue
        position = 0
        for span in protected_spans(item, language):
            if not is_term(span[0]):
                found += [item[position : span.start()], _protected(span)]
                position = span.end()
        found.append(item[position:])
    return [item for item in found if item]


def pieces_of(items: Iterable[Item]) -> Inline:
    return tuple(piece for item in items for piece in ((item,) if isinstance(item, str) else item.pieces))


def _markup_of(tag: Tag) -> Markup:
    return Markup(tag.kind, (tag,), tag.role)


def _protected(span: re.Match[str]) -> Markup:
    kind = kind_of(span)
    if kind == "space":
        return Markup("empty", (span[0],), is_space=True)
    if kind in ("note mark", "comment"):
        return Markup("empty", (span[0],), "superscript" if kind == "note mark" else "")
    return Markup("break" if kind == "layout" else "word", (span[0],))


def _with_html_tags(text: str, language: Language) -> list[Item]:
    """In a message or a cell, block tags are layout, and other tags that pair up belong around words."""
    if "<" not in text:
        return [text]
    items: list[Item] = []
    opened: list[tuple[str, int]] = []
    position = 0
    for span in protected_spans(text, language):
        tag = _HTML_TAG.fullmatch(span[0])
        if not tag or kind_of(span) != "markup":
            continue
        name = tag["name"].lower()
        is_layout = name in LAYOUT or is_block(name)
        items += [text[position : span.start()], Markup("break" if is_layout else "word", (span[0],))]
        position = span.end()
        if is_layout or tag["empty"]:
            continue
        names = [other for other, _ in opened]
        if not tag["end"] and len(opened) < _MAX_DEPTH:
            opened.append((name, len(items) - 1))
        elif tag["end"] and name in names:
            depth = len(names) - 1 - names[::-1].index(name)
            start, role = opened[depth][1], ROLES.get(name, "")
            opening = pieces_of([items[start]])
            if _OPTS_OUT.search(str(opening[0])):
                items[start:] = [Markup("word", pieces_of(items[start:]))]
            else:
                items[start] = Markup("open", opening, role)
                items[-1] = Markup("close", (span[0],), role)
            del opened[depth:]
    return [item for item in (*items, text[position:]) if item]


def _is_text_or_formatting(item: Item) -> bool:
    return isinstance(item, str) or (item.kind in ("open", "close") and not item.role)


def _whole_across_tags(run: list[Item], language: Language) -> list[Item]:
    """With a protected span that formatting divides, such as `#<span>weather</span>`, as one word."""
    texts = [item if isinstance(item, str) else "" for item in run]
    ends = list(accumulate(map(len, texts)))
    spans = [
        span.span()
        for span in protected_spans("".join(texts), language)
        if kind_of(span) in _WHOLE_ACROSS_TAGS
        and bisect_right(ends, span.start()) != bisect_right(ends, span.end() - 1)
    ]
    if not spans:
        return run
    items, places = _cut_at(run, sorted({offset for span in spans for offset in span}))
    found: list[Item] = []
    done = 0
    for start, end in spans:
        first, last = _balanced(items, places[start][1], places[end][0], done)
        if first < last:
            found += [*items[done:first], Markup("word", pieces_of(items[first:last]))]
            done = last
    return [*found, *items[done:]]


def _cut_at(run: Sequence[Item], offsets: Sequence[int]) -> tuple[list[Item], dict[int, list[int]]]:
    """The items with their texts cut at the offsets, and for each offset the places before and after its tags."""
    items: list[Item] = []
    places: dict[int, list[int]] = {0: [0, 0]}
    position = 0
    for item in run:
        if not isinstance(item, str):
            items.append(item)
            places[position][1] = len(items)
            continue
        start, end = position, position + len(item)
        for cut in (*offsets[bisect_right(offsets, start) : bisect_right(offsets, end - 1)], end):
            items.append(item[position - start : cut - start])
            places[cut] = [len(items), len(items)]
            position = cut
    return items, places


def _balanced(items: Sequence[Item], first: int, last: int, earliest: int) -> tuple[int, int]:
    """A stretch, widened over the tags at its edges until all its tags pair up. It is empty if they cannot."""
    depths = list(accumulate(map(depth_change, items[first:last]), initial=0))
    unopened = -min(depths)
    unclosed = depths[-1] + unopened
    first, last = first - unopened, last + unclosed
    if first < earliest or last > len(items):
        return 0, 0
    opens, closes = items[first : first + unopened], items[last - unclosed : last]
    is_balanced = sum(map(depth_change, opens)) == unopened and sum(map(depth_change, closes)) == -unclosed
    return (first, last) if is_balanced else (0, 0)


def depth_change(item: Item) -> int:
    return 0 if isinstance(item, str) else {"open": 1, "close": -1}.get(item.kind, 0)
