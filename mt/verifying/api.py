"""`mt.verify`"""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path

from lexicons.errors import UsageError
from mt.recipes.settings import FileName, named_language
from mt.results import CheckedPair


def verify(
    pairs: Iterable[tuple[str, str]] | FileName,
    *,
    source: str | None = None,
    target: str | None = None,
    glossary: FileName | None = None,
) -> list[CheckedPair]:
    """Check anyone's translations, and return each pair with its warnings, in order.

    `pairs` holds each text with its translation, or names a TSV, CSV, XLSX, TMX, XLIFF or PO file. A language that is
    None is taken from the file, or else detected.
    """
    # Imported here, so that `import mt` stays quick for those who only translate.
    from mt.verifying.pairs import Direction, Pair
    from mt.verifying.reading import read_file
    from mt.verifying.verifier import check_pairs

    direction = Direction(named_language(source), named_language(target))
    if isinstance(pairs, str | os.PathLike):
        given = read_file(Path(pairs), direction, None, warnings.warn)
    else:
        given = [Pair(*two_texts(pair), f"pair {number}", direction) for number, pair in enumerate(pairs, start=1)]
    findings = check_pairs(given, Path(glossary) if glossary else None, None, warnings.warn)
    return [finding.pair for finding in findings]


def two_texts(pair: object) -> tuple[str, str]:
    match pair:
        case [str(text), str(translation)]:
            return text, translation
    raise UsageError(f"{pair!r:.60} is not a pair; give a list such as [(text, translation)]")
