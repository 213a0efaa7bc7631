"""Finding the values of a sentence and settling their translations."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from lexicons.languages import Language, find_language
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_plain_yaml
from lexicons.values import Found, Meaning, Series, Style, Value, Writer, reader_of
from lexicons.values.interpreting import Reading
from lexicons.values.model import items_of
from lexicons.values.numerals import Amount
from transfer.plan import BEFORE_PHRASE, Plan
from transfer.quantities.frames import Frames, Settled

_UNSPACED_WORD = re.compile(r"[A-Z]*[$£€¥]?-?[0-9][0-9.,:]*%?|[A-Za-z]+|平方|立方|[万亿]+|至|[^\W0-9A-Za-z_万亿至]+|\S")
_ALWAYS_SETTLED = ("date", "clock", "weekday", "percent", "discount", "decade", "century")
_AS_TYPED = ("code", "phone", "fraction")
_LEAST_SPELT = 100
"""A smaller number in words is left to the models, which know "three dogs" and 三只狗."""
_LEAST_RANK = 11


class Quantities:
    def __init__(self, source: Language, target: Language) -> None:
        target = find_language(target.family)  # the models write one variety, and a finisher converts it
        settings = read_plain_yaml(Path(__file__).with_name("styles.yaml")).get(target.family, {})
        style = Style()
        for kind, examples in settings.get("style", {}).items():
            style.add(reader_of(target), kind, examples)
        self._reader = reader_of(source)
        self._writer = Writer(target, style)
        self._units: dict[str, str] = settings.get("units", {})
        self._openers: dict[str, str] = settings.get("openers", {})
        self._frames = Frames(source, target)
        self._is_spaced = target.writing.is_spaced

    def plan(self, plan: Plan) -> None:
        found = self._reader.find(plan.text)
        settled = self._frames.find(fold(plan.text), found)
        for each in found:
            settled += self._settled(each, plan)
        for start, end, translation in settled:
            words = plan.words_in(start, end)
            is_whole = words and plan.tree[words[0]].start == start and plan.tree[words[-1]].end == end
            if is_whole and plan.fixed.keys().isdisjoint(words):
                plan.fix_span(words[0], words[-1], self._words(translation))
        if found:
            self._open_sentence(plan, found[0])

    def _settled(self, found: Found, plan: Plan) -> Iterator[Settled]:
        """The whole value, and in case the words are cut otherwise, each of its numbers."""
        reading = self._likeliest(found, plan)
        meaning = reading.meaning
        kinds = [each.meaning.kind for each in found.readings]
        if meaning.kind in _AS_TYPED or "fraction" in kinds or kinds.count(meaning.kind) > 1:
            if meaning.kind != "fraction" or not found.spelling[0].isalpha():
                yield Settled(found.start, found.end, found.spelling)
            return
        is_one_piece = not reading.parts or any(item.shared for item in items_of(meaning))
        for part in [reading] if is_one_piece and meaning.kind != "duration" else reading.parts or [reading]:
            if self._is_certain(part, found) and (written := self._written(part.meaning)):
                yield Settled(*found.span(part), written)
        for part in reading.parts or [reading]:
            yield from self._amounts(part, found)

    def _likeliest(self, found: Found, plan: Plan) -> Reading:
        """A bare 1989 is a year after "in", unless it counts the noun that follows."""
        years = [each for each in found.readings if items_of(each.meaning)[0].look == "bare"]
        first = found.readings[0].match.start
        if years and first and found.text.keys[first - 1] in self._reader.spellings.settings.get("before-dates", ()):
            words = plan.words_in(found.start, found.end)
            counts_a_noun = any(
                plan.tree[word].relation == "nummod" and plan.tree[word].head > words[-1] for word in words
            )
            if not counts_a_noun:
                return years[0]
        return found.readings[0]

    def _is_certain(self, reading: Reading, found: Found) -> bool:
        value = items_of(reading.meaning)[-1]
        if reading.is_soft or value.look == "plural":
            return False
        if value.kind in _ALWAYS_SETTLED:
            return True
        if value.kind == "duration":  # its unit may be part of something else, as in "5 years old"
            return any(
                not isinstance(fill.content, Amount) and fill.content.form == "short" for fill in reading.match.fills
            )
        if value.look != "words":
            return True
        is_estimate = isinstance(reading.meaning, Series) and not reading.parts
        least = _LEAST_RANK if value.kind == "ordinal" or is_estimate else _LEAST_SPELT
        return value.is_negative or (value.amount or 0) >= least

    def _amounts(self, reading: Reading, found: Found) -> Iterator[Settled]:
        value = items_of(reading.meaning)[0]
        for fill in reading.match.fills:
            amount = fill.content
            if isinstance(amount, Amount) and amount.upper is None and fill.slot in ("amount", "amount2"):
                size = value.amount.copy_abs() if value.amount and fill.slot == "amount" else amount.value
                number = Value("number", size, is_over=amount.is_over, look=value.look if value.shared else amount.look)
                if (amount.look != "words" or size >= _LEAST_SPELT) and (written := self._writer.write(number)):
                    start, end = found.text.starts[fill.start], found.text.ends[fill.end - 1]
                    yield Settled(
                        start,
                        end,
                        found.text.typed[start:end] if number.look == "plain" and not amount.is_over else written,
                    )

    def _written(self, meaning: Meaning) -> str | None:
        items = tuple(replace(item, unit=self._units.get(item.unit or "", item.unit)) for item in items_of(meaning))
        return self._writer.write(replace(meaning, items=items) if isinstance(meaning, Series) else items[0])

    def _words(self, text: str) -> list[str]:
        """As the word model knows them."""
        return re.sub(r",(?= )", " ,", text).split() if self._is_spaced else _UNSPACED_WORD.findall(text)

    def _open_sentence(self, plan: Plan, date: Found) -> None:
        """A date that opens a sentence before a comma gets the preposition that the source does without."""
        value = date.meanings[0]
        if date.start or not isinstance(value, Value) or value.kind != "date" or plan.text[date.end :][:1] not in ",，":
            return
        keepers = [word for word in plan.words_in(0, date.end) if plan.fixed.get(word)]
        if (
            len(keepers) == 1
            and (opener := self._openers.get("day" if value.day else "other"))
            and plan.text[date.end + 1 :]
        ):
            plan.markers[keepers[0], BEFORE_PHRASE] = (opener,)
