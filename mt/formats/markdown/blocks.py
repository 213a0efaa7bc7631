"""The blocks of a Markdown file that hold text, and where their content stands in the source."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from markdown_it.token import Token

from mt.files.limits import MAX_NESTING, check_nesting, check_paragraph
from mt.files.paragraphs import split_lines
from mt.formats.markdown import containers, front_matter, templates
from mt.formats.markdown.inline import Env, Parser

_DATA_ADDRESS = re.compile(r"data:[\w/+.;=-]*,[^\s)\"]*")
_DIRECTIVE = re.compile(r"\{(?:note|tip|hint|warning|important|caution|attention|danger|seealso|admonition)\}")


class Block(NamedTuple):
    """`marks` pairs offsets in `content` with those in the source, wherever the two fall out of step."""

    kind: str
    content: str
    marks: list[tuple[int, int]]

    def place(self, offset: int) -> int:
        inner, outer = self.marks[bisect_right(self.marks, offset, key=lambda mark: mark[0]) - 1]
        return outer + offset - inner


@cache
def _parser(is_mdx: bool) -> Parser:
    # Past its own limit markdown-it drops text silently, so that limit lies above ours. A list takes two levels.
    parser = Parser("commonmark", {"maxNesting": MAX_NESTING + 3})
    parser.enable("table")
    parser.core.ruler.enableOnly(["normalize", "block"])
    rules = [
        containers.titled_container,
        containers.labelled_container,
        containers.marker_line,
        containers.verbatim_block,
    ]
    if is_mdx:
        parser.disable(["code", "html_block"])
        parser.block.ruler.before("table", "module", containers.module_lines)
        rules.append(containers.jsx_lines)
    else:
        rules += [containers.template_lines, containers.markdown_inside]
    for rule in rules:
        parser.block.ruler.before("table", rule.__name__, rule, {"alt": ["paragraph", "reference", "blockquote"]})
    return parser


def parse_blocks(source: str, env: Env) -> list[Token]:
    length = front_matter.length_of(source)
    env["unclosed"] = set()
    return _parser(bool(env.get("mdx"))).parse("\n" * source.count("\n", 0, length) + source[length:], env)


def is_paragraph(text: str, env: Env) -> bool:
    tokens = _parser(bool(env.get("mdx"))).parse(text)
    return len(tokens) == 3 and tokens[0].type == "paragraph_open" and tokens[1].content == text.strip(" \t\n")


def find_blocks(source: str, env: Env) -> Iterator[Block]:
    """Link definitions are in `env` by the time the first block comes."""
    raw = list(split_lines(source))
    starts = [0, *accumulate(map(len, raw))]
    lines = [templates.with_plain_addresses(line.rstrip("\r\n").replace("\0", "\ufffd")) for line in raw]
    tokens = parse_blocks("\n".join(lines) + "\n", env)
    definitions = {token.map[0] for token in tokens if token.type == "definition" and token.map}
    kind, cursor = "", 0
    disputed = range(0)
    for token in tokens:
        check_nesting(token.level)
        if token.map and token.map[0] in disputed:
            if token.type == "inline":
                yield Block("disputed", token.content, [(0, starts[token.map[0]])])
            continue
        if token.type == "fence":
            disputed = _rest_of_loose_fence(token, lines)
        if token.type == "tr_open":
            cursor = 0
        if token.type == "fence" and token.map and _DIRECTIVE.match(token.info):
            yield Block("directive", token.content, [(0, starts[token.map[0]])])
        if token.type not in ("inline", "html_block", "template", "module") or not token.map:
            kind = token.type.removesuffix("_open")
            continue
        row, content = token.map[0], token.content
        if token.type != "inline":
            yield _lines(token.type.removesuffix("_block"), content.removesuffix("\n"), row, lines, starts)
            continue
        check_paragraph(len(_DATA_ADDRESS.sub("", content)))
        if token.meta:  # a title in a marker
            column = len(lines[row].rstrip()) - token.meta["tail"] - len(content)
            yield Block(token.meta["kind"], content, [(0, starts[row] + column)])
        elif kind in ("th", "td"):
            written = content.replace("|", "\\|")
            if (column := lines[row].find(written, cursor)) >= 0:
                cursor = column + len(written)
                yield _cell(content, starts[row] + column)
            else:
                yield Block("unplaced", content, [(0, starts[row])])
        elif token.map[1] in definitions:  # each line above a definition is a term
            for number, term in enumerate(content.split("\n"), row):
                yield _lines(kind, term.strip(), number, lines, starts)
        else:
            yield _lines(kind, content, row, lines, starts)


def _rest_of_loose_fence(fence: Token, lines: list[str]) -> range:
    """A blank line ends a quotation and its fence in CommonMark. Python-Markdown reads on to the closing mark."""
    first, end = fence.map or (0, 0)
    is_closed = fence.content.count("\n") == end - first - 2
    if is_closed or not lines[first].lstrip().startswith(">"):
        return range(0)
    for row in range(end, len(lines)):
        words = lines[row].strip("> \t")
        if words == fence.markup:
            return range(end, row + 1)
        if words.startswith(("```", "~~~")) or (words and not lines[row].lstrip().startswith(">")):
            break
    return range(0)


def _cell(content: str, start: int) -> Block:
    pipes = (match.end() for match in re.finditer(r"\|", content))
    return Block("cell", content, [(0, start), *((end, start + end + count) for count, end in enumerate(pipes, 1))])


def _lines(kind: str, content: str, first: int, lines: list[str], starts: list[int]) -> Block:
    marks, offset = [], 0
    for row, line in enumerate(content.split("\n"), first):
        # The parser may have turned the tabs of an indent into spaces.
        words = line.lstrip(" \t")
        marks.append((offset, starts[row] + lines[row].rfind(words) - (len(line) - len(words))))
        offset += len(line) + 1
    return Block(kind, content, marks)
