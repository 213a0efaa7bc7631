"""Text with inline markup, as file formats hand it over and get it back."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

Kind = Literal["open", "close", "word", "empty", "break"]
Role = Literal["", "link", "superscript", "subscript", "picture"]


class Tag(NamedTuple):
    """A piece of markup, known to the translator only by its number.

    `open` and `close` enclose words, and nest. `word` stands in the sentence as a word does but is never translated,
    like a code span. `empty` takes no part in the sentence, like an image or a bookmark. `break` is layout, like a
    line break or a form's control: it ends a segment, and no word or other break ever crosses it.
    """

    kind: Kind
    key: int
    role: Role = ""
    """What a reader sees of it, where that decides which letters make one word. A `close` has its `open`'s role.

    Neighbouring links are segments of their own. A superscript or subscript is no part of the word before it but stays
    with that word, as does an `empty` superscript, which is a footnote's mark. A picture parts the words beside it.
    """


Inline = tuple[str | Tag, ...]
"""One paragraph. Its translation has every tag exactly once, nested as before, though perhaps in another order."""


def plain(text: Inline) -> str:
    """The words alone, with a line end for a break and ^ before the power of a number."""
    parts = [""]
    is_raised = False
    for piece in text:
        if isinstance(piece, str):
            if is_raised and parts[-1][-1:].isdigit() and piece[:1].isdigit():
                parts.append("^")
            parts.append(piece)
            is_raised = False
        elif piece.kind == "break":
            parts.append("\n")
        elif piece.kind == "open" and piece.role == "superscript":
            is_raised = True
    return "".join(parts)


def joined(pieces: Iterable[str | Tag]) -> Inline:
    """With neighbouring strings made one, and no empty ones."""
    result: list[str | Tag] = []
    words: list[str] = []
    for piece in pieces:
        if isinstance(piece, str):
            words.append(piece)
        else:
            result += ["".join(words), piece]
            words = []
    return tuple(piece for piece in (*result, "".join(words)) if piece != "")


def has_same_tags(text: Inline, translation: Inline) -> bool:
    """Whether a translation has each of a text's tags once, and closes them in good order."""
    tags = [piece for piece in translation if isinstance(piece, Tag)]
    opened = []
    for tag in tags:
        if tag.kind == "open":
            opened.append(tag.key)
        elif tag.kind == "close" and (not opened or opened.pop() != tag.key):
            return False
    return sorted(tags) == sorted(piece for piece in text if isinstance(piece, Tag))
