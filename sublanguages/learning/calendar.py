"""The names of months and weekdays."""

from functools import cache
from pathlib import Path

from lexicons.storage.tables import read_table


@cache
def calendar_words() -> list[tuple[str, str, str]]:
    """The class, the English and the Simplified Chinese. The usual Chinese for a word comes first."""
    rows = read_table(Path(__file__).with_name("calendar.tsv"), ["class", "en", "zh"])
    return [(row["class"], row["en"], chinese) for _, row in rows for chinese in row["zh"].split("|")]
