"""A row as the workbench has it, and as the page is sent it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from lexicons.languages import Language
from mt.review.rows import Row, runs
from mt.teaching.taught import Taught
from mt.workbench.words import reason_in, warning_in

State = Literal["open", "queried", "done", "settled"]
"""A row is settled when what was learned from others covers it."""


@dataclass
class Item:
    row: Row
    """With today's draft, which may be better than the sheet's."""
    state: State = "open"
    text: str = ""
    """The reviewer's."""
    earlier: list[str] = field(default_factory=list)
    """Every text that it has had."""
    doubts: Sequence[str] = ()
    is_overruled: bool = False
    is_held: bool = False
    """Whether it needs review in its file, whatever it is like by itself."""
    taught: Taught | None = None
    version: int = 0
    """Counts answers. A page that names an older one has missed something."""
    revision: int = 0
    """The workbench's, when this last changed in any way."""


def shown(key: str, item: Item, language: Language) -> dict[str, Any]:
    row = item.row
    is_open = item.state in ("open", "queried")
    rules = item.taught.rules if item.taught else ()
    confirmed = item.taught.confirmed if item.taught else {}
    return {
        "key": key,
        "version": item.version,
        "revision": item.revision,
        "state": item.state,
        "language": row.language,
        "source": runs(row.source, row.source_spans if is_open else ()),
        "draft": runs(row.draft, row.draft_spans if is_open else ()),
        "text": item.text,
        "reason": reason_in(row, language) if is_open else "",
        "doubts": [warning_in(doubt, language) for doubt in item.doubts],
        "places": row.places,
        "before": row.before,
        "after": row.after,
        "learned": [{"sides": list(rule.sides.values()), "trusted": rule.is_trusted} for rule in rules],
        "isOnlyRemembered": item.state == "done" and item.taught is not None and not (rules or confirmed),
        "confirmed": [[template for _, template in named.sides] for named in confirmed],
    }
