"""The route `script`: one kind of written Chinese into another, character for character.

Nothing moves, so markup stays where it is. A sentence needs review if a character has more than one counterpart,
however likely the choice: a name or a rare sense can overturn any.
"""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from analysis.text.sentences import split_sentences
from lexicons.languages import Language
from lexicons.languages.chinese.conversion import Conversion
from lexicons.languages.chinese.regional import vocabulary
from lexicons.languages.chinese.scripts import (
    HAN,
    HAN_CHARACTER,
    ambiguous_characters,
    conversion_of_entry,
    into,
    to_traditional,
)
from lexicons.languages.chinese.varieties import variety_of
from mt.files.limits import check_paragraph
from mt.formats.inline import Inline, Tag, plain
from mt.pipeline.pipeline import Trace, Translated
from mt.pipeline.protected import protected_spans
from mt.pipeline.segmenting import Memory, has_letters
from mt.results import Segment, Translation
from transfer.terms.glossary import Glossary

_LINE = re.compile(r"\S(?:[^\t\r\n]*\S)?")
_OBJECT = "\ufffc"
_QUOTED = re.compile(rf"“(?=[^“”]{{0,200}}[{HAN}])[^“”]{{0,500}}”|‘(?=[^‘’]{{0,200}}[{HAN}])[^‘’]{{0,500}}’")
_CURLED = str.maketrans("「」『』", "“”‘’")
_CORNERED = str.maketrans("“”‘’", "「」『』")
_FOREIGN = re.compile(r"[^\W\d_]{2,}\W+[^\W\d_]{2,}\W+[^\W\d_]")
"""Three words, which are more than a name."""


class Converter:
    def __init__(self, source: Language, target: Language, glossary: Glossary, memory: Memory) -> None:
        self._source = source
        self._target = target
        self._glossary = glossary
        self._memory = memory
        self._ambiguous = _ambiguous(source, target)
        self._regional = _regional_words(source, target)
        self._regional_word = re.compile("|".join(sorted(self._regional, key=len, reverse=True)) or "(?!)")

    def translate(self, paragraphs: Sequence[Inline], traces: list[Trace | None] | None = None) -> list[Translated]:
        translated = list(map(self._paragraph, paragraphs))
        if traces is not None:
            traces += (None for _, result in translated for _ in result.segments)
        return translated

    def _paragraph(self, paragraph: Inline) -> Translated:
        pieces = [piece if isinstance(piece, str) else _stand_in(piece) for piece in paragraph]
        text = "".join(pieces)
        check_paragraph(len(text))
        edges = [0, *accumulate(map(len, pieces))]
        cells = list(text)  # what each character of the source becomes
        segments = []
        for line in _LINE.finditer(text):
            for sentence in split_sentences(line[0]):
                start, end = line.start() + sentence.start, line.start() + sentence.end
                if has_letters(text[start:end]):
                    has_tags = edges[bisect_right(edges, start)] < end
                    cells[start:end], segment = self._sentence(text[start:end], has_tags)
                    segments.append(segment)
        inline = tuple(
            "".join(cells[start:end]) if isinstance(piece, str) else piece
            for piece, start, end in zip(paragraph, edges, edges[1:], strict=False)
        )
        return Translated(inline, Translation(plain(paragraph), plain(inline), tuple(segments)))

    def _sentence(self, text: str, has_tags: bool) -> tuple[list[str], Segment]:
        approved = self._memory.find(text)
        if approved and _OBJECT not in text and (not has_tags or len(approved) == len(text)):
            cells = list(approved) if has_tags else _in_first_cell(approved, len(text))
            return cells, Segment(text, approved, "memory", (), self._memory.warnings(approved))
        conversion = self._converted(text)
        cells = list(self._with_quotes(conversion.text))
        warnings = list(self._of_language(text))
        if approved:
            warnings.append(f"the memory has '{approved}', but not where its markup goes")
        settled: set[int] = set()

        def put(start: int, end: int, words: str) -> bool:
            if is_free := settled.isdisjoint(range(start, end)):
                cells[start:end] = list(words) if len(words) == end - start else _in_first_cell(words, end - start)
                settled.update(range(start, end))
            return is_free

        self._put_fixed(text, put, warnings)
        for match in self._regional_word.finditer(text):
            if put(*match.span(), self._regional[match[0]]):
                warnings.append(f"{match[0]} became the region's word {self._regional[match[0]]}")
        doubts = tuple(doubt for doubt in conversion.doubts if doubt.offset not in settled)
        warnings += Conversion(conversion.text, doubts).warnings()
        warnings += self._of_choices(text, cells, settled | {doubt.offset for doubt in doubts})
        return cells, Segment(text, "".join(cells), "script", (), tuple(dict.fromkeys(warnings)))

    def _of_choices(self, text: str, cells: Sequence[str], passed_over: set[int]) -> Iterator[str]:
        """One warning for all the characters that nothing has settled and no other warning names."""
        choices = dict.fromkeys(
            f"{character} as {cells[offset]}"
            for offset, character in enumerate(text)
            if character in self._ambiguous and offset not in passed_over
        )
        if choices:
            yield f"written in one of several ways: {', '.join(choices)}"

    def _put_fixed(self, text: str, put: Callable[[int, int, str], bool], warnings: list[str]) -> None:
        """Addresses and code as they are, and the user's terms."""
        for span in protected_spans(text, self._source):
            # Braces and tags may hold words for a reader, as the branches of a message or a title do.
            if not span[0].startswith(("{", "<", "#")) or span[0].startswith("{{"):
                put(*span.span(), span[0])
            elif span[0].startswith("<"):
                for address in re.finditer(r"""(?:href|src|id|name|class)=(["']).*?\1""", span[0]):
                    put(span.start() + address.start(), span.start() + address.end(), address[0])
            elif not re.search(r"[,\s]", span[0]):
                put(*span.span(), span[0])
        for term in self._glossary.find(text):
            if put(term.start, term.end, term.translation):
                warnings += self._glossary.warnings(term.translation)

    def _converted(self, text: str) -> Conversion:
        if self._source.code == self._target.code:
            return _in_other_region(text, self._target)
        # A sentence that is in the target's script already, as in a page that has both, stays as it is.
        return conversion_of_entry(text, self._target, is_likely_other=True)

    def _with_quotes(self, text: str) -> str:
        if self._target.writing.script == "Hans":
            return text.translate(_CURLED)
        return _QUOTED.sub(lambda match: match[0].translate(_CORNERED), text)

    def _of_language(self, text: str) -> Iterator[str]:
        if not HAN_CHARACTER.search(text) and _FOREIGN.search(text):
            yield "this is not Chinese, and is left as it was"
        elif re.search("[\u3041-\u30fa]", text) or variety_of(self._source, text).code == "yue":
            yield "this is not standard Chinese, and only its characters were converted"


def _stand_in(tag: Tag) -> str:
    return {"word": _OBJECT, "break": "\n"}.get(tag.kind, "")


def _in_first_cell(words: str, length: int) -> list[str]:
    return [words, *[""] * (length - 1)]


def _ambiguous(source: Language, target: Language) -> frozenset[str]:
    if source.code != target.code:
        return ambiguous_characters(target.writing.script)
    return frozenset("著" if target.region == "HK" else "")


def _in_other_region(text: str, target: Language) -> Conversion:
    """Only the variants change. Whether 著 is 着 in Hong Kong is the choice that Simplified takes too."""
    if target.region != "HK":
        return Conversion(text.translate(str.maketrans("着裏綫衞", "著裡線衛")))
    simplified, doubts = into(text, Language("zh-Hans", "zh", ""))
    written = "".join("着" if new == "着" else old for old, new in zip(text, simplified, strict=True))
    return Conversion(written.replace("裡", "裏"), tuple(doubt for doubt in doubts if text[doubt.offset] == "著"))


def _regional_words(source: Language, target: Language) -> dict[str, str]:
    """Words change only for a region that was asked for: zh-HK or zh-TW, and not zh-Hant."""
    if not target.region:
        return {}
    words = {}
    for mainland, own in vocabulary(target.region).items():
        if source.code == "zh-Hans":
            words[mainland] = own
        elif (theirs := vocabulary(source.region)[mainland]) and theirs != own:
            words[theirs] = own or to_traditional(mainland)
    return {word: own for word, own in words.items() if own and own != to_traditional(word)}
