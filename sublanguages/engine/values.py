"""The built-in classes: each value of a sentence as an edge, already written in the domain's style."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cache, cached_property
from typing import NamedTuple

from analysis.grammar import Edge, Features, read_features
from analysis.text.passage import TERM, Passage, is_mask
from analysis.text.tokens import Token, is_number
from lexicons.errors import Location
from lexicons.languages.cues import cues_of
from lexicons.languages.folding import fold
from lexicons.values import Found, Meaning, Series, Value, reader_of
from lexicons.values.digits import has_plain_marks, read_digits, write_digits
from lexicons.values.interpreting import Reading
from lexicons.values.model import items_of
from lexicons.values.scanning import Text
from sublanguages.engine.styling import Styling, neighbouring_looks
from transfer.lattice import Phrase
from transfer.synchronous.compiler import CompiledGrammar
from transfer.synchronous.rules import LIST, NUMBER, RANGE, YEAR, unit_feature

_SPELT = 6.0
"""The cost of a number in words, so that a rule which spells the words out comes first."""
_SPELT_SIGN = 4.0
_SERIES_AS_ONE = 2.0
"""The cost of a range or list in a slot for one value, so that a rule with a slot for each item comes first."""
_MASKED = ("phone", "code")


class _Spelling(NamedTuple):
    """Characters of the source that are a member of a class."""

    symbol: str
    start: int
    end: int
    text: str
    features: Features
    cost: float = 0.0


class ValueEdges:
    def __init__(self, grammar: CompiledGrammar, other_classes: Iterable[str] = ()) -> None:
        self._direction = grammar.direction
        self._source, self._target = grammar.direction.source, grammar.direction.target
        self._reader = reader_of(self._source)
        self._styling = Styling(grammar.direction)
        self._classes = {*grammar.built_in, *other_classes} - {NUMBER}
        self._classes |= {name for name in grammar.lists if name.removesuffix(LIST) in grammar.built_in}
        self._signs = self._reader.slots.vocabulary.first_keys(["sign"]) - {"-"}
        self._number_words = self._reader.slots.numerals.number_keys | self._signs

    def edges(self, passage: Passage, tokens: Sequence[Token]) -> list[Edge]:
        edges = []
        spellings = list(self._marked_digits(passage))
        for place, (key, _, _) in enumerate(tokens):
            if is_number(key) and has_plain_marks(self._source.writing):
                written = Phrase(write_digits(key, self._target.writing), "0")
                edges.append(Edge(NUMBER, place, place + 1, _number_features(key), 0.0, written))
            elif is_mask(key):  # a placeholder may stand wherever a number can
                names = (NUMBER, *self._classes.intersection(_MASKED))
                edges += [Edge(name, place, place + 1, value=Phrase(key, "0")) for name in names]
        if not self._number_words.isdisjoint([token.key for token in tokens]):
            spellings += self._spelt_numbers(Text.of(passage.text))
        if self._classes:
            values = self._reader.find(passage.text)
            for found in values:
                neighbours = neighbouring_looks(values, found.start)
                spellings += (each for each in self._values(found, neighbours) if each.symbol in self._classes)
        return edges + _on_tokens(spellings, tokens) if spellings else edges

    @cached_property
    def _order(self) -> str:
        return self._direction.columns.style(self._source).order

    def _marked_digits(self, passage: Passage) -> Iterator[_Spelling]:
        """Where a number may be several tokens, as the French 2,5 is."""
        if not has_plain_marks(self._source.writing):
            for start, end, plain in read_digits(fold(passage.text), self._source.writing):
                yield _Spelling(NUMBER, start, end, write_digits(plain, self._target.writing), _number_features(plain))

    def _spelt_numbers(self, text: Text) -> Iterator[_Spelling]:
        """Every run of words that is a number, since only the grammar knows where one ends."""
        slots = self._reader.slots
        for start, key in enumerate(text.keys):
            signs = (
                [end for end, word in slots.vocabulary.at(text, start) if word.slot == "sign"]
                if key in self._signs
                else []
            )
            first = max(signs, default=start)
            if first == len(text.keys) or not (
                text.keys[first] in slots.numerals.first_keys or text.keys[first].isdecimal()
            ):
                continue
            for amount in slots.numerals.at(text, first):
                is_exact = not (amount.is_ordinal or amount.is_over or amount.upper or amount.look == "figures")
                if is_exact and (signs or amount.look in ("words", "scaled")):
                    value = -amount.value if signs else amount.value
                    written = self._styling.writer().write(
                        Value(NUMBER, value, look="scaled" if abs(value) >= 10_000 else "plain")
                    )
                    span = text.starts[start], text.ends[amount.end - 1]
                    cost = _SPELT + _SPELT_SIGN * bool(signs)
                    yield _Spelling(NUMBER, *span, written or f"{value:f}", _number_features(f"{value:f}"), cost)

    def _values(self, found: Found, neighbours: Sequence[str]) -> Iterator[_Spelling]:
        readings = [each for each in found.readings if self._has_our_order(each, found)]
        for reading in readings:
            if sum(each.meaning.kind == reading.meaning.kind == "date" for each in readings) > 1:
                yield from self._copied(found, reading)
            else:
                yield from self._written(found, reading, neighbours)
                for part in reading.parts:
                    yield from self._written(found, part, neighbours)

    def _has_our_order(self, reading: Reading, found: Found) -> bool:
        orders = {item.order for each in found.readings for item in items_of(each.meaning)} - {""}
        return (
            len(orders) < 2
            or not self._order
            or all(item.order in ("", self._order) for item in items_of(reading.meaning))
        )

    def _copied(self, found: Found, reading: Reading) -> Iterator[_Spelling]:
        """A date with two readings, unless the target's readers would take it for one of them."""
        meanings = reader_of(self._target).read(found.spelling)
        if sum(meaning.kind == "date" for meaning in meanings) > 1:
            for symbol, cost in self._symbols(reading.meaning, is_after_from=False):
                yield _Spelling(symbol, found.start, found.end, found.spelling, _features(reading.meaning), cost)

    def _written(self, found: Found, reading: Reading, neighbours: Sequence[str]) -> Iterator[_Spelling]:
        meaning, (start, end) = reading.meaning, found.span(reading)
        before = found.text.keys[reading.match.start - 1] if reading.match.start else ""
        symbols = self._symbols(meaning, cues_of(self._source).roles.get(before) == "from")
        if not self._classes.isdisjoint(dict(symbols)):
            for text, added in self._styling.ways(meaning, found.text.typed[start:end], neighbours).items():
                for symbol, cost in symbols:
                    yield _Spelling(symbol, start, end, text, _features(meaning), cost + added)
        if isinstance(meaning, Value) and meaning.kind == "date" and meaning.weekday:
            yield from self._apart(found, reading, meaning)

    def _apart(self, found: Found, reading: Reading, date: Value) -> Iterator[_Spelling]:
        """For a rule that has a slot of its own for the weekday."""
        text, fills = found.text, reading.match.fills
        weekday = next(fill for fill in fills if fill.slot.endswith("weekday"))
        start, end = reading.match.start, reading.match.end
        if weekday is fills[0]:
            start = fills[1].start
        else:
            end = weekday.start - (not text.keys[weekday.start - 1].isalnum())
        pieces = (
            (Value("weekday", weekday=date.weekday), weekday.start, weekday.end),
            (replace(date, weekday=None), start, end),
        )
        for value, first, last in pieces:
            if written := self._styling.writer().write(value):
                yield _Spelling(value.kind, text.starts[first], text.ends[last - 1], written, _features(value))

    def _symbols(self, meaning: Meaning, is_after_from: bool) -> list[tuple[str, float]]:
        """A bare 2024 is a `year`, but no `date`: it is as often a number."""
        items = items_of(meaning)
        names = [] if items[0].look == "bare" else [meaning.kind]
        if meaning.kind == "date" and all(item.month is None and item.day is None for item in items):
            names.append(YEAR)
        if isinstance(meaning, Value):
            return [(name, 0.0) for name in names]
        symbols = [(name + (RANGE if meaning.is_range else LIST), 0.0) for name in names]
        # In "moved from 3 May to 5 May" the two dates are no range.
        if not (is_after_from and meaning.links[0] == "to"):
            symbols += [(name, _SERIES_AS_ONE) for name in names]
        return symbols


def _on_tokens(spellings: Sequence[_Spelling], tokens: Sequence[Token]) -> list[Edge]:
    """Those that begin and end with a token, and have none of the user's terms inside."""
    starts = {token.start: place for place, token in enumerate(tokens)}
    ends = {token.end: place + 1 for place, token in enumerate(tokens)}
    edges = []
    for symbol, start, end, text, features, cost in dict.fromkeys(spellings):
        if start in starts and end in ends and all(token.key != TERM for token in tokens[starts[start] : ends[end]]):
            phrase = Phrase(text, "0") if symbol == NUMBER else Phrase.of(text)
            edges.append(Edge(symbol, starts[start], ends[end], features, cost, phrase))
    return edges


def _number_features(plain: str) -> Features:
    return _read(f"length={len(plain)} count={'one' if plain == '1' else 'many'}")


def _features(meaning: Meaning) -> Features:
    last = items_of(meaning)[-1]
    is_one = not isinstance(meaning, Series) and last.amount in (None, Decimal(1))
    features = [f"count={'one' if is_one else 'many'}"]
    if last.kind == "measure":
        features.append(f"unit={unit_feature(last.unit)}")
    if last.kind == "date":
        features.append(f"precision={'day' if last.day else 'month' if last.month else 'year'}")
    return _read(" ".join(features))


@cache
def _read(features: str) -> Features:
    return read_features(features, Location(NUMBER, 0))
