"""Marking translated text with its language and direction, which Word's fonts, proofing and layout go by."""

from copy import deepcopy

from lxml import etree

from lexicons.languages import Language
from mt.formats.docx.nodes import child, name_of
from mt.formats.office.elements import Element, sibling_name
from mt.formats.office.language import office_tag, script_group

_SLOTS = {"western": "val", "asian": "eastAsia", "complex": "bidi"}
_AFTER_LANG = "eastAsianLayout specVanish oMath rPrChange"
_FOLLOWERS = {
    "lang": _AFTER_LANG,
    "rtl": f"cs em lang {_AFTER_LANG}",
    "bidi": "adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection"
    " textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange",
}
"""The properties that the schema puts after each. Word refuses a file that has them out of order."""
_COMPLEX_TWINS = {"b": "bCs", "i": "iCs", "sz": "szCs"}
"""Right-to-left runs take their weight, slant and size from properties of their own."""


def mark_run(run: Element, language: Language) -> None:
    writing = language.writing
    properties = _properties(run, "rPr")
    _property(properties, "lang").set(sibling_name(run, _SLOTS[script_group(language)]), office_tag(language))
    # A run of only Latin letters or figures, such as a name, keeps its own direction.
    text = "".join(map(str, run.itertext()))
    is_right_to_left = writing.is_right_to_left and bool(writing.letter.search(text) or not any(map(str.isalnum, text)))
    _switch(properties, "rtl", is_right_to_left)
    for name, twin in _COMPLEX_TWINS.items():
        plain = child(properties, name)
        if is_right_to_left and plain is not None and child(properties, twin) is None:
            copy = deepcopy(plain)
            copy.tag = sibling_name(run, twin)
            plain.addnext(copy)


def mark_paragraph(paragraph: Element, language: Language) -> None:
    if language.writing.is_right_to_left or child(paragraph, "pPr") is not None:
        _switch(_properties(paragraph, "pPr"), "bidi", language.writing.is_right_to_left)


def mark_defaults(root: Element, language: Language) -> bool:
    """In the styles and settings, which decide the theme's fonts and the language of what is typed later."""
    slot = sibling_name(root, _SLOTS[script_group(language)])
    stale = [each for each in root.iter("{*}lang", "{*}themeFontLang") if each.get(slot) != office_tag(language)]
    for element in stale:
        element.set(slot, office_tag(language))
    return bool(stale)


def _properties(parent: Element, name: str) -> Element:
    found = child(parent, name)
    if found is None:
        found = etree.SubElement(parent, sibling_name(parent, name))
        parent.insert(0, found)
    return found


def _property(properties: Element, name: str) -> Element:
    found = child(properties, name)
    if found is None:
        followers = _FOLLOWERS[name].split()
        # Extensions in other namespaces, which have no name here, come last too.
        place = next(
            (index for index, each in enumerate(properties) if name_of(each) in [*followers, ""]), len(properties)
        )
        found = etree.SubElement(properties, sibling_name(properties, name))
        properties.insert(place, found)
    return found


def _switch(properties: Element, name: str, is_on: bool) -> None:
    if is_on:
        _property(properties, name).attrib.clear()
    elif (found := child(properties, name)) is not None:
        found.set(sibling_name(properties, "val"), "0")
