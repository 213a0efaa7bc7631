"""A synchronous rule."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from analysis.grammar import NO_FEATURES, Features
from lexicons.errors import Location
from transfer.synchronous.template import Sides

NUMBER = "number"
"""The one built-in class: a number in digits or words, written out in digits."""


class Rule(NamedTuple):
    """One member of a class, in several languages. A term is a rule without slots."""

    category: str
    sides: Sides
    where: Location
    features: Features = NO_FEATURES
    equations: Sequence[tuple[str, Location]] = ()
    conditions: str = ""
    """The features or equations as written. They tell apart the counts of rules with the same words."""
    weight: float = 1.0
    examples: Sequence[tuple[Mapping[str, str], Location]] = ()
    layer: float = 0
    """How many domains lie under the one that it is from, and a half if it overrides. The higher layer wins."""
