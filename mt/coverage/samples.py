"""The samples that coverage is measured on: the lines of a text, or the paragraphs of documents."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import InputError
from mt.files.reading import read_lines
from mt.formats import SUFFIXES
from mt.formats.document import Options
from mt.formats.endings import is_binary, refusal
from mt.formats.fields import NothingChosenError
from mt.formats.inline import Inline, plain
from mt.formats.reading import read_folder, read_texts


class Sample(NamedTuple):
    place: str
    text: Inline


def read_samples(path: Path, options: Options, warn: Callable[[str], None]) -> list[Sample]:
    if path.is_dir():
        documents = read_folder(path, options, warn)
        samples = [sample for file, texts in documents.items() for sample in _numbered(texts, file, f"{file}, ")]
    else:
        samples = _of_file(path, options)
    if not any(character.isalpha() for sample in samples for character in plain(sample.text)):
        raise InputError(f"{path}: there is no text; give a file with one sample a line")
    return samples


def _of_file(path: Path, options: Options) -> list[Sample]:
    try:
        if path.suffix.lower() in SUFFIXES or refusal(path.suffix):
            return _numbered(read_texts(path, options), path)
    except InputError as error:
        # A table whose fields are not named is read as the plain text that it also is.
        if not isinstance(error, NothingChosenError) or options.fields or is_binary(path.suffix):
            raise InputError(f"{path}: {error}") from None
    return _numbered([(line,) for line in read_lines(path, options.encoding)], Path("lines.txt"))


def _numbered(texts: list[Inline], path: Path, prefix: str = "") -> list[Sample]:
    unit = "line" if path.suffix.lower() in (".txt", ".text") else "paragraph"
    return [Sample(f"{prefix}{unit} {number}", text) for number, text in enumerate(texts, start=1)]
