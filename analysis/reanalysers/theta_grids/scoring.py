"""Filling a verb's grid with the phrases around it, and the paper's score for the result."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from analysis.reanalysers.theta_grids.grids import Grid, Verb

SUBJECT, OBJECT, COMPANION, PLACE, VERB_PHRASE, CLAUSE = "subject", "object", "companion", "place", "vp", "clause"
ADJUNCT, STRAY = "adjunct", "stray"
"""An adjunct has a role that no grid registers, such as time or manner. A stray can have none."""

_PLAYS = {
    SUBJECT: {"Ag", "Su"},
    OBJECT: {"Th", "Go", "Lo"},
    COMPANION: {"Ag"},
    PLACE: {"Lo"},
    VERB_PHRASE: {"Pe", "Pd"},
    CLAUSE: {"Pd"},
}
_ANIMATE_ROLES = {"Ag", "Go"}
_ALWAYS_PLACED = (ADJUNCT, COMPANION, PLACE)


class Offer(NamedTuple):
    """A phrase that could play a role."""

    kind: str
    words: int
    """None, for a subject that is understood from another verb."""
    is_animate: bool = False


class Filling(NamedTuple):
    score: float
    unplaced: tuple[Offer, ...]
    missing: frozenset[str]
    """The obligatory roles that were not found."""


def verb_score(grid: Grid, found: Sequence[bool], words_with_roles: int, words: int) -> float:
    """Equations 3.3.2 to 3.3.4: an obligatory role counts double."""
    weights = [2 if role.is_obligatory else 1 for role in grid]
    gained = sum(weight for weight, is_found in zip(weights, found, strict=True) if is_found)
    return gained / sum(weights) * words_with_roles / words


def sentence_score(verb_scores: Sequence[float]) -> float:
    """Equation 3.3.1."""
    return sum(verb_scores) / len(verb_scores) if verb_scores else 0.0


@lru_cache(maxsize=1 << 12)
def fill(verb: Verb, offers: tuple[Offer, ...]) -> Filling:
    """By the grid that suits best. The offers cover the verb's clause, with the verb itself as an adjunct."""
    return max((_fill(grid, offers) for grid in verb.grids), key=lambda each: (not each.unplaced, each.score))


def _fill(grid: Grid, offers: tuple[Offer, ...]) -> Filling:
    found = [False] * len(grid)
    unplaced = []
    has_subject = any(role.names & _PLAYS[SUBJECT] for role in grid)
    for offer in offers:
        plays = {"Th"} if offer.kind == SUBJECT and not has_subject else _PLAYS.get(offer.kind, set())
        plays = plays if offer.is_animate else plays - _ANIMATE_ROLES
        free = next((place for place, role in enumerate(grid) if not found[place] and role.names & plays), None)
        if free is not None:
            found[free] = True
        elif offer.words and offer.kind not in _ALWAYS_PLACED:
            unplaced.append(offer)
    words = sum(offer.words for offer in offers)
    score = verb_score(grid, found, words - sum(offer.words for offer in unplaced), words)
    missing = (role.names for role, is_found in zip(grid, found, strict=True) if role.is_obligatory and not is_found)
    return Filling(score, tuple(unplaced), frozenset().union(*missing))
