"""Finding a stored sentence, or its words, in a text that may be typed otherwise."""

import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher

from analysis.reanalysers.examples.reading import Example
from analysis.reanalysers.examples.universal import labels
from analysis.text.passage import is_mask
from analysis.trained.words import Word
from lexicons.languages.folding import fold

Span = tuple[int, int]


def letters(text: str) -> str:
    """Without spaces, and whatever the case, width or script."""
    return "".join(fold(unicodedata.normalize("NFC", text)).replace("，", ",").split())


def sentence_key(text: str) -> str:
    return letters(text).rstrip("".join(labels("final")))


def body_length(words: Sequence[Word]) -> int:
    """The number of words before the final marks. A mark that heads the tree or another word is not final."""
    length = len(words)
    while length > 1 and not sentence_key(words[length - 1].form):
        if words[length - 1].relation == "root" or any(word.head == length - 1 for word in words):
            break
        length -= 1
    return length


def locate(example: Example, text: str) -> list[Span] | None:
    """Where the example's words stand, if `text` is the same sentence. Final marks that differ are left out."""
    places = [place for place, character in enumerate(text) if letters(character)]
    typed = "".join(letters(text[place])[0] for place in places)
    spans, done = [], 0
    for word in example.words if typed == letters(example.text) else example.words[: body_length(example.words)]:
        wanted = letters(word.form)
        if not typed.startswith(wanted, done):
            if is_mask(typed[done : done + 1]) and not wanted.isalpha():  # an address or a placeholder
                wanted = typed[done]
            elif typed[done:] == (bare := sentence_key(wanted)) != "":  # "etc." without its stop
                wanted = bare
            else:
                return None
        start, end = places[done], places[done + len(wanted) - 1] + 1
        if wanted.isascii() and wanted.isalpha() and len(text[start:end].split()) > len(word.form.split()):
            return None  # "a part" is not "apart"
        spans.append((start, end))
        done += len(wanted)
    return None if sentence_key(typed[done:]) else spans


def is_same_sentence(first: Example, second: Example) -> bool:
    return locate(first, second.text) is not None and locate(second, first.text) is not None


def shared_words(example: Example, text: str) -> list[Span]:
    """Where the example's words stand in the stretches that it has in common with `text`."""
    blocks = SequenceMatcher(None, fold(example.text), fold(text), autojunk=False).get_matching_blocks()
    return [
        (word.start - stored + typed, word.end - stored + typed)
        for stored, typed, size in blocks
        for word in example.words
        if stored <= word.start and word.end <= stored + size
    ]


def overlaps(first: Span, second: Span) -> bool:
    return first[0] < second[1] and second[0] < first[1]
