"""Where each kind of XLIFF keeps a segment's state, and how it says that one needs review."""

import re
from collections.abc import Sequence

from lxml import etree
from lxml.etree import _Element as Element

from mt.formats.inline import Inline, Tag, joined
from mt.formats.passages import Atom, pair_up
from mt.formats.xml.tree import add_after, add_before, name_of, namespace_of

_SDL = "http://sdl.com/FileTypes/SdlXliff/1.0"
_PHRASE = "http://www.memsource.com/mxlf/2.0"
_AUTHOR = "mt"
_NEEDS_REVIEW = "mt:needs-review"
_PHRASE_CODE = re.compile(r"(\{(?:\d+|[biu_^]+)>|<(?:\d+|[biu_^]+)\}|\{j\})")


class Version1:
    """A `unit` is the element that holds a source and its target, and a `part` is a target or one segment of it."""

    unit = "trans-unit"
    language = "target-language"

    def is_locked(self, unit: Element, part: Element) -> bool:
        return False

    def is_unfinished(self, unit: Element, target: Element, part: Element, is_copy: bool) -> bool:
        """Whether a target that has text is still to be translated. Many tools start with a copy of the source."""
        state = target.get("state")
        is_unmarked_copy = is_copy and state is None and unit.get("approved") != "yes"
        return is_unmarked_copy or state in ("new", "needs-translation", "needs-l10n")

    def awaits_review(self, unit: Element, target: Element, part: Element) -> bool:
        return target.get("state", "").startswith("needs-")

    def mark(self, unit: Element, target: Element, parts: dict[Element, list[str]], has_other_work: bool) -> None:
        """`parts` are those that were translated, each with its reasons for review."""
        reasons = [reason for own in parts.values() for reason in own]
        target.set("state", "needs-review-translation" if reasons or has_other_work else "translated")
        target.set("state-qualifier", "mt-suggestion")
        if unit.get("approved"):
            unit.set("approved", "no")
        for old in unit.findall(f"{namespace_of(unit)}note[@from='{_AUTHOR}']"):
            unit.remove(old)
        if reasons:
            add_after(target, _note(unit, reasons, {"from": _AUTHOR}))

    def with_codes(self, text: Inline) -> tuple[Inline, dict[Tag, str]]:
        """For a dialect that writes codes as text: those as tags, and how each is written."""
        return text, {}


class Version2(Version1):
    unit = "segment"
    language = "trgLang"

    def is_unfinished(self, unit: Element, target: Element, part: Element, is_copy: bool) -> bool:
        if unit.get("subState") == _NEEDS_REVIEW:  # A reviewer may have begun on it.
            return False
        return unit.get("state") == "initial" or (is_copy and unit.get("state") is None)

    def awaits_review(self, unit: Element, target: Element, part: Element) -> bool:
        return unit.get("subState") == _NEEDS_REVIEW and unit.get("state") == "initial"

    def mark(self, unit: Element, target: Element, parts: dict[Element, list[str]], has_other_work: bool) -> None:
        reasons = [reason for own in parts.values() for reason in own]
        # Tools pass over a subState that is not their own, and take `translated` for done.
        unit.set("state", "initial" if reasons else "translated")
        unit.attrib.pop("subState", "")
        holder = unit.getparent()
        if not reasons or holder is None:
            return
        unit.set("subState", _NEEDS_REVIEW)
        namespace = namespace_of(unit)
        first = next(child for child in holder if name_of(child) and namespace_of(child) == namespace)
        if name_of(first) != "notes":
            notes = holder.makeelement(f"{namespace}notes")
            add_before(first, notes)
            first = notes
        about = f"segment {unit.get('id')}: " if unit.get("id") else ""
        first.append(_note(unit, [about + reason for reason in reasons], {"category": _AUTHOR}))


class Trados(Version1):
    """SDLXLIFF keeps each segment's state in an `sdl:seg`, and shows no notes."""

    def __init__(self) -> None:
        self._unit: Element | None = None
        self._definitions: dict[str | None, Element] = {}

    def is_locked(self, unit: Element, part: Element) -> bool:
        return self._definition(unit, part).get("locked") == "true"

    def is_unfinished(self, unit: Element, target: Element, part: Element, is_copy: bool) -> bool:
        definition = self._definition(unit, part)
        return is_copy and definition.get("conf", "Draft") == "Draft" and definition.get("origin") != _AUTHOR

    def awaits_review(self, unit: Element, target: Element, part: Element) -> bool:
        return self._definition(unit, part).get("conf") in ("Draft", "RejectedTranslation", "RejectedSignOff")

    def mark(self, unit: Element, target: Element, parts: dict[Element, list[str]], has_other_work: bool) -> None:
        for part, reasons in parts.items():
            definition = self._definition(unit, part)
            definition.set("conf", "Draft" if reasons else "Translated")
            definition.set("origin", "mt")
            definition.set("origin-system", _AUTHOR)
            definition.attrib.pop("percent", "")

    def _definition(self, unit: Element, part: Element) -> Element:
        if unit is not self._unit:
            self._unit = unit
            self._definitions = {each.get("id"): each for each in unit.iter(f"{{{_SDL}}}seg")}
        # A segment that was split is "1 a" here, and "1_x0020_a" in its mark.
        return self._definitions.get(part.get("mid", "").replace("_x0020_", " "), etree.Element("none"))


class Phrase(Version1):
    """MXLIFF writes its codes as text: `{1}`, and `{b>` with `<b}`."""

    def is_locked(self, unit: Element, part: Element) -> bool:
        return unit.get(f"{{{_PHRASE}}}locked") == "true"

    def is_unfinished(self, unit: Element, target: Element, part: Element, is_copy: bool) -> bool:
        return unit.get(f"{{{_PHRASE}}}confirmed", "0") == "0" and super().is_unfinished(unit, target, part, is_copy)

    def mark(self, unit: Element, target: Element, parts: dict[Element, list[str]], has_other_work: bool) -> None:
        super().mark(unit, target, parts, has_other_work)
        level = unit.getroottree().getroot().get(f"{{{_PHRASE}}}level", "1")
        unit.set(f"{{{_PHRASE}}}confirmed", "0" if any(parts.values()) else level)
        unit.set(f"{{{_PHRASE}}}trans-origin", "mt")

    def with_codes(self, text: Inline) -> tuple[Inline, dict[Tag, str]]:
        if len(text) != 1 or not isinstance(text[0], str):
            return text, {}
        pieces = _PHRASE_CODE.split(text[0])
        codes = pieces[1::2]
        tags = [Tag("word", key) for key in range(len(codes))]
        atoms = [Atom("open" if c[-1] == ">" else "close" if c[0] == "<" else "word", 0, 0, c[1:-1]) for c in codes]
        for start, end in pair_up(atoms).items():
            tags[start], tags[end] = Tag("open", start), Tag("close", start)
        tagged = (tags[index // 2] if index % 2 else piece for index, piece in enumerate(pieces))
        return joined(tagged), dict(zip(tags, codes, strict=True))


def dialect_of(root: Element) -> Version1:
    if ":document:2" in namespace_of(root) or root.get("version", "").startswith("2"):
        return Version2()
    if _SDL in root.nsmap.values():
        return Trados()
    return Phrase() if _PHRASE in root.nsmap.values() else Version1()


def _note(unit: Element, reasons: Sequence[str], attributes: dict[str, str]) -> Element:
    note = unit.makeelement(f"{namespace_of(unit)}note", attributes)
    note.text = "".join(filter(str.isprintable, " | ".join(dict.fromkeys(reasons))))
    return note
