r"""The template that is one language's side of a rule or term.

{slot}     a rule or term of that class        (a|b)   either
[a]        optional                            (a;b)   both, in any order
~a         understood, but never written       \(      a mark as plain text
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product
from typing import NamedTuple

from lexicons.errors import Location
from lexicons.storage.tuples import new

MAX_SHAPES = 2000
_PLAIN = r"~?[^\\{}()\[\]|;~]+"
_PLAIN_ALTERNATIVES = re.compile(rf"{_PLAIN}(?:\|{_PLAIN})*")
_SLOT = re.compile(r"\{([^\W\d][\w-]*)\}")
_WORDS_AND_SLOTS = re.compile(rf"(?:[^\\{{}}()\[\]|;~]++|{_SLOT.pattern})+")
_PIECE = re.compile(r"\\.|\{[^{}]*\}|[{}()\[\]|;~]|[^\\{}()\[\]|;~]+|\\")
_SLOT_NAME = re.compile(r"[^\W\d][\w-]*")
_SPECIAL = re.compile(r'[\\{}()\[\]|;~"#]')
_CLOSER = {"(": ")", "[": "]"}


class Slot(NamedTuple):
    name: str


class Text(NamedTuple):
    text: str
    written: bool = True
    """False if it is only understood."""


Words = tuple[Text, ...]
"""Literal alternatives, the preferred one first."""


class Shape(NamedTuple):
    """One order of slots that a template allows. Slots and words alternate, beginning and ending with words."""

    words: tuple[Words, ...]
    slots: tuple[Slot, ...] = ()
    written: bool = True


Sides = Mapping[str, Sequence[Shape]]
"""Templates by column: a language family such as `zh`, or a language that overrides its family."""

_NOTHING = Shape(((Text(""),),))
_UNWRITTEN = _NOTHING._replace(written=False)


def read_template(template: str, where: Location) -> list[Shape]:
    # Most templates are of two simple kinds, and short cuts for them halve the time that a domain takes to load.
    if _PLAIN_ALTERNATIVES.fullmatch(template):
        texts = [new(Text, (" ".join(text.lstrip("~").split()), text[0] != "~")) for text in template.split("|")]
        return [new(Shape, ((tuple(texts),), (), True))]
    if _WORDS_AND_SLOTS.fullmatch(template) and len(set(names := _SLOT.findall(template))) == len(names):
        words = [(new(Text, (" ".join(text.split()), True)),) for text in _SLOT.split(template)[::2]]
        return [new(Shape, (tuple(words), tuple(map(Slot, names)), True))]
    reader = _Reader(template, where)
    shapes = reader.alternatives()
    if reader.pieces:
        raise reader.error(f"'{reader.pieces[-1]}' closes nothing", f"remove it, or write \\{reader.pieces[-1]}")
    for shape in shapes:
        if len(set(shape.slots)) < len(shape.slots):
            name = next(slot.name for slot in shape.slots if shape.slots.count(slot) > 1)
            raise reader.error(f"{{{name}}} stands twice", f"call the second one {{{name}2}}")
    return list(dict.fromkeys(new(Shape, (tuple(map(_trimmed, shape.words)), *shape[1:])) for shape in shapes))


def escaped(text: str) -> str:
    """A template that stands for just this text, in YAML or in a table."""
    return _SPECIAL.sub(r"\\\g<0>", text)


def is_written(shape: Shape) -> bool:
    return shape.written and all(words[0].written or any(text.written for text in words) for words in shape.words)


def spell_out(shape: Shape) -> Iterator[list[str | Slot]]:
    """Each wording that may be written for a shape."""
    choices = [[text for text, written in words if written and shape.written] for words in shape.words]
    for first, *rest in product(*choices):
        parts: list[str | Slot] = [first]
        for slot, text in zip(shape.slots, rest, strict=True):
            parts += [slot, text]
        yield [part for part in parts if part]


class _Reader:
    def __init__(self, template: str, where: Location) -> None:
        self.pieces: list[str] = _PIECE.findall(template)[::-1]
        self._template = template
        self._where = where

    def error(self, problem: str, fix: str) -> Exception:
        return self._where.error(f'{problem} in "{self._template}"', fix)

    def alternatives(self) -> list[Shape]:
        shapes = self._any_order()
        while self._take("|"):
            shapes += self._any_order()
        return _merged(shapes)

    def _any_order(self) -> list[Shape]:
        members = [self._sequence()]
        while self._take(";"):
            members.append(self._sequence())
        if len(members) == 1:
            return members[0]
        shapes: list[Shape] = []
        for order in permutations(members):
            ordered = [_NOTHING]
            for member in order:
                ordered = self._followed(self._followed(ordered, [Shape(((Text(" "),),))]), member)
            shapes += ordered
            self._check_size(len(shapes))
        return shapes

    def _sequence(self) -> list[Shape]:
        if self.pieces and self.pieces[-1].isspace() and self.pieces[-2:-1] == ["~"]:
            self.pieces.pop()
        shapes = [_UNWRITTEN if self._take("~") else _NOTHING]
        while self.pieces and self.pieces[-1] not in ("|", ";", ")", "]"):
            shapes = self._followed(shapes, self._item(self.pieces.pop()))
        return shapes

    def _item(self, piece: str) -> list[Shape]:
        if piece in _CLOSER:
            shapes = self.alternatives()
            if not self._take(_CLOSER[piece]):
                raise self.error(f"'{piece}' is never closed", f"add '{_CLOSER[piece]}'")
            return _merged([*shapes, _NOTHING]) if piece == "[" else shapes
        if piece.startswith(("{", "}")):
            if not (piece.endswith("}") and _SLOT_NAME.fullmatch(name := piece[1:-1].strip())):
                raise self.error(f"'{piece}' is not a slot", "write {class}, with the name of a class")
            return [Shape(_NOTHING.words * 2, (Slot(name),))]
        if piece == "~":
            raise self.error("'~' does not begin an alternative", "move it there, or write \\~")
        return [Shape(((Text(piece[1:] if piece.startswith("\\") else piece),),))]

    def _take(self, mark: str) -> bool:
        if found := self.pieces[-1:] == [mark]:
            self.pieces.pop()
        return found

    def _followed(self, firsts: list[Shape], seconds: list[Shape]) -> list[Shape]:
        if len(firsts) == 1 and firsts[0] is _NOTHING:
            return seconds
        self._check_size(len(firsts) * len(seconds))
        shapes = []
        for first, second in product(firsts, seconds):
            seam = tuple([new(Text, (a + b, x and y)) for a, x in first.words[-1] for b, y in second.words[0]])
            self._check_size(len(seam))
            words = (*first.words[:-1], seam, *second.words[1:])
            shapes.append(new(Shape, (words, first.slots + second.slots, first.written and second.written)))
        return shapes

    def _check_size(self, size: int) -> None:
        if size > MAX_SHAPES:
            raise self.error(f"there are over {MAX_SHAPES} ways to read", "move some parts to a class of their own")


def _merged(shapes: list[Shape]) -> list[Shape]:
    """Alternatives without slots become one set of words, which the parser sees as a single symbol."""
    words = tuple(
        Text(text, written and shape.written) for shape in shapes if not shape.slots for text, written in shape.words[0]
    )
    return [shape for shape in shapes if shape.slots] + ([Shape((words,))] if words else [])


def _trimmed(words: Words) -> Words:
    if len(words) == 1 and " " not in words[0].text and words[0].text.isprintable():  # no other space is printable
        return words
    return tuple(dict.fromkeys([new(Text, (" ".join(text.split()), written)) for text, written in words]))
