"""Coverage as a person or a program reads it."""

import json
from collections.abc import Iterator, Sequence

from mt.coverage.measuring import Coverage, Failure

_MOST_UNKNOWN, _MOST_EXPECTED = 40, 12
_LABELS = {
    "samples": "Samples (lines)",
    "sentences": "Sentences",
    "complete_sentences": "Complete sentences",
    "words": "Words",
    "different_words": "Different words",
    "words_per_sample": "Words per sample",
    "sentences_per_sample": "Sentences per sample",
    "complete_sentence_length": "Words per complete sentence",
    "incomplete_sentence_length": "Words per incomplete sentence",
    "sentence_length": "Words per sentence",
}


def json_report(coverage: Coverage) -> str:
    total = coverage.statistics.sentences
    report = {
        "source": coverage.source.code,
        "target": coverage.target.code,
        "statistics": coverage.statistics._asdict(),
        "routes": {name: {"segments": n, "share": round(n / (total or 1), 4)} for name, n in coverage.routes.items()},
        "unknown_words": [{"text": text, "count": count} for text, count in coverage.unknown_words],
        "unknown_phrases": [{"text": text, "count": count} for text, count in coverage.unknown_phrases],
        "failures": [
            {
                "lines": lines,
                "places": [coverage.places[line - 1] for line in lines],
                "sentence": sentence,
                "route": route,
                **stop._asdict(),
            }
            for lines, sentence, route, stop in coverage.failures
        ],
    }
    return json.dumps(report, ensure_ascii=False, indent=2)


def text_report(coverage: Coverage) -> str:
    total = coverage.statistics.sentences or 1
    sections = {
        f"Corpus ({coverage.source.code} to {coverage.target.code})": [
            f"{_LABELS[name]:<30}{value:>9,}" for name, value in coverage.statistics._asdict().items()
        ],
        "Segments by route": [f"{name:<30}{count:>9,}{count / total:>8.1%}" for name, count in coverage.routes.items()],
        "Unknown words": _frequencies(coverage.unknown_words),
        "Unknown phrases": _frequencies(coverage.unknown_phrases),
        "Sentences that do not parse": [
            line for failure in coverage.failures for line in _explained(failure, coverage.places)
        ],
    }
    return "\n\n".join("\n  ".join([title, *lines]) for title, lines in sections.items() if lines)


def _frequencies(counts: Sequence[tuple[str, int]]) -> list[str]:
    return _shortened([f"{count:>5}  {text}" for text, count in counts], _MOST_UNKNOWN)


def _explained(failure: Failure, places: Sequence[str]) -> Iterator[str]:
    lines, (read, rest, expected) = failure.lines, failure.stop
    yield f"{places[lines[0] - 1]}{f' ({len(lines)} times)' if lines[1:] else ''}: {failure.sentence}"
    place = f'at "{rest}"' if rest else "at the end"
    yield f"  stopped {place}{', the very start' if rest and not read else ''}"
    if expected:
        yield f"  expected {', '.join(_shortened(expected, _MOST_EXPECTED))}"
    else:
        yield "  the words so far fit a rule, but not its equations under 'where'"


def _shortened(items: Sequence[str], most: int) -> list[str]:
    return [*items[:most], *([f"and {len(items) - most} more (see --json)"] if items[most:] else [])]
