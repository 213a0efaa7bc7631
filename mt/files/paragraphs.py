"""Plain text as the units that are translated: lines, or with reflow, hard-wrapped paragraphs."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from lexicons.languages.writing import letters_of

_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_UNSPACED = f"[{letters_of('spaced', has_it=False)}\u3000-\u303f\uff00-\uffef]"
_BREAK_WITHOUT_SPACE = re.compile(rf"(?<={_UNSPACED})\n|\n(?={_UNSPACED})|(?<=\w-)\n(?=\w)")
_LIST_ITEM = re.compile(r"\s*(?:[-*•]|\d{1,2}[.)])\s")
_FULL_LINE = 40
"""Characters. A shorter line without a stop is taken for a heading."""
_STOPS = tuple(".!?:;。！？：；")


class Line(NamedTuple):
    text: str
    ending: str


def split_lines(text: str) -> Iterator[str]:
    """Lines with their ends. Unlike `str.splitlines`, only CR and LF end one."""
    return (match[0] for match in _LINE.finditer(text))


def paragraphs(lines: Iterable[str], reflow: bool) -> Iterator[Line]:
    """With `reflow`, a paragraph runs to the next blank line or list item."""
    wrapped: list[Line] = []
    for raw in lines:
        text = raw.rstrip("\r\n")
        stands_alone = not (reflow and text.strip())
        if wrapped and (stands_alone or _LIST_ITEM.match(text)):
            yield _unwrapped(wrapped)
            wrapped = []
        if stands_alone:
            yield Line(text, raw[len(text) :])
        else:
            wrapped.append(Line(text, raw[len(text) :]))
    if wrapped:
        yield _unwrapped(wrapped)


def unwrap(text: str) -> str:
    """Undo hard wrapping: a line break is a space, but nothing in an unspaced script or after a hyphen."""
    tidied = re.sub(r"(?:(?<![ \t])[ \t]++)?(?:\r\n|\r|\n)[ \t]*", "\n", text)
    return _BREAK_WITHOUT_SPACE.sub("", tidied).replace("\n", " ")


def rejoin(text: str, reflow: bool = False) -> str:
    """Undo the line breaks that fall inside a sentence, or with `reflow` all but those around a paragraph."""
    lines = list(split_lines(text))
    groups = [lines[:1]]
    for before, line in pairwise(lines):
        words, following = before.strip(), line.strip()
        is_cut = following[:1].islower() or (len(words) >= _FULL_LINE and not words.endswith(_STOPS))
        if words and following and (reflow or is_cut) and not _LIST_ITEM.match(line):
            groups[-1].append(line)
        else:
            groups.append([line])
    texts = ("".join(group) for group in groups)
    return "".join(unwrap(each.rstrip("\r\n")) + each[len(each.rstrip("\r\n")) :] for each in texts)


def _unwrapped(lines: list[Line]) -> Line:
    return Line(unwrap("\n".join(line.text for line in lines)), lines[-1].ending)
