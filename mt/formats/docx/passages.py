"""The stretches of a Word part that are translated as one text, and the runs that take their place."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from lxml import etree

from lexicons.languages import Language
from mt.formats.docx.language import mark_paragraph, mark_run
from mt.formats.docx.nodes import (
    NO_BREAK_HYPHEN,
    Atom,
    Node,
    Span,
    Text,
    attribute,
    child,
    elements_of,
    name_of,
    read_nodes,
    run_like,
    script_role,
)
from mt.formats.fields import has_letters
from mt.formats.inline import Inline, Tag, joined
from mt.formats.office.elements import XML_SPACE, Element, legal, sibling_name, text_in
from mt.formats.office.runs import Look, base_look

_RANGE = re.compile(r"(bookmark|commentRange|perm|moveFromRange|moveToRange)(Start|End)")
_DEEPEST_RANGE = 20
_UNSEEN = {"lang", "noProof", "rtl"}


class Passage:
    """Neighbouring nodes of a paragraph, with no tab among them."""

    def __init__(self, nodes: list[Node]) -> None:
        self._old = elements_of(nodes)
        self._new_runs: list[Element] = []
        self._tagged: list[Node] = []
        self._models: dict[int, Element] = {}
        """By tag, the run whose formatting the text in it takes."""
        self._base = _base_run(nodes, _default_run(nodes))
        self.text: Inline = joined(self._pieces(nodes, self._base))

    def replace(self, translation: Inline, language: Language) -> None:
        parent = self._old[0].getparent()
        assert parent is not None
        place = etree.Comment("")
        self._old[0].addprevious(place)
        for element in self._old:
            parent.remove(element)
        new = self._build(iter(translation), self._base)
        for element in new:
            place.addprevious(element)
        parent.remove(place)
        _order_ranges(new)
        for run in self._new_runs:
            mark_run(run, language)
        mark_paragraph(next(each for each in (parent, *parent.iterancestors()) if name_of(each) == "p"), language)

    def _pieces(self, nodes: list[Node], base: Element) -> Iterator[str | Tag]:
        untagged = _look(base)
        shown = (node for node in nodes if not isinstance(node, Text) or node.text)
        for look, group in groupby(shown, lambda node: _look(node.element) if isinstance(node, Text) else None):
            members = list(group)
            if look is None:
                for node in members:
                    yield from self._markup(node, base)
                continue
            texts = list(_texts(members))
            text = "".join(each.text for each in texts)
            if look == untagged:
                yield text
            else:
                key = self._key(texts[0], texts[0].element)
                role = script_role(texts[0].element)
                yield from (Tag("open", key, role), text, Tag("close", key, role))

    def _markup(self, node: Node, base: Element) -> Iterator[str | Tag]:
        if isinstance(node, Span) and any(_texts([node])):
            model = _base_run(node.children, base)
            key = self._key(node, model)
            yield from (Tag("open", key, node.role), *self._pieces(node.children, model), Tag("close", key, node.role))
        elif isinstance(node, Atom) and node.kind != "stop":
            yield Tag(node.kind, self._key(node, base), node.role)
        else:
            yield Tag("word" if _has_word(node) else "empty", self._key(node, base))

    def _key(self, node: Node, model: Element) -> int:
        self._tagged.append(node)
        self._models[len(self._tagged)] = model
        return len(self._tagged)

    def _build(self, pieces: Iterator[str | Tag], model: Element) -> list[Element]:
        """The elements for the pieces up to the next closing tag of this level."""
        made: list[Element] = []
        for piece in pieces:
            if isinstance(piece, str):
                made.append(_run(piece, model))
                self._new_runs.append(made[-1])
            elif piece.kind == "close":
                break
            elif piece.kind == "open":
                made += _wrapped(self._tagged[piece.key - 1], self._build(pieces, self._models[piece.key]))
            else:
                made += elements_of([self._tagged[piece.key - 1]])
        return made


def passages(root: Element) -> list[Passage]:
    """Every paragraph element is met once, wherever it lies: in a merged cell, a text box or a content control."""
    paragraphs = [each for each in root.iter(sibling_name(root, "p")) if has_letters(text_in(each))]
    return [passage for paragraph in paragraphs for passage in _divide(read_nodes(paragraph))]


def _divide(nodes: list[Node]) -> Iterator[Passage]:
    for stops, group in groupby(nodes, _has_stop):
        if not stops:
            yield from _passage(_trimmed(_paired(list(group))))
            continue
        for node in group:
            if isinstance(node, Span):  # Such as a line of a table of contents.
                yield from _divide(node.children)


def _passage(nodes: list[Node]) -> Iterator[Passage]:
    if len(nodes) == 1 and isinstance(nodes[0], Span):  # Around the whole text, it needs no tag.
        yield from _passage(_trimmed(nodes[0].children))
    elif any(has_letters(each.text) for each in _texts(nodes)):
        yield Passage(nodes)


def _trimmed(nodes: list[Node]) -> list[Node]:
    """What stands at the edges and is no part of the sentence keeps its place, like the number of a footnote."""
    kept = [index for index, node in enumerate(nodes) if any(_texts([node])) or _has_word(node)]
    if not kept:
        return []
    # Spell-check marks go too, or half of a pair would be left.
    kept += [index for index, node in enumerate(nodes) if isinstance(node, Text)]
    return nodes[min(kept) : max(kept) + 1]


def _paired(nodes: list[Node]) -> list[Node]:
    """Make a span of each bookmark or commented range that nests, so that it stays around its words."""
    done: list[Node] = []
    begun: list[tuple[str, int]] = []
    for node in nodes:
        name, side = _range(node.elements[0]) if isinstance(node, Atom) and node.elements else ("", "")
        if side == "End" and begun and begun[-1][0] == name:
            start = begun.pop()[1]
            done[start:] = [Span(elements_of([done[start]]), done[start + 1 :], elements_of([node]))]
            continue
        if side == "Start" and len(begun) < _DEEPEST_RANGE:
            begun.append((name, len(done)))
        done.append(node)
    return done


def _range(element: Element) -> tuple[str, str]:
    match = _RANGE.fullmatch(name_of(element))
    return (match[1] + attribute(element, "id"), match[2]) if match else ("", "")


def _order_ranges(elements: list[Element]) -> None:
    """The ends of overlapping ranges are separate tags, and may have changed places."""
    ends: dict[str, Element] = {}
    for element in [each for top in elements for each in top.iter()]:
        name, side = _range(element)
        if side == "End":
            ends[name] = element
        elif name in ends:
            element.addnext(ends[name])


def _texts(nodes: list[Node]) -> Iterator[Text]:
    for node in nodes:
        if isinstance(node, Span):
            yield from _texts(node.children)
        elif isinstance(node, Text) and node.text:
            yield node


def _has_stop(node: Node) -> bool:
    return any(map(_has_stop, node.children)) if isinstance(node, Span) else _is_atom(node, "stop")


def _has_word(node: Node) -> bool:
    return any(map(_has_word, node.children)) if isinstance(node, Span) else _is_atom(node, "word")


def _is_atom(node: Node, kind: str) -> bool:
    return isinstance(node, Atom) and node.kind == kind


def _look(run: Element) -> Look:
    """A run's formatting, without what Word adds for proofing and a reader cannot see."""
    properties = child(run, "rPr")
    found = []
    for each in () if properties is None else properties.iterdescendants(etree.Element):
        if name_of(each) not in _UNSEEN:
            values = [(str(key), str(value)) for key, value in each.items() if not str(key).endswith("}hint")]
            # rFonts with only a hint says nothing, whereas b says all by being there.
            found += [
                (name_of(each) or each.tag, *pair)
                for pair in values or ([] if name_of(each) == "rFonts" else [("", "")])
            ]
    return tuple(sorted(found))


def _default_run(nodes: list[Node]) -> Element:
    """For words that come to stand outside every link and superscript."""
    first = next(_texts(nodes)).element
    return first.makeelement(first.tag) if script_role(first) else first


def _base_run(nodes: list[Node], default: Element) -> Element:
    """A run with the formatting that needs no tags. Links and the like have a base of their own."""
    lengths: Counter[Look] = Counter()
    runs: dict[Look, Element] = {}
    for node in nodes:
        if isinstance(node, Text) and node.text and not script_role(node.element):
            look = _look(node.element)
            # A tracked change of formatting should not spread to other words.
            lengths[look] += 0 if node.element.find("*/{*}rPrChange") is not None else len(node.text.strip())
            runs.setdefault(look, node.element)
    return runs[base_look(lengths)] if runs else default


def _wrapped(node: Node, inner: list[Element]) -> list[Element]:
    if not isinstance(node, Span):
        return inner
    if node.holder is None:
        return node.before + inner + node.after
    kept = set(inner)
    for element in elements_of(node.children):
        if element not in kept and element.getparent() is node.holder:
            node.holder.remove(element)
    node.holder.extend(inner)
    return node.before


def _run(text: str, model: Element) -> Element:
    run = run_like(model)
    for index, piece in enumerate(legal(text).split(NO_BREAK_HYPHEN)):
        if index:
            etree.SubElement(run, sibling_name(run, "noBreakHyphen"))
        if piece:
            element = etree.SubElement(run, sibling_name(run, "t"))
            element.set(XML_SPACE, "preserve")
            element.text = piece
    return run
