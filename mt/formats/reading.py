"""The words of documents, for those who read them and write nothing."""

from collections.abc import Callable
from pathlib import Path

from lexicons.errors import InputError
from mt.files.folders import files_in
from mt.formats import SUFFIXES, format_of
from mt.formats.document import Options
from mt.formats.endings import refusal, why_untranslated
from mt.formats.inline import Inline


def read_texts(path: Path, options: Options) -> list[Inline]:
    """The paragraphs that `mt translate` would translate. An error does not name the file."""
    if cause := refusal(path.suffix):
        raise InputError(cause)
    try:
        with path.open("rb") as file:
            return list(format_of(path.suffix)(file, options).texts())
    except OSError as error:
        raise InputError(error.strerror) from None


def read_folder(folder: Path, options: Options, warn: Callable[[str], None]) -> dict[Path, list[Inline]]:
    """A file that has text but cannot be read is named and passed over."""
    documents = {}
    for path in files_in(folder, None, warn):
        try:
            if path.suffix.lower() in SUFFIXES:
                documents[path] = read_texts(path, options)
            elif cause := why_untranslated(path):
                raise InputError(cause)
        except InputError as error:
            warn(f"{path} is passed over: {error}")
    return documents


def with_placeholders(text: Inline) -> str:
    """Plain text, with U+FFFC for each word that only the format knows."""
    return "".join(piece if isinstance(piece, str) else "\ufffc" * (piece.kind == "word") for piece in text)
