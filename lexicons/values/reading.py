"""Finding the values of a text."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache, lru_cache
from typing import NamedTuple

from lexicons.languages import Language
from lexicons.languages.folding import fold
from lexicons.values.codes import CODE, PHONE
from lexicons.values.digits import digits_at
from lexicons.values.interpreting import Interpreter, Reading
from lexicons.values.model import KINDS, Meaning, Value, items_of
from lexicons.values.patterns import Match, Patterns
from lexicons.values.scanning import Compounds, Text, Vocabulary, keys_of
from lexicons.values.series import joined
from lexicons.values.slots import Fill, Slots
from lexicons.values.spellings import Pattern, Word, spellings_of

_AS_TYPED = {"phone": re.compile(PHONE), "code": re.compile(CODE)}
_MOST_ITEMS = 60
_DIGIT = re.compile("[0-9]")


class Found(NamedTuple):
    """A stretch of text that spells a value. Offsets are in characters."""

    start: int
    end: int
    readings: tuple[Reading, ...]
    """The likeliest first. 3/4/2026 has two."""
    text: Text

    @property
    def spelling(self) -> str:
        return self.text.typed[self.start : self.end]

    @property
    def meanings(self) -> list[Meaning]:
        return [reading.meaning for reading in self.readings]

    @property
    def is_soft(self) -> bool:
        return all(reading.is_soft for reading in self.readings)

    def span(self, reading: Reading) -> tuple[int, int]:
        return self.text.starts[reading.match.start], self.text.ends[reading.match.end - 1]


class Reader:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.spellings = spellings_of(language)
        self.slots = Slots(self.spellings)
        self.patterns = Patterns(self.spellings.patterns)
        self.interpreter = Interpreter(self.spellings)
        self.ignored = Vocabulary(Word("", "", "", text) for text in self.spellings.settings.get("ignore", ()))
        named = self.slots.vocabulary.first_keys(["month", "weekday", "weekdays"])
        fixed = (pattern.text for pattern in self.spellings.patterns if "{" not in pattern.text)
        self._cues = named | self.slots.numerals.number_keys | {key for text in fixed for key in _rarest_keys(text)}
        """A text without a digit or one of these has no value."""
        self.first_keys = self.slots.vocabulary.first_keys(self.patterns.first_slots) | self.patterns.first_literals
        self.first_keys |= self.slots.numerals.first_keys | self.ignored.first_keys([""])
        self.has_inner_stops = any(re.search(r"\}\. ", pattern.text) for pattern in self.spellings.patterns)
        endings = self.spellings.settings.get("compounds")
        numerals = (word.text for word in self.spellings.words if word.slot == "numeral")
        self._compounds = None if endings is None else Compounds(numerals, endings)
        self.find = lru_cache(maxsize=1 << 10)(self._find)

    def _find(self, text: str) -> Sequence[Found]:
        """From left to right, the longest at each place."""
        folded = fold(text)
        if not (self._compounds or _DIGIT.search(folded)) and self._cues.isdisjoint(keys_of(folded)):
            return ()
        return tuple(Scan(self, self._tokens(text, folded)).found())

    def _tokens(self, typed: str, folded: str) -> Text:
        text = Text(typed, folded)
        if self._compounds:
            text.split_compounds(self._compounds.parts_of)
        return text

    def units_in(self, text: str) -> set[str]:
        """Every unit and currency that is named, with or without a number."""
        tokens = Text.of(text)
        words = (word for place in range(len(tokens.keys)) for _, word in self.slots.vocabulary.at(tokens, place))
        named = {word.key for word in words if word.slot in ("unit", "currency")}
        return named | {item.unit for found in self.find(text) for item in items_of(found.meanings[0]) if item.unit}

    def read(self, spelling: str) -> list[Meaning]:
        """The meanings of a text that is one value and nothing else."""
        found = self.whole(spelling)
        return found.meanings if found else []

    def whole(self, spelling: str) -> Found | None:
        # Something follows, since the German "21." is an ordinal only inside a sentence.
        typed = f"{spelling.strip()} ;"
        text = self._tokens(typed, fold(typed))
        readings = Scan(self, text).longest(0)
        if not readings or readings[0].match.end != len(text.keys) - 1:
            return None
        return Found(0, text.ends[-2], readings, text)


def _rarest_keys(pattern: str) -> list[str]:
    """Of a pattern without slots, the words that are not articles."""
    keys = [key for key in keys_of(pattern) if key.isalpha()]
    return [key for key in keys if len(key) > 3 or not key.isascii()] or keys


@cache
def reader_of(language: Language) -> Reader:
    return Reader(language)


class Scan:
    """One text being read."""

    def __init__(self, reader: Reader, text: Text) -> None:
        self._reader = reader
        self.text = text
        self._fills: dict[int, dict[str, list[Fill]]] = {}
        self._readings: dict[int, list[Reading]] = {}
        self._date_end = -1

    def found(self) -> Iterator[Found]:
        text, place = self.text, 0
        while place < len(text.keys):
            key = text.keys[place]
            if not (key in self._reader.first_keys or key[0].isdecimal() or self._may_begin_code(place)):
                place += 1
                continue
            readings = self.longest(place)
            end = readings[0].match.end if readings else place
            if (ignored := self._ignored_end(place)) >= max(end, place + 1):
                place = ignored
            elif readings:
                yield Found(text.starts[place], text.ends[end - 1], readings, text)
                self._date_end = end if readings[0].meaning.kind in ("date", "weekday") else -1
                place = end
            else:
                place += 1

    def longest(self, place: int) -> tuple[Reading, ...]:
        singles = self.readings_at(place)
        readings = [each for each in singles if not each.match.pattern.is_fragment]
        for kind in dict.fromkeys(each.meaning.kind for each in singles if self._links_at(each.match.end)):
            readings += self._series(kind, place)
        readings += self._as_typed(place)
        end = max((reading.match.end for reading in readings), default=0)
        longest: dict[Meaning, Reading] = {}
        for reading in readings:
            if reading.match.end == end:
                longest.setdefault(reading.meaning, reading)
        ranked = sorted(longest.values(), key=lambda each: (each.is_soft, _rank(each.meaning)))
        return tuple(_with_right_weekday([each for each in ranked if each.meaning.kind != "code"] or ranked))

    def readings_at(self, place: int) -> list[Reading]:
        """Every single value and fragment that begins at a token."""
        if place not in self._readings:
            matches = self._reader.patterns.at(self.text, place, self._fills_at) if place < len(self.text.keys) else ()
            wanted = (match for match in matches if self._may_count(match))
            readings = (self._reader.interpreter.reading(match, self.text) for match in wanted)
            self._readings[place] = [reading for reading in readings if reading]
        return self._readings[place]

    def _may_count(self, match: Match) -> bool:
        if match.pattern.is_fragment and not (self._links_at(match.end) or self._follows_link(match.start)):
            return False
        if match.pattern.given.get("look") == "inner" and match.end == len(self.text.keys):
            return False  # the full stop of a German ordinal is not the sentence's
        return not self._cuts_a_number(match)

    def _cuts_a_number(self, match: Match) -> bool:
        """Whether it ends inside one, as "May 1" would in "May 1,500 people"."""
        text, last = self.text, match.end - 1
        if not (text.touches(match.end) and text.keys[last].isdecimal()) or "/" in text.keys[match.start : last]:
            return False
        return digits_at(text.folded, text.starts[last], self._reader.language.writing)[0] > text.ends[last]

    def _fills_at(self, place: int) -> dict[str, list[Fill]]:
        if place not in self._fills:
            self._fills[place] = self._reader.slots.at(self.text, place)
        return self._fills[place]

    def _links_at(self, place: int) -> Sequence[Fill]:
        return self._fills_at(place).get("link", ()) if place < len(self.text.keys) - 1 else ()

    def _follows_link(self, place: int) -> bool:
        return any(link.end == place for start in range(max(place - 3, 0), place) for link in self._links_at(start))

    def _series(self, kind: str, start: int) -> Iterator[Reading]:
        """The longest for each order of day and month."""
        orders = {item.order for each in self._longest_of(kind, start) for item in items_of(each.meaning)}
        for order in sorted(orders - {""} or (["day-first", "month-first"] if kind == "date" else [""])):
            for first in self._longest_of(kind, start, order):
                if series := self._longest_series(first, order):
                    yield series

    def _longest_series(self, first: Reading, order: str) -> Reading | None:
        parts, links = [first], list[str]()
        while len(parts) < _MOST_ITEMS and (following := self._next_item(parts[-1], order)):
            links.append(following[0])
            parts.append(following[1])
        while links:
            if not self._is_bare_weekdays(parts) and (series := joined(parts, links)):
                return series
            parts.pop()
            links.pop()
        return None

    def _next_item(self, last: Reading, order: str) -> tuple[str, Reading] | None:
        text, kind = self.text, last.meaning.kind
        for link in sorted(self._links_at(last.match.end), key=lambda link: -link.end):
            assert isinstance(link.content, Word)
            is_sign = text.keys[link.start] == "-" and not text.touches(link.start) and text.touches(link.end)
            if is_sign and kind in ("number", "measure", "percent"):
                continue
            whole = [each.match.end for each in self.readings_at(link.end) if not each.match.pattern.is_fragment]
            # In "3 May to 5 pm" the 5 belongs to something longer.
            items = [
                each for each in self._longest_of(kind, link.end, order) if each.match.end >= max(whole, default=0)
            ]
            if items:
                return link.content.key, min(items, key=lambda item: _unlikeness(item, last))
        return None

    def _longest_of(self, kind: str, place: int, order: str = "") -> list[Reading]:
        singles = [each for each in self.readings_at(place) if isinstance(each.meaning, Value)]
        own = [each for each in singles if each.meaning.kind == kind and _has_order(each, order)]
        end = max((each.match.end for each in own), default=0)
        return [each for each in own if each.match.end == end]

    def _is_bare_weekdays(self, parts: Sequence[Reading]) -> bool:
        """Whether they are numerals, as 五至六 is unless it stands in brackets after a date or follows 星期."""
        first = parts[0].match
        if first.pattern.kind != "weekday" or not first.pattern.is_fragment:
            return False
        return not (first.start == self._date_end + 1 and self.text.keys[first.start - 1] == "(")

    def _may_begin_code(self, place: int) -> bool:
        keys = self.text.keys
        return keys[place] in "+(" or (self.text.touches(place + 1) and keys[place + 1][0] in "-0123456789")

    def _as_typed(self, place: int) -> Iterator[Reading]:
        text = self.text
        for kind, pattern in _AS_TYPED.items():
            if (found := pattern.match(text.typed, text.starts[place])) and found.end() in text.ends:
                match = Match(Pattern(kind, "", {}), place, text.ends.index(found.end()) + 1, ())
                yield Reading(Value(kind, text=found[0]), match)

    def _ignored_end(self, place: int) -> int:
        ends = [end for end, _ in self._reader.ignored.at(self.text, place)]
        if self.text.keys[place] in self._reader.slots.numerals.vague_keys:
            ends.append(self._reader.slots.numerals.vague_end(self.text, place) or 0)
        return max(ends, default=0)


def _has_order(reading: Reading, order: str) -> bool:
    return not order or all(item.order in ("", order) for item in items_of(reading.meaning))


def _unlikeness(item: Reading, last: Reading) -> tuple[bool, bool]:
    """Of several readings of an item, one that is as exact as its neighbour, and then one that is whole."""
    one, other = items_of(item.meaning)[0], items_of(last.meaning)[0]
    is_alike = (one.day is None) == (other.day is None) and (one.day or (one.month is None) == (other.month is None))
    return not is_alike, item.match.pattern.is_fragment


def _rank(meaning: Meaning) -> tuple[bool, int]:
    """A bare 1989 is a number before it is a year, and 3/4 a date before it is a fraction."""
    first = items_of(meaning)[0]
    return first.look == "bare" or first.kind == "fraction", KINDS.index(meaning.kind)


def _with_right_weekday(readings: list[Reading]) -> list[Reading]:
    """6/12/2024 (Fri) has one reading, since the 12th of June was a Wednesday."""

    def is_right(value: Value) -> bool:
        if not (value.year and value.year > 0 and value.month and value.day and value.weekday):
            return True
        return date(value.year, value.month, value.day).isoweekday() == value.weekday

    if len(readings) < 2:
        return readings
    return [each for each in readings if all(map(is_right, items_of(each.meaning)))] or readings
