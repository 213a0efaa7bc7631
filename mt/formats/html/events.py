"""HTML as a flat list of tags and texts with their offsets."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from typing import Literal, NamedTuple

Kind = Literal["start", "end", "single", "text", "other"]

# No match runs past the next opener, which keeps the search linear.
TEMPLATE = re.compile(
    r"\{\{\{?(?:(?!\{\{|</).)*?\}\}\}?|\{%(?:(?!\{%).)*?%\}|\{#\s(?:(?!\{#).)*?#\}"
    r"|<%(?:(?!<%).)*?%>|<\?(?!xml)(?:(?!<\?).)*?\?>",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?""")


class Event(NamedTuple):
    kind: Kind
    start: int
    end: int
    name: str
    attributes: dict[str, str]


class Value(NamedTuple):
    """Where an attribute's value stands, without its quotes."""

    name: str
    start: int
    end: int
    quote: str


def scan(source: str) -> list[Event]:
    """Events that cover the whole source."""
    masked = _mask(source)
    parser = _Parser(masked)
    # Nothing after the last `>` can be a tag, and the parser is quadratic in finding that out.
    last = masked.rfind(">") + 1
    parser.feed(masked[:last] + re.sub("<(?!!--)", "x", masked[last:]))
    parser.close()
    ends = [event.start for event in parser.events[1:]] + [len(source)]
    return [event._replace(end=end) for event, end in zip(parser.events, ends, strict=False)]


def values(source: str, tag: Event) -> Iterator[Value]:
    for match in _ATTRIBUTE.finditer(_mask(source[tag.start : tag.end]), 1 + len(tag.name)):
        if (group := match.lastindex or 1) > 1:
            start, end = match.span(group)
            yield Value(match[1].lower(), tag.start + start, tag.start + end, {2: '"', 3: "'"}.get(group, ""))


def _mask(source: str) -> str:
    """Hide template code, whose quotes and angle brackets are not HTML."""
    return TEMPLATE.sub(lambda match: "x" * len(match[0]), source)


class _Parser(HTMLParser):
    CDATA_CONTENT_ELEMENTS = ("script", "style", "textarea", "xmp")  # type: ignore[misc, assignment, unused-ignore]

    def __init__(self, source: str) -> None:
        super().__init__()
        self.events: list[Event] = []
        self._lines = [0, *(match.end() for match in re.finditer("\n", source))]

    def _add(self, kind: Kind, name: str = "", attrs: list[tuple[str, str | None]] | None = None) -> None:
        if kind == "text" and self.events and self.events[-1].kind == "text":
            return
        line, column = self.getpos()
        attributes = {key: (value or "").lower() for key, value in reversed(attrs or [])}
        self.events.append(Event(kind, self._lines[line - 1] + column, 0, name, attributes))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("start", tag, attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("single", tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._add("end", tag)

    def handle_data(self, data: str) -> None:
        self._add("text")

    def handle_comment(self, data: str) -> None:
        self._add("other", "!--")

    def handle_decl(self, decl: str) -> None:
        self._add("other")

    def handle_pi(self, data: str) -> None:
        self._add("other")

    def parse_comment(self, i: int, report: bool = True) -> int:
        """As in a browser, a comment that is never closed runs to the end."""
        return self._pass_over(i, "-->", "!--")

    def parse_html_declaration(self, i: int) -> int:
        """The standard parser raises on a marked section that it does not know."""
        return self._pass_over(i, "]]>" if self.rawdata.startswith("<![CDATA[", i) else ">", "")

    def _pass_over(self, start: int, closer: str, name: str) -> int:
        self._add("other", name)
        end = self.rawdata.find(closer, start + 2)
        return len(self.rawdata) if end < 0 else end + len(closer)
