"""A review sheet in each of its formats. Each is imported only when a sheet needs it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import cast

from lexicons.errors import InputError, UsageError
from mt.files.encoding import decode
from mt.files.limits import read_whole
from mt.files.writing import replacing
from mt.review.sheets.entries import Answer, Contents, Entry, SheetFormat

_WRITTEN = {".xlsx": "workbook", ".tsv": "delimited", ".csv": "delimited", ".xlf": "xliff", ".xliff": "xliff"}
_READ = _WRITTEN | {".txt": "delimited", ".ods": "opendocument", ".sdlxliff": "xliff", ".mqxliff": "xliff"}


def check_writable(path: Path) -> None:
    if path.suffix.lower() not in _WRITTEN:
        raise UsageError(f"{path}: mt writes a review sheet only as one of: {', '.join(_WRITTEN)}")
    if path.is_dir():
        raise UsageError(f"{path} is a folder; name a file for the review sheet")


def write_sheet(path: Path, contents: Contents) -> None:
    data = _format(path).written(contents, path)
    with replacing(path) as file:
        file.write(data)


def read_sheet(path: Path, encoding: str | None = None) -> list[Entry]:
    sheet_format = _format(path)
    with _bytes_of(path) as data:
        is_recoded = encoding and _READ[path.suffix.lower()] == "delimited"
        return sheet_format.entries(decode(data, encoding).encode("utf-8-sig") if is_recoded else data, path)


def update_sheet(path: Path, contents: Contents, answers: Mapping[str, Answer]) -> None:
    check_writable(path)
    with _bytes_of(path) as data:
        updated = _format(path).updated(data, path, contents, answers)
    with replacing(path) as file:
        file.write(updated)


def _format(path: Path) -> SheetFormat:
    if path.suffix.lower() not in _READ:
        raise UsageError(f"{path}: this kind of file is not read as a review sheet; save it as XLSX, TSV or XLIFF")
    return cast(SheetFormat, import_module(f"{__name__}.{_READ[path.suffix.lower()]}"))


@contextmanager
def _bytes_of(path: Path) -> Iterator[bytes]:
    try:
        with path.open("rb") as file:
            data = read_whole(file)
        yield data
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
