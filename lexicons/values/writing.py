"""Writing values in a style. Whatever is written is read back, and must mean the same."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import cache, lru_cache

from lexicons.languages import Language
from lexicons.languages.chinese.scripts import in_script
from lexicons.values.amounts import AmountWriter
from lexicons.values.comparing import means_the_same
from lexicons.values.interpreting import hours_of
from lexicons.values.model import RANGE_LINKS, Meaning, Series, Value
from lexicons.values.reading import reader_of
from lexicons.values.slots import REPUBLIC
from lexicons.values.spellings import SYMBOL, Word
from lexicons.values.styles import SHAREABLE, Style, could_share, daypart_keys, default_style
from lexicons.values.templates import Field, Template, likeness

_WRITTEN = ("amount", "unit", "amount2", "unit2", "whole", "denominator", "year", "month", "day", "weekday", "hour")
_CORE = {"year": ("month", "day"), "month": ("day",), "unit": ("amount",), "daypart": ("hour",)}
"""The fields that a shared one stands before or after."""


class _Unwritable(Exception):
    """A template has no word for this value."""


@cache
def _default_style(language: Language) -> Style:
    return default_style(reader_of(language))


@cache
def _words_by_key(language: Language) -> dict[tuple[str, str], list[Word]]:
    words: dict[tuple[str, str], list[Word]] = {}
    for word in reader_of(language).spellings.words:
        words.setdefault((word.slot, "" if word.slot == "daypart" else word.key), []).append(word)
    return words


@lru_cache(maxsize=1 << 12)
def _readings(language: Language, text: str) -> Sequence[Meaning]:
    """Writers of different styles often try the same spelling."""
    return reader_of(language).read(text)


class Writer:
    def __init__(self, language: Language, style: Style | None = None) -> None:
        self._language = language
        self._reader = reader_of(language)
        self._own, self._usual = style or Style(), _default_style(language)
        self._amounts = AmountWriter(self._reader.spellings)
        self._words = _words_by_key(language)
        self._remembered = lru_cache(maxsize=1 << 12)(self._write)

    def write(self, meaning: Meaning) -> str | None:
        """None if the language has no way to write it that reads back."""
        looks = [item.look for item in meaning.items] if isinstance(meaning, Series) else [meaning.look]
        # 2.50 equals 2.5 and a look is not compared, but both are written.
        return self._remembered(meaning, repr(looks) + str(getattr(meaning, "amount", "")))

    def _write(self, meaning: Meaning, _: str) -> str | None:
        is_over = isinstance(meaning, Value) and meaning.is_over
        if is_over and isinstance(meaning, Value):
            meaning = replace(meaning, is_over=False)
        for text in self._series(meaning) if isinstance(meaning, Series) else self._single(meaning):
            if self._reads_back(text, meaning):
                wording: str = self._reader.spellings.settings.get("over", "> {}") if is_over else "{}"
                return in_script(wording.format(text), self._language)
        return None

    def _reads_back(self, text: str, meaning: Meaning) -> bool:
        return any(means_the_same(meaning, read) for read in _readings(self._language, text))

    def _single(self, value: Value) -> Iterator[str]:
        if value.text is not None:
            yield value.text
        for _, text in self._attempts(value):
            yield text

    def _attempts(self, value: Value) -> Iterator[tuple[Template, str]]:
        for template in self._templates(value):
            with suppress(_Unwritable):
                yield template, self._filled(template, value)

    def _templates(self, value: Value) -> Iterator[Template]:
        """The house style's, as they are or cut down, and then the language's own in the nearest form."""
        own, usual = (
            [each for each in style.templates if each.kind == value.kind] for style in (self._own, self._usual)
        )
        if value.look in ("24-hour", "numeric") and any(each.look == value.look for each in own or usual):
            yield from _fitting([each for each in own or usual if each.look == value.look], value)
        plain = [each for each in own if each.look != "numeric"] or own
        yield from _fitting(plain, value)
        nearest = sorted(usual, key=lambda each: -max((likeness(each, other) for other in plain), default=0))
        yield from (each.in_forms_of(plain) for each in _fitting(nearest, value))
        yield from _fitting(usual, value)
        for named in self._reader.spellings.styles.get(value.kind, {}).values():
            (style := Style()).add_known(self._reader, value.kind, named)
            yield from _fitting(style.templates, value)

    def _filled(self, template: Template, value: Value, omitted: Sequence[str] = ()) -> str:
        pieces = template.without(omitted).pieces if omitted else template.pieces
        texts = [piece if isinstance(piece, str) else self._field(piece, value, template) for piece in pieces]
        if value.is_negative and "sign" not in template.names:
            slots = [piece.slot if isinstance(piece, Field) else "" for piece in pieces]
            if "amount" not in slots:
                raise _Unwritable
            texts.insert(0 if slots[0] == "currency" else slots.index("amount"), "-")
        return "".join(_spaced(texts) if self._language.writing.is_spaced else texts)

    def _field(self, field: Field, value: Value, template: Template) -> str:
        if field.slot == "th":
            return self._amounts.ending(value.day or abs(int(value.amount or 0)))
        if field.form in ("plain", "padded", "words", "figures") and field.slot != "daypart":
            return self._number(field, value, template)
        text = self._daypart(field, value) if field.slot == "daypart" else self._name(field, value)
        return text.upper() if field.is_upper else text

    def _number(self, field: Field, value: Value, template: Template) -> str:
        number = _number_for(field, value, has_daypart="daypart" in template.names)
        if field.slot in ("nth", "nth-day"):
            return self._amounts.ordinal(int(number)) or _unwritable()
        if field.form == "figures" and field.slot in ("year", "republic-year"):
            return self._amounts.figures(str(number)).replace("零", "〇")
        if field.form in ("words", "figures"):
            return self._amounts.words(number) or _unwritable()
        if field.slot in ("amount", "amount2"):
            return self._amounts.digits(number, value.look)
        is_padded = field.form == "padded" or field.slot in ("mm", "ss", "yy")
        is_padded |= (
            field.slot == "hour" and template.look == "24-hour" and ":" in template.pieces and not value.is_dial
        )
        return f"{number:04}" if field.slot == "hhmm" else f"{number:02}" if is_padded else self._amounts.digits(number)

    def _name(self, field: Field, value: Value) -> str:
        slot = field.slot.removesuffix("2")
        key = "minus" if slot == "sign" else str(getattr(value, field.name))
        words = self._words.get((slot, key), [])
        words = [word for word in words if word.form == field.form] or sorted(words, key=lambda w: w.form == SYMBOL)
        if not words:
            raise _Unwritable
        amount = value.amount2 if field.slot == "span2" else value.amount
        count = self._reader.spellings.plural(amount) if amount is not None else "other"
        word = next((each for each in words if each.plurality == count), None) or next(
            (each for each in words if each.plurality == "other"), words[0]
        )
        return self._own.words.get((slot, word.form, f"{key} {word.plurality}"), word.text)

    def _daypart(self, field: Field, value: Value) -> str:
        for style in (self._own, self._usual):
            for key in daypart_keys(value):
                if chosen := style.words.get(("daypart", field.form, key)):
                    return chosen
        fitting = [word for word in self._words["daypart", ""] if value.hour in hours_of(word.key)[1]]
        return next((word for word in fitting if word.form == field.form), fitting[0]).text

    def _series(self, series: Series) -> Iterator[str]:
        """With shared parts written once, and if that does not read back, in full."""
        links = [self.link(series.kind, link) for link in series.links]
        templates = [self._proven(item) for item in series.items]
        if None in templates:
            return
        for shares in (True, False):
            texts = []
            for place, (item, template) in enumerate(zip(series.items, templates, strict=True)):
                assert template is not None
                texts.append(self._filled(template, item, self._omitted(series, place, template) if shares else ()))
            yield "".join(text + link for text, link in zip(texts, [*links, ""], strict=True))

    def _proven(self, value: Value) -> Template | None:
        return next((template for template, text in self._attempts(value) if self._reads_back(text, value)), None)

    def _omitted(self, series: Series, place: int, template: Template) -> list[str]:
        order = [field.name for field in template.fields]
        omitted = []
        for name in SHAREABLE:
            key = series.kind, name
            if name in order and self._own.sharing.get(key, self._usual.sharing.get(key, name != "daypart")):
                stands_before = any(core in order[order.index(name) :] for core in _CORE[name])
                first = place - 1 if stands_before else place
                if 0 <= first < len(series.links) and could_share(name, *series.items[first : first + 2]):
                    omitted.append(name)
        # In "1/10, 24, 31/12" a reader may take the 24th for October's.
        if "month" in omitted and template.look == "numeric" and len({item.month for item in series.items}) > 1:
            omitted.remove("month")
        return omitted

    def link(self, kind: str, link: str) -> str:
        """A range is written in the house's one way, whether the source had a word or a dash."""
        alike = [link, *RANGE_LINKS] if link in RANGE_LINKS else [link]
        for style in (self._own, self._usual):
            keys = [(own, each) for own in (kind, "number") for each in alike]
            if text := next((style.links[key] for key in keys if key in style.links), None):
                return text
        return "-" if link in RANGE_LINKS else ", "


def _unwritable() -> str:
    raise _Unwritable


def _spaced(texts: list[str]) -> list[str]:
    """A template made for a symbol, as "$5" is, needs a space when the unit has only a name."""
    for place in range(1, len(texts)):
        before, after = texts[place - 1], texts[place]
        if before[-1:].isdecimal() and after[:1].isalpha() and len(after) > 4:
            texts[place] = f" {after}"
    return texts


def _fitting(templates: Sequence[Template], value: Value) -> list[Template]:
    """Those that can write just the value's fields, the most particular first."""
    needed = {name for name in _WRITTEN if getattr(value, name) is not None}
    found = []
    for rank, template in enumerate(templates):
        spare = {name for name in _WRITTEN if name in template.names} - needed
        if needed <= template.names and _agrees(template, value) and not spare & dict(template.given).keys():
            is_particular = bool(template.given) or "sign" in template.names
            is_for_unit = value.unit is not None and template.unit == value.unit
            cost = (not is_particular, not is_for_unit, bool(spare), rank)
            found.append((cost, template.without(spare)))
    return [template for _, template in sorted(found, key=lambda each: each[0])]


def _agrees(template: Template, value: Value) -> bool:
    given, names = dict(template.given), template.names
    if "sign" in names and not (value.is_negative and (template.unit == value.unit or "unit" not in names)):
        return False
    if any(str(getattr(value, name)) != each for name, each in given.items() if name != "sign"):
        return False
    if template.look in ("era", "plural") and value.look != template.look:
        return False
    if value.kind != "clock":
        return True
    if value.look == "morning" and "hour" in given:  # "midnight tomorrow" may be a day after "12 am tomorrow"
        return False
    has_minutes = "minute" in names or "hhmm" in {field.slot for field in template.fields}
    if (value.minute and not has_minutes) or (value.second is not None) != ("second" in names):
        return False
    if not value.minute and any(field.slot == "minute" for field in template.fields):  # nobody writes 3時0分
        return False
    return not (value.is_dial and ("daypart" in names or "hour" in given))


def _number_for(field: Field, value: Value, has_daypart: bool) -> Decimal:
    number = abs(Decimal(getattr(value, field.name) or 0))
    match field.slot:
        case "hour" if has_daypart:
            return number % 12 or Decimal(12)
        case "hhmm":
            return number * 100 + (value.minute or 0)
        case "yy":
            return number % 100
        case "republic-year":
            return number - REPUBLIC
        case "price":
            return Decimal(f"{((100 - number) / 10).normalize():f}")
        case "millions" | "tenths" | "and-a-half" | "hundreds":
            raise _Unwritable
    return number
