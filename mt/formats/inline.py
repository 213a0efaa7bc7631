"""Text with inline markup, as file formats hand it over and get it back."""

from typing import Literal, NamedTuple


class Tag(NamedTuple):
    """A piece of markup, known to the translator only by its number.

    `open` and `close` enclose words, and nest. `word` stands in the sentence as a word does but is never translated,
    like a code span. `empty` takes no part in the sentence, like an image, a bookmark or a line break.
    """

    kind: Literal["open", "close", "word", "empty"]
    key: int


Inline = tuple[str | Tag, ...]
"""One paragraph. Its translation has every tag exactly once, nested as before, though perhaps in another order."""


def plain(text: Inline) -> str:
    return "".join(piece for piece in text if isinstance(piece, str))
