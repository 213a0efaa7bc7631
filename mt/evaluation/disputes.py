"""Lines that would go out unread with other values than their reference has: the worst that a report can show."""

from collections.abc import Iterable, Sequence

from mt.evaluation.corpus import Corpus
from mt.pipeline.checks import Checks


def disputed_values(corpus: Corpus, translations: Sequence[str], lines: Iterable[int]) -> dict[int, list[str]]:
    """By line, how it differs from its nearest reference. A line that agrees with any reference is left out."""
    checks = Checks(corpus.target, corpus.target)
    disputed = {}
    for line in lines:
        references = [reference for reference in corpus.references_of(line) if reference.strip()]
        if translations[line] in references:
            continue
        nearest = min((checks.differences(each, translations[line]) for each in references), key=len, default=[])
        if nearest:
            disputed[line] = [difference.replace("in the source", "in the reference") for difference in nearest]
    return disputed
