"""The blocks of a Markdown file that hold text, and where their content stands in the source."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from markdown_it.rules_block import StateBlock, paragraph

from mt.files.limits import MAX_NESTING, check_nesting, check_paragraph
from mt.files.paragraphs import split_lines
from mt.formats.markdown.inline import Env, Parser

_FRONT_MATTER = re.compile(
    r"---[ \t]*\n(?!\s*\n)(?:.*\n)*?(?:---|\.\.\.)[ \t]*$|\+\+\+[ \t]*\n(?:.*\n)*?\+\+\+[ \t]*$", re.M
)
_SPACED_FRONT_MATTER = re.compile(r"---[ \t]*\n\s*\n[\w-]+:.*\n(?:.*\n)*?---[ \t]*$", re.M)
_FOOTNOTE = re.compile(r"\[\^[^\s\[\]]+\]:")


class Block(NamedTuple):
    """`marks` pairs offsets in `content` with those in the source, wherever the two fall out of step."""

    kind: str
    content: str
    marks: list[tuple[int, int]]

    def place(self, offset: int) -> int:
        inner, outer = self.marks[bisect_right(self.marks, offset, key=lambda mark: mark[0]) - 1]
        return outer + offset - inner


def _footnote(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A footnote is a paragraph of its own, and never a link definition."""
    if state.is_code_block(start) or not _FOOTNOTE.match(state.src, state.bMarks[start] + state.tShift[start]):
        return False
    return silent or paragraph(state, start, end, False)


# Past its own limit markdown-it drops text silently, so that limit lies above ours. A list takes two levels.
_PARSER = Parser("commonmark", {"maxNesting": MAX_NESTING + 3}).enable("table")
_PARSER.core.ruler.enableOnly(["normalize", "block"])
_PARSER.block.ruler.before("reference", "footnote", _footnote, {"alt": ["paragraph", "reference"]})


def is_paragraph(text: str) -> bool:
    tokens = _PARSER.parse(text)
    return len(tokens) == 3 and tokens[0].type == "paragraph_open" and tokens[1].content == text.strip(" \t\n")


def find_blocks(source: str, env: Env) -> Iterator[Block]:
    """Link definitions are in `env` by the time the first block comes."""
    raw = list(split_lines(source))
    starts = [0, *accumulate(map(len, raw))]
    lines = [line.rstrip("\r\n").replace("\0", "\ufffd") for line in raw]
    kind, cursor = "", 0
    for token in _PARSER.parse(_without_front_matter("\n".join(lines) + "\n"), env):
        check_nesting(token.level)
        if token.type == "tr_open":
            cursor = 0
        if token.type not in ("inline", "html_block") or not token.map:
            kind = token.type.removesuffix("_open")
            continue
        row, content = token.map[0], token.content
        if token.type == "html_block":
            yield _lines("html", content.removesuffix("\n"), row, lines, starts)
            continue
        check_paragraph(len(content))
        if kind in ("th", "td"):
            written = content.replace("|", "\\|")
            if (column := lines[row].find(written, cursor)) >= 0:
                cursor = column + len(written)
                yield _cell(content, starts[row] + column)
        else:
            yield _lines(kind, content, row, lines, starts)


def _without_front_matter(text: str) -> str:
    match = _FRONT_MATTER.match(text) or _SPACED_FRONT_MATTER.match(text)
    return "\n" * match[0].count("\n") + text[match.end() :] if match else text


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
