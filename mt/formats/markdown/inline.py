"""The inline content of a Markdown block as atoms with offsets, which markdown-it does not give by itself."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from mt.formats.html.elements import is_kept
from mt.formats.html.events import Event, scan
from mt.formats.html.passages import tag_atom
from mt.formats.passages import Atom, pair_up

Env = dict[str, Any]
Rule = Callable[[StateInline, bool], bool]

EMPHASIS = {"*": "em", "_": "em", "**": "strong", "__": "strong", "~~": "del"}
LINK, IMAGE, BREAK = "[", "![", "\n"
NATIVE = frozenset({*EMPHASIS, LINK})
_FOOTNOTE = re.compile(r"\[\^[^\s\[\]]+\](?!\()")


class Parser(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        """Nothing is rendered here, and a `file:` or `data:` destination must be kept like any other."""
        return True


def _footnote(state: StateInline, silent: bool) -> bool:
    # Passing when silent lets a mark stand within a link's text.
    if silent or not (match := _FOOTNOTE.match(state.src, state.pos, state.posMax)):
        return False
    state.push("footnote", "", 0)
    state.pos = match.end()
    return True


def _located(rule: Rule) -> Rule:
    """Note on a rule's last token the stretch that it took, and for a link where its text ends."""

    def located(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if not silent and len(state.tokens) > count and (token := state.tokens[-1]).type != "text":
            token.meta["span"] = start, state.pos
            if rule is rules_inline.link:
                token.meta["label"] = state.md.helpers.parseLinkLabel(state, start)
        return True

    return located


def _parser() -> Parser:
    parser = Parser("commonmark")
    parser.enable("strikethrough")
    parser.inline.ruler.before("link", "footnote", _located(_footnote))
    for name in ("newline", "escape", "link", "image", "autolink", "html_inline"):
        parser.inline.ruler.at(name, _located(getattr(rules_inline, name)))
    parser.inline.ruler.at("backticks", _located(rules_inline.backtick))
    return parser


_PARSER = _parser()


class Content:
    """`atoms` follow the parser token by token. Emphasis is known by its marker, and has no offsets."""

    def __init__(self, source: str, env: Env) -> None:
        self.source = source
        self.tags: dict[int, Event] = {}
        self.alt_ends: dict[int, int] = {}
        self.link_starts: dict[int, int] = {}
        self.atoms: list[Atom] = []
        self._link = 0
        for token in _PARSER.inline.parse(source, _PARSER, env, []):
            self._add(token)

    def words(self) -> Iterator[Atom]:
        """The atoms, with an HTML element that is not translated as one word."""
        pairs = pair_up(self.atoms, NATIVE) if self.tags else {}
        index = 0
        while index < len(self.atoms):
            atom = self.atoms[index]
            if index in pairs and atom.value not in NATIVE and is_kept(self.tags[atom.start]):
                index = pairs[index]
                atom = Atom("word", atom.start, self.atoms[index].end)
            yield atom
            index += 1

    def _add(self, token: Token) -> None:
        start, end = token.meta.get("span", (0, 0))
        if token.type in ("text", "text_special", "softbreak"):
            self.atoms.append(Atom("text", 0, 0, "\n" if token.type == "softbreak" else token.content))
        elif token.type == "link_open":
            if token.markup == "autolink":
                return
            self._link = len(self.atoms)
            self.atoms.append(Atom("open", 0, 0, LINK))
        elif token.markup == "autolink":
            self.atoms[-1] = Atom("word", start, end)
        elif token.type == "link_close":
            self.atoms[self._link] = Atom("open", start, start + 1, LINK, "link")
            self.atoms.append(Atom("close", token.meta["label"], end, LINK))
            self.link_starts[token.meta["label"]] = start + 1
        elif token.nesting:
            self.atoms.append(Atom("open" if token.nesting > 0 else "close", 0, 0, token.markup))
        else:
            self.atoms.append(self._leaf(token, start, end))

    def _leaf(self, token: Token, start: int, end: int) -> Atom:
        if token.type == "html_inline":
            tag = self.tags[start] = scan(token.content)[0]._replace(start=start, end=end)
            return tag_atom(tag)
        if token.type == "image":
            self.alt_ends[start] = start + 2 + len(token.content)
            return Atom("empty", start, end, IMAGE, "picture")
        if token.type == "hardbreak":
            while self.source[start] != "\\" and start and self.source[start - 1] == " ":
                start -= 1
            return Atom("break", start, end, BREAK)
        if token.type == "footnote":
            return Atom("empty", start, end, role="superscript")
        return Atom("word" if token.type == "code_inline" else "empty", start, end)
