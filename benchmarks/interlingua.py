"""Coverage, chrF and speed of the interlingua on short Tatoeba sentences that were set aside, with Apertium's score."""

import gzip
import shutil
import statistics
import subprocess
from collections.abc import Sequence
from pathlib import Path

from measuring import data_folder, print_table, run_mt
from sacrebleu.metrics.chrf import CHRF

SET_ASIDE, MOST_WORDS = 500, 6


def short_pairs(data: Path, language: str) -> list[tuple[str, str]]:
    lines = (
        gzip.decompress((data / "spanish-german" / f"tatoeba-en-{language}.tsv.gz").read_bytes()).decode().splitlines()
    )
    return [
        (text, reference)
        for text, reference, *_ in (line.split("\t") for line in lines)
        if len(text.split()) <= MOST_WORDS
    ]


def set_aside(pairs: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    """Spread evenly over every tenth pair. No tenth pair was read while the lexicons were written."""
    tenths = pairs[9::10]
    return [tenths[number * len(tenths) // SET_ASIDE] for number in range(SET_ASIDE)]


def chrf(translations: Sequence[str], references: Sequence[str]) -> str:
    return f"{CHRF().corpus_score(translations, [references]).score:.1f}"


def apertium(texts: Sequence[str]) -> list[str]:
    # A blank line keeps it from running two sentences together.
    run = subprocess.run(
        ["apertium", "-u", "eng-spa"], input="\n\n".join(texts), capture_output=True, text=True, check=True
    )
    return [" ".join(line.split()) for line in run.stdout.split("\n\n")]


def measure(data: Path, language: str) -> list[object]:
    pairs = set_aside(short_pairs(data, language))
    command = ("translate", "--from", "en", "--to", language, "--json")
    records = run_mt(*command, text="".join(f"{text}\n" for text, _ in pairs)).records()
    taken = [
        n for n, record in enumerate(records) if all(each["route"] == "interlingua" for each in record["segments"])
    ]
    texts, references = ([pairs[number][side] for number in taken] for side in (0, 1))
    batch, alone = (
        statistics.median(run_mt(*command, text="\n".join(lines)).cpu_seconds for _ in range(3))
        for lines in (texts, texts[:1])
    )
    return [
        f"English to {language}",
        f"{len(taken) / len(pairs):.1%}",
        chrf([records[number]["translation"] for number in taken], references),
        chrf(apertium(texts), references) if language == "es" and shutil.which("apertium") else "",
        chrf([record["translation"] for record in records], [reference for _, reference in pairs]),
        f"{(len(texts) - 1) / (batch - alone):.0f}",
        f"{alone:.1f} s",
    ]


def main() -> None:
    data = data_folder(__doc__)
    header = [
        "",
        "Route `interlingua`",
        "chrF on those",
        "Apertium on those",
        "chrF on all",
        "Sentences a second",
        "Start",
    ]
    print_table(header, [measure(data, language) for language in ("es", "de")])


if __name__ == "__main__":
    main()
