"""Markdown: CommonMark with the extensions of GitHub and of documentation sites, and MDX."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import BinaryIO
from urllib.parse import unquote

from markdown_it.common.utils import normalizeReference

from mt.files.limits import read_whole
from mt.formats.document import Options
from mt.formats.html.elements import OpenElements
from mt.formats.html.events import scan
from mt.formats.html.passages import attribute_passages, find_passages, tidy
from mt.formats.inline import Inline
from mt.formats.markdown import front_matter, jsx, templates
from mt.formats.markdown.blocks import Block, find_blocks
from mt.formats.markdown.extensions import ATTRIBUTES
from mt.formats.markdown.inline import IMAGE, LINK, NATIVE, Content, Env
from mt.formats.markdown.structure import structure
from mt.formats.markdown.writing import Piece, piece_of, spell
from mt.formats.passages import Atom, Copy, Passage, Sentence, Skipped, Splice, has_letters
from mt.formats.rereading import quoted

# A task box, the first line of an alert, or a line of attributes.
_LEAD = re.compile(rf"(?:\[[ xX]\]\s|\[![A-Za-z]+\](?![(\[])[+-]?|{ATTRIBUTES.pattern}(?= *\n))\s*")
_IMPORT = re.compile(r"""import [\w{*][\w\s{},*]* from ["'][^"'\n]+["'];?$""", re.MULTILINE)
_LINK_IN_PAGE = re.compile(r"\](?:\(|: *)#([\w%-]+)")
_BLOCK_ATTRIBUTES = re.compile(rf"(?:(?<=\s)|^)(?:{ATTRIBUTES.pattern})$")
_HEADING_ATTRIBUTES = re.compile(r"\{:? ?[#.][^{}]*\}$|\{/\* #[\w-]+ \*/\}$")
_CROSS_REFERENCE = re.compile(r"\]\[([A-Za-z_][\w.:/#-]*)\](?!\()|\[(`[\w.]+`|\w+\.[\w.]+)\]\[\]")
_CODE_SPAN = re.compile(r"`[^`]+`")
_SHORT_REFERENCE = re.compile(r"\](?:\[\])?(?=\{|$)")


class Markdown:
    _IS_MDX = False

    def __init__(self, file: BinaryIO, options: Options) -> None:
        source = options.decode(read_whole(file))
        self._env: Env = {"mdx": self._IS_MDX, "annotates": "annotate" in source}
        blocks = list(find_blocks(source, self._env))
        # Docusaurus reads a page as MDX whatever its name.
        if not self._IS_MDX and any(each.kind == "paragraph" and _IMPORT.match(each.content) for each in blocks):
            self._env["mdx"] = True
            blocks = list(find_blocks(source, self._env))
        _define_cross_references(source, self._env)
        self.doubts = list(_links_to_headings(source, blocks))
        # HTML may open in one block and close in another, with Markdown between.
        elements = OpenElements()
        found = list(front_matter.find_passages(source, options.fields))
        for block in blocks:
            if block.kind == "html":
                found += _html(block, elements, self._env["mdx"])
            elif not elements.kept:
                found += _block(block, self._env)
        self._splice = Splice(source, found)

    def texts(self) -> Iterable[Inline]:
        return self._splice.texts()

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        out.write(self._splice.translated(translations, partial(structure, env=self._env)).encode())

    @property
    def skipped(self) -> list[str]:
        return self._splice.skipped()


class Mdx(Markdown):
    _IS_MDX = True


def _define_cross_references(source: str, env: Env) -> None:
    """A site resolves `[text][name]` by itself, from its other pages or from code, so it is a link all the same."""
    references = env.setdefault("references", {})
    for match in _CROSS_REFERENCE.finditer(source):
        references.setdefault(normalizeReference(match[1] or match[2]), {"href": "", "title": ""})


def _links_to_headings(source: str, blocks: list[Block]) -> Iterator[str]:
    """A heading with no identifier of its own gets one from its words, which are about to change."""
    headings = (block.content for block in blocks if block.kind == "heading")
    anchors = {
        _letters(heading) for heading in headings if "{" not in heading and "<a " not in heading and "`" not in heading
    }
    links = dict.fromkeys(_LINK_IN_PAGE.findall(source))
    if lost := [f"#{link}" for link in links if _letters(unquote(link)) in anchors]:
        yield f"links to {quoted(' '.join(lost))} lose their headings; give each an identifier, as {{{lost[0]}}}"


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def _block(block: Block, env: Env) -> Iterable[Passage | Skipped]:
    if block.kind == "template":
        return [
            _placed(each, block.place) for each in templates.parameter_passages(block.content, 0, len(block.content))
        ]
    if block.kind == "module":
        return _texts_in_code(block)
    if block.kind == "directive":
        return [Skipped(block.place(0), f"{quoted(block.content)}, in a directive that is fenced as code")]
    if block.kind == "disputed":
        return [Skipped(block.place(0), f"{quoted(block.content)}, in a quoted fence that a blank line cuts")]
    if block.kind == "unplaced":
        return [Skipped(block.place(0), f"{quoted(block.content)}, in a row whose cells are unclear")]
    return _prose(block, env)


def _texts_in_code(block: Block) -> Iterator[Skipped]:
    for offset, text in jsx.texts_in_code(block.content):
        yield Skipped(block.place(offset), f"{quoted(text)}, in JavaScript")


def _html(block: Block, elements: OpenElements, is_mdx: bool) -> Iterator[Passage | Skipped]:
    content = block.content
    if is_mdx:
        content = jsx.without_expressions(content)
        yield from _texts_in_code(block)
    events = scan(content)
    # The first tag is what makes this an HTML block, so it must not move: it is read as a run of its own.
    split = next((index + 1 for index, event in enumerate(events) if event.kind != "text"), 0)
    if split and events[split - 1].name == "svg":
        split = 0
    for part in (events[:split], events[split:]):
        for found in find_passages(content, part, elements):
            yield (
                _placed(found, block.place)
                if isinstance(found, Passage)
                else found._replace(start=block.place(found.start))
            )
    if not is_mdx:
        elements.close_inline()


def _placed(passage: Passage, place: Callable[[int], int], in_cell: bool = False) -> Passage:
    """An HTML passage with its offsets turned into those of the file."""

    def render(translation: Inline, copy: Copy) -> str:
        written = passage.render(translation, lambda start, end: copy(place(start), place(end)))
        return re.sub(r"(?<!\\)\|", "&#124;", written) if in_cell else written

    return Passage(place(passage.start), place(passage.end), passage.text, render)


def _prose(block: Block, env: Env) -> Iterator[Passage | Skipped]:
    content = block.content
    start, end = 0, len(content)
    if block.kind == "paragraph" and (lead := _LEAD.match(content)):
        start = lead.end()
        if lead[0].startswith("[!") and "\n" not in lead[0] and "\n" in content:  # an alert with a title
            title_end = content.index("\n")
            yield from _Stretch(block, env, "title", start, title_end).passages()
            start = title_end + 1
    attributes = _BLOCK_ATTRIBUTES.search(content)
    if block.kind == "heading":
        attributes = attributes or _HEADING_ATTRIBUTES.search(content)
    if attributes:
        words = content[: attributes.start()].rstrip()
        if block.kind == "heading" and words.rstrip("#").endswith(" "):  # its closing marks
            words = words.rstrip("#").rstrip()
        end = max(start, len(words))
    yield from _Stretch(block, env, block.kind, start, end).passages()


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

    def passages(self) -> Iterator[Passage | Skipped]:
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
        for start, title in content.titles:
            if has_letters((title,)):
                yield Skipped(self.place(start), f"{quoted(title)}, the title of a link")
        for atom in atoms:
            if atom.kind == "empty" and atom.value == IMAGE:
                yield from self._alt(content, atom).passages()
            elif atom.end and atom.kind != "close":
                for passage in _in_markup(content, atom):
                    yield _placed(passage, self.place, self.block.kind == "cell")

    def _alt(self, content: Content, image: Atom) -> "_Stretch":
        start, end = image.start + len(IMAGE), content.alt_ends[image.start]
        alt = replace(self, kind="alt", start=self.start + start, end=self.start + end, tail="", cut=0)
        if short := _SHORT_REFERENCE.match(content.source, end, image.end):
            return replace(alt, tail=_full_reference(content.source[start:end]), cut=short.end() - end)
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


def _in_markup(content: Content, atom: Atom) -> Iterator[Passage]:
    """The texts in a tag's attributes or a shortcode's parameters."""
    if atom.start in content.tags:
        yield from attribute_passages(content.readable, content.tags[atom.start])
    elif templates.TAG.match(content.source, atom.start):
        yield from templates.parameter_passages(content.source, atom.start, atom.end)


def _markup(content: Content, atom: Atom) -> Piece:
    piece = piece_of(atom, content.source)
    if atom.kind == "close" and atom.value == LINK and (short := _SHORT_REFERENCE.match(piece.text)):
        label = content.source[content.link_starts[atom.start] : atom.start]
        if not _CODE_SPAN.fullmatch(label):
            return Piece("link", _full_reference(label) + piece.text[short.end() :])
    return piece


def _full_reference(label: str) -> str:
    """A shortcut reference is found by its text, so the old text stays on as its label."""
    return f"][{' '.join(label.split())}]"
