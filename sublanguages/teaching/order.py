"""Whether a correction moved a term or changed it. Blame for a moved one belongs to the rule that placed it."""

from sublanguages.teaching.chart import Chart, Span


def is_displaced(chart: Chart, category: str, span: Span) -> bool:
    """Whether the target words of `span` are the known translation of another stretch of the source, and its own
    known translation is elsewhere in the target: September and 10月, in a sentence that has October and 9月."""
    others = [step.span for step in chart.steps if step.category == category and step.span != span]
    is_written_elsewhere = any(other[:2] == span[:2] and not overlap(other[2:], span[2:]) for other in others)
    is_taken = any(other[2:] == span[2:] and not overlap(other[:2], span[:2]) for other in others)
    return is_written_elsewhere and is_taken


def overlap(one: tuple[int, ...], other: tuple[int, ...]) -> bool:
    return one[0] < other[1] and other[0] < one[1]
