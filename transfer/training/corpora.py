"""Reading, cleaning and weighting the sentence pairs, and the vocabulary that is written for the project."""

import gzip
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from analysis.text.sentences import split_sentences
from lexicons.errors import InputError
from lexicons.languages.chinese.scripts import HAN, HAN_CHARACTER, to_mainland
from lexicons.languages.folding import narrow
from lexicons.storage.tables import read_table

WRITTEN = Path(__file__).with_name("written")
FAMILIES = ("en", "zh")
"""The languages of the corpora, in the order of their columns."""
WRITTEN_WEIGHT = 3.0
_MOST_WORDS = 50
MARKUP = re.compile(r"[{}<>`|\\_*=\[\]]|://|\(\)")
_SPACE_IN_CHINESE = re.compile(f"(?<=[{HAN}，。]) +| +(?=[{HAN}，。])")
_GLOSS_IN_BRACKETS = re.compile(r"[（(][A-Za-z][A-Za-z .,'-]*[）)]")
_QUOTES = str.maketrans("「」『』", "“”“”")


class Pair(NamedTuple):
    english: str
    chinese: str
    weight: float


class Entry(NamedTuple):
    """A word or phrase and one of its translations."""

    english: str
    chinese: str
    upos: str
    rank: int
    """Among the translations of its word, from 0."""
    source: str
    """The language that the list was written from: the rank holds in that direction."""
    sightings: int = 0
    """For an entry of the dictionary, how often the training text has its Chinese."""


class Collocation(NamedTuple):
    kind: str
    """The part of speech of `english`. Its partner is a noun."""
    english: str
    english_partner: str
    chinese: str
    chinese_partner: str

    def words(self, family: str) -> tuple[str, str]:
        """The word and its partner in one language."""
        sides = (self.english, self.english_partner), (self.chinese, self.chinese_partner)
        return sides[FAMILIES.index(family)]


def read_corpora(data: Path) -> Iterator[Pair]:
    """The pairs in `data/parallel`: English, a tab, and Chinese in either script."""
    for weight, lines in _weighted_files(data / "parallel", "*.tsv*"):
        yield from (Pair(cells[0], cells[1], weight) for line in lines if len(cells := line.split("\t")) > 1)


def corpus_weights() -> dict[str, tuple[float, int]]:
    """By file name, how much a corpus counts, and how many of its lines are used or -1 for all."""
    rows = read_table(Path(__file__).with_name("corpora.tsv"), ["file", "weight", "limit"])
    return {row["file"]: (float(row["weight"]), int(row["limit"] or -1)) for _, row in rows}


def _weighted_files(folder: Path, pattern: str) -> Iterator[tuple[float, list[str]]]:
    listed = corpus_weights()
    for path in sorted(folder.glob(pattern)):
        weight, limit = listed.get(path.name, (1.0, -1))
        try:
            lines = (
                (gzip.decompress if path.suffix == ".gz" else bytes)(path.read_bytes()).decode("utf-8-sig").splitlines()
            )
        except (OSError, EOFError, UnicodeDecodeError) as error:
            raise InputError(f"{path}: {error}; a corpus is UTF-8 text, plain or gzipped") from None
        lines = [line for line in lines if not MARKUP.search(line)]
        # A sample is spread evenly, so that it has every topic of its corpus.
        yield weight, lines if not 0 <= limit < len(lines) else [lines[n * len(lines) // limit] for n in range(limit)]


def tidy_chinese(text: str) -> str:
    return to_mainland(_SPACE_IN_CHINESE.sub("", _GLOSS_IN_BRACKETS.sub("", narrow(text.strip())).translate(_QUOTES)))


def cleaned(pairs: Iterable[Pair]) -> list[Pair]:
    """Single sentences of a believable length in mainland Chinese, each once, at its greatest weight."""
    weights: dict[tuple[str, str], float] = {}
    for english, chinese, weight in pairs:
        texts = narrow(english.strip()), tidy_chinese(chinese)
        ones, others = ([sentence.text for sentence in split_sentences(text)] for text in texts)
        for one, other in zip(ones, others, strict=True) if len(ones) == len(others) else [texts]:
            words, characters = len(one.split()), len(HAN_CHARACTER.findall(other))
            if 0 < words <= _MOST_WORDS and 0.7 * words - 2 < characters < 3 * words + 5 and characters:
                weights[one, other] = max(weight, weights.get((one, other), 0))
    return [Pair(*texts, weight) for texts, weight in weights.items()]


def written_sentences() -> Iterator[Pair]:
    for path in sorted(WRITTEN.glob("sentences-*.tsv")):
        yield from (Pair(row["en"], row["zh"], WRITTEN_WEIGHT) for _, row in read_table(path, ["en", "zh"]))


def written_entries() -> Iterator[Entry]:
    for source in FAMILIES:
        for path in sorted(WRITTEN.glob(f"{source}-*.tsv")):
            for _, row in read_table(path, ["en", "pos", "zh"]):
                pairs = [(one, other) for one in row["en"].split("|") for other in row["zh"].split("|")]
                yield from (Entry(*pair, row["pos"], rank, source) for rank, pair in enumerate(pairs) if all(pair))


def written_collocations() -> Iterator[Collocation]:
    """A row gives a word's translation for several partners, as `partner=translation` separated by spaces."""
    for path in sorted(WRITTEN.glob("collocations-*.tsv")):
        for _, row in read_table(path, ["en", "pos", "zh", "partners"]):
            for partner in row["partners"].split():
                english, _, chinese = partner.partition("=")
                yield Collocation(row["pos"], row["en"], english, row["zh"], chinese)
