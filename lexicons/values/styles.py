"""A house style: how each kind of value is written, worked out from examples or taken by name."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from lexicons.errors import UsageError
from lexicons.values.interpreting import Reading
from lexicons.values.model import Series, Value, items_of
from lexicons.values.reading import Reader
from lexicons.values.scanning import Text
from lexicons.values.spellings import Word
from lexicons.values.templates import Template, template_of

ORDERS = ("day-first", "month-first")
SHAREABLE = ("year", "month", "unit", "daypart")


@dataclass
class Style:
    """Whatever is stated first has precedence."""

    templates: list[Template] = field(default_factory=list)
    words: dict[tuple[str, str, str], str] = field(default_factory=dict)
    """By slot, form and value, a spelling that an example chose: "Sept", or 早上 for some hour."""
    links: dict[tuple[str, str], str] = field(default_factory=dict)
    """By kind and link, what stands between two items."""
    sharing: dict[tuple[str, str], bool] = field(default_factory=dict)
    """By kind and field, whether items that have it in common write it only once."""
    order: str = ""
    """How the domain's texts mean 3/4/2026."""

    def add(self, reader: Reader, kind: str, examples: Iterable[str]) -> None:
        """Each is an example or the name of a style. A `list` is shown by a list of numbers."""
        kind = "number" if kind == "list" else kind
        named = reader.spellings.styles.get(kind, {})
        for example in examples:
            if kind == "date" and example in ORDERS:
                self.order = self.order or example
            if example in named:
                self.add_known(reader, kind, named[example])
            elif not (kind == "date" and example in ORDERS):
                self._add_example(reader, kind, example, is_stated=True)

    def add_known(self, reader: Reader, kind: str, examples: Iterable[str]) -> None:
        """From the language's own data. CLDR has the odd example that cannot be read back, which is passed over."""
        for example in examples:
            self._add_example(reader, kind, example, is_stated=False)

    def add_reading(self, reading: Reading, text: Text) -> None:
        parts = reading.parts or (reading,)
        for part in sorted(parts, key=lambda each: -len(each.match.fills)):
            if isinstance(part.meaning, Value) and not part.meaning.shared and not part.match.pattern.is_fragment:
                template = template_of(part, text)
                if template not in self.templates:
                    self.templates.append(template)
            self._add_words(part, text)
        if isinstance(reading.meaning, Series) and reading.parts:
            self._add_series(reading.meaning, reading.parts, text)

    def _add_example(self, reader: Reader, kind: str, example: str, is_stated: bool) -> None:
        found = reader.whole(example)
        readings = [each for each in found.readings if each.meaning.kind == kind] if found else []
        if found and len(readings) > 1 and is_stated and items_of(readings[0].meaning)[0].order:
            readings = [each for each in readings if items_of(each.meaning)[0].order == self.order]
            if not readings:
                raise UsageError(f"'{example}' can be read in two ways; give a day after the 12th")
        if found and readings:
            self.order = self.order or (items_of(readings[0].meaning)[0].order if is_stated else "")
            self.add_reading(readings[0], found.text)
        elif is_stated:
            names = ", ".join(reader.spellings.styles.get(kind, {}))
            fix = f"give one as it should be written{f', or one of: {names}' if names else ''}"
            raise UsageError(f"'{example}' is not a {kind} in {reader.language.name}; {fix}")

    def _add_words(self, part: Reading, text: Text) -> None:
        value = items_of(part.meaning)[0]
        for fill in part.match.fills:
            if isinstance(word := fill.content, Word) and word.slot == "daypart":
                for key in daypart_keys(value):
                    self.words.setdefault((word.slot, word.form, key), word.text)
            elif isinstance(word, Word) and word.slot != "th":
                self.words.setdefault((word.slot, word.form, f"{word.key} {word.plurality}"), word.text)

    def _add_series(self, series: Series, parts: Sequence[Reading], text: Text) -> None:
        for link, (first, second) in zip(series.links, pairwise(parts), strict=True):
            gap = text.typed[text.ends[first.match.end - 1] : text.starts[second.match.start]]
            self.links.setdefault((series.kind, link), gap)
        for one, other in pairwise(series.items):
            for name in SHAREABLE:
                if name in one.shared | other.shared:
                    self.sharing.setdefault((series.kind, name), True)
                elif could_share(name, one, other):
                    self.sharing.setdefault((series.kind, name), False)


def daypart_keys(clock: Value) -> list[str]:
    """The most particular first. Noon and midnight have words that the minutes after them lack."""
    is_sharp = not clock.minute and clock.hour in (0, 12)
    if not is_sharp:
        return [str(clock.hour)]
    return ["12 am", "0:00"] if clock.look == "morning" else [f"{clock.hour}:00"]


def could_share(name: str, one: Value, other: Value) -> bool:
    if name == "daypart":
        hours = [value.hour for value in (one, other) if value.hour is not None and not value.is_dial]
        return len(hours) == 2 and hours[0] < hours[1] and (hours[0] // 12 == hours[1] // 12) and hours[0] % 12 != 0
    if name == "month" and (one.year != other.year or one.day is None):
        return False
    if name == "year" and one.month is None:
        return False
    if name == "unit" and (one.unit2 or other.unit2):
        return False
    return getattr(one, name) is not None and getattr(one, name) == getattr(other, name)


def default_style(reader: Reader) -> Style:
    """The language's first named style of each kind."""
    style = Style()
    for kind, named in reader.spellings.styles.items():
        style.add_known(reader, kind, next(iter(named.values())))
    return style
