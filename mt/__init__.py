"""Offline translation that says which sentences need no review.

    >>> import mt
    >>> mt.translate("East force 4.", source="en", target="zh-Hant", domain="weather")
    '東風4級。'

The names listed here are the whole public API.
"""

from mt import shadowing  # noqa: F401 - it must come before what may be hidden

# isort: split
from lexicons.errors import DataError, InputError, MtError, UsageError
from mt.results import CheckedPair, Evaluation, Lesson, Segment, TranslatedFile, Translation
from mt.tasks import evaluate, learn, teach, translate_files
from mt.translator import Translator, translate
from mt.verifying.api import verify

__all__ = [
    "CheckedPair",
    "DataError",
    "Evaluation",
    "InputError",
    "Lesson",
    "MtError",
    "Segment",
    "TranslatedFile",
    "Translation",
    "Translator",
    "UsageError",
    "evaluate",
    "learn",
    "teach",
    "translate",
    "translate_files",
    "verify",
]
