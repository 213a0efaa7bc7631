"""What the styles of an OpenDocument file say of its spans, and of its language."""

from lexicons.languages import Language
from mt.formats.inline import Role
from mt.formats.office.elements import Element
from mt.formats.office.language import office_tag, script_group

_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_FO = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"
_UNSEEN = ("rsid", "language", "country", "script", "rfc-language-tag", "opacity")
"""LibreOffice makes a span for each editing session, which a reader cannot see."""
_LANGUAGE_ATTRIBUTES = {
    "western": (f"{_FO}language", f"{_FO}country"),
    "asian": (f"{_STYLE}language-asian", f"{_STYLE}country-asian"),
    "complex": (f"{_STYLE}language-complex", f"{_STYLE}country-complex"),
}

Look = tuple[tuple[str, str], ...]


def looks_of(root: Element) -> dict[str, Look]:
    """By name, what each of a part's automatic styles changes in a text's appearance."""
    looks = {}
    for style in root.iterfind(f"{{*}}automatic-styles/{_STYLE}style"):
        pairs = [(str(key).rpartition("}")[2], str(value)) for each in style for key, value in each.items()]
        seen = [(key, value) for key, value in pairs if not key.startswith(_UNSEEN)]
        if parent := style.get(f"{_STYLE}parent-style-name"):
            seen.append(("style", parent))
        looks[style.get(f"{_STYLE}name", "")] = tuple(sorted(seen))
    return looks


def role_of(look: Look) -> Role:
    position = dict(look).get("text-position", "0").partition(" ")[0]
    if not position.strip("0%"):
        return ""
    return "subscript" if position.startswith(("sub", "-")) else "superscript"


def mark_language(root: Element, language: Language) -> None:
    """In the default styles, and in each style that names a language or a direction of its own."""
    language_attribute, country_attribute = _LANGUAGE_ATTRIBUTES[script_group(language)]
    code, _, country = office_tag(language).partition("-")
    for properties in root.iter(f"{_STYLE}text-properties"):
        if _is_default(properties) or properties.get(language_attribute) not in (None, "zxx", "none"):
            properties.set(language_attribute, code)
            properties.set(country_attribute, country or "none")
    direction, opposite = ("rl-tb", "lr-tb") if language.writing.is_right_to_left else ("lr-tb", "rl-tb")
    for properties in root.iter(f"{_STYLE}paragraph-properties", f"{_STYLE}page-layout-properties"):
        is_unsaid = language.writing.is_right_to_left and _is_default(properties)
        if is_unsaid or properties.get(f"{_STYLE}writing-mode") == opposite:
            properties.set(f"{_STYLE}writing-mode", direction)


def _is_default(properties: Element) -> bool:
    style = properties.getparent()
    return style is not None and style.tag == f"{_STYLE}default-style"
