"""The values that are kept as they were typed: phone numbers, and codes such as G79 and PM2.5."""

from pathlib import Path

from lexicons.storage.tables import read_table

PHONE = "|".join(row["pattern"] for _, row in read_table(Path(__file__).with_name("phones.tsv"), ["pattern"]))
CODE = r"(?<![0-9A-Za-z])(?:[A-Z]{1,6}-?\d+(?:\.\d+)?|\d+[A-Z]{1,2})(?:[A-Z]{1,3}\d*)*(?![0-9A-Za-z])"
