"""Choosing the best path through a target lattice under a language model."""

from operator import itemgetter
from typing import NamedTuple

from lexicons.ngrams import LanguageModel
from transfer.lattice import Anchor, Choice, Option, Origin, Phrase

BEAM = 4
"""How many endings of one span are kept, and below, how far behind the best they may be."""
MARGIN = 6.0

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
        known = self._endings.get((choice, state))
        if known is not None:
            return known
        advance = self._advance
        found: list[Ending] = []
        for option in choice.options:
            paths: list[Ending] = [(option.cost, state, option)]
            for part in option.parts:
                longer: list[Ending] = []
                if isinstance(part, Choice):
                    for cost, before, trail in paths:
                        for added, after, inner in self.endings(part, before):
                            longer.append((cost + added, after, (trail, inner)))
                else:
                    for cost, before, trail in paths:
                        added, after = advance(before, part.words)
                        longer.append((cost + added, after, (trail, part)))
                paths = _pruned(longer) if len(longer) > 1 else longer
            found += paths
        self._endings[choice, state] = known = _pruned(found) if len(choice.options) > 1 else found
        return known


def _pruned(paths: list[Ending]) -> list[Ending]:
    paths.sort(key=itemgetter(0))
    limit = paths[0][0] + MARGIN
    best: dict[str, Ending] = {}
    for path in paths:
        if path[0] > limit or len(best) == BEAM:
            break
        best.setdefault(path[1], path)
    return list(best.values())


def read_trail(trail: Trail) -> Output:
    output = Output([], [], [], trail)
    pending: list[tuple[Trail, Anchor | None]] = [(trail, None)]
    while pending:
        step, anchor = pending.pop()
        if isinstance(step, Phrase):
            output.phrases.append(step)
            output.anchors.append(anchor)
            continue
        option, parts = unpaired(step)
        if option:
            anchor = option.anchor
            output.origins.extend([option.origin] if option.origin else [])
        pending += [(part, anchor) for part in reversed(parts)]
    return output


def unpaired(trail: Trail) -> tuple[Option | None, list[Trail]]:
    """An option's trail is the option itself, paired with the trail of each of its parts in turn."""
    parts = []
    while trail and not isinstance(trail, Option | Phrase):
        trail, part = trail
        parts.append(part)
    return trail if isinstance(trail, Option) else None, parts[::-1]
