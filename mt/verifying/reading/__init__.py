"""Reading every pair of a file, in order. Unlike a memory's readers, these keep repeats and empty sides."""

from mt.verifying.reading.files import read_file, read_two_files

__all__ = ["read_file", "read_two_files"]
