"""What the name of an HTML element says of the text in and around it."""

from mt.formats.inline import Role


def names(text: str) -> frozenset[str]:
    return frozenset(text.split())


VOID = names("area base basefont br col embed frame hr img input keygen link meta param source track wbr")
INLINE = names(
    "a abbr acronym b bdi bdo big br cite code data del dfn em font i img input ins kbd mark math nobr "
    "picture q rb ruby s samp small source span strike strong sub sup time tspan tt u var wbr"
)
LAYOUT = names("br input")
"""Inline elements that end a segment."""
ROLES: dict[str, Role] = {"a": "link", "sup": "superscript", "sub": "subscript", "img": "picture"}
RUBY = names("ruby rb rt rp rtc")
_BLOCKS = names(
    "address article aside audio blockquote body button canvas caption center col colgroup datalist dd details dialog "
    "div dl dt embed fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe label "
    "legend li main menu meter nav object ol optgroup option output p pre progress section select summary svg table "
    "tbody td text textarea tfoot th thead title tr ul video"
)


def is_block(name: str) -> bool:
    """Whether it is known to be one. In a page, any element that is not known to be inline is taken for one."""
    return name in _BLOCKS
