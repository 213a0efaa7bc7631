"""Where a translation differs from a reference: by word, or by character in a script without spaces."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from lexicons.languages.writing import letters_of

_TOKEN = re.compile(rf"[{letters_of('spaced')}\d_]+|.", re.DOTALL)


class Run(NamedTuple):
    text: str
    differs: bool


def differences(translation: str, reference: str) -> tuple[list[Run], list[Run]]:
    ours, theirs = _TOKEN.findall(translation), _TOKEN.findall(reference)
    # A space alone is no likeness. In a very long line, skipping the commonest tokens keeps the search short.
    changes = SequenceMatcher(str.isspace, ours, theirs, autojunk=len(theirs) > 2000).get_opcodes()
    return (
        [Run("".join(ours[start:end]), kind != "equal") for kind, start, end, _, _ in changes if start < end],
        [Run("".join(theirs[start:end]), kind != "equal") for kind, _, _, start, end in changes if start < end],
    )
