"""Markdown: CommonMark with tables, strikethrough, footnotes and front matter."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import BinaryIO

from mt.files.limits import read_whole
from mt.formats.document import Options
from mt.formats.html.elements import OpenElements
from mt.formats.html.events import scan
from mt.formats.html.passages import attribute_passages, find_passages, tidy
from mt.formats.inline import Inline
from mt.formats.markdown.blocks import Block, find_blocks
from mt.formats.markdown.inline import IMAGE, LINK, NATIVE, Content, Env
from mt.formats.markdown.writing import Piece, piece_of, spell
from mt.formats.passages import Atom, Copy, Passage, Sentence, Splice, has_letters

# A task box, a footnote's label, or the first line of an alert.
_LEAD = re.compile(r"(?:\[[ xX]\]\s|\[\^[^\s\[\]]+\]:|\[![A-Za-z]+\](?![(\[]))\s*")
_ANCHOR = re.compile(r"\{:? ?[#.][^{}]*\}$")
_NO_PROSE = re.compile(r"\$\$.*\$\$|\[TOC\]|\[\[_?TOC_?\]\]", re.DOTALL)
_SHORT_REFERENCES = ("]", "][]")


class Markdown:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        source = options.decode(read_whole(file))
        env: Env = {}
        # HTML may open in one block and close in another, with Markdown between.
        elements = OpenElements()
        passages: list[Passage] = []
        for block in find_blocks(source, env):
            if block.kind == "html":
                passages += _html(block, elements)
            elif not elements.kept and not _NO_PROSE.fullmatch(block.content):
                passages += _prose(block, env)
        self._splice = Splice(source, passages)

    def texts(self) -> Iterable[Inline]:
        return self._splice.texts()

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        out.write(self._splice.translated(translations).encode())


def _html(block: Block, elements: OpenElements) -> Iterator[Passage]:
    events = scan(block.content)
    # The first tag is what makes this an HTML block, so it must not move: it is read as a run of its own.
    split = next((index + 1 for index, event in enumerate(events) if event.kind != "text"), 0)
    for part in (events[:split], events[split:]):
        for passage in find_passages(block.content, part, elements):
            yield _placed(passage, block.place)
    elements.close_inline()


def _placed(passage: Passage, place: Callable[[int], int], in_cell: bool = False) -> Passage:
    """An HTML passage with its offsets turned into those of the file."""

    def render(translation: Inline, copy: Copy) -> str:
        written = passage.render(translation, lambda start, end: copy(place(start), place(end)))
        return re.sub(r"(?<!\\)\|", "&#124;", written) if in_cell else written

    return Passage(place(passage.start), place(passage.end), passage.text, render)


def _prose(block: Block, env: Env) -> Iterator[Passage]:
    start, end = 0, len(block.content)
    if block.kind == "paragraph" and (lead := _LEAD.match(block.content)):
        start = lead.end()
    if block.kind == "heading" and (anchor := _ANCHOR.search(block.content)):
        end = len(block.content[: anchor.start()].rstrip())
    return _Stretch(block, env, block.kind, start, end).passages()


@dataclass(frozen=True)
class _Stretch:
    """Inline content within a block. `tail` takes the place of the `cut` characters after it once it is translated."""

    block: Block
    env: Env
    kind: str
    start: int
    end: int
    tail: str = ""
    cut: int = 0

    def place(self, offset: int) -> int:
        return self.block.place(self.start + offset)

    def passages(self) -> Iterator[Passage]:
        content = Content(self.block.content[self.start : self.end], self.env)
        atoms = list(content.words())
        sentence = Sentence(atoms, tidy, NATIVE)
        if has_letters(sentence.text):
            yield Passage(
                self.place(0),
                self.block.place(self.end + self.cut),
                sentence.text,
                lambda translation, copy: self._render(content, sentence, translation, copy),
            )
        for atom in atoms:
            if atom.kind == "empty" and atom.value == IMAGE:
                yield from self._alt(content, atom).passages()
            elif atom.kind in ("open", "empty", "break") and atom.value not in NATIVE and atom.start in content.tags:
                for passage in attribute_passages(content.source, content.tags[atom.start]):
                    yield _placed(passage, self.place, self.block.kind == "cell")

    def _alt(self, content: Content, image: Atom) -> "_Stretch":
        start, end = image.start + len(IMAGE), content.alt_ends[image.start]
        alt = replace(self, kind="alt", start=self.start + start, end=self.start + end, tail="", cut=0)
        if content.source[end : image.end] in _SHORT_REFERENCES:
            return replace(alt, tail=_full_reference(content.source[start:end]), cut=image.end - end)
        return alt

    def _render(self, content: Content, sentence: Sentence, translation: Inline, copy: Copy) -> str:
        pieces = [
            Piece("text", piece) if isinstance(piece, str) else _markup(content, sentence.atoms[piece])
            for piece in sentence.settle(translation)
        ]
        return "".join(
            copy(self.place(piece.origin.start), self.place(piece.origin.end))
            if piece.origin
            else self._fitted(piece.text)
            for piece in (*spell(pieces, self.kind, self.env), Piece("markup", self.tail))
        )

    def _fitted(self, text: str) -> str:
        return text.replace("|", "\\|") if self.block.kind == "cell" else text


def _markup(content: Content, atom: Atom) -> Piece:
    piece = piece_of(atom, content.source)
    if atom.kind == "close" and atom.value == LINK and piece.text in _SHORT_REFERENCES:
        return Piece("link", _full_reference(content.source[content.link_starts[atom.start] : atom.start]))
    return piece


def _full_reference(label: str) -> str:
    """A shortcut reference is found by its text, so the old text stays on as its label."""
    return f"][{' '.join(label.split())}]"
