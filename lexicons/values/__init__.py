"""Dates, times, amounts and the like: read from text into values, and written from values in a style."""

from lexicons.values.model import KINDS, Meaning, Series, Value
from lexicons.values.reading import Found, Reader, reader_of
from lexicons.values.styles import Style
from lexicons.values.writing import Writer

__all__ = ["KINDS", "Found", "Meaning", "Reader", "Series", "Style", "Value", "Writer", "reader_of"]
