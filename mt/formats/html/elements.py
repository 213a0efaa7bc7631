"""What each HTML element means for translation, and which elements are open."""

from collections import Counter
from typing import NamedTuple

from mt.files.limits import check_nesting
from mt.formats.html.events import Event
from mt.formats.html.vocabulary import INLINE, names

_VERBATIM = names("script style pre code kbd samp var math metadata textarea xmp codeblock")
_OPTIONAL_END = names("html head body p li dt dd option optgroup tr td th thead tbody tfoot caption colgroup rt rp")
_ENDS_PARAGRAPH = names(
    "address article aside blockquote details div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr main "
    "menu nav ol p pre section table ul"
)
_SCOPES = names("ul ol menu dl table select datalist ruby template")
_CELLS = "td th caption colgroup p"
_ENDS = {
    **dict.fromkeys(_ENDS_PARAGRAPH, names("p")),
    **dict.fromkeys(("dt", "dd"), names("dt dd p")),
    **dict.fromkeys(("rt", "rp"), names("rt rp")),
    **dict.fromkeys(("td", "th", "caption", "colgroup"), names(_CELLS)),
    **dict.fromkeys(("thead", "tbody", "tfoot"), names(f"thead tbody tfoot tr {_CELLS}")),
    "tr": names(f"tr {_CELLS}"),
    "li": names("li p"),
    "option": names("option"),
    "optgroup": names("option optgroup"),
    "html": names("html"),
    **dict.fromkeys(("head", "body"), names("head body")),
}


def opts_out(tag: Event) -> bool:
    return tag.attributes.get("translate") == "no" or "notranslate" in tag.attributes.get("class", "").split()


def is_kept(tag: Event) -> bool:
    return tag.name in _VERBATIM or opts_out(tag)


def is_inline(tag: Event) -> bool:
    """A custom element is most often a component of its own, unless it marks words to keep."""
    return tag.name in INLINE or ("-" in tag.name and opts_out(tag))


class _Open(NamedTuple):
    name: str
    depth: int
    kept: bool
    is_code: bool = False


class OpenElements:
    def __init__(self) -> None:
        self._stack = [_Open("", 0, False)]
        self._counts: Counter[str] = Counter()

    @property
    def kept(self) -> bool:
        """Whether this is within an element that is not translated."""
        return self._stack[-1].kept

    def make_way(self, name: str) -> None:
        """Close the elements whose end a start tag implies."""
        if name == "a" == self._stack[-1].name:
            self.close(name)
        ended = _ENDS.get(name, ())
        if any(self._counts[other] for other in ended):
            for index in range(len(self._stack) - 1, 0, -1):
                if self._stack[index].name in _SCOPES:
                    break
                if self._stack[index].name in ended:
                    self._cut(index)

    def open(self, tag: Event) -> None:
        depth = self._stack[-1].depth + (tag.name not in _OPTIONAL_END)
        check_nesting(depth)
        is_code = self._stack[-1].is_code or tag.name in _VERBATIM
        opts_in = tag.attributes.get("translate") == "yes" and not is_inline(tag)
        kept = is_code or opts_out(tag) or (self.kept and not opts_in)
        self._stack.append(_Open(tag.name, depth, kept, is_code))
        self._counts[tag.name] += 1

    def close(self, name: str) -> bool:
        """Whether the element closed was itself kept."""
        if not self._counts[name]:
            return self.kept
        index = next(index for index in reversed(range(len(self._stack))) if self._stack[index].name == name)
        kept = self._stack[index].kept
        self._cut(index)
        return kept

    def close_inline(self) -> None:
        while self._stack[-1].name in INLINE:
            self._cut(len(self._stack) - 1)

    def _cut(self, index: int) -> None:
        while len(self._stack) > index:
            self._counts[self._stack.pop().name] -= 1
