"""Finding an address or the like that a domain took for an amount, as in "Force 4 - www.example.org".

Any protected span fits where a rule has a number. That does no harm unless the rule gives it a unit or a range.
"""

from collections.abc import Iterator

from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.languages.folding import fold
from lexicons.values import Found, Series, reader_of
from mt.pipeline.masking import MASK, Masked
from mt.pipeline.protected import kind_of, protected_spans

_NEVER_AMOUNTS = ("address", "emoji", "file or site", "hashtag", "path", "phone number")
_STAND_IN = "7"


def miscounted(masked: Masked, translation: str, target: Language) -> Iterator[str]:
    """A warning for each such span of a translation that is still masked."""
    for mask in MASK.finditer(translation):
        hidden = masked.restore(mask[0])
        is_no_amount = any(kind_of(span) in _NEVER_AMOUNTS for span in protected_spans(hidden, masked.language))
        if is_no_amount and _stands_as_amount(translation, mask.start(), target):
            yield f"'{hidden}' was taken for a number"


def _stands_as_amount(text: str, offset: int, language: Language) -> bool:
    before, after = text[:offset], text[offset + 1 :]
    if cues_of(language).counts.match(fold(after)):
        return True
    values = reader_of(language).find(before + _STAND_IN + after)
    return any(found.start <= offset < found.end and _is_more_than_a_number(found) for found in values)


def _is_more_than_a_number(found: Found) -> bool:
    reading = found.readings[0]
    if isinstance(reading.meaning, Series) and "to" in reading.meaning.links:
        return True
    return reading.meaning.kind != "number" and not reading.is_soft
