"""sacreBLEU's metrics, set up for the target language."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sacrebleu.metrics.base import Metric
from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF

from lexicons.languages import Language


@dataclass(frozen=True)
class Score:
    name: str
    value: float
    signature: str


def score(hypotheses: Sequence[str], references: Sequence[str], target: Language) -> list[Score]:
    """BLEU and chrF."""
    return [
        Score(name, metric.corpus_score(hypotheses, None).score, str(metric.get_signature()))
        for name, metric in overlap_metrics([references], target).items()
    ]


def bleu_tokenizer(target: Language) -> str:
    """Left to itself, sacreBLEU picks its Chinese one only for the code "zh", and for Japanese it wants MeCab."""
    if target.is_chinese:
        return "zh"
    if not target.writing.is_spaced:
        return "char"
    return "intl" if target.writing.marks else "13a"


def overlap_metrics(references: Sequence[Sequence[str]], target: Language) -> dict[str, Metric]:
    return {
        "BLEU": BLEU(tokenize=bleu_tokenizer(target), references=references),
        "chrF": CHRF(references=references),
    }


class Counts:
    """What a metric counts in each line. Any choice of lines can be scored from these without reading it again."""

    def __init__(self, metric: Metric, hypotheses: Sequence[str]) -> None:
        self._metric = metric
        self.by_line: list[list[float]] = metric._extract_corpus_statistics(hypotheses, None)

    def score(self, lines: Iterable[int] | None = None) -> float:
        chosen = self.by_line if lines is None else [self.by_line[line] for line in lines]
        return float(self._metric._aggregate_and_compute(chosen).score)

    def score_of_sum(self, total: list[float]) -> float:
        value: float = self._metric._compute_score_from_stats(total).score
        return value
