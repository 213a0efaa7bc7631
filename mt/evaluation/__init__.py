"""Scoring translations against references. Only `score` is imported here, since the reports are slower to load."""

from mt.evaluation.metrics import Score, score

__all__ = ["Score", "score"]
