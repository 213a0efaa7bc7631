"""Putting right a number that a model miscopied."""

import re
from collections.abc import Iterator

from lexicons.languages.writing import Writing

_NUMBER = re.compile(r"(?<![A-Za-z\d])\d+(?:[.,]\d+| \d{3}(?!\d))*")


def mended(text: str, draft: str, source: Writing, target: Writing) -> Iterator[str]:
    """Ways to mend `draft` in place. The checks must still pass one."""
    given = [number[0] for number in _NUMBER.finditer(text)]
    # "2.5" copied into German, where it should be "2,5".
    localised = _NUMBER.sub(lambda own: _localised(own[0], source, target) if own[0] in given else own[0], draft)
    if localised != draft:
        yield localised
    written = list(_NUMBER.finditer(localised))
    lost = [number for number in given if _digits(number) not in {_digits(each[0]) for each in written}]
    invented = [each for each in written if _digits(each[0]) not in map(_digits, given)]
    # With two of either, nothing says which belongs where.
    if len(lost) == len(invented) == 1:
        yield localised[: invented[0].start()] + _localised(lost[0], source, target) + localised[invented[0].end() :]


def _digits(number: str) -> str:
    return re.sub(r"\D", "", number)


def _localised(number: str, source: Writing, target: Writing) -> str:
    """What is no well-formed number in the source's language, as the version 1.2.3, stays as it is."""
    group = " " if source.group.isspace() else source.group
    if not re.fullmatch(rf"(?:\d{{1,3}}(?:{re.escape(group)}\d{{3}})+|\d+)(?:{re.escape(source.decimal)}\d+)?", number):
        return number
    return number.translate(str.maketrans({group: target.group, source.decimal: target.decimal}))
