"""A text with tags as one string, for code that reads a syntax which runs across them."""

import re

from mt.formats.inline import Inline, Tag

_FIRST = 0xF0000
_MARK = re.compile("([\U000f0000-\U0010fffd])")


class Marks(dict[str | Tag, str]):
    """A private-use character for each tag, and for each such character that the text has of its own."""

    def __init__(self) -> None:
        self._marked: list[str | Tag] = []

    def __missing__(self, marked: str | Tag) -> str:
        self[marked] = chr(_FIRST + len(self._marked))
        self._marked.append(marked)
        return self[marked]

    def string(self, text: Inline) -> str:
        return "".join(
            _MARK.sub(lambda match: self[match[0]], piece) if isinstance(piece, str) else self[piece] for piece in text
        )

    def inline(self, text: str) -> Inline:
        pieces = filter(None, _MARK.split(text))
        return tuple(self._marked[ord(piece) - _FIRST] if _MARK.match(piece) else piece for piece in pieces)
