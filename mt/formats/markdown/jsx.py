"""Where the JavaScript in MDX ends: expressions, tags and modules. Nothing of it is parsed beyond that."""

import re
from collections.abc import Iterator, MutableMapping
from typing import Any

from lexicons.errors import InputError

_STRING = r"""(?<!\w)'(?:[^'\\\n]|\\.)*+'|"(?:[^"\\\n]|\\.)*+"|`(?:[^`\\]|\\.)*+`"""
_TOKEN = re.compile(rf"{_STRING}|/\*(?:(?!/\*).)*?\*/|(?<![:\w])//[^\n}}]*|[{{}}()\[\]]|\n[ \t]*(?=\n)", re.DOTALL)
_TAG_START = re.compile(r"</?(?:[A-Za-z][\w.:-]*+|(?=>))")
_COMMENT = re.compile(r"<!--(?:(?!<!--).)*?-->", re.DOTALL)
"""MDX has none, but Docusaurus lets them pass."""
_IN_TAG = re.compile(r"""(?:[\s\w:.=/-]|"[^"]*+"|'[^']*+')*+""")
_SPACES = re.compile(r"[ \t]*")
_QUOTED_OR_BRACE = re.compile(r"""=\s*(?:"[^"]*+"|'[^']*+')|\{""")
_WORDS = re.compile(r"""\b(?:label|title|description|text)\s*:\s*["'`]([^"'`\n]+)|>\s*([^\W\d][^<>{}=;\n]*)<""")
_MOST_UNCLOSED = 50
"""Each is followed to the end of the file, so they are counted to keep the work linear."""

Env = MutableMapping[str, Any]


def end_of_expression(source: str, start: int, env: Env) -> int | None:
    depth = 0
    for token in _TOKEN.finditer(source, start):
        depth += {"{": 1, "}": -1}.get(token[0], 0)
        if not depth:
            return token.end()
    env["unclosed braces"] = env.get("unclosed braces", 0) + 1
    if env["unclosed braces"] > _MOST_UNCLOSED:
        raise InputError("not valid MDX: many a { is never closed; write \\{ for a brace in text")
    return None


def end_of_tag(source: str, start: int, env: Env) -> int | None:
    if comment := _COMMENT.match(source, start):
        return comment.end()
    match = _TAG_START.match(source, start)
    position = match.end() if match else None
    while position is not None:
        attributes = _IN_TAG.match(source, position)
        assert attributes is not None
        position = attributes.end()
        if source.startswith(">", position):
            return position + 1
        position = end_of_expression(source, position, env) if source.startswith("{", position) else None
    return None


def end_of_lines(source: str, position: int, env: Env) -> int | None:
    """Where the tags and expressions that begin here end, if nothing follows them on their line."""
    while source.startswith(("<", "{"), position):
        end = (end_of_tag if source[position] == "<" else end_of_expression)(source, position, env)
        if end is None:
            return None
        spaces = _SPACES.match(source, end)
        assert spaces is not None
        position = spaces.end()
        if source[position : position + 1] in ("\n", ""):
            return end
    return None


def end_of_module(source: str, start: int) -> int:
    depth = 0
    for token in _TOKEN.finditer(source, start):
        if token[0][0] == "\n" and depth <= 0:
            return token.start()
        depth += (token[0] in "{([") - (token[0] in "})]")
    return len(source)


def without_expressions(tags: str) -> str:
    """With filler that has no letters for each expression, so that the rest reads as HTML."""
    parts = []
    done = position = 0
    while match := _QUOTED_OR_BRACE.search(tags, position):
        position = match.end()
        if match[0] == "{":
            position = end_of_expression(tags, match.start(), {}) or len(tags)
            parts += [tags[done : match.start()], "0" * (position - match.start())]
            done = position
    return "".join(parts) + tags[done:]


def texts_in_code(code: str) -> Iterator[tuple[int, str]]:
    """What looks like text for a reader, such as a tab's label in a list of options."""
    return ((match.start(), match[1] or match[2]) for match in _WORDS.finditer(code))
