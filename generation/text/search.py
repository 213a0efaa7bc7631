"""Choosing the best path through a target lattice under a language model."""

from operator import itemgetter
from typing import NamedTuple

from lexicons.language_models.ngrams import LanguageModel
from transfer.lattice import Anchor, Choice, Option, Origin, Phrase

BEAM = 4
"""How many endings of one span are kept, and below, how far behind the best they may be."""
MARGIN = 6.0
_cost = itemgetter(0)

Trail = tuple["Trail", "Trail"] | Phrase | Option | None
"""What a path has written and chosen so far, as nested pairs so that paths share their past."""

Ending = tuple[float, str, Trail]
"""A path's cost, the model's state after it, and its trail."""


class Output(NamedTuple):
    phrases: list[Phrase]
    anchors: list[Anchor | None]
    """One for each phrase."""
    origins: list[Origin]
    """The rules, terms and unknown spans that the path went through, outermost first."""
    trail: Trail


class Search:
    """Left to right through nested choices. Each choice is searched once for each model state that reaches it."""

    def __init__(self, model: LanguageModel) -> None:
        self._advance = model.advance
        self._endings: dict[tuple[Choice, str], list[Ending]] = {}

    def endings(self, choice: Choice, state: str) -> list[Ending]:
        """The best ways through `choice` from `state`, cheapest first, no two ending in the same state."""
        if (found := self._endings.get(key := (choice, state))) is not None:
            return found
        advance, endings = self._advance, self.endings
        found = []
        for option in choice.options:
            # Most of the time there is one path, which needs no list and no pruning.
            trail: Trail = option
            cost, after = option.cost, state
            paths: list[Ending] | None = None
            for part in option.parts:
                if paths is not None:
                    paths = self._extended(paths, part)
                elif isinstance(part, Phrase):
                    added, after = advance(after, part.words)
                    cost, trail = cost + added, (trail, part)
                elif len(ways := endings(part, after)) == 1:
                    ((added, after, inner),) = ways
                    cost, trail = cost + added, (trail, inner)
                else:
                    paths = [(cost + added, after, (trail, inner)) for added, after, inner in ways]
            found += paths or ((cost, after, trail),)
        if len(choice.options) > 1:
            found = _pruned(found)
        self._endings[key] = found
        return found

    def _extended(self, paths: list[Ending], part: Phrase | Choice) -> list[Ending]:
        longer: list[Ending] = []
        for cost, before, trail in paths:
            if isinstance(part, Phrase):
                added, after = self._advance(before, part.words)
                longer.append((cost + added, after, (trail, part)))
            else:
                for added, after, inner in self.endings(part, before):
                    longer.append((cost + added, after, (trail, inner)))
        return _pruned(longer) if len(longer) > 1 else longer


def _pruned(paths: list[Ending]) -> list[Ending]:
    paths.sort(key=_cost)
    limit = paths[0][0] + MARGIN
    best: dict[str, Ending] = {}
    for path in paths:
        if path[0] > limit or len(best) == BEAM:
            break
        best.setdefault(path[1], path)
    return list(best.values())


def read_trail(trail: Trail) -> Output:
    phrases, anchors, origins, _ = output = Output([], [], [], trail)
    pending: list[tuple[Trail, Anchor | None]] = [(trail, None)]
    while pending:
        step, anchor = pending.pop()
        if isinstance(step, Phrase):
            phrases.append(step)
            anchors.append(step.anchor or anchor)
            continue
        option, parts = unpaired(step)
        if option:
            anchor = option.anchor
            if option.origin:
                origins.append(option.origin)
        for part in reversed(parts):
            pending.append((part, anchor))
    return output


def unpaired(trail: Trail) -> tuple[Option | None, list[Trail]]:
    """An option's trail is the option itself, paired with the trail of each of its parts in turn."""
    parts: list[Trail] = []
    while type(trail) is tuple:  # a pair, and not an option or a phrase
        parts.append(trail[1])  # type: ignore[arg-type]
        trail = trail[0]  # type: ignore[assignment]
    parts.reverse()
    return trail if isinstance(trail, Option) else None, parts
