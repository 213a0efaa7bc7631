"""What translation must leave as it is in Markdown, in a form that can be compared."""

from collections.abc import Iterator

from markdown_it.token import Token

from mt.formats.html.structure import structure as html_structure
from mt.formats.markdown import jsx, templates
from mt.formats.markdown.blocks import parse_blocks
from mt.formats.markdown.inline import Content, Env

_SIGNS = frozenset("*_`[<{$:+=^~\\(\n")
"""A text with none of these has no markup."""


def structure(source: str, env: Env) -> list[object]:
    """The blocks in order, each with the kinds of markup in it in any order."""
    env = dict(env)
    tokens = parse_blocks(templates.with_plain_addresses(source), env)
    return [(token.type, token.markup, token.level, token.hidden, _inside(token, env)) for token in tokens]


def _inside(token: Token, env: Env) -> object:
    if token.type == "html_block":
        return html_structure(jsx.without_expressions(token.content) if env.get("mdx") else token.content)
    if token.type == "template":
        return len(templates.TAG.findall(token.content))
    if token.type == "inline":
        return sorted(_markup(token.content, env))
    return token.content


def _markup(text: str, env: Env) -> Iterator[str]:
    for atom in () if _SIGNS.isdisjoint(text) else Content(text, env).words():
        if atom.kind != "text" and not text.startswith("<wbr", atom.start, atom.end):
            yield atom.kind
