"""A language's spellings of values: its own file, over CLDR's, over those that every language shares."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from lexicons.languages import Language
from lexicons.languages.folders import read_description
from lexicons.storage.tables import read_plain_yaml, read_table

SYMBOL = "symbol"
"""The form of the words that come from `units.tsv`."""


class Word(NamedTuple):
    """One spelling of one value of a slot."""

    slot: str
    form: str
    key: str
    """Its value, as the data gives it: a month's number, a unit's name, or a daypart's hours."""
    text: str
    plurality: str = "other"
    """The plural category that it is for."""


class Pattern(NamedTuple):
    kind: str
    text: str
    given: Mapping[str, str]
    """The fields and flags that it sets whatever it reads."""
    is_fragment: bool = False


@dataclass(eq=False)
class Spellings:
    language: Language
    words: list[Word] = field(default_factory=list)
    """The one to write stands before the others for the same value."""
    patterns: list[Pattern] = field(default_factory=list)
    styles: dict[str, dict[str, list[str]]] = field(default_factory=lambda: defaultdict(dict))
    """By kind and name, examples. The first is the default."""
    settings: dict[str, Any] = field(default_factory=dict)
    plural: Callable[[Decimal], str] = lambda amount: "one" if str(abs(amount)) == "1" else "other"

    def add(self, data: Mapping[str, Any]) -> None:
        """What is added first has precedence."""
        for name, table in data.get("numerals", {}).items():
            self.words += self._words("numeral", name, table)
        for slot, forms in data.get("words", {}).items():
            for form, table in forms.items():
                self.words += self._words(slot, form, table)
        for section in ("patterns", "fragments"):
            for kind, entries in data.get(section, {}).items():
                for entry in entries:
                    given = dict(entry) if isinstance(entry, dict) else {"pattern": entry}
                    self.patterns.append(Pattern(kind, given.pop("pattern"), given, section == "fragments"))
        for kind, styles in data.get("styles", {}).items():
            for name, examples in styles.items():
                self.styles[kind].setdefault(name, examples)
        self.settings = {**data, **self.settings}

    def _words(self, slot: str, form: str, table: Mapping[str, Any] | Sequence[str]) -> Iterator[Word]:
        entries = table.items() if isinstance(table, Mapping) else enumerate(table, start=1)
        for key, entry in entries:
            if isinstance(entry, Mapping):  # by plural category, from CLDR
                yield from (Word(slot, form, str(key), text, count) for count, text in entry.items())
                continue
            for spelling in entry.split("|"):
                one, slash, other = spelling.partition("/")
                if slash and self.language.writing.is_spaced and form != "mark":
                    yield Word(slot, form, str(key), one, "one")
                    yield Word(slot, form, str(key), other)
                else:
                    yield Word(slot, form, str(key), spelling)


@cache
def unit_rows() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("units.tsv"), ["slot", "unit", "cldr", "within", "symbols"])
    return {row["unit"]: row for _, row in rows}


@cache
def spellings_of(language: Language) -> Spellings:
    spellings = Spellings(language)
    own = read_description(language, "values.yaml")
    spellings.add(own)
    if "hours" not in own:  # a file that says which clock it uses is whole, and spares loading CLDR
        from lexicons.values.cldr import add_from_cldr

        add_from_cldr(spellings)
    for unit, row in unit_rows().items():
        spellings.words += [Word(row["slot"], SYMBOL, unit, text) for text in row["symbols"].split("|") if text]
    spellings.add(read_plain_yaml(Path(__file__).with_name("common.yaml")))
    return spellings
