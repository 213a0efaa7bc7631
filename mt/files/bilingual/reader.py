"""Telling what kind of bilingual file this is, and handing it to its reader."""

import re
from collections.abc import Callable
from pathlib import Path

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.bilingual.request import Pair, Request
from mt.files.bilingual.table import table_pairs
from mt.files.encoding import decode
from mt.files.limits import read_whole
from mt.files.tables.rows import read_rows

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_XML = re.compile(r"\s*<(?:\?xml|!DOCTYPE|(?:tmx|tbx|martif)\b)", re.IGNORECASE)
_JSON = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_pairs(
    path: Path,
    source: Language | None,
    target: Language,
    encoding: str | None = None,
    *,
    ordered: bool = False,
    unambiguous: bool = False,
    warn: Callable[[str], None] | None = None,
) -> list[Pair]:
    """The (source, target) pairs of a TSV, CSV, XLSX, TMX or TBX file.

    A table's columns are found by header or script; with `ordered` they are its first two, and both must be filled.
    `warn` is told of rows and sheets that are skipped.
    """

    def report(message: str) -> None:
        if warn:
            warn(f"{path}: {message}")

    try:
        with path.open("rb") as file:
            data = read_whole(file)
        return _read(data, path.suffix.lower(), encoding, Request(source, target, ordered, report, unambiguous))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _read(data: bytes, suffix: str, encoding: str | None, request: Request) -> list[Pair]:
    # openpyxl and lxml are slow to import, so their readers are imported only when needed.
    if data.startswith(_OLD_OFFICE):
        raise InputError("this is an old or password-protected Office file; save it as XLSX or CSV with no password")
    if suffix == ".xlsx" or data.startswith(b"PK\x03\x04"):
        from mt.files.bilingual.workbook import workbook_pairs

        return workbook_pairs(data, request)
    declaration = _DECLARATION.match(data)
    text = decode(data, encoding, declaration[1].decode() if declaration else None, request.asked)
    if suffix in (".tmx", ".tbx") or _XML.match(text):
        from mt.files.bilingual.exchange import exchange_pairs

        return exchange_pairs(text, request)
    if suffix in (".json", ".jsonl") or _JSON.match(text):
        raise InputError("this is JSON, which holds drafts and no pairs; give a table, or a sheet from --review")
    return table_pairs(read_rows(text, suffix), request)
