"""Putting right a value that a model miscopied, and writing values for it where it cannot be trusted with them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from lexicons.errors import UsageError
from lexicons.languages import Language
from lexicons.languages.writing import Writing
from lexicons.values import Found, Style, Writer, reader_of
from lexicons.values.comparing import agree
from lexicons.values.model import items_of
from mt.neural.drafting.stand_ins import Hidden

_NUMBER = re.compile(r"(?<![A-Za-z\d])\d+(?:[.,]\d+| \d{3}(?!\d))*")


class Mender:
    def __init__(self, source: Language, target: Language) -> None:
        self._source = source
        self._target = target

    def mends(self, text: str, draft: str) -> Iterator[str]:
        """Ways to mend `draft` in place, the smallest first. The checks must still pass one.

        Only one value is ever replaced: with two that are wrong, nothing says which belongs where.
        """
        given = [number[0] for number in _NUMBER.finditer(text)]
        # "2.5" copied into German, where it should be "2,5".
        localised = _NUMBER.sub(lambda own: self._localised(own[0]) if own[0] in given else own[0], draft)
        if localised != draft:
            yield localised
        yield from self._with_digits_mended(given, localised)
        yield from self._with_value_mended(text, localised)

    def written_values(self, text: str) -> Iterator[Hidden]:
        """Each sure value of the source, as the target writes it."""
        for found in filter(_is_sure, reader_of(self._source).find(text)):
            if written := Writer(self._target).write(found.meanings[0]):
                yield Hidden(found.start, found.end, written)

    def _with_digits_mended(self, given: Sequence[str], draft: str) -> Iterator[str]:
        written = list(_NUMBER.finditer(draft))
        lost = [number for number in given if _digits(number) not in {_digits(each[0]) for each in written}]
        invented = [each for each in written if _digits(each[0]) not in map(_digits, given)]
        if len(lost) == len(invented) == 1:
            yield draft[: invented[0].start()] + self._localised(lost[0]) + draft[invented[0].end() :]

    def _with_value_mended(self, text: str, draft: str) -> Iterator[str]:
        """A wrong month, half of the day, scale or unit. The right value is written the way that the wrong one was."""
        reader = reader_of(self._target)
        given, written = reader_of(self._source).find(text), reader.find(draft)
        lost, invented = _without_partner(given, written), _without_partner(written, given)
        if len(lost) != 1 or len(invented) != 1 or not _is_sure(lost[0]):
            return
        meaning, wrong = lost[0].meanings[0], invented[0]
        style = Style()
        with suppress(UsageError):  # it is of another kind, and so may have another place in the sentence
            style.add(reader, meaning.kind, [wrong.spelling])
            if right := Writer(self._target, style).write(meaning):
                yield draft[: wrong.start] + right + draft[wrong.end :]

    def _localised(self, number: str) -> str:
        """What is no well-formed number in the source's language, as the version 1.2.3, stays as it is."""
        source, target = self._source.writing, self._target.writing
        if not re.fullmatch(_well_formed(source), number):
            return number
        return number.translate(str.maketrans({_group(source): target.group, source.decimal: target.decimal}))


def _is_sure(found: Found) -> bool:
    """Not "one", which may be no number, nor 3/4/2026, which may be two dates."""
    return not found.is_soft and sum(meaning.kind == found.meanings[0].kind for meaning in found.meanings) == 1


def _without_partner(own: Sequence[Found], others: Sequence[Found]) -> list[Found]:
    values = [item for found in others for meaning in found.meanings for item in items_of(meaning)]

    def has_partner(found: Found) -> bool:
        readings = map(items_of, found.meanings)
        return any(all(any(agree(item, value) for value in values) for item in items) for items in readings)

    return [found for found in own if not found.is_soft and not has_partner(found)]


def _digits(number: str) -> str:
    return re.sub(r"\D", "", number)


def _group(writing: Writing) -> str:
    """By the time that a route sees a text, its no-break spaces are plain ones."""
    return " " if writing.group.isspace() else writing.group


def _well_formed(writing: Writing) -> str:
    return rf"(?:\d{{1,3}}(?:{re.escape(_group(writing))}\d{{3}})+|\d+)(?:{re.escape(writing.decimal)}\d+)?"
