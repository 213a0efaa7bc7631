"""Finding the sentences of a paragraph, in any language."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from analysis.text.tokens import FULL_STOPS
from lexicons.languages.folding import fold
from lexicons.languages.writing import letters_of
from lexicons.storage.tables import read_table

MAX_SENTENCE = 600
"""Characters. A longer sentence is cut at a comma or a space, which bounds the parser's work."""

_UNSPACED = letters_of("spaced", has_it=False)
_SURE_STOPS = "".join(FULL_STOPS[1:]) + "！？؟۔"
"""These are never part of a number or an abbreviation."""
_STOP = re.compile(
    rf"""(?P<stop>[{_SURE_STOPS}]+
        | (?<![.．!?…])[.．!?…]+(?=[\s"'”’“»«)\]{_UNSPACED}]|$)
        | (?<=[a-z\s]{{2}})\.(?=[A-Z][a-z]|A\ ))  # where the space was left out
    (?P<closers>(?:["'”’」』）)\]]|\ ?»(?!\w)|(?<=[.!?])[“«](?=\s|$))*)""",
    re.VERBOSE,
)
_UNSPACED_LETTER = re.compile(f"[{_UNSPACED}]")
_LETTER = re.compile(r"[^\W\d_]")
_LAST_WORD = re.compile(rf"[{letters_of('spaced')}]+(?:\.[{letters_of('spaced')}]+)*$")
_ASIDE = re.compile(r"(?<=[\w\"”」]) ?[(（][^()（）]{1,80}[)）]")
"""Brackets that open inside a sentence, as in "Ferry (H. K.) Limited". No full stop in them ends it."""
_SPACED_INITIALS = re.compile(r"(?<![^\W\d])([a-z])\. ([a-z])$")
_SLASHED = re.compile(r"[A-Z0-9]/[A-Z]$")
"""An abbreviation such as G/F, for a ground floor."""
_NEXT_WORD = re.compile(r"\s*(\w*)")
_PAUSES = (re.compile(r"(?:[，；]|[,;](?=\s))"), re.compile(r"[\s、]"))
_CLOSERS = dict(zip("\"'“‘「『(（[«„", "\"'”’」』)）]»“", strict=True))
_LIST_MARK = re.compile(r"(?:[-*>#+–—]+|\(?\d{1,2}[.)]|\(?[a-z]\))\s+|\d{1,2}、")
_EMOJI = "\u200d\u2190-\u21ff\u2300-\u23ff\u2460-\u27bf\u2b00-\u2bff\ufe0f\U0001f000-\U0001faff\U000e0020-\U000e007f"
_ORNAMENTS = re.compile(rf"[•·\s{_EMOJI}]*")


@dataclass(frozen=True, slots=True)
class Sentence:
    """Its text is `opening + body + closing + stop + afterwards`, give or take spaces."""

    text: str
    start: int
    """Of `text` in the paragraph."""
    opening: str
    """A bullet, emoji or opening quotation mark."""
    body: str
    closing: str
    """Emoji or a closing quotation mark before the stop."""
    stop: str
    """The mark that ends it, or "" for a heading or fragment."""
    afterwards: str
    """What follows the stop and has no words: a closing quotation mark, emoji."""

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def body_start(self) -> int:
        return self.start + len(self.opening)


@cache
def _abbreviations() -> dict[str, set[str]]:
    rows = read_table(Path(__file__).with_name("abbreviations.tsv"), ["kind", "words"])
    return {row["kind"]: set(row["words"].split()) for _, row in rows}


def split_sentences(paragraph: str, unbroken: Sequence[tuple[int, int]] = ()) -> list[Sentence]:
    """No sentence ends inside one of the `unbroken` spans."""
    inside = {offset for start, end in unbroken for offset in range(start, end)}
    inside.update(offset for aside in _ASIDE.finditer(paragraph) for offset in _inner_offsets(aside))
    last_letter = next((place for place in range(len(paragraph) - 1, -1, -1) if paragraph[place].isalpha()), -1)
    sentences: list[Sentence] = []
    start = 0
    letter = _LETTER.search(paragraph)
    for match in _STOP.finditer(paragraph):
        if not letter or letter.start() > match.start() or match.start() in inside:
            continue
        if match["stop"] == "." and not _full_stop_ends_sentence(paragraph, start, match):
            continue
        # What follows the last words stays with them, unless it has figures to check.
        is_last = match.start() > last_letter and not any(map(str.isdigit, paragraph[match.end() :]))
        end = len(paragraph) if is_last else match.end()
        sentences.extend(_within_limit(paragraph, start, match.span("stop"), end))
        start, letter = end, _LETTER.search(paragraph, end)
    if paragraph[start:].strip():
        sentences.extend(_within_limit(paragraph, start, (len(paragraph), len(paragraph)), len(paragraph)))
    return sentences


def _inner_offsets(aside: re.Match[str]) -> range:
    """A stop just before the closing bracket may end the sentence too, unless the stop ends an initial."""
    ends_with_words = re.search(r"\w\w[.!?。！？].$", aside[0])
    return range(aside.start(), aside.end() - (2 if ends_with_words else 0))


def _full_stop_ends_sentence(paragraph: str, start: int, stop: re.Match[str]) -> bool:
    before = paragraph[max(start, stop.start() - 20) : stop.start()]
    before = _SPACED_INITIALS.sub(r"\1.\2", before)
    following = match[1] if (match := _NEXT_WORD.match(paragraph, stop.end())) else ""
    word = match[0] if (match := _LAST_WORD.search(fold(before))) else ""
    kinds = _abbreviations()
    if not following:
        return not paragraph.startswith(" & ", stop.end())
    if _SLASHED.search(paragraph[max(start, stop.start() - 3) : stop.start()]):
        return following.istitle()
    if f"{word}.{following.lower()}" in kinds["open"] | kinds["title"]:  # the first stop of "p. m."
        return False
    if word in kinds["title"] or (len(word) == 1 and re.search(r"(?:^|[A-Z][a-z]*\.? )[A-Z]$", before)):
        return False
    if word in kinds["label"]:
        return not following[0].isdigit()
    if word in kinds["open"]:
        starts_anew = following.istitle() or bool(_UNSPACED_LETTER.match(following))
        return starts_anew and following.lower() not in kinds["name"]
    return True


def _within_limit(paragraph: str, start: int, stop: tuple[int, int], end: int) -> Iterator[Sentence]:
    while stop[0] - start > MAX_SENTENCE:
        limit = start + MAX_SENTENCE
        pauses = next(filter(None, (list(pause.finditer(paragraph, start + 1, limit)) for pause in _PAUSES)), None)
        cut = pauses[-1].end() if pauses else limit
        if paragraph[start:cut].strip():
            yield _sentence(paragraph, start, (cut - (paragraph[cut - 1] in "，；,;"), cut), cut)
        start = cut
    if paragraph[start:end].strip():
        yield _sentence(paragraph, start, stop, end)


def _sentence(paragraph: str, start: int, stop: tuple[int, int], end: int) -> Sentence:
    words = paragraph[start : stop[0]].lstrip()
    start = stop[0] - len(words)
    mark, afterwards = paragraph[slice(*stop)], paragraph[stop[1] : end].rstrip()
    first = _ornaments(words, match.end() if (match := _LIST_MARK.match(words)) else 0)
    last = max(first, len(words) - _ornaments(words[::-1], 0))
    if words[first : first + 1] in ("¿", "¡"):
        first += 1
    if (closer := _CLOSERS.get(words[first : first + 1])) and closer not in words[first + 1 : last - 1]:
        if afterwards.lstrip().startswith(closer) and words[last - 1] != closer:
            first += 1
        elif last - first > 1 and words[last - 1] == closer:
            first, last = first + 1, last - 1
    text = paragraph[start:end].rstrip()
    return Sentence(text, start, words[:first], words[first:last], words[last:].rstrip(), mark, afterwards)


def _ornaments(text: str, start: int) -> int:
    match = _ORNAMENTS.match(text, start)
    return match.end() if match else start


def body_of(text: str) -> str:
    """One sentence or several, without the bullet or quotation mark before them and the marks after."""
    sentences = split_sentences(text)
    return text[sentences[0].body_start : sentences[-1].body_start + len(sentences[-1].body)] if sentences else ""
