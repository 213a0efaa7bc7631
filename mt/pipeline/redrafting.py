"""Finding marked words in an approved translation by way of a draft, whose words are aligned with the source."""

import re
from collections.abc import Callable, Sequence

from analysis.text.passage import Passage
from analysis.text.sentences import split_sentences
from generation.text.search import Output
from mt.pipeline.masking import MASK
from mt.pipeline.segmenting import Recalled

Sketch = Callable[[Passage], Output]
"""Translates by the routes, without the memory."""


def place_by_draft(recalled: Recalled, start: int, end: int, sketch: Sketch) -> tuple[int, int] | None:
    """By the draft's words for the span, or else as all that the approved translation changes in the draft."""
    passage = recalled.passage
    sentence = next(each for each in split_sentences(passage.text) if start < each.end)
    offset = sentence.body_start
    output = sketch(passage.part(offset, offset + len(sentence.body)))
    phrases = [phrase.text for phrase in output.phrases]
    if own := _phrases_for(output, start - offset, end - offset):
        before, words, after = phrases[: own.start], phrases[own.start : own.stop], phrases[own.stop :]
        around = re.fullmatch(
            rf"\W*{_loosely(before)}\s*(.+?)\s*{_loosely(after)}\W*", recalled.approved, re.IGNORECASE
        )
        if place := _only_place(words, recalled.approved) or (around.span(1) if around else None):
            return place
    alone = [phrase.text for phrase in sketch(passage.part(start, end)).phrases if any(map(str.isalnum, phrase.text))]
    return _only_place(alone, recalled.approved) or _between_ends(alone, recalled.approved)


def _between_ends(phrases: Sequence[str], text: str) -> tuple[int, int] | None:
    """From the first phrase to the last, if little lies between them: 新的時間表, 新時間表."""
    first, last = _only_place(phrases[:1], text), _only_place(phrases[-1:], text)
    if first and last and first[1] <= last[0] and last[1] - first[0] <= len(" ".join(phrases)):
        return first[0], last[1]
    return None


def _phrases_for(output: Output, start: int, end: int) -> range:
    """Empty unless the span became one run of phrases, which translate nothing else."""
    shares = {
        place: anchor.share(start, end)
        for place, (phrase, anchor) in enumerate(zip(output.phrases, output.anchors, strict=True))
        if anchor and anchor.is_direct and phrase.text
    }
    own = [place for place, share in shares.items() if share]
    run = range(own[0], own[-1] + 1) if own else range(0)
    return run if all(shares[place] == 1 for place in run if place in shares) else range(0)


def _only_place(phrases: Sequence[str], text: str) -> tuple[int, int] | None:
    if not any(map(str.isalnum, "".join(phrases))):
        return None
    matches = list(re.finditer(f"(?<![a-z0-9]){_loosely(phrases)}(?![a-z0-9])", text, re.IGNORECASE))
    return matches[0].span() if len(matches) == 1 else None


def _loosely(phrases: Sequence[str]) -> str:
    """A pattern for their letters and masks, with any spaces and punctuation between."""
    characters = [each for each in "".join(phrases) if each.isalnum() or MASK.match(each)]
    return r"\W*".join(map(re.escape, characters))
