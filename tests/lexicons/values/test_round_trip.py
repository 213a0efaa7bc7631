"""Whatever is written reads back as the same value, in every style and language."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicons.languages import find_language
from lexicons.values import Series, Style, Value, Writer, reader_of
from lexicons.values.comparing import means_the_same
from lexicons.values.spellings import unit_rows

DESCRIBED = ["en", "zh-Hant", "zh-Hans", "fr", "es", "de"]
FROM_CLDR = ["ru", "ja", "ar", "pt", "hi", "ko", "fi", "tr", "th"]
LOOKS = st.sampled_from(["plain", "grouped", "scaled"])
POSITIVE = st.integers(1, 10**13).map(Decimal) | st.decimals("0.01", "9999", places=2) | st.integers(1, 99).map(Decimal)
AMOUNTS = POSITIVE | POSITIVE.map(Decimal.copy_negate)


def units(slot):
    return st.sampled_from([unit for unit, row in unit_rows().items() if row["slot"] == slot and row["symbols"]])


@st.composite
def dates(draw):
    day = draw(st.dates()).replace(year=2024)
    day = day.replace(year=draw(st.integers(480, 525)) * 4 + (0 if day.day == 29 else 1)) if day.day != 29 else day
    known = {"year": day.year, "month": day.month, "day": day.day, "weekday": day.isoweekday()}
    names = draw(st.sampled_from(["year month day", "month day", "year month", "year month day weekday"]))
    return Value("date", **{name: known[name] for name in names.split()})


CLOCKS = st.builds(Value, st.just("clock"), hour=st.integers(0, 23), minute=st.sampled_from([0, 0, 5, 30, 59]))
VALUES = {
    "number": st.builds(Value, st.just("number"), AMOUNTS, look=LOOKS),
    "percent": st.builds(Value, st.just("percent"), st.decimals(-99, 999, places=1).filter(bool)),
    "measure": st.builds(Value, st.just("measure"), AMOUNTS, units("unit"), look=LOOKS),
    "money": st.builds(Value, st.just("money"), AMOUNTS, units("currency"), look=LOOKS),
    "duration": st.builds(
        Value,
        st.just("duration"),
        st.integers(1, 300).map(Decimal),
        st.sampled_from(["minute", "hour", "day", "month", "year"]),
    ),
    "weekday": st.builds(Value, st.just("weekday"), weekday=st.integers(1, 7)),
    "date": dates(),
    "clock": CLOCKS,
    "ordinal": st.builds(Value, st.just("ordinal"), st.integers(1, 250).map(Decimal)),
    "discount": st.builds(Value, st.just("discount"), st.integers(1, 89).map(Decimal)),
    "fraction": st.builds(Value, st.just("fraction"), st.integers(1, 3).map(Decimal), denominator=st.integers(4, 99)),
}


def writers(tag, kind):
    language = find_language(tag)
    for name in reader_of(language).spellings.styles[kind]:
        (style := Style()).add(reader_of(language), kind, [name])
        yield Writer(language, style)


def reads_back(writer, tag, meaning):
    text = writer.write(meaning)
    assert text, meaning
    (found,) = reader_of(find_language(tag)).find(f"{text} ;")
    assert any(means_the_same(meaning, each) for each in found.meanings), text


@pytest.mark.parametrize("tag", DESCRIBED + FROM_CLDR)
def test_single_values(tag):
    kinds = [kind for kind in VALUES if tag in DESCRIBED or kind not in ("ordinal", "discount")]
    styled = {kind: list(writers(tag, kind)) for kind in kinds}

    @settings(max_examples=10)
    @given(st.tuples(*(VALUES[kind] for kind in kinds)))
    def check(values):
        for value in values:
            for writer in styled[value.kind]:
                reads_back(writer, tag, value)

    check()


@pytest.mark.parametrize("tag", [*DESCRIBED, "ru", "ja"])
def test_ranges_and_lists(tag):
    days = st.builds(
        Value, st.just("date"), year=st.integers(2025, 2026), month=st.integers(1, 12), day=st.integers(1, 28)
    )
    lengths = st.builds(Value, st.just("measure"), st.integers(-20, 900).map(Decimal), st.just("km"))
    styled = {kind: list(writers(tag, kind)) for kind in ("date", "clock", "measure", "weekday")}

    @settings(max_examples=10)
    @given(
        st.sampled_from([days, CLOCKS, lengths, VALUES["weekday"]]).flatmap(
            lambda each: st.lists(each, min_size=2, max_size=4)
        ),
        st.booleans(),
    )
    def check(items, is_range):
        links = ("to",) if is_range else (*["comma"] * (len(items) - 2), "and")
        series = Series(tuple(items[: len(links) + 1]), links)
        for writer in styled[series.kind]:
            reads_back(writer, tag, series)

    check()
