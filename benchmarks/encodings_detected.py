"""How often a file's encoding is found, asked for or silently mistaken, beside chardet and charset-normalizer."""

import argparse
import gzip
import random
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

import chardet
import charset_normalizer
import polib
from measuring import print_table

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.files.charsets import Decoder, find_codec
from mt.files.encoding import decode

GROUPS = {
    "Chinese": [("zh-Hant", "cp950"), ("zh-Hant", "gb18030"), ("zh-Hans", "gb18030")],
    "Western": [("en", "cp1252"), ("fr", "cp1252"), ("de", "cp1252"), ("es", "cp1252")],
    "English in Chinese encodings": [("en", "cp950"), ("en", "gbk")],
    "Russian": [("ru", "cp1251"), ("ru", "koi8-r")],
    "Japanese, Korean": [("ja", "cp932"), ("ja", "euc_jp"), ("ko", "cp949")],
    "Arabic, Hebrew": [("ar", "cp1256"), ("he", "cp1255")],
    "Polish, Greek, Turkish": [("pl", "cp1250"), ("el", "cp1253"), ("tr", "cp1254")],
}
CORPORA = {
    "zh-Hant": ("parallel/massive-zh-TW.tsv.gz", 1),
    "zh-Hans": ("parallel/tico19.tsv.gz", 1),
    "en": ("mono-english/govuk.txt.gz", 0),
    "fr": ("canada/train.tsv.gz", 1),
    "de": ("spanish-german/tatoeba-en-de.tsv.gz", 1),
    "es": ("spanish-german/tatoeba-en-es.tsv.gz", 1),
}
"""The file and column of a language's text. Other languages take theirs from the system's gettext catalogues."""
LINES = {"1 line": 1, "3 lines": 3, "30 lines": 30}
FILES = 60
"""For each language, encoding and length."""

Detector = Callable[[bytes, str], str | None]
"""From a file's bytes and language to its text, or to None if the user is asked."""


def sentences(language: str, data: Path, locales: Path) -> list[str]:
    if language in CORPORA:
        name, column = CORPORA[language]
        with gzip.open(data / name, "rt", encoding="utf-8") as file:
            return [line.rstrip("\n").split("\t")[column] for line in file]
    catalogues = sorted((locales / language / "LC_MESSAGES").glob("g[dlt]*.mo"))
    return [" ".join(entry.msgstr.split()) for path in catalogues for entry in polib.mofile(str(path))]


def samples(lines: list[str], codec: str, length: int, seed: int) -> Iterator[str]:
    usable = [line for line in lines if not line.isascii() and line.encode(codec, "ignore").decode(codec) == line]
    chance = random.Random(seed)
    for _ in range(FILES):
        yield "".join(f"{line}\n" for line in chance.sample(usable, length))


def ours(data: bytes, *languages: str) -> str | None:
    try:
        return decode(data, languages=[find_language(language) for language in languages])
    except InputError:
        return None


def read_as(data: bytes, name: str | None) -> str | None:
    return Decoder(find_codec(name) or name).decode(data) if name else None


def by_charset_normalizer(data: bytes) -> str | None:
    best = charset_normalizer.from_bytes(data).best()
    return read_as(data, best.encoding if best else None)


DETECTORS: dict[str, Detector] = {
    "chardet": lambda data, _: read_as(data, chardet.detect(data)["encoding"]),
    "charset-normalizer": lambda data, _: by_charset_normalizer(data),
    "mt": lambda data, _: ours(data),
    "mt, told the language": ours,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of corpora")
    parser.add_argument("--locales", type=Path, default=Path("/usr/share/locale"), help="gettext catalogues")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    table = []
    for group, encodings in GROUPS.items():
        lines = {language: sentences(language, arguments.data, arguments.locales) for language, _ in encodings}
        for size, length in LINES.items():
            files = [
                (text, text.encode(codec), language)
                for language, codec in encodings
                for text in samples(lines[language], codec, length, arguments.seed)
            ]
            table.append([group, size, *(outcomes(detector, files) for detector in DETECTORS.values())])
    print_table(["Text", "Length", *DETECTORS], table)


def outcomes(detector: Detector, files: list[tuple[str, bytes, str]]) -> str:
    counts: Counter[str] = Counter()
    for text, data, language in files:
        found = detector(data, language)
        counts["right" if found == text else "asked" if found is None else "wrong"] += 1
    return f"{counts['right']} / {counts['asked']} / {counts['wrong']}"


if __name__ == "__main__":
    main()
