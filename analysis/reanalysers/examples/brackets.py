"""The bracket notation of the CKIP treebank: `S(agent:NP(Head:Nhaa:我)|Head:VA11:走)#。(PERIODCATEGORY)`."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from analysis.trained.words import ROOT
from lexicons.errors import Location

OPENING = re.compile(r"\s*(?:#?\d\S*\s+)?(?=[^\s#()|:]+\s*\()")
"""What may come before a tree: its number."""
_CLOSING = re.compile(r"\s*(?:#\s*([^\s(]*)\s*(?:\(\w+\))?\s*)?")
_PIECE = re.compile(r"\s*([()|]|[^()|]*)")
_FEATURES = re.compile(r"\[.*")
_WIDE = re.compile(r"(?<![:#])(?<!#\s)[（）：｜]")
_DEEPEST = 100


class Constituent(NamedTuple):
    """A phrase, which has parts, or else a word."""

    role: str
    category: str
    word: str = ""
    parts: tuple["Constituent", ...] = ()

    def leaves(self) -> Iterator["Constituent"]:
        if not self.parts:
            yield self
        for part in self.parts:
            yield from part.leaves()


class Link(NamedTuple):
    """A word's head, and the largest constituent that the word itself heads."""

    head: int
    phrase: Constituent


def with_plain_marks(text: str) -> str:
    """A Chinese keyboard types the notation's marks full-width. One that is a word or the final mark stays."""
    return _WIDE.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)


def read_brackets(text: str, where: Location) -> tuple[Constituent, str]:
    """A tree and its final mark. Features such as `[+NEG]` are dropped."""
    opening = OPENING.match(text)
    tree, end = _constituent(text, opening.end() if opening else 0, where, depth=0)
    if not (closing := _CLOSING.fullmatch(text, end)):
        raise where.error(f"'{text[end:].strip()[:20]}' follows the tree", "check the brackets, one tree to a line")
    return tree, closing[1] or ""


def _constituent(text: str, start: int, where: Location, depth: int) -> tuple[Constituent, int]:
    label, end = _piece(text, start)
    # A word may hold a colon, as 3:30 does, and the treebank has a few words with two roles.
    fields = [field.strip() for field in label.replace(":Head:", ":", 1).split(":", 2)]
    following, after = _piece(text, end)
    if following != "(":
        if len(fields) < 3 or not all(fields) or not fields[-1].strip('"'):
            raise where.error(f"'{label[:30]}' is not a word of a tree", "write role:category:word, as Head:Nab:書")
        return Constituent(_bare(fields[0]), _bare(fields[-2]), fields[-1].strip('"')), end
    if len(fields) != (2 if depth else 1) or not all(fields):
        raise where.error(f"'{label[:30]}' does not open a phrase", "write role:category(, as agent:NP(")
    if depth > _DEEPEST:
        raise where.error(f"the tree is over {_DEEPEST} phrases deep", "check the brackets")
    parts: list[Constituent] = []
    while not parts or following == "|":
        part, end = _constituent(text, after, where, depth + 1)
        parts.append(part)
        following, after = _piece(text, end)
    if following != ")":
        raise where.error(f"'{label[:30]}(' is not closed", "put | between its parts and ) after the last")
    return Constituent(_bare(fields[0]) if depth else "", _bare(fields[-1]), parts=tuple(parts)), after


def _piece(text: str, start: int) -> tuple[str, int]:
    match = _PIECE.match(text, start)
    assert match
    return match[1], match.end()


def _bare(label: str) -> str:
    return _FEATURES.sub("", label)


def marked_head(phrase: Constituent) -> int:
    """The first part with the role `Head`, or failing that `head`, or else the last part."""
    roles = [part.role for part in phrase.parts]
    return next((roles.index(role) for role in ("Head", "head") if role in roles), len(roles) - 1)


def links(tree: Constituent, head_of: Callable[[Constituent], int] = marked_head) -> list[Link]:
    """The tree as dependencies, one for each word. `head_of` says which part heads a phrase."""
    found: list[Link] = []

    def head_word(phrase: Constituent) -> int:
        if not phrase.parts:
            found.append(Link(ROOT, phrase))
            return len(found) - 1
        words = [head_word(part) for part in phrase.parts]
        head = words[head_of(phrase)]
        for word, part in zip(words, phrase.parts, strict=True):
            found[word] = Link(ROOT, phrase) if word == head else Link(head, part)
        return head

    head_word(tree)
    return found
