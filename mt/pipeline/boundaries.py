"""Where markup parts two words or ends a segment. Every format's layout is judged here."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

from lexicons.languages.writing import letters_of
from mt.pipeline.lifting import Item, Markup

Seam = Literal["none", "space", "doubtful space", "doubtful join"]
"""What markup between two letters or digits makes of them. A doubtful seam sends its segment to review."""

_SPACED_LETTER = re.compile(f"[{letters_of('spaced')}]")
_SENTENCE_MARKS = ",.;:!?(，、。；：！？（"
_NARROWEST_BLANK = 2
"""Spaces in an element of their own, such as an underline to write on."""


def seam(before: str, between: Sequence[Markup], after: str) -> Seam:
    """Formatting may begin in the middle of a word, so it parts only what looks like two."""
    last, first = before[-1:], after[:1]
    if any(markup.is_space for markup in between):
        return "space" if last.strip() and first.strip() else "none"
    if not (_is_word_character(last) and _is_word_character(first)):
        return "none"
    changes_element = between[0].kind == "close" and between[-1].kind == "open"
    roles = {markup.role for markup in between} - {""}
    if last.isdigit() and first.isdigit():
        if roles:
            return "space"
        return "doubtful space" if changes_element else "doubtful join"
    if roles - {"link"}:
        return "space"
    if len(before) < 2 or not _is_word_character(before[-2]):  # an initial, as in <b>S</b>howers
        return "none"
    if last.islower() and first.isupper():
        return "space"
    if changes_element and after[:2].isalpha():
        return "doubtful space"
    return "none"


def _is_word_character(character: str) -> bool:
    return character.isdigit() or bool(character.isalpha() and _SPACED_LETTER.match(character.lower()))


def with_breaks(items: Sequence[Item]) -> Iterator[Item]:
    """With a break, for which nothing is written, on each side of what stands between neighbouring links."""
    edges = _edges_of_neighbouring_links(items)
    for index, item in enumerate(items):
        if index in edges:
            yield Markup("break", ())
        if isinstance(item, str) and _is_blank(item, items[index - 1 : index + 2 : 2]):
            yield Markup("break", (item,))
        else:
            yield item


def _is_blank(text: str, neighbours: Sequence[Item]) -> bool:
    kinds = [neighbour.kind for neighbour in neighbours if isinstance(neighbour, Markup)]
    return text.isspace() and len(text) >= _NARROWEST_BLANK and kinds == ["open", "close"]


def _edges_of_neighbouring_links(items: Sequence[Item]) -> set[int]:
    """A menu is not a sentence. But a sentence may list links with its own punctuation."""
    gaps: list[tuple[int, int, str]] = []
    is_sentence = False
    depth = 0
    start, between = None, ""
    for index, item in enumerate(items):
        if isinstance(item, str) or item.kind == "word":
            if not depth and (not isinstance(item, str) or any(map(str.isalnum, item))):
                start, is_sentence = None, True
            elif not depth:
                between += str(item).strip()
        elif item.role == "link" and item.kind == "open":
            if start is not None and not depth:
                gaps.append((start, index, between))
            depth += 1
        elif item.role == "link" and item.kind == "close":
            depth -= 1
            start, between = index + 1, ""
    return {edge for *edges, between in gaps if not (is_sentence and _is_in_sentence(between)) for edge in edges}


def _is_in_sentence(marks: str) -> bool:
    """Whether the marks between two links are a sentence's own, which the finder of sentences will judge."""
    return any(mark in _SENTENCE_MARKS for mark in marks)
