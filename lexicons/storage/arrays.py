"""Model files: named arrays in a plain `.npz`, with a kind and a format version, mapped into memory. No pickle."""

import mmap
import struct
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexicons.errors import DataError

Array = NDArray[Any]
_FORMAT = "format"
_ALIGNMENT, _ZIP_HEADER, _PADDING_FIELD = 64, 30, 0xD935


def save_arrays(path: Path, kind: str, version: int, arrays: Mapping[str, Array]) -> None:
    """The same arrays always give the same bytes, and the file is whole or untouched."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name}.unfinished")
    with temporary.open("wb") as file, zipfile.ZipFile(file, "w") as archive:
        for name, array in {_FORMAT: pack_strings([kind, str(version)]), **arrays}.items():
            member = zipfile.ZipInfo(f"{name}.npy")
            padding = -(file.tell() + _ZIP_HEADER + len(member.filename.encode()) + 4) % _ALIGNMENT
            member.extra = struct.pack("<HH", _PADDING_FIELD, padding) + bytes(padding)
            with archive.open(member, "w") as stream:
                np.save(stream, np.ascontiguousarray(array), allow_pickle=False)
    temporary.replace(path)


def load_arrays(path: Path, kind: str, version: int, oldest: int | None = None) -> dict[str, Array]:
    """Views of the file. Pages are read when they are touched, and processes share them.

    A caller that can still read earlier formats gives the `oldest`.
    """
    try:
        with path.open("rb") as file, zipfile.ZipFile(file) as archive:
            # Copy-on-write, because Numba would compile everything again for read-only arrays.
            mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_COPY)
            arrays = {}
            for member in archive.infolist():
                lengths = struct.unpack_from("<HH", mapped, member.header_offset + _ZIP_HEADER - 4)
                file.seek(member.header_offset + _ZIP_HEADER + sum(lengths))
                np.lib.format.read_magic(file)
                shape, _, dtype = np.lib.format.read_array_header_1_0(file)
                array = np.frombuffer(mapped, dtype, int(np.prod(shape)), file.tell())
                arrays[member.filename.removesuffix(".npy")] = array.reshape(shape)
        found = unpack_strings(arrays.pop(_FORMAT))
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}; rebuild it with 'mt train'") from None
    except (zipfile.BadZipFile, ValueError, KeyError, struct.error):
        raise DataError(f"{path}: not a model file, or a damaged one; rebuild it with 'mt train'") from None
    if found not in ([kind, str(readable)] for readable in range(oldest or version, version + 1)):
        raise DataError(f"{path}: this is '{' '.join(found)}' and '{kind} {version}' is needed; use 'mt train'")
    return arrays


def pack_strings(strings: Iterable[str]) -> Array:
    """Strings without line breaks, as one array of bytes."""
    return np.frombuffer("".join(f"{string}\n" for string in strings).encode(), np.uint8)


def unpack_strings(array: Array) -> list[str]:
    return array.tobytes().decode().split("\n")[:-1]
