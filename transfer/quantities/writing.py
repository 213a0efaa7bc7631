"""Writing a value with each language's own scale words."""

from decimal import Decimal

from lexicons.values.scaled import EXACT, number_words

_MOST_DECIMALS = 3


def in_chinese(value: Decimal) -> list[str]:
    places = {place: word for word, place in number_words("place").items() if place >= 10**4}
    places[min(places) * max(places)] = places[min(places)] + places[max(places)]
    return _scaled(value, places) or [_digits(value, "f")]


def in_english(value: Decimal) -> list[str]:
    scales = {scale: word for word, scale in number_words("scale").items() if scale >= 10**6}
    return _scaled(value, scales, _MOST_DECIMALS + 1) or [_digits(value, ",f")]


def _scaled(value: Decimal, scales: dict[Decimal, str], decimals: int = _MOST_DECIMALS) -> list[str]:
    """With the largest scale that leaves a number short enough to read."""
    for scale in sorted(scales, reverse=True):
        digits = _digits(EXACT.divide(value, scale), "f")
        if value >= scale and len(digits.partition(".")[2]) <= decimals:
            return [digits, scales[scale]]
    return []


def _digits(value: Decimal, style: str) -> str:
    return format(EXACT.normalize(value), style)
