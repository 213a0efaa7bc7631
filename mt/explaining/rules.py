"""The domain's rules and terms that a sentence went through, and the wordings that they beat."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from generation.text.search import Trail, unpaired
from lexicons.errors import Location
from mt.explaining.sections import Node, Section, Table, Tree, scored
from mt.pipeline.pipeline import Trace
from sublanguages.format.catalogue import MANIFEST
from transfer.lattice import Anchor, Choice, Option, Phrase, Unknown, Wording
from transfer.synchronous.joins import CATEGORY as JOIN


class _Step(NamedTuple):
    option: Option
    rivals: Sequence[Option]
    below: "Sequence[_Step]"

    def walk(self) -> "Iterator[_Step]":
        yield self
        for step in self.below:
            yield from step.walk()

    @property
    def start(self) -> int:
        anchors = (step.option.anchor for step in self.walk())
        return min((start for anchor in anchors if anchor for start, _ in anchor.spans), default=0)


def rule_sections(trace: Trace) -> Iterator[Section]:
    text, top = trace.passage.text, _steps(trace.output.trail, [each.lattice for each in trace.drafts[-1].readings])
    steps = [step for each in top for step in each.walk() if isinstance(step.option.origin, Wording)]
    used = [(step, step.option.origin) for step in steps if isinstance(step.option.origin, Wording)]
    terms = sorted(
        (each for each in used if not each[0].below and each[0].option.anchor), key=lambda each: each[0].start
    )
    yield Table(
        "Words",
        ("Words", "Class", "Written"),
        [(_typed(text, s.option.anchor), w.category, w.target) for s, w in terms],
    )
    nodes = [node for step in top for node in _nodes(step, text)]
    if nodes:
        yield Tree("Tree", nodes[0] if len(nodes) == 1 else Node("pieces", "", nodes))
    rows = [(w.category, _read(w), w.target, _short(w.where)) for _, w in used if w.where.file or w.category != JOIN]
    yield Table("Rules and terms", ("Class", "Read", "Written", "Where"), rows)
    added = (phrase for phrase, anchor in zip(*trace.output[:2], strict=True) if anchor and not anchor.is_direct)
    yield Table(
        "Function words",
        ("Added by a rule that has no word of its own in the source",),
        [(each.text,) for each in added],
    )
    yield Table(
        "Choices",
        ("Read", "Chosen", "Cost", "Rivals"),
        [(_read(w), w.target, f"{_cost(s.option):.1f}", rivals) for s, w in used if (rivals := _rivals(s, w))],
        "Costs are from the corpus counts, and lower is better. The n-gram model adds its own in context.",
    )


def _steps(trail: Trail, choices: Sequence[Choice]) -> list[_Step]:
    """The options along a trail that have an origin or a span. `choices` are those that it may have begun with."""
    if isinstance(trail, Phrase):
        return []
    option, parts = unpaired(trail)
    inner = [part for part in option.parts if isinstance(part, Choice)] if option else []
    below = [step for part in parts for step in _steps(part, [*inner, *choices])]
    if option is None or not (option.anchor or isinstance(option.origin, Wording)):
        return below
    own = (choice.options for choice in choices if any(each is option for each in choice.options))
    return [_Step(option, next(own, ()), below)]


def _nodes(step: _Step, text: str) -> list[Node]:
    origin, anchor = step.option.origin, step.option.anchor
    own = [(start, Node("", text[start:end])) for start, end in anchor.spans] if anchor and anchor.is_direct else []
    if not isinstance(origin, Wording):
        return [node._replace(label="unknown" if isinstance(origin, Unknown) else "") for _, node in own]
    if origin.category == JOIN:  # it stands before its sentence, not above it
        return [node for each in step.below for node in _nodes(each, text)]
    if not step.below:
        return [Node(origin.category, _typed(text, anchor))]
    parts = [*own, *((each.start, node) for each in step.below for node in _nodes(each, text))]
    return [Node(origin.category, "", [node for _, node in sorted(parts, key=lambda part: part[0])])]


def _rivals(step: _Step, chosen: Wording) -> str:
    best: dict[str, float] = {}
    for option in step.rivals:
        if isinstance(other := option.origin, Wording) and (_read(other), other.target) != (
            _read(chosen),
            chosen.target,
        ):
            name = other.target if _read(other) == _read(chosen) else f"{_read(other)} → {other.target}"
            best.setdefault(name, _cost(option))
    return scored(list(best.items()))


def _cost(option: Option) -> float:
    """With the best of what is inside it, so that rules which divide the words differently can be compared."""
    return option.cost + sum(part.cost for part in option.parts if isinstance(part, Choice))


def _read(wording: Wording) -> str:
    """Without the equations that tell its counts apart."""
    return re.sub(r" \([^()]*=[^()]*\)$", "", wording.source)


def _typed(text: str, anchor: Anchor | None) -> str:
    return " ".join(text[start:end] for start, end in anchor.spans) if anchor else ""


def _short(where: Location) -> str:
    """From the domain's folder on. The rest of the path says nothing, and a server should not tell it."""
    path = Path(where.file)
    folder = next((parent for parent in path.parents if (parent / MANIFEST).is_file()), path.parent)
    return f"{path.relative_to(folder.parent).as_posix()}:{where.line}" if where.file else ""
