"""Comparing the protected spans of a text and its translation, and hiding them from the other checks."""

import html
import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from analysis.text.passage import FIRST_MASK
from lexicons.languages import Language
from lexicons.languages.folding import narrow
from mt.pipeline.protected import kind_of, protected_spans

_ENTITY = re.compile(r"&#?\w+;")
_FIGURES = re.compile(r"[\d\s()+-]+")
_ARGUMENT_NUMBER = re.compile(r"(?<=^%)\d+\$")
_BY_POSITION = re.compile(r"%[-+#0]?\d*(?:\.\d+)?l{0,2}[a-zA-Z@]")
_CHOICE = re.compile(r"\{\s*(\w+)\s*,\s*(plural|select|selectordinal)\s*,")
_WORDED_ATTRIBUTE = re.compile(r"""\s(?:alt|title|placeholder|aria-label|lang)\s*=\s*(?:"[^"]*"|'[^']*')""")


class Span(NamedTuple):
    start: int
    end: int
    text: str


class MaskedPair(NamedTuple):
    source: str
    translation: str
    warnings: list[str]


def mask_pair(
    text: str, translation: str, source: Language, target: Language, is_term: Callable[[str], bool]
) -> MaskedPair:
    """Each span becomes one character, as in the pipeline, and the same one on both sides."""
    text = _tidied(text)
    translation = _tidied(translation)
    given = _spans(text, source, is_term)
    written = _spans(translation, target, is_term)
    # A pattern depends on what stands next to it, so it may find a span on one side only.
    written = _with_literal_matches(written, given, translation)
    given = _with_literal_matches(given, written, text)
    given, written = _without_lone_figures(given, written), _without_lone_figures(written, given)
    warnings = lost_and_added([span.text for span in given], [span.text for span in written])
    warnings = warnings or _misordered(given, written)
    masks: dict[str, str] = {}
    return MaskedPair(_masked(text, given, masks), _masked(translation, written, masks), warnings)


def lost_and_added(given: Sequence[str], written: Sequence[str]) -> list[str]:
    lost = _unmatched(given, written)
    added = _unmatched(written, given)
    if len(lost) == len(added) == 1:
        return [f"'{lost[0]}' became '{added[0]}'"]
    return [*(f"'{span}' is missing" for span in lost), *(f"'{span}' is not in the source" for span in added)]


def _tidied(text: str) -> str:
    """An entity is only a way to spell a character, and a translation need not have that character."""
    return narrow(_ENTITY.sub(lambda entity: html.unescape(entity[0]), text).replace("%%", "%"))


def _spans(text: str, language: Language, is_term: Callable[[str], bool]) -> list[Span]:
    """Blanks and boxes are left out, since a translator may draw them in the target language's way."""
    matches = (match for match in protected_spans(text, language) if kind_of(match) != "layout")
    return [Span(match.start(), match.end(), match[0]) for match in matches if not is_term(match[0])]


def _identity(span: str) -> str:
    """What a translator must leave as it is. `%s` may become `%2$s`, and a link's title is translated."""
    if choice := _CHOICE.match(span):
        return f"{choice[1]},{choice[2]}"
    if span.startswith("<"):
        return " ".join(_WORDED_ATTRIBUTE.sub("", span).rstrip("/> ").split())
    return _ARGUMENT_NUMBER.sub("", span)


def _unmatched(spans: Sequence[str], others: Sequence[str]) -> list[str]:
    available = Counter(map(_identity, others))
    unmatched = []
    for span in spans:
        available[_identity(span)] -= 1
        if available[_identity(span)] < 0:
            unmatched.append(span)
    return unmatched


def _with_literal_matches(spans: list[Span], others: Sequence[Span], text: str) -> list[Span]:
    found = list(spans)
    for wanted in _unmatched([span.text for span in others], [span.text for span in spans]):
        # An address that runs on is another address.
        whole = rf"(?<![A-Za-z0-9]){re.escape(wanted)}(?![A-Za-z0-9])" if wanted[0].isalnum() else re.escape(wanted)
        for match in re.finditer(whole, text):
            if not any(span.start < match.end() and match.start() < span.end for span in found):
                found.append(Span(*match.span(), wanted))
                break
    return sorted(found)


def _without_lone_figures(spans: Sequence[Span], others: Sequence[Span]) -> list[Span]:
    """What looks like a phone number may be regrouped, or be an amount, as 100 000 000 is. It is compared by value."""
    shared = {span.text for span in others}
    return [span for span in spans if span.text in shared or not _FIGURES.fullmatch(span.text)]


def _misordered(given: Sequence[Span], written: Sequence[Span]) -> list[str]:
    """printf fills unnumbered placeholders in order, whatever the words around them."""
    before = [span.text for span in given if _BY_POSITION.fullmatch(span.text)]
    after = [span.text for span in written if _BY_POSITION.fullmatch(span.text)]
    if len(before) != len(after) or before == after:
        return []
    return [f"'{' '.join(before)}' became '{' '.join(after)}'; number the placeholders to change their order"]


def _masked(text: str, spans: Sequence[Span], masks: dict[str, str]) -> str:
    pieces = []
    position = 0
    for span in spans:
        mask = masks.setdefault(_identity(span.text), chr(ord(FIRST_MASK) + len(masks)))
        pieces += [text[position : span.start], mask]
        position = span.end
    return "".join([*pieces, text[position:]])
