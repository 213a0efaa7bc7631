"""The one role set of both languages."""

from pathlib import Path

from lexicons.storage.tables import read_table

_KINDS = {
    row["role"]: row["kind"]
    for _, row in read_table(Path(__file__).with_name("roles.tsv"), ["role", "kind", "meaning"])
}
ROLES = tuple(_KINDS)
INNER = tuple(role for role, kind in _KINDS.items() if kind == "inner")
NONE = "none"
"""The model's answer for a phrase that has an outer role, or that turns out not to be shared."""
CHOICES = (NONE, *INNER)
