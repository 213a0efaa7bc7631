"""What a neural model was given, and what became of each of its drafts."""

from collections.abc import Iterator

from mt.explaining.sections import Section, Table
from mt.neural.drafting.drafter import Drafting, Tried


def sections(drafting: Drafting) -> Iterator[Section]:
    for given in dict.fromkeys(tried.given for tried in drafting.tried):
        rows = [(tried.draft, _verdict(tried)) for tried in drafting.tried if tried.given == given]
        yield Table("Neural drafts", ("Draft", "Verdict"), rows, f"The model read: {given}")


def _verdict(tried: Tried) -> str:
    return tried.fault or ("taken, once mended" if tried.is_mended else "taken")
