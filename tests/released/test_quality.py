"""The shipped models translate the pairs in `quality/` about as well as the release did, or better."""

from pathlib import Path
from typing import NamedTuple

import pytest
from sacrebleu import BLEU, CHRF

import mt

PAIRS = Path(__file__).with_name("quality")

# What rewording two or three sentences can cost on sets of this size.
BLEU_MARGIN = 1.5
CHRF_MARGIN = 1.0


class Released(NamedTuple):
    """The scores to keep in one direction, first those of cdb08ca."""

    pairs: str
    source: str
    target: str
    bleu: float
    chrf: float
    domain: str | None = None

    def __str__(self):
        return f"{self.pairs}-{self.source}-to-{self.target}"


OPEN_TEXT = [
    Released("open-text", "en", "zh-Hans", bleu=57.97, chrf=50.88),
    Released("open-text", "zh-Hans", "en", bleu=48.26, chrf=71.55),
]
WEATHER = [
    Released("weather", "en", "zh-Hant", bleu=88.98, chrf=83.55, domain="weather"),
    Released("weather", "zh-Hant", "en", bleu=80.89, chrf=92.34, domain="weather"),
]
INTERLINGUA = [
    Released("interlingua", "en", "es", bleu=100.0, chrf=100.0),
    Released("interlingua", "en", "de", bleu=100.0, chrf=100.0),
    Released("interlingua", "es", "de", bleu=84.89, chrf=89.49),
    Released("interlingua", "de", "es", bleu=92.21, chrf=92.97),
    Released("interlingua", "de", "zh-Hans", bleu=77.85, chrf=71.68),
]


def read_column(pairs, language):
    lines = (PAIRS / f"{pairs}.tsv").read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return [row[header.index(language)] for row in rows]


def shortfalls(released, route=None):
    """A line for each metric that is under its floor."""
    translator = mt.Translator(source=released.source, target=released.target, domain=released.domain, route=route)
    outputs = translator.translate("\n".join(read_column(released.pairs, released.source))).translation.split("\n")
    references = [read_column(released.pairs, released.target)]
    tokenizer = "zh" if released.target.startswith("zh") else "13a"
    scores = {
        "BLEU": BLEU(tokenize=tokenizer).corpus_score(outputs, references).score,
        "chrF": CHRF().corpus_score(outputs, references).score,
    }
    floors = {"BLEU": released.bleu - BLEU_MARGIN, "chrF": released.chrf - CHRF_MARGIN}
    return [
        f"{name} is {scores[name]:.2f}, under {floor:.2f}" for name, floor in floors.items() if scores[name] < floor
    ]


@pytest.mark.parametrize("released", [*OPEN_TEXT, *WEATHER, *INTERLINGUA], ids=str)
def test_scores_stay_above_their_floors(released):
    assert not shortfalls(released)


@pytest.mark.parametrize("released", OPEN_TEXT, ids=str)
def test_a_word_for_word_gloss_falls_under_both_floors(released):
    assert len(shortfalls(released, route="gloss")) == 2
