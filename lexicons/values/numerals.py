"""Numbers in digits, in words and in both, as in "4.2 million", "twenty-five" and 1億2000萬."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Context, Decimal
from typing import NamedTuple

from lexicons.values.digits import digits_at
from lexicons.values.scanning import Text, Vocabulary, keys_of
from lexicons.values.spellings import Spellings

EXACT = Context(prec=200)
"""Wide enough that no number that anybody writes is rounded."""
_MOST_TOKENS = 40
_MOST_DIGITS = 60
_LEAST_SCALE = 100
"""Ten is part of a number's name. From a hundred up, a multiplier may serve both ends of a range."""


class Amount(NamedTuple):
    value: Decimal
    end: int
    look: str
    """`plain` or `grouped` digits, `words`, `scaled` if it has a large multiplier, or `figures` as in 二〇二六."""
    scale: Decimal = Decimal(1)
    """The multiplier that it ends with."""
    is_ordinal: bool = False
    is_over: bool = False
    upper: Decimal | None = None
    """The other end of an estimate such as 三五萬."""


class _Step(NamedTuple):
    role: str
    value: Decimal
    end: int
    look: str = "words"


@dataclass
class _Sum:
    """A number as far as it has been read."""

    groups: list[tuple[Decimal, Decimal]] = field(default_factory=list)
    """Each that a multiplier has closed, with that multiplier."""
    pending: Decimal | None = None
    in_digits: bool = False
    """Whether what is pending is."""
    skipped_a_place: bool = False
    is_over: bool = False

    @property
    def limit(self) -> Decimal:
        """What follows must be smaller."""
        return self.groups[-1][1] if self.groups else Decimal("Infinity")

    def add(self, step: _Step) -> bool:
        if self.pending is None:
            self.pending, self.in_digits = step.value, step.role == "digits"
            return step.value < self.limit
        # Twenty takes a unit, and doscientos any number under a hundred.
        room = 100 if self.pending % 100 == 0 else 10 if self.pending % 10 == 0 else 0
        if self.in_digits or step.role == "digits" or self.pending < 20 or not 0 < step.value < room:
            return False
        self.pending += step.value
        return True

    def multiply(self, multiplier: Decimal, may_be_bare: bool) -> bool:
        below = self.pending
        while self.groups and self.limit < multiplier:
            below = EXACT.add(below or 0, self.groups.pop()[0])
        if below is None and not may_be_bare:
            return False
        product = EXACT.multiply(1 if below is None else below, multiplier)
        if product >= self.limit:
            return False
        self.groups.append((product, multiplier))
        self.pending, self.skipped_a_place = None, False
        return True

    def total(self, counts_next_place: bool) -> Decimal:
        last = self.pending or Decimal(0)
        # 一百五 is 150: without 零, a last digit counts in the next lower place.
        if counts_next_place and self.groups and not self.skipped_a_place and last < 10 and last % 1 == 0:
            last = last * self.limit / 10
        for value, _ in self.groups:
            last = EXACT.add(last, value)
        return Decimal(int(last)) if self.groups and last == int(last) else last


class Numerals:
    def __init__(self, spellings: Spellings) -> None:
        self._writing = spellings.language.writing
        self._words = Vocabulary(word for word in spellings.words if word.slot == "numeral")
        self._bare = {
            Decimal(each) for each in (*spellings.settings.get("bare", ()), *spellings.settings.get("read-bare", ()))
        }
        self.number_keys = self._first_keys(spellings, ("number", "ordinal", "multiplier"))
        self.vague_keys = self._first_keys(spellings, ("vague",))
        self.first_keys = self.number_keys | self.vague_keys | self._first_keys(spellings, ("article",))

    @staticmethod
    def _first_keys(spellings: Spellings, roles: tuple[str, ...]) -> set[str]:
        return {keys_of(word.text)[0] for word in spellings.words if word.slot == "numeral" and word.form in roles}

    def at(self, text: Text, start: int) -> list[Amount]:
        """Every number that begins at a token, the longest last."""
        steps = list(self._steps(text, start))
        found = list(self._amounts(steps))
        if not self._writing.is_spaced and len(steps) > 1:
            found += [*self._estimates(steps), *_figures(steps)]
        return found

    def vague_end(self, text: Text, start: int) -> int | None:
        """Where a number that is no amount ends, if one begins here: "several hundred", 數十萬."""
        steps = list(self._steps(text, start))
        if len(steps) < 2 or steps[0].role not in ("vague", "over") or steps[1].role != "multiplier":
            return None
        return max(step.end for step in steps if step.role == "multiplier")

    def _steps(self, text: Text, place: int) -> Iterator[_Step]:
        start = place
        while place < min(len(text.keys), start + _MOST_TOKENS):
            step = self._digits(text, place) if text.keys[place][0].isdecimal() else self._word(text, place)
            if step is None:
                return
            is_apart = place > start and not self._writing.is_spaced and not text.touches(place)
            if is_apart and step.role != "multiplier":
                return
            yield step
            place = step.end

    def _digits(self, text: Text, place: int) -> _Step | None:
        end, plain = digits_at(text.folded, text.starts[place], self._writing)
        if not 0 < len(plain) <= _MOST_DIGITS:
            return None
        look = "grouped" if "," in plain else "plain"
        return _Step("digits", Decimal(plain.replace(",", "")), text.ends.index(end, place) + 1, look)

    def _word(self, text: Text, place: int) -> _Step | None:
        end, word = max(self._words.at(text, place), key=lambda found: found[0], default=(0, None))
        return None if word is None or word.form == "unit" else _Step(word.form, Decimal(word.key), end)

    def _amounts(self, steps: list[_Step]) -> Iterator[Amount]:
        total, place = _Sum(), 0
        look = steps[0].look if steps else ""
        while place < len(steps):
            step = steps[place]
            place += 1
            if step.role == "point":
                decimals = _leading_digits(steps[place:])
                if not decimals or total.in_digits or (total.pending is None and not total.groups):
                    return
                place += len(decimals)
                fraction = Decimal("0." + "".join(str(each.value) for each in decimals))
                total, step = _Sum(pending=total.total(False) + fraction, in_digits=True), decimals[-1]
            elif not self._take(total, step):
                return
            if step.role == "multiplier" and (step.value >= 1000 or look != "words"):
                look = "scaled"
            if self._may_end(total, step, steps[place - 2]) and not _begins_another(steps, place, total):
                scale = step.value if step.role == "multiplier" and step.value >= _LEAST_SCALE else Decimal(1)
                value = total.total(counts_next_place=not self._writing.is_spaced)
                yield Amount(value, step.end, look, scale, step.role == "ordinal", total.is_over)
            if step.role == "ordinal":
                return

    def _take(self, total: _Sum, step: _Step) -> bool:
        has_begun = total.pending is not None or bool(total.groups)
        match step.role:
            case "multiplier":
                return total.multiply(step.value, step.value in self._bare)
            case "number" if step.value == 0 and total.groups and total.pending is None:
                total.skipped_a_place = True
                return not self._writing.is_spaced
            case "number" | "ordinal" | "digits":
                return total.add(step)
            case "article":
                return not has_begun and total.add(step)
            case "half" if total.pending is not None:
                total.pending += step.value
                return True
            case "over":
                total.is_over = True
                return has_begun and total.total(False) % 10 == 0
        return step.role == "link" and has_begun and not (total.in_digits and total.pending is not None)

    def _may_end(self, total: _Sum, step: _Step, before: _Step) -> bool:
        if step.role in ("link", "article") or (total.skipped_a_place and total.pending is None):
            return False
        is_linked = before.role == "link" and total.limit == 100
        # In "2 million 5 years ago" the digits begin something else.
        return not (step.role == "digits" and total.groups and self._writing.is_spaced and not is_linked)

    def _estimates(self, steps: list[_Step]) -> Iterator[Amount]:
        """Two digits side by side, of which either may be meant: 十七八, 兩三百."""
        for place in range(len(steps) - 1):
            if steps[place].role == "point":
                return
            pair = _leading_digits(steps[place : place + 3])
            if len(pair) > 1:
                if len(pair) == 2 and pair[0].value and pair[1].value - pair[0].value in (1, 2):
                    lower = list(self._amounts([*steps[: place + 1], *steps[place + 2 :]]))
                    upper = list(self._amounts([*steps[:place], *steps[place + 1 :]]))
                    if lower and upper and upper[-1].end >= pair[1].end and lower[-1].value < upper[-1].value:
                        yield lower[-1]._replace(end=upper[-1].end, upper=upper[-1].value)
                return


def _begins_another(steps: list[_Step], place: int, total: _Sum) -> bool:
    """Whether the last words belong to the next number, as "five" does in "three million and five million"."""
    following = steps[place : place + 1]
    return total.pending is not None and any(
        step.role == "multiplier" and step.value == total.limit for step in following
    )


def _leading_digits(steps: list[_Step]) -> list[_Step]:
    digits = []
    for step in steps:
        if step.role != "number" or step.value > 9:
            break
        digits.append(step)
    return digits


def _figures(steps: list[_Step]) -> Iterator[Amount]:
    digits = _leading_digits(steps)
    if len(digits) > 1:
        yield Amount(Decimal("".join(str(step.value) for step in digits)), digits[-1].end, "figures")
