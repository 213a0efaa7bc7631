"""Score and coverage of learned domains on the dev files, unedited, from English and into it."""

import gc
import gzip
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from measuring import data_folder, print_table

import mt
from analysis.text.tokens import token_keys
from lexicons.languages import find_language
from mt.evaluation import score
from mt.training.domain import learn_into


class Task(NamedTuple):
    name: str
    language: str
    size: int = 0
    """Pairs, spread evenly over the training file. With 0, all of them."""


TASKS = (
    Task("events", "zh-Hant"),
    Task("transit", "zh-Hant"),
    Task("addresses", "zh-Hant"),
    Task("canada", "fr", 2000),
    Task("weather", "zh-Hant", 400),
    Task("traffic", "zh-Hans", 300),
)


def rows(folder: Path, stem: str) -> list[tuple[str, str]]:
    found = []
    for path in folder.glob(f"{stem}.tsv*"):
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        cells = (line.split("\t") for line in data.decode().split("\n"))
        found += [(row[0], row[1]) for row in cells if len(row) > 1]
    return found


def tried(domain: Path, pairs: list[tuple[str, str]], source: str, target: str) -> list[str]:
    """BLEU, the lines that need no review, and those of them that differ from the reference."""
    translator = mt.Translator(source=source, target=target, domain=domain)
    results = [translator.translate(text) for text, _ in pairs]
    references = [reference for _, reference in pairs]
    bleu = score([each.translation for each in results], references, find_language(target))[0].value
    unread = [(each.translation, own) for each, own in zip(results, references, strict=True) if not each.needs_review]
    differing = sum(token_keys(output) != token_keys(reference) for output, reference in unread)
    return [f"{bleu:.1f}", f"{len(unread) / len(pairs):.0%}", f"{differing} of {len(unread)}"]


def learn(task: Task, data: Path, domain: Path) -> int:
    """Returns the number of pairs."""
    pairs, terms = (rows(data / task.name, stem) for stem in ("train", "terms"))
    if task.size:
        pairs = [pairs[number * len(pairs) // task.size] for number in range(task.size)]
    learn_into(domain, pairs, terms, (find_language("en"), find_language(task.language)))
    return len(pairs)


def measure(task: Task, data: Path, domain: Path) -> list[object]:
    dev = rows(data / task.name, "dev")
    start = time.process_time()
    count = learn(task, data, domain)
    seconds = time.process_time() - start
    there = tried(domain, dev, "en", task.language)
    back = tried(domain, [(second, first) for first, second in dev], task.language, "en")
    return [task.name, count, *map(", ".join, zip(there, back, strict=True)), f"{seconds:.0f} s"]


def main() -> None:
    data = data_folder(__doc__)
    gc.set_threshold(400_000)  # as the command does
    with tempfile.TemporaryDirectory() as scratch:
        table = [measure(task, data, Path(scratch, str(number))) for number, task in enumerate(TASKS)]
    print_table(["Texts", "Pairs", "BLEU", "Lines needing no review", "Of those, worded otherwise", "Learning"], table)


if __name__ == "__main__":
    main()
