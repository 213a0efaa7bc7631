"""What translation must leave as it is in HTML, in a form that can be compared."""

from mt.formats.html.attributes import worded_attributes
from mt.formats.html.elements import is_inline
from mt.formats.html.events import TEMPLATE, Event, scan
from mt.formats.html.vocabulary import RUBY


def structure(source: str) -> list[list[str]]:
    """Each block's tag in order, and after it, in any order, the inline tags and template code up to the next."""
    groups: list[list[str]] = [[]]
    for event in scan(source):
        if event.name in RUBY:
            continue
        if event.kind in ("start", "end", "single") and not is_inline(event):
            groups.append([_signature(event)])
            groups.append([])
        elif event.kind != "text":
            groups[-1].append(_signature(event))
        groups[-1] += TEMPLATE.findall(source, event.start, event.end)
    return [sorted(group) for group in groups]


def _signature(tag: Event) -> str:
    worded = worded_attributes(tag, is_component=True) if tag.attributes else ()
    attributes = [(name, "" if name in worded else value) for name, value in tag.attributes.items()]
    return f"{tag.kind} {tag.name} {attributes}"
