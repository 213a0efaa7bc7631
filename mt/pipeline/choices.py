"""Translating each branch of an ICU message, in whichever file or text it stands.

Words outside a choice are first moved into each of its branches, so that every branch is a whole sentence:
`Found {n, plural, one {# file} other {# files}}.` is translated as `Found # file.` and `Found # files.`
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from math import prod

from lexicons.languages import Language
from mt.formats.inline import Inline, Tag, plain
from mt.formats.messages.forms import missing_forms
from mt.formats.messages.icu import COUNTING, Argument, Choice, Count, MalformedError, Part, has_choices, parse, write
from mt.formats.messages.marks import Marks
from mt.results import Segment, Translation

_MOST_SENTENCES = 32
"""That one message is spread into. Past it, the pieces are translated where they stand."""
_PLACEHOLDER = re.compile(r"(\{\{[^{}]*\}\}|\{[^{}]*\})")
_UNREAD = "this ICU message is malformed, or markup crosses its braces, so it is left as it was"
_IN_PIECES = "this ICU message was translated piece by piece"
_MISMATCHED = "a branch lost or gained an argument in translation, so it is left as it was"


def is_message(paragraph: Inline) -> bool:
    return any(isinstance(piece, str) and has_choices(piece) for piece in paragraph)


class Branches:
    """The texts of one paragraph that holds a message, and the paragraph again from their translations."""

    def __init__(self, paragraph: Inline, target: Language) -> None:
        self._paragraph = paragraph
        self._marks = Marks()
        self._warnings: list[str] = []
        try:
            self._parts = parse(self._marks.string(paragraph))
            if not self._marks and _can_be_spread(self._parts):  # A tag cannot stand in several branches.
                self._parts = _spread(self._parts)
            self.texts = [self._marks.inline(_with_placeholders(run)[0]) for run in _runs(self._parts)]
        except MalformedError:
            self._parts, self.texts, self._warnings = [], [], [_UNREAD]
        if not all(map(_is_balanced, self.texts)):
            self._parts, self.texts, self._warnings = [], [], [_UNREAD]
        if _is_in_pieces(self._parts):
            self._warnings.append(_IN_PIECES)
        self._warnings += (warning for choice in _choices(self._parts) for warning in _missing_forms(choice, target))

    def joined(self, translated: Sequence[tuple[Inline, Translation]]) -> tuple[Inline, Translation]:
        translations = (inline for inline, _ in translated)
        inline = self._paragraph
        if self._parts:
            parts = _with_runs(self._parts, lambda run: self._translated_run(run, next(translations)))
            inline = self._marks.inline(write(parts))
        source, text = plain(self._paragraph), plain(inline)
        segments = [segment for _, result in translated for segment in result.segments]
        if self._warnings:
            first, *rest = segments or [Segment(source, text, "gloss")]
            segments = [replace(first, warnings=(*first.warnings, *dict.fromkeys(self._warnings))), *rest]
        return inline, Translation(source, text, tuple(segments))

    def _translated_run(self, run: list[Part], translation: Inline) -> list[Part]:
        source, placeholders = _with_placeholders(run)
        pieces = _PLACEHOLDER.split(self._marks.string(translation))
        if Counter(pieces[1::2]) != Counter(_PLACEHOLDER.findall(source)):
            self._warnings.append(_MISMATCHED)
            return run
        return [placeholders.get(piece, piece) for piece in pieces if piece]


def _choices(parts: Sequence[Part]) -> Iterator[Choice]:
    for part in parts:
        if isinstance(part, Choice):
            yield part
            for branch in part.branches:
                yield from _choices(branch.parts)


def _count_sentences(parts: Sequence[Part]) -> int:
    choices = (part for part in parts if isinstance(part, Choice))
    return prod(sum(_count_sentences(branch.parts) for branch in choice.branches) for choice in choices)


def _can_be_spread(parts: Sequence[Part]) -> bool:
    """Under two choices, libraries disagree on a plain `#`, and one with an offset cannot be written at all."""
    choices = list(_choices(parts))
    has_offset = any("offset:" in choice.head for choice in choices)
    has_sign = any(isinstance(part, str) and "#" in part for run in _runs(parts) for part in run)
    return _count_sentences(parts) <= _MOST_SENTENCES and not ((has_offset or has_sign) and len(choices) > 1)


def _spread(parts: Sequence[Part]) -> list[Part]:
    for place, choice in enumerate(parts):
        if isinstance(choice, Choice):
            before, after = parts[:place], parts[place + 1 :]
            if all(isinstance(part, str) and part.isspace() for part in (*before, *after)):
                branches = [branch._replace(parts=_spread(branch.parts)) for branch in choice.branches]
                return [*before, choice._replace(branches=branches), *after]
            branches = [branch._replace(parts=_spread([*before, *branch.parts, *after])) for branch in choice.branches]
            return [choice._replace(branches=branches)]
    return list(parts)


def _with_runs(parts: Sequence[Part], change: Callable[[list[Part]], list[Part]]) -> list[Part]:
    """With each stretch between choices changed, in the order in which they are written."""
    changed: list[Part] = []
    for is_choice, group in groupby(parts, lambda part: isinstance(part, Choice)):
        run = list(group)
        if not is_choice:
            changed += change(run)
        for choice in run:
            if isinstance(choice, Choice):
                branches = [branch._replace(parts=_with_runs(branch.parts, change)) for branch in choice.branches]
                changed.append(choice._replace(branches=branches))
    return changed


def _runs(parts: Sequence[Part]) -> list[list[Part]]:
    runs: list[list[Part]] = []

    def collect(run: list[Part]) -> list[Part]:
        runs.append(run)
        return run

    _with_runs(parts, collect)
    return runs


def _with_placeholders(run: Sequence[Part]) -> tuple[str, dict[str, Part]]:
    """As text in which all but the words is in braces, where the masks hide it."""
    texts: list[str] = []
    placeholders: dict[str, Part] = {}
    for part in run:
        if isinstance(part, str):
            texts.append(part)
            continue
        if isinstance(part, Argument):
            texts.append(part.source)
        else:
            texts.append(f"{{#{part.name if isinstance(part, Count) else len(placeholders)}}}")
        placeholders[texts[-1]] = part
    return "".join(texts), placeholders


def _is_balanced(text: Inline) -> bool:
    tags = [piece for piece in text if isinstance(piece, Tag)]
    return {tag.key for tag in tags if tag.kind == "open"} == {tag.key for tag in tags if tag.kind == "close"}


def _is_in_pieces(parts: Sequence[Part]) -> bool:
    for level in (parts, *(branch.parts for choice in _choices(parts) for branch in choice.branches)):
        choices = sum(isinstance(part, Choice) for part in level)
        has_words = any(isinstance(part, str) and any(map(str.isalpha, part)) for part in level)
        if choices and choices + has_words > 1:
            return True
    return False


def _missing_forms(choice: Choice, target: Language) -> list[str]:
    selectors = {branch.selector.rstrip("{").strip() for branch in choice.branches}
    return missing_forms(selectors, target, choice.kind == "selectordinal") if choice.kind in COUNTING else []
