"""How often the checks warn of a published pair, and how often they catch one fact that a script has changed in it."""

import gzip
import random
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from measuring import data_folder, print_table

import mt

CORPORA = {
    "weather": ("weather/dev.tsv", "zh-Hant"),
    "traffic": ("traffic/dev.tsv", "zh-Hans"),
    "events": ("events/dev.tsv", "zh-Hant"),
    "transit": ("transit/dev.tsv", "zh-Hant"),
    "canada": ("canada/dev.tsv", "fr"),
    "FLORES": ("dev/flores.zh-Hans.tsv", "zh-Hans"),
}
MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()  # noqa: SIM905
NUMBER = r"(?<![\w.,:/-])\d+(?![\w:/]|[.,]\d)"

Change = Callable[[str, random.Random], str | None]


def replacing(pattern: str, by: Callable[[str, random.Random], str]) -> Change:
    """Changes one match, chosen at random. The patterns know nothing of the reader that they test."""

    def change(text: str, chance: random.Random) -> str | None:
        matches = list(re.finditer(pattern, text))
        if not matches:
            return None
        match = chance.choice(matches)
        return text[: match.start()] + by(match[0], chance) + text[match.end() :]

    return change


def swapping(*pairs: tuple[str, str], before: str = "") -> Change:
    others = dict(pairs) | {second: first for first, second in pairs}
    return replacing(rf"{before}(?:{'|'.join(others)})\b", lambda old, _: others[old])


def naming(names: list[str]) -> Change:
    pattern = rf"\b(?:{'|'.join(f'{name}|{name[:3]}' for name in names)})\b"
    return replacing(pattern, lambda old, chance: chance.choice([name for name in names if name[:3] != old[:3]]))


def exchange(text: str, chance: random.Random) -> str | None:
    """Not a year with its day, since "2024 December 8" still says the same."""
    matches = list(re.finditer(NUMBER, text))
    pairs = [
        (one, other)
        for place, one in enumerate(matches)
        for other in matches[place + 1 :]
        if one[0] != other[0] and (len(one[0]) == 4) == (len(other[0]) == 4)
    ]
    if not pairs:
        return None
    one, other = chance.choice(pairs)
    return text[: one.start()] + other[0] + text[one.end() : other.start()] + one[0] + text[other.end() :]


def negate(text: str, chance: random.Random) -> str | None:
    without = replacing(r" not\b(?! only)", lambda *_: "")(text, chance)
    return without or replacing(r"\b(?:will|is|are|was|were)\b", lambda old, _: f"{old} not")(text, chance)


CHANGES: dict[str, Change] = {
    "digit": replacing(r"\d", lambda old, chance: chance.choice([each for each in "123456789" if each != old])),
    "month": naming(MONTHS),
    "weekday": naming(WEEKDAYS),
    "half of day": swapping(("am", "pm"), ("AM", "PM"), (r"a.m", r"p.m"), before=r"(?:(?<=\d)|(?<=\d ))"),
    "sign": replacing(
        rf"minus \d+|(?<=[a-z] )(?<!minus )(?!\d{{4}}){NUMBER}", lambda old, _: old[6:] if "m" in old else f"-{old}"
    ),
    "scale": swapping(("million", "billion"), ("hundred", "thousand")),
    "unit": swapping(
        ("km", "cm"), ("mm", "m"), ("mins", "hours"), ("miles", "feet"), ("degrees", "knots"), before=r"(?<=\d )"
    ),
    "negation": negate,
    "two exchanged": exchange,
}


def read_pairs(path: Path) -> list[tuple[str, str]]:
    raw = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    rows = (line.split("\t") for line in raw.decode().splitlines())
    return list(dict.fromkeys((row[0], row[1]) for row in rows))


def changed_pairs(pairs: list[tuple[str, str]], change: Change) -> Iterator[tuple[str, str]]:
    """The English is changed and stands as the translation."""
    chance = random.Random(1)
    for english, other in pairs:
        if changed := change(english, chance):
            yield other, changed


def warned(pairs: Iterable[tuple[str, str]], source: str, target: str) -> list[bool]:
    return [bool(pair.warnings) for pair in mt.verify(pairs, source=source, target=target)]


def values_row(path: Path) -> str:
    """Each spelling has one row that is the same and one that differs."""
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    forward = warned([(row[0], row[1]) for row in rows], "en", "zh-Hans")
    back = warned([(row[1], row[0]) for row in rows], "zh-Hans", "en")
    right = [one == other == (row[2] == "differs") for one, other, row in zip(forward, back, rows, strict=True)]
    both = [first and second for first, second in zip(right[::2], right[1::2], strict=True)]
    return f"{sum(both)} of {len(both)} spellings get both verdicts right, in both directions"


def main() -> None:
    data = data_folder(__doc__)
    rows = []
    caught: dict[str, list[bool]] = {kind: [] for kind in CHANGES}
    for name, (file, tag) in CORPORA.items():
        pairs = read_pairs(data / file)
        forward, back = warned(pairs, "en", tag), warned([(other, one) for one, other in pairs], tag, "en")
        rows.append([name, len(pairs), f"{sum(forward) / len(pairs):.1%}", f"{sum(back) / len(pairs):.1%}"])
        quiet = [pair for pair, is_warned in zip(pairs, back, strict=True) if not is_warned]
        for kind, change in CHANGES.items():
            caught[kind] += warned(changed_pairs(quiet, change), tag, "en")
    print_table(["Unchanged", "Pairs", "Warned, from English", "Into English"], rows)
    print_table(
        ["Changed", "Pairs", "Caught"],
        [[kind, len(each), f"{sum(each) / len(each):.1%}"] for kind, each in caught.items()],
    )
    print(values_row(data / "values" / "pairs.tsv"))


if __name__ == "__main__":
    main()
