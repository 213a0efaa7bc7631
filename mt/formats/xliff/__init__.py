"""XLIFF 1.2 and 2, and the dialects of Trados and Phrase."""

from mt.formats.xliff.units import Xliff

__all__ = ["Xliff"]
