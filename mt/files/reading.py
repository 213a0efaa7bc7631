"""Reading a user's file of one text a line."""

from pathlib import Path

from lexicons.errors import InputError
from mt.files.encoding import stream_lines


def read_lines(path: Path, encoding: str | None = None) -> list[str]:
    """A stray CR ends no line in a file that has LF, so the lines count as other tools count them."""
    try:
        with path.open("rb") as file:
            text = "".join(stream_lines(file, encoding))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    ending = "\n" if "\n" in text else "\r"
    return [line.rstrip("\r").replace("\r", " ") for line in text.removesuffix(ending).split(ending)] if text else []
