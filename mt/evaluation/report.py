"""Everything that is measured, ready to be written as text, JSON or a page."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sacrebleu.metrics.base import Metric

from mt.evaluation.bootstrap import Estimate, Resampled
from mt.evaluation.corpus import Corpus
from mt.evaluation.disputes import disputed_values
from mt.evaluation.kept import Essentials, Kept
from mt.evaluation.metrics import Counts, overlap_metrics
from mt.evaluation.routing import Routing

LONGEST_FOR_TER = 1000
"""Tokens in a line. The time that TER takes grows with the square of this."""
_PAUSE = re.compile(r"(?<!\d)[\s,.;:，。、；：]+|[\s,.;:，。、；：]++(?!\d)")
"""Any but one between digits: 2.5 is not 25."""


class Slice(NamedTuple):
    """A system's results on some of the lines."""

    lines: int
    exact: int
    same_words: int
    scores: dict[str, float]
    """Empty if there are no lines."""


@dataclass(frozen=True)
class System:
    name: str
    lines: Sequence[str]
    estimates: dict[str, Estimate]
    counts: dict[str, Counts]
    exact: frozenset[int]
    """The lines that equal one of their references."""
    same_words: frozenset[int]
    """Those, and the lines that differ from one only in commas, stops, case and spacing."""
    kept: dict[str, Kept]

    def on(self, lines: Sequence[int]) -> Slice:
        scores = {name: counts.score(lines) for name, counts in self.counts.items() if lines}
        return Slice(len(lines), len(self.exact.intersection(lines)), len(self.same_words.intersection(lines)), scores)

    def chrf(self, line: int) -> float:
        """The measure of a single line, since BLEU is 0 for any that has no 4-gram right."""
        return 100.0 if line in self.exact else self.counts["chrF"].score([line])


@dataclass(frozen=True)
class Report:
    corpus: Corpus
    systems: list[System]
    """The first is the baseline, and is mt's own output if there is a `routing`."""
    signatures: dict[str, str]
    kept_by_reference: dict[str, Kept]
    routing: Routing | None
    listed: int
    """How many of the worst lines to show."""
    disputed: dict[int, list[str]]
    """For each line of mt's that needs no review but has other values than its reference: the differences."""

    def worst(self, system: System, among: Iterable[int] | None = None) -> list[int]:
        """Lowest chrF first, but other words before other punctuation. A repeated mistake is listed once."""
        distinct: dict[tuple[str, str], int] = {}
        lines = range(len(system.lines)) if among is None else among
        for line in sorted(lines, key=lambda line: (line in system.same_words, system.chrf(line))):
            if line not in system.exact:
                distinct.setdefault((self.corpus.sources[line], system.lines[line]), line)
        return list(distinct.values())[: self.listed]


def choose_metrics(
    corpus: Corpus, outputs: Iterable[Sequence[str]], ter: bool | None, warn: Callable[[str], None]
) -> dict[str, Metric]:
    """With `ter` left open, TER is measured unless a line is so long that it would hold up the rest."""
    metrics = overlap_metrics(corpus.references, corpus.target)
    if ter is False:
        return metrics
    from mt.evaluation.edit_rate import EditRate  # Numba is slow to import

    edit_rate = EditRate(corpus.references, corpus.target)
    longest, line = max(
        (edit_rate.length(text), line) for texts in (*corpus.references, *outputs) for line, text in enumerate(texts, 1)
    )
    if ter or longest <= LONGEST_FOR_TER:
        return {**metrics, "TER": edit_rate}
    warn(f"TER is left out, since line {line} has {longest:,} tokens and would be slow; --ter measures it anyway")
    return metrics


def measure(
    corpus: Corpus,
    outputs: Mapping[str, Sequence[str]],
    metrics: Mapping[str, Metric],
    essentials: Essentials,
    routing: Routing | None,
    listed: int,
) -> Report:
    systems = []
    baseline: dict[str, Resampled] = {}
    for name, lines in outputs.items():
        counts = {key: Counts(metric, lines) for key, metric in metrics.items()}
        resampled = {key: Resampled(each) for key, each in counts.items()}
        baseline = baseline or resampled
        estimates = {key: each.estimate(baseline[key]) for key, each in resampled.items()}
        exact, same_words = _matching(lines, corpus, str.strip), _matching(lines, corpus, _words)
        systems.append(System(name, lines, estimates, counts, exact, same_words, essentials.kept_in(lines)))
    signatures = {key: str(metric.get_signature()) for key, metric in metrics.items()}
    disputed = disputed_values(corpus, systems[0].lines, routing.unread) if routing else {}
    return Report(corpus, systems, signatures, essentials.kept_in(corpus.references[0]), routing, listed, disputed)


def _matching(lines: Sequence[str], corpus: Corpus, key: Callable[[str], str]) -> frozenset[int]:
    """A blank reference is matched only where the line has no other."""
    return frozenset(
        line
        for line, text in enumerate(lines)
        if key(text) in map(key, [*filter(str.strip, corpus.references_of(line))] or [""])
    )


def _words(text: str) -> str:
    return _PAUSE.sub("", text).lower()
