"""Words that only a file format knows, such as code spans, as `{{1}}` and `{{2}}`. A memory can then hold them."""

import re
from itertools import count

from mt.pipeline.masking import MASK, Masked

NUMBERED = re.compile(r"\{\{\d+\}\}")
_UNNAMED = "\ufffc"


def numbered(restored: str) -> str:
    numbers = count(1)
    return re.sub(_UNNAMED, lambda _: placeholder(next(numbers)), restored)


def with_masks(approved: str, source: str, masked: Masked) -> str | None:
    """The translation of a numbered sentence with the masks of its `source`. None unless each has one place."""
    masks = [mask for mask in MASK.findall(source) if masked.hides_tags(mask)]
    for number, mask in enumerate(masks, start=1):
        if masked.restore(mask) != _UNNAMED or approved.count(placeholder(number)) != 1:
            return None
        approved = approved.replace(placeholder(number), mask)
    return approved


def placeholder(number: int) -> str:
    return "{{" + str(number) + "}}"
