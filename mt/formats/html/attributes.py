"""The attributes that hold text for a reader."""

from mt.formats.html.events import Event
from mt.formats.html.vocabulary import names

_ON_ANY = names(
    "alt title placeholder aria-label aria-description aria-placeholder aria-roledescription aria-valuetext"
)
_BY_ELEMENT = {"optgroup": "label", "option": "label", "track": "label", "th": "abbr", "table": "summary"}
_ON_COMPONENTS = names("label caption description heading subtitle summary text")
_BUTTONS = names("button submit reset")
_METADATA = names(
    "description keywords og:title og:description og:image:alt twitter:title twitter:description twitter:image:alt"
)


def worded_attributes(tag: Event, is_component: bool = False) -> frozenset[str]:
    """A component is an element that a site defines for itself in JSX."""
    wanted = {*_ON_ANY, _BY_ELEMENT.get(tag.name, "")}
    if is_component:
        wanted |= _ON_COMPONENTS
    if tag.name == "input" and tag.attributes.get("type") in _BUTTONS:
        wanted.add("value")
    if tag.name == "meta" and (tag.attributes.get("name") or tag.attributes.get("property")) in _METADATA:
        wanted.add("content")
    return frozenset(wanted.intersection(tag.attributes))
