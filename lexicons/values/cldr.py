"""The spellings of dates, times, units and money that CLDR has for a language, in the notation of `values.yaml`."""

import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import Any

from babel import Locale
from babel.dates import format_datetime, tokenize_pattern
from babel.numbers import format_currency, format_percent

from lexicons.languages.cldr import locale_of
from lexicons.values.spellings import Spellings, unit_rows

_MOMENT = datetime(2026, 2, 9, 15, 30)
_SLOTS = {
    **{"y": "{year}", "d": "{day}", "E": "{weekday}", "c": "{weekday}", "m": "{mm}", "s": "{ss}"},
    **{"H": "{hour}", "h": "{hour}", "K": "{hour}", "k": "{hour}", "a": "{daypart}", "B": "{daypart}"},
}
_DATE_SKELETONS = ("MMMMd", "MMMd", "MMMEd", "MMMMEd", "yMMMM", "yMMM", "yMMMd", "yMMMEd", "yMd", "Md")
_TIME_SKELETONS = ("Hm", "Hms", "hm", "hms", "h")
_MARKUP = re.compile(r"[\[\]<>|{}]")


def add_from_cldr(spellings: Spellings) -> None:
    locale = locale_of(spellings.language.tag)
    if locale is None:
        return
    spellings.plural = lambda amount: str(locale.plural_form(abs(amount)))
    dates = [locale.date_formats[length].pattern for length in ("full", "long", "medium", "short")]
    dates += _skeletons(locale, _DATE_SKELETONS)
    dates = [re.sub("G+", f"'{locale.eras['abbreviated'][1]}'", pattern) for pattern in dates]
    times = [locale.time_formats["short"].pattern, *_skeletons(locale, _TIME_SKELETONS)]
    units, around = _units(locale)
    spellings.add(
        {
            "hours": "24" if "H" in times[0] else "12",
            "words": {**_calendar_words(locale), **units, **_currencies(locale), "link": _links(locale)},
            "patterns": {
                "date": [*map(_date_pattern, dates), {"pattern": "{month}", "soft": "yes"}],
                "clock": [{"pattern": _pattern(each), "look": "24-hour" if "H" in each else ""} for each in times],
                "weekday": ["{weekday}"],
                "percent": ["[{sign}]%{amount}"],
                **around,
            },
            "styles": _styles(locale, dates, times, units),
        }
    )


def _skeletons(locale: Locale, names: tuple[str, ...]) -> list[str]:
    return [locale.datetime_skeletons[name].pattern for name in names if name in locale.datetime_skeletons]


def _pattern(cldr: str) -> str:
    pieces = []
    for _, content in tokenize_pattern(cldr):
        if isinstance(content, str):
            pieces.append(_MARKUP.sub("", content))
        elif content[0] in "ML":
            pieces.append("{month}" if content[1] > 2 else "{m}")
        else:
            pieces.append("<{year}|{yy}>" if content == ("y", 2) else _SLOTS.get(content[0], ""))
    # The full stop of "2026 г." is also the sentence's, which is not part of its words.
    return re.sub(r"\.$", "[.]", "".join(pieces))


def _date_pattern(cldr: str) -> dict[str, str]:
    pattern = _pattern(cldr)
    is_numeric = "{m}" in pattern and not any(map(str.isalpha, re.sub(r"\{\w+\}", "", pattern)))
    # 9.2 is far more often a number than a date.
    is_doubtful = is_numeric and "y" not in pattern.replace("day", "")
    return {"pattern": pattern, "look": "numeric" if is_numeric else "", "soft": "yes" if is_doubtful else ""}


def _calendar_words(locale: Locale) -> dict[str, Any]:
    widths = {"long": "wide", "short": "abbreviated"}
    months, weekdays = {}, {}
    for context in ("format", "stand-alone"):
        for form, width in widths.items():
            name = form if context == "format" else f"{form}-alone"
            months[name] = [_with_bare(locale.months[context][width][number]) for number in range(1, 13)]
            weekdays[name] = [_with_bare(locale.days[context][width][number]) for number in range(7)]
    halves = locale.day_periods["format"]["abbreviated"]
    dayparts = {"plain": {"0-11": halves.get("am", "AM"), "12-23": halves.get("pm", "PM")}}
    return {"month": months, "weekday": weekdays, "daypart": dayparts}


def _with_bare(name: str) -> str:
    return f"{name}|{name[:-1]}" if name.endswith(".") else name


def _units(locale: Locale) -> tuple[dict[str, Any], dict[str, list[dict[str, str]]]]:
    """The names that follow an amount, and patterns for those that go around it, as 時速 {0} キロメートル does."""
    words: dict[str, Any] = {"unit": {"name": {}, "short": {}}, "span": {"name": {}, "short": {}}}
    around: dict[str, list[dict[str, str]]] = {"measure": [], "duration": []}
    symbols = {row["symbols"].partition("|")[0] for row in unit_rows().values()}
    for unit, row in unit_rows().items():
        for form, length in (("name", "long"), ("short", "short")):
            for count, text in _unit_patterns(locale, row["cldr"], length):
                before, _, after = text.partition("{0}")
                if after.strip().rstrip(".") in symbols - {row["symbols"].partition("|")[0]}:
                    continue  # the French "m." for months would hide metres at the end of a sentence
                if not before.strip():
                    words[row["slot"]][form].setdefault(unit, {})[count] = after.strip()
                elif row["slot"] == "unit":
                    around["measure"].append({"pattern": f"{before}[{{sign}}]{{amount}}{after}", "unit": unit})
    return words, around


def _unit_patterns(locale: Locale, name: str, length: str) -> Iterator[tuple[str, str]]:
    patterns = locale._data["unit_patterns"].get(name, {}).get(length, {})  # Babel offers only finished strings
    for count, text in patterns.items():
        if isinstance(text, str) and "{0}" in text and text.replace("{0}", "").strip():
            yield count, text


def _currencies(locale: Locale) -> dict[str, Any]:
    names = {}
    for code, row in unit_rows().items():
        if row["slot"] == "currency" and code in locale.currencies:
            names[code] = dict(locale._data["currency_names_plural"].get(code, {})) or locale.currencies[code]
    return {"currency": {"name": names}}


def _links(locale: Locale) -> dict[str, Mapping[str, str]]:
    patterns = locale.list_patterns
    joined = {"and": patterns["standard"]["end"], "or": patterns["or"]["end"], "comma": patterns["standard"]["middle"]}
    texts = {link: text.replace("{0}", "").replace("{1}", "").strip() for link, text in joined.items()}
    return {"word": {link: text for link, text in texts.items() if text}}


def _styles(locale: Locale, dates: list[str], times: list[str], units: Mapping[str, Any]) -> dict[str, Any]:
    def written(*patterns: str) -> list[str]:
        return [format_datetime(_MOMENT, pattern, locale=locale) for pattern in patterns]

    lists = locale.list_patterns
    links = [lists["standard"]["middle"], lists["standard"]["end"], lists["or"]["end"]]
    space = " " if " " in links[0] else ""
    hours = units["span"]["name"].get("hour", {}).get("other", "h")
    return {
        "number": {"cldr": ["5", "3–5", *(pattern.format(3, 4) for pattern in links)]},
        "date": {
            "long": written(*dates[:2], *_skeletons(locale, ("MMMMd", "yMMMM")), "LLLL"),
            "short": written(dates[2], *_skeletons(locale, ("MMMEd", "yMMMEd"))),
            "numeric": written(dates[3]),
        },
        "weekday": {"long": written("cccc")},
        "clock": {"usual": written(*times[:3])},
        "percent": {"cldr": [format_percent(0.05, locale=locale)]},
        "money": {"cldr": [format_currency(5, "EUR", locale=locale)]},
        "duration": {"cldr": [f"5{space}{hours}"]},
    }
