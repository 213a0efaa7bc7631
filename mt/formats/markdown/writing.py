"""Writing a translation as Markdown that parses back to the same words and tags.

What is markup depends on its neighbours, so spellings are tried from the plainest on, and the parser is the judge.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from mt.formats.markdown.blocks import is_paragraph
from mt.formats.markdown.inline import BREAK, EMPHASIS, LINK, Content, Env
from mt.formats.passages import Atom
from mt.formats.rereading import UnwritableError


class Piece(NamedTuple):
    """Words, or markup as the parser sees it. `origin` is set if that is to be copied from the source."""

    kind: str
    text: str
    origin: Atom | None = None


_SIGNS = r"[*`\[\]]|<(?![\s\d=])|&(?=#?\w+;)|~(?=~)|(?<=~)~|^~|[~!]$|\\(?![^\W_]| )|(?<![^\W_])_|_(?![^\W_])"
_PROTECTED = r"https?://[\w/.~%?=#:+-]+|\{\{?[\w. ]+\}\}?|%\(\w+\)[a-z]|\w*(?:[/\\][\w.~-]+){2,}"
# Escape only backticks, which could pair with one in an image's text, written apart; then every sign outside
# placeholders, paths and URLs; then every sign; then those of extensions too.
_ESCAPES = (
    re.compile("(`)"),
    re.compile(rf"(?<!\w)(?:{_PROTECTED})|({_SIGNS})", re.ASCII),
    re.compile(rf"({_SIGNS}|[<_\\])"),
    re.compile(rf"({_SIGNS}|[<_\\$:+=^~{{(])"),
)
_BLOCK_START = re.compile(
    r"^(?:\d{1,9}(?=[.)](?:\s|$))|(?=#{1,6}(?:\s|$)|>|[-+*](?:\s|$)|[-=*_|:][-=*_|:\s]*$|~~~|```|\[[ xX]\]|\[!|\$\$))"
)
_CLOSING_HASHES = re.compile(r"(?:^|(?<=\s))(?=#+\s*$)")
_MAYBE_MARKUP = re.compile(r"[*_`\[\]<&~\\$:+=^{(]|^(?:!!!|\?\?\?|///|import |export )")
_CODE_IN_MDX = re.compile(r"(\\.)|[{}<]")
_NEEDS_BOUNDARY = ("==", "^^")
"""Python-Markdown sees these only at the edge of a word."""
_ELEMENTS = {"^": "sup", "~": "sub", "==": "mark", "^^": "ins"}
_STOPS = "。，、：；！？"


def spell(pieces: list[Piece], kind: str, env: Env) -> list[Piece]:
    """`kind` is that of the block, or `alt`."""
    pieces = _merged([Piece("text", re.sub(r"[\r\n]+", " ", p.text)) if p.kind == "text" else p for p in pieces])
    pieces = _merged(list(_kept_apart(pieces)))
    end = " />" if env.get("mdx") else ">"
    # A bracket could end an image's text from within, which parsing that text alone would not show.
    levels = range(2 if kind == "alt" else 0, len(_ESCAPES))
    # Markup that opens a block when it comes first, such as a comment, needs something before it.
    openings = ([], [Piece("markup", f"<wbr{end}")]) if kind in ("paragraph", "heading") else ([],)
    for opening, level, styled in product(openings, levels, list(_styles(pieces, end))):
        written = [*opening, *_escaped(styled, level, kind, bool(env.get("mdx")))]
        if _parses(written, [*opening, *styled], kind, env):
            return written
    raise UnwritableError


def _kept_apart(pieces: list[Piece]) -> Iterator[Piece]:
    """With a space between two code spans that would be one, and outside marks that need it."""
    for before, piece in zip([Piece("text", ""), *pieces], pieces, strict=False):
        last, first = before.text[-1:], piece.text[0]
        fuses = before.origin and piece.origin and last == first and last in "`$"
        opens = piece.origin and piece.origin.kind == "open" and piece.text in _NEEDS_BOUNDARY and last.isalnum()
        closes = before.origin and before.origin.kind == "close" and before.text in _NEEDS_BOUNDARY and first.isalnum()
        if fuses or opens or closes:
            yield Piece("text", " ")
        yield piece


def _styles(pieces: list[Piece], end_of_tag: str) -> Iterator[list[Piece]]:
    if all(piece.kind == "text" for piece in pieces):
        yield pieces
        return
    pieces = _without_idle_spaces(pieces)
    yield pieces
    starred = [p._replace(text=p.text.replace("_", "*")) if p.kind in ("open", "close") else p for p in pieces]
    yield starred
    yield _stops_outside(starred)
    yield [_as_html(piece, end_of_tag) for piece in pieces]


def _merged(pieces: list[Piece]) -> list[Piece]:
    result: list[Piece] = []
    for piece in pieces:
        if piece.kind == "text" and result and result[-1].kind == "text":
            result[-1] = Piece("text", result[-1].text + piece.text)
        elif piece.text:
            result.append(piece)
    return result


def _without_idle_spaces(pieces: list[Piece]) -> list[Piece]:
    """Spaces next to a hard break would be read as part of it."""
    result = list(pieces)
    for index, piece in enumerate(pieces):
        if piece.kind == "text" and index and pieces[index - 1].kind == "break":
            result[index] = Piece("text", piece.text.lstrip(" \t"))
        if piece.kind == "break" and index and result[index - 1].kind == "text":
            result[index - 1] = Piece("text", result[index - 1].text.rstrip(" \t"))
    return _merged(result)


def _stops_outside(pieces: list[Piece]) -> list[Piece]:
    """`**天晴。**稍後` is not emphasis, but `**天晴**。稍後` is."""
    result: list[Piece] = []
    stops = ""
    for piece in pieces:
        if piece.kind != "close":
            result.append(Piece("text", stops))
            stops = ""
        elif result and result[-1].kind == "text":
            text = result.pop().text
            words = text.rstrip(_STOPS + " ")
            stops = text[len(words) :]
            result.append(Piece("text", words))
        result.append(piece)
    return _merged([*result, Piece("text", stops)])


def _as_html(piece: Piece, end_of_tag: str) -> Piece:
    if piece.kind in ("open", "close"):
        return Piece("markup", f"<{'/' * (piece.kind == 'close')}{EMPHASIS[piece.text]}>")
    if piece.origin and piece.text in _ELEMENTS:
        return Piece("markup", f"<{'/' * (piece.origin.kind == 'close')}{_ELEMENTS[piece.text]}>")
    return Piece("markup", f"<br{end_of_tag}") if piece.kind == "break" else piece


def _escaped(pieces: list[Piece], level: int, kind: str, is_mdx: bool) -> Iterator[Piece]:
    for index, piece in enumerate(pieces):
        if piece.kind != "text":
            yield piece
            continue
        before = pieces[index - 1] if index else Piece("break", "")
        text = _ESCAPES[level].sub(lambda match: f"\\{match[1]}" if match[1] else match[0], piece.text)
        if is_mdx:
            text = _CODE_IN_MDX.sub(lambda match: match[1] or f"\\{match[0]}", text)
        if before.kind == "break":
            text = text.lstrip(" \t")
            if kind not in ("cell", "title"):
                text = _BLOCK_START.sub(r"\g<0>\\", text)
        elif before.text.endswith("]") and text[0] in "(:":
            text = "\\" + text
        if kind == "heading" and index == len(pieces) - 1:
            text = _CLOSING_HASHES.sub(r"\\", text)
        yield Piece("text", text)


def _parses(written: list[Piece], meant: list[Piece], kind: str, env: Env) -> bool:
    text = "".join(piece.text for piece in written)
    if len(meant) == 1 and meant[0].kind == "text" and not _MAYBE_MARKUP.search(text):
        return True
    if kind in ("paragraph", "heading") and (not is_paragraph(text, env) or text.rstrip(" \t").endswith("\n")):
        return False
    content = Content(text, env)
    return _outline([piece_of(atom, text) for atom in content.words()]) == _outline(meant)


def _outline(pieces: list[Piece]) -> list[tuple[str, str]]:
    outline = [(piece.kind, piece.text.strip(" \t")) for piece in _merged(pieces)]
    return [entry for entry in outline if entry[1]]


def piece_of(atom: Atom, source: str) -> Piece:
    if atom.kind == "text" or atom.value in EMPHASIS:
        return Piece(atom.kind, atom.value)
    kind = "break" if atom.value == BREAK else "link" if atom.value == LINK else "markup"
    return Piece(kind, source[atom.start : atom.end], atom)
