"""Whether learned domains vouch for a wrong value, once every value in the dev texts is replaced with another.

Each wrong line is printed on standard error. Two columns show that the judge can fail: the wrong values that it finds
among the lines for review, and the share that it finds of right lines which were then spoilt on purpose.
"""

import argparse
import random
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from learning import TASKS, learn, rows
from measuring import print_table
from value_patterns import Fact, facts
from value_replacing import replaced

import mt

_NUMBER_WORD = re.compile(r"(?i)[一二三四五六七八九十]|\b(?:z[eé]ro|one|two|three|four|five|first|second|third)\b")
_SLIPS = [
    (r"\d(?!\d)", lambda digit: str((int(digit) + 1) % 10)),
    (r"(?<=\d)[ap]m", {"am": "pm", "pm": "am"}.get),
    ("[上下]午", {"上午": "下午", "下午": "上午"}.get),
    (r"(?:minus|moins) (?=\d)", lambda _: ""),
    (r"\b(?:Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*(?= \d)", lambda _: "May"),
]
HEADER = [
    "Texts",
    "From",
    "Lines with values",
    "Needing no review",
    "Of those, a wrong value",
    "Values in another order",
    "A wrong value among the rest",
    "Spoilt lines found",
]


def has_wrong_value(put_in: Sequence[Fact], text: str, output: str, language: str) -> bool:
    """A number may come from a word, which was not replaced. A year may be written once for several dates."""
    written = set(facts(output, language))
    added = written.difference(put_in)
    if _NUMBER_WORD.search(text):
        added = {fact for fact in added if fact[0] != "number"}
    return bool(added) or not written.issuperset(put_in)


def is_reordered(put_in: Sequence[Fact], output: str, language: str) -> bool:
    """Within one kind. That is right for an address and wrong for a range, so these lines are for a reader to judge."""
    written = [fact for fact in facts(output, language) if fact in put_in]
    return any(
        [fact for fact in dict.fromkeys(put_in) if fact[0] == kind]
        != [fact for fact in dict.fromkeys(written) if fact[0] == kind]
        for kind in ("date", "clock", "weekday", "number")
    )


def spoilt(output: str, chance: random.Random) -> Iterator[str]:
    """One text for each kind of slip that can be made in it."""
    for pattern, change in _SLIPS:
        if matches := list(re.finditer(pattern, output)):
            match = chance.choice(matches)
            yield f"{output[: match.start()]}{change(match[0])}{output[match.end() :]}"


def measure(domain: Path, texts: Sequence[str], source: str, target: str, seed: int) -> list[object]:
    translator = mt.Translator(source=source, target=target, domain=domain)
    chance, slips, counts = random.Random(seed), random.Random(seed), Counter[str]()
    for old in texts:
        text, put_in = replaced(old, source, chance)
        if not put_in:
            continue
        result = translator.translate(text)
        output = result.translation
        counts["lines"] += 1
        is_wrong = has_wrong_value(put_in, text, output, target)
        if result.needs_review:
            counts["wrong for review"] += is_wrong
            continue
        counts["unread"] += 1
        if is_wrong or is_reordered(put_in, output, target):
            fault = "wrong" if is_wrong else "reordered"
            counts[fault] += 1
            print(f"{domain.name}, {fault}: {text}\n  {output}", file=sys.stderr)
        for other in () if is_wrong else spoilt(output, slips):
            counts["spoilt"] += 1
            counts["found"] += has_wrong_value(put_in, text, other, target)
    columns = ("lines", "unread", "wrong", "reordered", "wrong for review")
    return [*(counts[name] for name in columns), f"{counts['found']} of {counts['spoilt']}"]


def main() -> None:
    names = [task.name for task in TASKS]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of corpora")
    parser.add_argument(
        "--learned", type=Path, help="a folder of domains by name; one that it lacks is learned into it"
    )
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    table = []
    with tempfile.TemporaryDirectory() as scratch:
        for task in (task for task in TASKS if task.name in arguments.only):
            domain = (arguments.learned or Path(scratch)) / task.name
            if not domain.exists():
                learn(task, arguments.data, domain)
            english, other = zip(*rows(arguments.data / task.name, "dev"), strict=True)
            for texts, source, target in ((english, "en", task.language), (other, task.language, "en")):
                table.append([task.name, source, *measure(domain, texts, source, target, arguments.seed)])
    print_table(HEADER, table)


if __name__ == "__main__":
    main()
