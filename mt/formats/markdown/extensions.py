"""The inline syntax that documentation sites add to Markdown, as one rule for markdown-it."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from markdown_it.common.utils import normalizeReference
from markdown_it.rules_inline import StateInline

from lexicons.storage.tables import read_table
from mt.formats.inline import Kind, Role
from mt.formats.markdown import jsx, templates
from mt.formats.passages import Atom

ATTRIBUTES = re.compile(r"\{(?::|[ ]*[#.][^\W\d]|[ ]*[\w-]+=)[^{}\n]{0,500}\}")
"""As in `[Go](a.md){ .button }`. They belong to the markup that they follow."""
_ANNOTATION = re.compile(r"\(\d{1,2}\)")
_SPACE_EXPRESSION = re.compile(r"""\{(["']) \1\}""")


class _Syntax(NamedTuple):
    pattern: re.Pattern[str]
    kind: Kind
    role: Role


@cache
def _syntaxes() -> dict[str, list[_Syntax]]:
    """By the character that each begins with."""
    found: dict[str, list[_Syntax]] = {}
    for _, row in read_table(Path(__file__).with_name("extensions.tsv"), ["name", "first", "kind", "role", "pattern"]):
        syntax = _Syntax(re.compile(row["pattern"]), cast(Kind, row["kind"]), cast(Role, row["role"]))
        for first in row["first"]:
            found.setdefault(first, []).append(syntax)
    return found


def extension(state: StateInline, silent: bool) -> bool:
    """Pushes a token that carries its atom."""
    atoms = list(_atoms(state))
    if not atoms or atoms[-1].end > state.posMax:
        return False
    # Within a link's text, markdown-it takes a step over [ for a link inside a link.
    if silent and state.src[state.pos] == "[":
        return False
    if not silent:
        state.push("extension", "", 0).meta["atom"] = atoms[0]
    if len(atoms) > 1 and not silent:
        limit = state.posMax
        state.pos, state.posMax = atoms[0].end, atoms[1].start
        state.md.inline.tokenize(state)
        state.posMax = limit
        state.push("extension", "", 0).meta["atom"] = atoms[1]
    state.pos = atoms[-1].end
    return True


def _atoms(state: StateInline) -> Iterator[Atom]:
    """One, or the two around some text."""
    source, start = state.src, state.pos
    if source[start] == "{" and (atom := _code(state)):
        yield atom
        return
    for pattern, kind, role in _syntaxes().get(source[start], ()):
        if not (match := pattern.match(source, start, state.posMax)):
            continue
        if _is_reference(match, state):
            return
        end = with_attributes(source, match.end())
        if kind == "open":
            name = source[start : match.start("text")]
            yield Atom("open", start, match.start("text"), f" {name}", role)
            yield Atom("close", match.end("text"), end, f" {name}", role)
        else:
            yield Atom(kind, start, end, role=role)
        return
    if state.env.get("annotates") and (match := _ANNOTATION.match(source, start)):
        yield Atom("empty", start, match.end(), role="superscript")


def _is_reference(match: re.Match[str], state: StateInline) -> bool:
    """`[text]{.wide}` is a link, and no span, where the page defines `[text]`."""
    text = match.groupdict().get("text")
    return match[0] == f"[{text}]" and normalizeReference(text or "") in state.env.get("references", ())


def _code(state: StateInline) -> Atom | None:
    source, start = state.src, state.pos
    if not state.env.get("mdx"):
        tag = templates.TAG.match(source, start)
        return templates.tag_atom(source, start, tag.end()) if tag else None
    end = jsx.end_of_expression(source, start, state.env)
    if end is None:
        return None
    if _SPACE_EXPRESSION.match(source, start):
        return Atom("text", start, end, " ")
    return Atom("empty" if source.startswith("{/*", start) else "word", start, end)


def with_attributes(source: str, end: int) -> int:
    match = ATTRIBUTES.match(source, end)
    return match.end() if match else end
