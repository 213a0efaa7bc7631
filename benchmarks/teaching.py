"""A month of use: a domain learned from 100 traffic notices is taught each notice that it gets wrong, in date order."""

import gc
import gzip
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from measuring import data_folder, print_table, run_mt

import mt
from analysis.text.tokens import sentence_key
from lexicons.languages import find_language
from mt.pipeline.checks import Checks
from mt.teaching.translations import Teacher
from sublanguages.teaching.learner import BrokenExamples, Pair

LEARNED, DAYS, PERIOD = 100, 30, 5
PLOT = Path(__file__).parent.parent / "docs" / "images" / "month-of-use.svg"
Notice = tuple[str, str, date]


def is_right(translation: mt.Translation, reference: str) -> bool:
    return sentence_key(translation.translation) == sentence_key(reference)


def simulate(folder: Path, notices: Sequence[Notice]) -> tuple[list[Counter[str]], Counter[str]]:
    """Counts for each period, and for the teaching."""
    untaught = translator = mt.Translator(source="en", target="zh-Hans", domain=folder)
    teacher, periods, totals = Teacher(folder), defaultdict(Counter), Counter()
    taught: dict[str, str] = {}
    checks = Checks(find_language("zh-Hans"), find_language("zh-Hans"))
    for text, reference, day in notices:
        result, counts = translator.translate(text), periods[(day - notices[0][2]).days // PERIOD]
        is_wrong = not is_right(result, reference)
        counts.update(notices=1, wrong=is_wrong, untaught=not is_right(untaught.translate(text), reference))
        counts.update(unread=not result.needs_review, unread_wrong=is_wrong and not result.needs_review)
        if is_wrong and not result.needs_review and checks.differences(reference, result.translation):
            counts.update(unread_values=1)
            print(f"Values differ: {text}\n  {result.translation}\n  {reference}", file=sys.stderr)
        if not is_wrong and result.needs_review:  # the reviewer approves it, which may confirm its rules
            teacher.teach(Pair(*teacher.languages(text, reference, "en", "zh-Hans"), text, reference), True)
            taught[sentence_key(text)] = sentence_key(reference)
            translator = mt.Translator(source="en", target="zh-Hans", domain=folder)
        if is_wrong:
            earlier = taught.get(sentence_key(text))
            totals.update(contradictions=earlier is not None, relapses=earlier == sentence_key(reference))
            pair, start = (
                Pair(*teacher.languages(text, reference, "en", "zh-Hans"), text, reference),
                time.process_time(),
            )
            try:
                lesson = teacher.teach(pair)
            except BrokenExamples:
                lesson = teacher.teach(pair, as_exception=True)
                totals.update(exceptions=1)
            totals.update(
                taught=1, rules=len(lesson.rules), no_rule=not lesson.rules, seconds=time.process_time() - start
            )
            taught[sentence_key(text)] = sentence_key(reference)
            translator = mt.Translator(source="en", target="zh-Hans", domain=folder)
    for text, _, _ in notices:
        if sentence_key(text) in taught:
            totals.update(relapses=sentence_key(translator.translate(text).translation) != taught[sentence_key(text)])
    return [periods[number] for number in sorted(periods)], totals


def plot(periods: Sequence[Counter[str]]) -> str:
    def x(number: int) -> int:
        return 70 + 80 * number

    parts = ['<rect width="600" height="260" fill="#fff"/><text x="10" y="18">Notices that need correcting</text>']
    for percent in range(0, 101, 25):
        y = 230 - 2 * percent
        parts.append(
            f'<path d="M50 {y}H490" stroke="#ddd"/><text x="44" y="{y + 4}" text-anchor="end">{percent}%</text>'
        )
    for number in range(len(periods)):
        days = f"days {number * PERIOD + 1}-{(number + 1) * PERIOD}"
        parts.append(f'<text x="{x(number)}" y="250" text-anchor="middle">{days}</text>')
    for key, label, colour in (("untaught", "never taught", "#888"), ("wrong", "taught", "#0b62b0")):
        heights = [round(230 - 200 * counts[key] / counts["notices"]) for counts in periods]
        points = " ".join(f"{x(number)},{y}" for number, y in enumerate(heights))
        parts.append(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2.5"/>')
        parts.append(f'<text x="500" y="{heights[-1] + 4}" fill="{colour}">{label}</text>')
    opening = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="260" font-family="sans-serif" font-size="12">'
    )
    return "\n".join([opening, *parts, "</svg>\n"])


def main() -> None:
    gc.set_threshold(100_000)  # as the command does
    traffic = data_folder(__doc__) / "traffic"
    lines = gzip.decompress((traffic / "train.tsv.gz").read_bytes()).decode().splitlines()
    rows = [(text, reference, date.fromisoformat(day)) for text, reference, day in (line.split("\t") for line in lines)]
    rows.sort(key=lambda row: row[2])
    month = [row for row in rows[LEARNED:] if (row[2] - rows[LEARNED][2]).days < DAYS]
    with tempfile.TemporaryDirectory() as scratch:
        pairs, folder = Path(scratch, "pairs.tsv"), Path(scratch, "domain")
        pairs.write_text("\n".join("\t".join(row[:2]) for row in rows[:LEARNED]), encoding="utf-8")
        run_mt(
            "domain", "learn", pairs, "--from", "en", "--to", "zh-Hans", "--terms", traffic / "terms.tsv", "-o", folder
        )
        periods, totals = simulate(folder, month)
    print_table(
        [
            "Days",
            "Notices",
            "Need correcting",
            "The same, never taught",
            "Marked as needing no review",
            "Wrong of those",
            "With other values",
        ],
        [
            [
                f"{number * PERIOD + 1}-{(number + 1) * PERIOD}",
                counts["notices"],
                *(f"{counts[key] / counts['notices']:.0%}" for key in ("wrong", "untaught", "unread")),
                f"{counts['unread_wrong'] / max(counts['unread'], 1):.0%}",
                counts["unread_values"],
            ]
            for number, counts in enumerate(periods)
        ],
    )
    print(", ".join(f"{name}: {count:.0f}" for name, count in totals.items()))
    PLOT.parent.mkdir(exist_ok=True)
    PLOT.write_text(plot(periods), encoding="utf-8")


if __name__ == "__main__":
    main()
