"""Words that go with a value into one translation, as "next Monday" does into 下周一."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from lexicons.languages import Language
from lexicons.storage.tables import read_table
from lexicons.values import Found, Style, Value, Writer, reader_of


class Settled(NamedTuple):
    start: int
    end: int
    translation: str


class Frames:
    def __init__(self, source: Language, target: Language) -> None:
        rows = read_table(
            Path(__file__).with_name("frames.tsv"), ["source", "target", "kind", "read", "written"], ["follows"]
        )
        self._rows = [row for _, row in rows if (row["source"], row["target"]) == (source.family, target.family)]
        short = Style()
        short.add(reader_of(target), "weekday", ["short"])
        self._short = Writer(target, short)

    def find(self, folded: str, found: Sequence[Found]) -> list[Settled]:
        framed: list[Settled] = []
        for each in found:
            for row, settled in self._around(each, folded):
                if not row["follows"]:
                    framed.append(settled)
                elif framed and not folded[framed[-1].end : settled.start].strip():
                    first = framed.pop()
                    framed.append(Settled(first.start, settled.end, f"{first.translation} {settled.translation}"))
        for row in self._rows:
            if not row["kind"] and (start := folded.find(row["read"])) >= 0:
                framed.append(Settled(start, start + len(row["read"]), row["written"]))
        return framed

    def _around(self, found: Found, folded: str) -> Iterator[tuple[dict[str, str], Settled]]:
        value = found.meanings[0]
        for row in self._rows:
            before, _, after = row["read"].partition("{}")
            if not isinstance(value, Value) or value.kind != row["kind"] or found.is_soft:
                continue
            if folded.endswith(before, 0, found.start) and folded.startswith(after, found.end):
                written = row["written"].format(number=value.amount, short=self._short.write(value))
                yield row, Settled(found.start - len(before), found.end + len(after), written)
