"""The block syntax that documentation sites add to Markdown, as rules for markdown-it.

Each rule keeps its markers as a `marker` token, and hands on the prose in them as an `inline` token.
"""

import re

from markdown_it.rules_block import StateBlock

from mt.formats.markdown import jsx, templates

_BODY_INDENT = 4
_TITLED = re.compile(r"""(?:!!!|\?\?\?\+?) ?[\w-]+(?: +[\w-]+)*+(?: +"(?P<title>.*)")?|===[+!]{0,2} +"(?P<tab>.*)\"""")
_LABELLED = re.compile(
    r"(?P<definition>:[ \t]+(?=\S))|\[\^[^\s\[\]]+\]:[ \t]*|[A-Za-z][.)] {2,}|(?:#|[ivx]{2,5}|[IVX]{2,5})[.)] +"
)
_ROMAN = "(?=[A-Z]{2})M*(?:C[MD]|D?C*)(?:X[CL]|L?X*)(?:I[XV]|V?I*)"
_CLOSE_LETTER = re.compile(rf"(?:[a-z]\.|[A-Za-z]\)|\([a-z]\)|\([ivx]{{2,5}}\)|{_ROMAN}[.)]) +(?=\S)")
"""A lettered item with one space, or a high Roman numeral. A lone capital would be an initial: B. Russell."""
_FIRST_LETTERS = ("a", "A", "i")
_ONE_LINE = [
    re.compile(pattern)
    for pattern in (
        r":{2,}[\w-]+\[(?P<alt>.*)\](?:\{[^{}]*\})?",  # a directive with a label
        r":{3,} ?(?:[\w-]+|\{(?:note|tip|hint|warning|important|admonition|dropdown|tab-item)\}) +(?P<title>[^\s{].*)",
        r":{3,}.*|::[\w-]+\{[^{}]*\}",
        r"/{3,} *(?:admonition|attention|caution|danger|details|error|example|hint|important|info|note|tab|tip|warning)"
        r" *\| *(?P<title>\S.*)",
        r"/{3,}(?: *[\w-]+(?: *\|.*)?)?",
        r"\*\[[^\[\]]+\]: *(?P<title>\S.*)?",  # an abbreviation
        r";*-+8<-+ +[\"'].*|<<< +[@./].*",  # a snippet
        r"\([\w:.-]+\)=",  # a target in MyST
        r"\[TOC\]|\[\[_?(?:TOC|toc)_?\]\]",
    )
]
_OPTION = re.compile(r":[\w-]+:(?: .*)?")
_FENCES = [
    (re.compile(opening), re.compile(closing))
    for opening, closing in (
        (r"\$\$(?!.*\$\$)", r"\$\$(?: *[({].*[)}])?$"),
        (r"\\\[$", r"\\\]$"),
        (r"\\begin\{[a-z]+\*?\}", r"^\\end\{(?:align|alignat|equation|eqnarray|gather|multline)\*?\}$"),
        (r"-+8<-+$", r"^-+8<-+$"),
        (templates.VERBATIM_OPENING, templates.VERBATIM_CLOSING),
    )
]
_MARKDOWN_INSIDE = re.compile(r"<[a-z][^<>]*\smarkdown(?:=[^\s<>]+)?(?:\s[^<>]*)?>")


def line_at(state: StateBlock, line: int) -> str:
    return state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]].rstrip()


def titled_container(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """An admonition or a tab in MkDocs, whose body is indented."""
    match = None if state.is_code_block(start) else _TITLED.fullmatch(line_at(state, start))
    if match and not silent:
        _push_marker(state, start, match)
        state.line = start + 1
        _read_body(state, start + 1, end, state.sCount[start] + _BODY_INDENT)
    return bool(match)


def labelled_container(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A definition, a footnote or a lettered item. Its body begins after the label, and goes on in indented lines."""
    match = None if state.is_code_block(start) else _label_at(state, start, in_paragraph=silent)
    if match and not silent:
        token = state.push("definition" if match.lastgroup == "definition" else "marker", "", 0)
        token.content, token.map = match[0].rstrip(), [start, start + 1]
        saved = state.bMarks[start], state.tShift[start], state.sCount[start]
        state.bMarks[start] += state.tShift[start] + match.end()
        state.tShift[start] = 0
        state.sCount[start] += _BODY_INDENT
        _read_body(state, start, end, state.sCount[start])
        state.bMarks[start], state.tShift[start], state.sCount[start] = saved
        state.line = max(state.line, start + 1)
    return bool(match)


def _label_at(state: StateBlock, line: int, in_paragraph: bool) -> re.Match[str] | None:
    text = line_at(state, line)
    if match := _LABELLED.match(text):
        return match
    # A wrapped line may begin with "p. 5", so only a list's first item or its next one ends a paragraph.
    may_be_item = text.lstrip("(").startswith(_FIRST_LETTERS) or state.sCount[line] < state.blkIndent
    return _CLOSE_LETTER.match(text) if may_be_item or not in_paragraph else None


def marker_line(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A line that opens or closes a container, whose body is ordinary Markdown. Options may follow it."""
    line = "" if state.is_code_block(start) else line_at(state, start)
    match = next(filter(None, (pattern.fullmatch(line) for pattern in _ONE_LINE)), None)
    if match and not silent:
        _push_marker(state, start, match)
        state.line = start + 1
        while state.line < end and line.startswith(":::") and _OPTION.fullmatch(line_at(state, state.line)):
            state.line += 1
    return bool(match)


def verbatim_block(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """Mathematics or code between two marks."""
    line = "" if state.is_code_block(start) else line_at(state, start)
    for opening, closing in _FENCES:
        # A mark that is never closed is looked for once, which keeps the work linear.
        unclosed = state.env.setdefault("unclosed", set())
        if not opening.match(line) or (closing, end) in unclosed:
            continue
        first = start if closing.search(line[2:]) else start + 1
        last = next((row for row in range(first, end) if closing.search(line_at(state, row))), None)
        if last is None:
            unclosed.add((closing, end))
            return False
        return silent or _take(state, "marker", start, last + 1)
    return False


def template_lines(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """Lines that hold nothing but shortcodes or template tags."""
    if state.is_code_block(start):
        return False
    stop = templates.end_of_lines(state.src, state.bMarks[start] + state.tShift[start])
    return stop is not None and (silent or _take(state, "template", start, _line_after(state, start, stop)))


def markdown_inside(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """An HTML tag with the attribute `markdown` is a block by itself, blank line or none."""
    if state.is_code_block(start) or not _MARKDOWN_INSIDE.fullmatch(line_at(state, start)):
        return False
    return silent or _take(state, "html_block", start, start + 1)


def jsx_lines(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """In MDX, lines that hold nothing but tags and expressions."""
    stop = jsx.end_of_lines(state.src, state.bMarks[start] + state.tShift[start], state.env)
    return stop is not None and (silent or _take(state, "html_block", start, _line_after(state, start, stop)))


def module_lines(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """In MDX, an import or export. It runs to the first blank line outside its brackets."""
    if state.level or state.sCount[start] or not line_at(state, start).startswith(("import ", "export ")):
        return False
    stop = jsx.end_of_module(state.src, state.bMarks[start])
    return silent or _take(state, "module", start, _line_after(state, start, stop))


def _line_after(state: StateBlock, start: int, offset: int) -> int:
    while start < state.lineMax - 1 and state.eMarks[start] < offset:
        start += 1
    return start + 1


def _take(state: StateBlock, kind: str, start: int, end: int) -> bool:
    token = state.push(kind, "", 0)
    token.content, token.map = state.getLines(start, end, state.blkIndent, False), [start, end]
    state.line = end
    return True


def _push_marker(state: StateBlock, line: int, match: re.Match[str]) -> None:
    marker = state.push("marker", "", 0)
    marker.content = match[0]
    if name := match.lastgroup:
        marker.content = match[0][: match.start(name)] + match[0][match.end(name) :]
        title = state.push("inline", "", 0)
        title.content, title.map = match[name], [line, line + 1]
        title.meta = {"kind": "alt" if name == "alt" else "title", "tail": match.end() - match.end(name)}


def _read_body(state: StateBlock, start: int, end: int, indent: int) -> None:
    saved = state.blkIndent, state.listIndent
    state.listIndent = state.blkIndent  # As in a list's item, so that a numbered item after the body ends it.
    state.blkIndent = indent
    state.push("body_open", "", 1)
    state.md.block.tokenize(state, start, end)
    state.push("body_close", "", -1)
    state.blkIndent, state.listIndent = saved
