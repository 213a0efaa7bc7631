"""RSS 1 and 2, and Atom. An entry may hold an alert."""

from itertools import filterfalse

from lxml.etree import _Element as Element

from mt.formats.document import Options
from mt.formats.xml.alerts import FOR_READERS, Alerts, holds_sentence, is_alert
from mt.formats.xml.slots import AttributeSlot, is_kept
from mt.formats.xml.tree import Tree, name_of, namespace_of, place_of

_TEXTS = ("title", "subtitle", "description", "summary", "content", "encoded", "category", "rights", "copyright")
_IS_HTML = {"html": True, "text/html": True, "text": False, "text/plain": False, "plain": False, "xhtml": False}
_NAMES = ("author", "creator", "name", "managingEditor", "webMaster", "generator", "source", "credit", "publisher")
_XHTML = "{http://www.w3.org/1999/xhtml}"
_ATTRIBUTES = {"category": "label", "link": "title"}


def is_feed(root: Element) -> bool:
    return name_of(root) in ("rss", "feed", "entry", "RDF") and (
        "atom" in namespace_of(root).lower() or root.find("{*}channel") is not None
    )


class Feed(Alerts):
    def __init__(self, tree: Tree, options: Options) -> None:
        super().__init__(tree, options)
        self._visit(tree.root)

    def _visit(self, element: Element) -> None:
        name = name_of(element)
        if not name or is_alert(element):
            return
        self._relabel(element)
        if name in _ATTRIBUTES and element.get(_ATTRIBUTES[name]):
            self._slots.append(AttributeSlot(element, _ATTRIBUTES[name]))
        is_of_alert = ":emergency:cap:" in namespace_of(element)
        names = (*(FOR_READERS if is_of_alert else _TEXTS), *self._options.fields)
        kind = element.get("type")
        if name == "language":
            self.doubts += self._options.region_doubts(element.text or "")
            if not self._options.is_target(element.text or ""):
                element.text = self._options.locale_tag
        elif name in names and (kind in _IS_HTML or (kind is None and (name != "content" or not len(element)))):
            self._add_content(element, _IS_HTML.get(kind or ""))
            for inner in filterfalse(is_kept, element.iterdescendants(f"{_XHTML}*")):
                self._slots += [AttributeSlot(inner, each) for each in ("alt", "title") if each in inner.attrib]
        else:
            if name == "content" and (element.text or "").strip():
                self.skipped.append(f"{place_of(element)}: content of the type {kind}")
            elif name not in _NAMES and holds_sentence(element):
                self.skipped.append(f"{place_of(element)}: a sentence in <{name}>; add --fields {name} to translate it")
            for child in element:
                self._visit(child)
