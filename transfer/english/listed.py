"""The set phrases and prepositional verbs that the models have been taught, which rules must not break up."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from analysis.trained.words import ROOT, Word

_WRITTEN = Path(__file__).parent.parent / "training" / "written"
_LONGEST = 5


@cache
def _phrases() -> frozenset[str]:
    # Only the first column is wanted, and `read_table` would take most of the time allowed for loading.
    texts = [path.read_text(encoding="utf-8") for path in _WRITTEN.glob("en-phras*.tsv")]
    return frozenset(line.partition("\t")[0].lower() for text in texts for line in text.split("\n"))


def is_listed(tree: Sequence[Word], marker: int, noun: int) -> bool:
    """Whether a preposition makes a set phrase with its noun, or with the word that governs it."""
    phrases, head = _phrases(), tree[noun].head
    if head != ROOT and any(f"{tree[word].lemma} {tree[marker].key}" in phrases for word in (head, max(marker - 1, 0))):
        return True
    keys = [word.key for word in tree[marker : marker + _LONGEST]]
    return any(" ".join(keys[:length]) in phrases for length in range(max(noun - marker + 1, 2), len(keys) + 1))
