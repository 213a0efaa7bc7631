"""A heading and its bulleted items in one sentence. Each is learned by itself, so that any number of items follows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sublanguages.format.corrections import NewRule
from sublanguages.format.domain import GOAL, Domain
from sublanguages.teaching.chart import Chart, Span, Step
from sublanguages.teaching.explaining import Explainer
from sublanguages.teaching.gaps import BULLET, BULLETS, Gaps
from sublanguages.teaching.lessons import Lesson
from sublanguages.teaching.sides import Side

_MARKS = "-–—•·*"
_BEFORE_A_MARK = ":;)"
"""Without one of these or a space before it, a dash is part of a name."""


def list_lessons(chart: Chart, domain: Domain) -> list[Lesson]:
    """For the items alone, and then with their heading. None unless both sides are lists with as many items."""
    starts, firsts = list(_bullets(chart.source)), list(_bullets(chart.target))
    if not starts or len(starts) != len(firsts):
        return []
    whole = Span(0, len(chart.source.keys), 0, len(chart.target.keys))
    closing = _closing_sentence(chart, whole._replace(start=starts[-1], first=firsts[-1]))
    end, last = (closing.span.start, closing.span.first) if closing else (whole.end, whole.last)

    explainer = Explainer(chart, domain.manifest)
    spans = map(Span, starts, [*starts[1:], end], firsts, [*firsts[1:], last])
    items = [explainer.explain(BULLET, span) for span in spans]
    heading = Gaps(chart, domain.manifest).known_within(Span(0, starts[0], 0, firsts[0]))
    slots = [slot for slot in heading if slot.category != GOAL]
    slots.append(Step(BULLETS, Span(starts[0], end, firsts[0], last), items))
    if closing:
        slots.append(closing)

    of_items = Lesson.of(chart, Step(GOAL, whole, slots))
    with_heading = replace(of_items, overriding=(of_items.root, *of_items.overriding))
    return [of_items, with_heading] if BULLETS in chart.classes else [with_heading]


def repetition(rules: Sequence[NewRule], domain: Domain) -> list[NewRule]:
    """The rules that join items, if these are the first to need them."""
    heading = next((rule for rule in rules if any(f"{{{BULLETS}}}" in side for side in rule.sides.values())), None)
    if heading is None or any(rule.category == BULLETS for rule in domain.rules):
        return []
    templates = (f"{{{BULLET}}}", f"{{{BULLET}}} {{{BULLETS}}}")
    return [NewRule(BULLETS, dict.fromkeys(heading.sides, template), (), overrides=False) for template in templates]


def _bullets(side: Side) -> Iterator[int]:
    """The first follows a colon, and the others are written as it is."""
    mark = ""
    for place in range(1, len(side.keys) - 1):
        typed, before = side.typed(place, place + 1), side.keys[place - 1]
        is_set_off = before in _BEFORE_A_MARK or side.tokens[place - 1].end < side.tokens[place].start
        if not mark and before == ":" and typed in _MARKS:
            mark = typed
        if typed == mark and is_set_off:
            yield place


def _closing_sentence(chart: Chart, last_item: Span) -> Step | None:
    """A list has no full stop, so the sentence after it runs on from its last item."""
    sentences = [
        step
        for step in chart.steps
        if step.category == GOAL
        and (step.span.end, step.span.last) == (last_item.end, last_item.last)
        and step.span.start > last_item.start + 1
        and step.span.first > last_item.first + 1
    ]
    return min(sentences, key=lambda step: step.span.start, default=None)
