"""Telling what kind of file holds the pairs, and handing it to its reader."""

import re
from collections.abc import Callable
from pathlib import Path

from lexicons.errors import InputError
from mt.files.encoding import decode
from mt.files.limits import read_whole
from mt.files.reading import read_lines
from mt.files.tables.rows import read_rows
from mt.verifying.pairs import Direction, Pair
from mt.verifying.reading.tables import table_pairs, workbook_pairs

_DECLARED = re.compile(rb"""\A\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)|"Content-Type:[^"\n]*charset=([\w.-]+)""")
_XML = re.compile(r"\s*<(?:\?xml|!DOCTYPE|(?:\w+:)?(?:tmx|xliff)\b)", re.IGNORECASE)
_CATALOGUE = re.compile(r'(?:\s*#.*\n)*\s*msg(?:id|ctxt) +"')


def read_file(path: Path, asked: Direction, encoding: str | None, warn: Callable[[str], None]) -> list[Pair]:
    """The pairs of a TSV, CSV, XLSX, TMX, XLIFF or PO file. The languages `asked` for overrule the file's."""
    try:
        with path.open("rb") as file:
            data = read_whole(file)
        pairs = _read(data, path.suffix.lower(), asked, encoding, lambda message: warn(f"{path}: {message}"))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if not pairs:
        raise InputError(f"{path}: there are no pairs to check")
    return pairs


def read_two_files(source: Path, translation: Path, asked: Direction, encoding: str | None) -> list[Pair]:
    """A pair for every line. Blank lines at the end of only one file do not count."""
    texts = read_lines(source, encoding)
    translations = read_lines(translation, encoding)
    shared = min(len(texts), len(translations))
    if any(map(str.strip, [*texts[shared:], *translations[shared:]])):
        raise InputError(
            f"{translation} has {len(translations)} lines but {source} has {len(texts)}; they must match line for line"
        )
    if not shared:
        raise InputError(f"{source}: there are no pairs to check")
    lines = zip(texts, translations, strict=False)
    return [Pair(text, line, f"line {number}", asked) for number, (text, line) in enumerate(lines, start=1)]


def _read(data: bytes, suffix: str, asked: Direction, encoding: str | None, warn: Callable[[str], None]) -> list[Pair]:
    if suffix in (".xlsx", ".xls") or data.startswith(b"PK\x03\x04"):
        return workbook_pairs(data, asked, warn)
    declared = _declared_encoding(data)
    text = decode(data, encoding, declared, [language for language in asked if language])
    # lxml and Babel are slow to import, so their readers are imported only when needed.
    if suffix in (".tmx", ".xlf", ".xliff") or _XML.match(text):
        from mt.verifying.reading.exchange import exchange_pairs

        return exchange_pairs(text, asked, warn)
    if suffix in (".po", ".pot") or _CATALOGUE.match(text):
        from mt.verifying.reading.catalogue import catalogue_pairs

        return catalogue_pairs(text, declared, asked)
    return table_pairs(read_rows(text, suffix), asked, warn)


def _declared_encoding(data: bytes) -> str | None:
    match = _DECLARED.search(data)
    name = (match[1] or match[2]).decode() if match else None
    return None if name == "CHARSET" else name  # as a gettext template has it
