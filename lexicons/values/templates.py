"""A way of writing a value, as one example shows it: its words, with a field in the place of each number and name."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from lexicons.values.interpreting import Reading
from lexicons.values.model import Value
from lexicons.values.numerals import Amount
from lexicons.values.scanning import Text
from lexicons.values.slots import FIELDS, Fill

_OPENING, _CLOSING = "(（", ")）"
_FLAGS = ("soft", "look", "order")


class Field(NamedTuple):
    slot: str
    form: str
    """Of a number `plain`, `padded`, `words` or `figures`. Of a name, its form in the language's table."""
    is_upper: bool = False

    @property
    def name(self) -> str:
        """The field of the value that it writes."""
        return FIELDS.get(self.slot, self.slot)


class Template(NamedTuple):
    kind: str
    pieces: tuple[str | Field, ...]
    given: tuple[tuple[str, str], ...] = ()
    """What its words themselves say, as "noon" gives the hour. It writes only such values."""
    look: str = ""
    unit: str | None = None
    """That of its example, for which it is preferred."""

    @property
    def fields(self) -> list[Field]:
        return [piece for piece in self.pieces if isinstance(piece, Field)]

    @property
    def names(self) -> set[str]:
        return {field.name for field in self.fields} | {name for name, _ in self.given}

    def without(self, names: Collection[str]) -> "Template":
        """Each field goes with its own word (年) or brackets, or else with the gap beside it."""
        pieces = list(self.pieces)
        for field in self.fields:
            if field.name in names or (field.slot == "th" and "day" in names):
                pieces = _removed(pieces, pieces.index(field))
        return self._replace(pieces=tuple(filter(None, pieces)))

    def in_forms_of(self, others: Sequence["Template"]) -> "Template":
        """With names spelt as some other templates spell them: "Feb" for "February"."""
        forms = {field.slot: field for other in reversed(others) for field in other.fields}
        pieces = (forms.get(piece.slot, piece) if isinstance(piece, Field) else piece for piece in self.pieces)
        return self._replace(pieces=tuple(pieces))

    def __str__(self) -> str:
        return "".join(piece if isinstance(piece, str) else f"{{{piece.slot}}}" for piece in self.pieces)


def template_of(reading: Reading, text: Text) -> Template:
    """Of a single value."""
    match, value = reading.match, reading.meaning
    assert isinstance(value, Value)
    pieces: list[str | Field] = []
    position = text.starts[match.start]
    for fill in match.fills:
        pieces += [text.typed[position : text.starts[fill.start]], _field(fill, text, match.fills)]
        position = text.ends[fill.end - 1]
    pieces.append(text.typed[position : text.ends[match.end - 1]])
    given = tuple(sorted((name, each) for name, each in match.pattern.given.items() if name not in _FLAGS))
    look = value.look if value.kind in ("date", "clock", "weekday") else ""
    return Template(value.kind, tuple(filter(None, pieces)), given, look, value.unit)


def _field(fill: Fill, text: Text, fills: Sequence[Fill]) -> Field:
    typed = text.spelling(fill.start, fill.end)
    if not isinstance(fill.content, Amount):
        return Field(fill.slot, fill.content.form, typed.isupper() and not fill.content.text.isupper())
    if not typed[0].isdecimal():
        return Field(fill.slot, "figures" if fill.content.look == "figures" else "words")
    # 25 does not show whether 5 would be 05, but its neighbours may.
    looks = {each.content.look for each in fills if isinstance(each.content, Amount) and each.slot in ("day", "m")}
    is_padded = fill.content.look == "padded" or (fill.slot in ("day", "m") and len(typed) > 1 and "padded" in looks)
    return Field(fill.slot, "padded" if is_padded else "plain")


def _removed(pieces: list[str | Field], place: int) -> list[str | Field]:
    before = pieces[place - 1] if place and isinstance(pieces[place - 1], str) else ""
    after = pieces[place + 1] if place + 1 < len(pieces) and isinstance(pieces[place + 1], str) else ""
    assert isinstance(before, str) and isinstance(after, str)
    head, tail = pieces[: place - bool(before)], pieces[place + 1 + bool(after) :]
    if before.endswith(tuple(_OPENING)) and after.startswith(tuple(_CLOSING)):
        kept = before[:-1].rstrip() + after[1:]
    elif after[:1].isalpha():  # 2026年, with any 民國 before it
        own = len(after) - len(after.lstrip(after[0]))
        kept = (before if head else "") + after[own:]
    elif any(map(str.isdecimal, after)):  # it spells a field of its own, as "1er" does
        kept = before + after.lstrip(", ")
    elif tail:
        kept = before if not after.strip().startswith(tuple(_OPENING)) else after
        kept = kept if head else ""
    else:
        kept = _own_word(before) if head else ""
    return [*head, kept, *tail] if kept else [*head, *tail]


def _own_word(gap: str) -> str:
    """The start of a gap that belongs to the field before it: the 月 of 2月, or the full stop of a German day."""
    return gap[0] if gap[:1].isalpha() or gap.startswith(". ") else ""


def likeness(one: Template, other: Template) -> int:
    """Their shared words, and the pairs of fields that they write in the same order."""
    places: list[Mapping[str, int]] = [{field.name: n for n, field in enumerate(each.fields)} for each in (one, other)]
    common = [name for name in places[0] if name in places[1]]
    in_order = sum(places[1][a] < places[1][b] for n, a in enumerate(common) for b in common[n + 1 :])
    words = [{piece for piece in each.pieces if isinstance(piece, str)} for each in (one, other)]
    slots = [{field.slot for field in each.fields} for each in (one, other)]
    return 2 * in_order + len(words[0] & words[1]) + len(slots[0] & slots[1])
