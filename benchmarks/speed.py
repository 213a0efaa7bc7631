"""Speed, memory and scaling as whole processes, beside Apertium's English-Spanish on the same English lines."""

import gzip
import random
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from measuring import Run, data_folder, print_table, run_command, run_mt

RUNS = 5
OPEN_TEXT = (
    "dev/flores.zh-Hans.tsv",
    "dev/tatoeba.zh-Hans.tsv",
    *(f"parallel/{name}.tsv.gz" for name in ("ud-pud", "tico19", "pawsx")),
)


class Task(NamedTuple):
    name: str
    options: Sequence[str]
    lines: Sequence[str]
    english: Sequence[str]
    """The same lines in English. Their words are counted in both directions, and Apertium is given them."""


def distinct_pairs(paths: Sequence[Path]) -> tuple[list[str], list[str]]:
    """Shuffled, so that any tenth is like the whole. No line is there twice on either side."""
    texts = (gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes() for path in paths)
    rows = [line.split("\t") for text in texts for line in text.decode().split("\n") if line]
    pairs = list({chinese: english for english, chinese in {row[0]: row[1] for row in rows}.items()}.items())
    random.Random(0).shuffle(pairs)
    return [english for _, english in pairs], [chinese for chinese, _ in pairs]


def tasks(data: Path) -> list[Task]:
    forecasts, chinese_forecasts = distinct_pairs([data / "weather" / name for name in ("train.tsv", "dev.tsv")])
    english, chinese = distinct_pairs([data / name for name in OPEN_TEXT])
    weather = ("--domain", "weather")
    to_chinese = ("--from", "en", "--to", "zh-Hant", *weather)
    records = run_mt("translate", *to_chinese, "--json", text="\n".join(forecasts)).records()
    covered = [each["source"] for each in records if all(part["route"] == "domain" for part in each["segments"])]
    return [
        Task("Weather, English to Chinese", to_chinese, forecasts, forecasts),
        Task("The same, lines that stay in the domain", to_chinese, covered, covered),
        Task(
            "Weather, Chinese to English", ("--from", "zh-Hant", "--to", "en", *weather), chinese_forecasts, forecasts
        ),
        Task("Open text, English to Chinese", ("--from", "en", "--to", "zh-Hans"), english, english),
        Task("Open text, Chinese to English", ("--from", "zh-Hans", "--to", "en"), chinese, english),
    ]


def median(runs: Sequence[Run]) -> Run:
    return Run("", *(sorted(values)[len(runs) // 2] for values in list(zip(*runs, strict=True))[1:]))


def measure(task: Task) -> list[str]:
    def ours(lines: Sequence[str], *more: str) -> Run:
        return run_mt("translate", *task.options, *more, text="\n".join(lines))._replace(output="")

    ours(task.lines[:100])  # compiles, if that is still to do
    sentence = min(task.lines[:100], key=lambda line: abs(len(line) - 60))
    single = median([ours([sentence]) for _ in range(2 * RUNS + 1)])
    # In turn, so that a change in the machine's load falls on all alike.
    rounds = [
        (
            ours(task.lines),
            run_command(["apertium", "eng-spa"], "\n".join(task.english))._replace(output=""),
            ours(task.lines, "--jobs", "2"),
            ours(task.lines[: len(task.lines) // 10]),
        )
        for _ in range(RUNS)
    ]
    whole, apertium, two_jobs, tenth = map(median, zip(*rounds, strict=True))
    words = sum(len(line.split()) for line in task.english)
    return [
        task.name,
        f"{words:,}",
        f"{words / whole.cpu_seconds:,.0f}",
        f"{words / apertium.cpu_seconds:,.0f}",
        f"{apertium.cpu_seconds / whole.cpu_seconds:.2f}",
        f"{single.seconds:.2f} s",
        f"{whole.megabytes:.0f} MB",
        f"{whole.seconds / two_jobs.seconds:.2f}",
        f"{whole.seconds / tenth.seconds:.1f}",
    ]


def main() -> None:
    data = data_folder(__doc__)
    if not shutil.which("apertium"):
        sys.exit("Apertium is not installed; on Debian, install the package apertium-eng-spa")
    header = [
        "",
        "Words",
        "A CPU-second",
        "Apertium",
        "Ratio",
        "One sentence",
        "Peak memory",
        "Two jobs",
        "Ten times the input",
    ]
    print_table(header, [measure(task) for task in tasks(data)])


if __name__ == "__main__":
    main()
