"""The shortcodes of Hugo, and the tags of Liquid, Jinja and Markdoc, in Markdown."""

import re
from collections.abc import Iterator

from mt.formats.inline import Inline, plain
from mt.formats.passages import Atom, Copy, Passage, has_letters

# No match runs past the next opener, which keeps the search linear.
TAG = re.compile(
    r"\{\{[<%](?:(?!\{\{).)*?[>%]\}\}|\{\{\{?(?:(?!\{\{).)*?\}\}\}?|\{%(?:(?!\{%).)*?%\}|\{#\s(?:(?!\{#).)*?#\}",
    re.DOTALL,
)
_CODE = "highlight|code|codeblock|mermaid|katex|math|goat|comment|plantuml"
VERBATIM_OPENING = rf"(?:\{{\{{[<%]|\{{%-?)\s*(?:{_CODE})\b(?!.*/\s*[>%]\}})"
VERBATIM_CLOSING = rf"(?:\{{\{{[<%]|\{{%-?)\s*(?:/\s*|end)(?:{_CODE})\b"
_NAME = re.compile(r"(?P<family>\{\{[<%]|\{%)-?\s*(?P<end>/\s*|end)?(?P<name>[\w./-]*\w)")
_BRANCHES = frozenset({"if", "elif", "elsif", "else", "unless", "for", "case", "when", "raw"})
_IN_ADDRESS = re.compile(r"\]\((?:[^\s(){}]*+\{[{%][^{}\n]*\}\}?)+|^ *\[[^\[\]\n^]+\]: *\{[{%].*\}", re.MULTILINE)
_PARAMETER = re.compile(r'\b(?:title|caption|alt|label|summary|header)="([^"\\{}\n]*)"')
_LINE_END = re.compile(r"[ \t]*(\n|$)?")


def end_of_lines(source: str, position: int) -> int | None:
    """Where the tags that begin here end, if nothing follows them on their line. A lone `{{ name }}` is a word."""
    while (tag := TAG.match(source, position)) and (_NAME.match(tag[0]) or tag[0].startswith("{#")):
        after = _LINE_END.match(source, tag.end())
        assert after is not None
        if after[1] is not None:
            return tag.end()
        position = after.end()
    return None


def with_plain_addresses(source: str) -> str:
    """With filler for the tags in a link's address, whose spaces and quotes would keep it from being a link."""
    if "{" not in source:
        return source
    return _IN_ADDRESS.sub(lambda address: TAG.sub(lambda tag: "x" * len(tag[0]), address[0]), source)


def tag_atom(source: str, start: int, end: int) -> Atom:
    """A tag that branches must stay in its place. An `open` that is never closed is a word."""
    match = _NAME.match(source, start, end)
    if not match:
        return Atom("empty" if source.startswith("{#", start) else "word", start, end)
    if match["name"] in _BRANCHES:
        return Atom("break", start, end)
    return Atom("close" if match["end"] else "open", start, end, "{" + match["name"])


def parameter_passages(source: str, start: int, end: int) -> Iterator[Passage]:
    for match in _PARAMETER.finditer(source, start, end):
        if has_letters((match[1],)):
            yield Passage(match.start(1), match.end(1), (match[1],), _parameter)


def _parameter(translation: Inline, copy: Copy) -> str:
    """No escape for a quotation mark works in every template language."""
    return re.sub(r'"(?=\w)', "“", " ".join(plain(translation).split())).replace('"', "”")
