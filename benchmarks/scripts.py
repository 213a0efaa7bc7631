"""Script conversion beside OpenCC alone, on text that was written in Traditional characters.

Each sentence is simplified, converted back, and compared with what its writer had at the characters that take a choice.
"""

import argparse
import gzip
import random
from pathlib import Path

import mt
from lexicons.languages.chinese.characters import TO_TRADITIONAL, by_table
from lexicons.languages.chinese.conversion import choices, simplified

CORPORA = {
    "Presidential Office": "mono/taiwan-president.txt.gz",
    "Common Voice, Taiwan": "mono/commonvoice-zh-TW.txt.gz",
    "Hong Kong Observatory": "weather/hong-kong.zh-Hant.txt",
}
SENTENCES = 3000
BOTH_RIGHT = str.maketrans("臺裏週儘瞭佔", "台裡周盡了占")
"""Variants that writers use side by side."""


def sentences(path: Path, seed: int) -> list[str]:
    text = (gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()).decode()
    found = sorted({part.strip() for line in text.splitlines() for part in line.split("。") if 5 < len(part) < 80})
    return random.Random(seed).sample(found, min(SENTENCES, len(found)))


def differs(original: str, source: str, output: str) -> bool:
    places = zip(original.translate(BOTH_RIGHT), source, output.translate(BOTH_RIGHT), strict=True)
    return any(old != new for old, given, new in places if old in choices().get(given, {}).get("traditional", ""))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    converter = mt.Translator(source="zh-Hans", target="zh-Hant")
    print("| Text | Sentences | OpenCC differs | mt differs | To review | Differs, and not to review |")
    print("| --- | --- | --- | --- | --- | --- |")
    for name, path in CORPORA.items():
        rows = []
        for original in sentences(arguments.data / path, arguments.seed):
            source = simplified(original)
            result = converter.translate(source)
            is_wrong = differs(original, source, result.translation)
            by_opencc = differs(original, source, by_table(source, TO_TRADITIONAL))
            rows.append((1, by_opencc, is_wrong, result.needs_review, is_wrong and not result.needs_review))
        print(f"| {name} | " + " | ".join(f"{sum(column):,}" for column in zip(*rows, strict=True)) + " |")


if __name__ == "__main__":
    main()
