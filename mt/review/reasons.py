"""Why a sentence needs review, for a reviewer who has never heard of routes."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from lexicons.storage.tables import read_yaml
from mt.review.rows import Row


def reason(row: Row, language: str = "en", respelt: Callable[[str], str] = str) -> str:
    """`language` is one of those in `reasons.yaml`. `respelt` may put our own words in another script."""
    words = {name: respelt(text) for name, text in _words()[language].items()}
    if row.within:
        return words["marked"].format(within=row.within)
    spans = words["comma"].join(words["span"].format(span=span) for span in row.unknown)
    if row.route == "partial":
        sentences = [words["partial"].format(spans=spans) if row.source_spans else words["patched"]]
    else:
        sentences = [words[row.route if row.route in ("memory", "domain", "gloss", "script") else "other"]]
        sentences += [words["unknown"].format(spans=spans)] if spans else []
    sentences += [words["warning"].format(warning=warning) for warning in row.warnings]
    return " ".join(sentences)


@cache
def _words() -> dict[str, dict[str, str]]:
    content = read_yaml(Path(__file__).with_suffix(".yaml"))
    assert content is not None
    return {
        language: {name: text.text() for name, text in words.fields().items()}
        for language, words in content.fields().items()
    }
