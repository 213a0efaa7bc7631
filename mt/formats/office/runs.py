"""Rich text as a flat list of runs, which is how slides, shapes and cells have it."""

from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from itertools import groupby
from typing import NamedTuple

from lxml import etree

from lexicons.languages import Language
from mt.formats.inline import Inline, Kind, Role, Tag, joined
from mt.formats.office.elements import Element, local_name, sibling_name

_UNSEEN = frozenset({"lang", "altLang", "dirty", "err", "noProof", "smtClean", "smtId", "bmk"})
"""What an editor notes on a run for itself."""

_EMPHASES = frozenset({"b", "i", "u", "strike", "highlight"})
_OFF = frozenset({"0", "false", "none", "noStrike"})

Look = tuple[tuple[str, ...], ...]
"""A run's formatting: the local name of each element, with each of its attributes and their values."""


class Run(NamedTuple):
    element: Element
    text: str
    properties: Element | None
    role: Role


class Other(NamedTuple):
    """A break, field or formula among the runs."""

    element: Element
    kind: Kind


class RichText:
    """The base formatting needs no tags. Every stretch in another has a pair."""

    def __init__(self, parent: Element, nodes: list[Run | Other]) -> None:
        self._parent = parent
        self._nodes = nodes
        self._tagged: list[Run | Other] = []
        lengths: Counter[Look] = Counter()
        models: dict[Look, Element | None] = {}
        for run in nodes:
            if isinstance(run, Run) and not run.role:
                look = _look(run)
                lengths[look] += len(run.text.strip())
                models.setdefault(look, run.properties)
        base = base_look(lengths) if lengths else ()
        self._base = models.get(base)
        self.text: Inline = joined(self._pieces(base))

    def replace(self, translation: Inline, language: Language) -> None:
        place = self._parent.index(self._nodes[0].element)
        for node in self._nodes:
            self._parent.remove(node.element)
        made = []
        properties = self._base
        for piece in translation:
            if isinstance(piece, str):
                made.append(self._run(piece, properties, language))
                continue
            node = self._tagged[piece.key]
            if isinstance(node, Other):
                made.append(node.element)
            else:
                properties = node.properties if piece.kind == "open" else self._base
        self._parent[place:place] = made

    def _run(self, text: str, properties: Element | None, language: Language) -> Element:
        run = self._parent.makeelement(sibling_name(self._parent, "r"))
        if properties is not None:
            run.append(deepcopy(properties))
        self._write(text, etree.SubElement(run, sibling_name(run, "t")))
        return run

    def _write(self, text: str, element: Element) -> None:
        raise NotImplementedError

    def _pieces(self, base: Look) -> Iterator[str | Tag]:
        shown = (node for node in self._nodes if isinstance(node, Other) or node.text)
        for look, group in groupby(shown, lambda node: _look(node) if isinstance(node, Run) else node):
            nodes = list(group)
            first, key = nodes[0], len(self._tagged)
            text = "".join(node.text for node in nodes if isinstance(node, Run))
            self._tagged.append(first)
            if isinstance(first, Other):
                yield Tag(first.kind, key)
            elif look == base:
                yield text
            else:
                yield from (Tag("open", key, first.role), text, Tag("close", key, first.role))


def base_look(lengths: Counter[Look]) -> Look:
    """The formatting for words that translate none: of those with the least emphasis, that with the most letters."""
    return min(lengths, key=lambda look: (not lengths[look], _emphasis(look), -lengths[look]))


def _emphasis(look: Look) -> int:
    """A switch is an element in Word and Excel, and an attribute in DrawingML."""
    switched_on = (entry for entry in look if entry[-1] not in _OFF)
    return len({name for entry in switched_on for name in entry[:2] if name in _EMPHASES})


def _look(run: Run) -> Look:
    found: list[tuple[str, ...]] = []
    for element in () if run.properties is None else run.properties.iter(etree.Element):
        name = local_name(element)
        found += [(name, str(key), str(value)) for key, value in element.items() if key not in _UNSEEN]
        if element is not run.properties and not element.attrib:
            found.append((name,))
    return tuple(sorted(found))
