"""A synchronous rule."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from analysis.grammar import NO_FEATURES, Features
from lexicons.errors import Location
from lexicons.values.model import KINDS
from transfer.synchronous.template import Sides

NUMBER = "number"
"""A number in digits or words, written out in digits. A domain's own members are added to it."""
YEAR = "year"
RANGE, LIST = "-range", "-list"
BUILT_IN = (*KINDS, YEAR, *(kind + RANGE for kind in (*KINDS, YEAR)))
"""The classes of values. Apart from `number`, a domain's own class of the same name hides one."""


def member_class(name: str) -> str:
    """Any class has a built-in list: `{pier-list}` is "A, B and C"."""
    return name.removesuffix(LIST)


def unit_feature(unit: str | None) -> str:
    """A measure's unit as an equation names it: `measure.unit = km-h`."""
    return (unit or "").lower().replace("/", "-").replace("°", "degree-").rstrip("-")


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
    is_trusted: bool = True
    """False for a learned rule that evidence has not borne out. A sentence that needs it goes to review."""
