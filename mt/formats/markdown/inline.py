"""The inline content of a Markdown block as atoms with offsets, which markdown-it does not give by itself."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from mt.formats.html.elements import is_kept
from mt.formats.html.events import Event, scan
from mt.formats.html.passages import tag_atom
from mt.formats.markdown import jsx, templates
from mt.formats.markdown.extensions import ATTRIBUTES, extension, with_attributes
from mt.formats.passages import Atom, pair_up

Env = dict[str, Any]
Rule = Callable[[StateInline, bool], bool]

EMPHASIS = {"*": "em", "_": "em", "**": "strong", "__": "strong", "~~": "del"}
LINK, IMAGE, BREAK = "[", "![", "\n"
NATIVE = frozenset({*EMPHASIS, LINK})


class Parser(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        """Nothing is rendered here, and a `file:` or `data:` destination must be kept like any other."""
        return True

    def normalizeLink(self, url: str) -> str:
        return url


def _tag(state: StateInline, silent: bool) -> bool:
    if not state.env.get("mdx"):
        return rules_inline.html_inline(state, silent)
    end = jsx.end_of_tag(state.src, state.pos, state.env)
    if end is None or end > state.posMax:
        return False
    if not silent:
        state.push("html_inline", "", 0).content = jsx.without_expressions(state.src[state.pos : end])
    state.pos = end
    return True


def _located(rule: Rule) -> Rule:
    """Note on a rule's last token the stretch that it took, and for a link where its text ends."""

    def located(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if not silent and len(state.tokens) > count and (token := state.tokens[-1]).type != "text":
            if token.type in ("link_close", "image", "code_inline") and token.markup != "autolink":
                state.pos = min(with_attributes(state.src, state.pos), state.posMax)
            token.meta["span"] = start, state.pos
            if rule is rules_inline.link:
                token.meta["label"] = state.md.helpers.parseLinkLabel(state, start)
        return True

    return located


def _parser() -> Parser:
    parser = Parser("commonmark")
    parser.enable("strikethrough")
    parser.inline.add_terminator_char("(")
    parser.inline.ruler.after("text", "extension", extension)
    parser.inline.ruler.at("html_inline", _located(_tag))
    for name in ("newline", "escape", "link", "image", "autolink"):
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
        self.titles: list[tuple[int, str]] = []
        """Those of links and images."""
        self._link = 0
        self._is_mdx = bool(env.get("mdx"))
        self._emphases: list[int] = []
        self._last_emphasis = 0
        for token in _PARSER.inline.parse(templates.with_plain_addresses(source), _PARSER, env, []):
            self._add(token)

    @cached_property
    def readable(self) -> str:
        """The source, with tags that read as HTML."""
        return jsx.without_expressions(self.source) if self._is_mdx else self.source

    def words(self) -> Iterator[Atom]:
        """The atoms, with a lone shortcode, or an HTML element that is not translated, as one word."""
        pairs = pair_up(self.atoms, NATIVE)
        index = 0
        while index < len(self.atoms):
            atom = self.atoms[index]
            if atom.kind == "open" and atom.value.startswith("{") and index not in pairs:
                atom = Atom("word", atom.start, atom.end)
            elif index in pairs and atom.end and atom.start in self.tags and is_kept(self.tags[atom.start]):
                index = pairs[index]
                atom = Atom("word", atom.start, self.atoms[index].end)
            yield atom
            index += 1

    def _add(self, token: Token) -> None:
        start, end = token.meta.get("span", (0, 0))
        if title := token.attrs.get("title"):
            self.titles.append((start, str(title)))
        if token.type == "extension":
            self._add_extension(token.meta["atom"])
        elif token.type in ("text", "text_special", "softbreak"):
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
        elif token.nesting > 0:
            self._emphases.append(len(self.atoms))
            self.atoms.append(Atom("open", 0, 0, token.markup))
        elif token.nesting < 0:
            self._last_emphasis = self._emphases.pop()
            self.atoms.append(Atom("close", 0, 0, token.markup))
        else:
            self.atoms.append(self._leaf(token, start, end))

    def _add_extension(self, atom: Atom) -> None:
        last = next((each for each in reversed(self.atoms[-3:]) if each.kind != "text" or each.value), None)
        follows_emphasis = last is not None and last.kind == "close" and last.value in EMPHASIS
        if follows_emphasis and ATTRIBUTES.match(self.source, atom.start):
            # As the end of an element around the emphasis, the attributes stay next to it.
            self.atoms.insert(self._last_emphasis, Atom("open", 0, 0, "attributes"))
            atom = Atom("close", atom.start, atom.end, "attributes")
        self.atoms.append(atom)

    def _leaf(self, token: Token, start: int, end: int) -> Atom:
        if token.content in ("<>", "</>") and token.type == "html_inline":  # a fragment in JSX
            return Atom("open" if token.content == "<>" else "close", start, end, "<>")
        if token.type == "html_inline":
            tag = self.tags[start] = scan(token.content)[0]._replace(start=start, end=end)
            return self._tag_atom(tag)
        if token.type == "image":
            self.alt_ends[start] = start + 2 + len(token.content)
            return Atom("empty", start, end, IMAGE, "picture")
        if token.type == "hardbreak":
            while self.source[start] != "\\" and start and self.source[start - 1] == " ":
                start -= 1
            return Atom("break", start, end, BREAK)
        return Atom("word" if token.type == "code_inline" else "empty", start, end)

    def _tag_atom(self, tag: Event) -> Atom:
        if not (self._is_mdx and self.source[tag.start : tag.end].lstrip("</")[0].isupper()):
            return tag_atom(tag)
        if tag.kind == "single":  # It may print a word, such as a version.
            return Atom("word", tag.start, tag.end)
        return Atom("open" if tag.kind == "start" else "close", tag.start, tag.end, tag.name, "link")
