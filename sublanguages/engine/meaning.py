"""Whether two derivations of the same words differ in meaning, and not just in wording.

A grammar has no semantics, so this goes by what becomes of the terms. Either a phrase is attached elsewhere, which
shows in the order of the target, or a word is taken in another sense.
"""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from transfer.lattice import Option, Phrase, Wording


class Leaf(NamedTuple):
    """A term or value of a derivation, with the source characters that it translates."""

    span: tuple[int, int]
    option: Option


class Constituent(NamedTuple):
    category: str
    leaves: Sequence[Leaf]
    """In target order."""


@dataclass(frozen=True)
class Meanings:
    topic_classes: Container[str]
    attested: Container[tuple[str, str, str]]
    """The wordings that training counted."""

    def constituent(self, option: Option, daughters: Sequence[Constituent]) -> Constituent:
        """What a rule makes of its daughters, or a term or value of its own words."""
        category = option.origin.category if isinstance(option.origin, Wording) else ""
        if option.anchor and not (category and daughters):
            return Constituent(category, [Leaf(option.anchor.spans[0], option)])
        if len(daughters) == 1:
            return Constituent(category, daughters[0].leaves)
        return Constituent(category, [leaf for daughter in self._without_topics(daughters) for leaf in daughter.leaves])

    def _without_topics(self, daughters: Sequence[Constituent]) -> Sequence[Constituent]:
        """A topic holds for what follows it, however much of that its rule takes in, so its place says nothing."""
        comments = [daughter for daughter in daughters if daughter.category not in self.topic_classes]
        if len(comments) == len(daughters) or not comments:
            return daughters
        first = min(map(_start, comments))
        return [daughter for daughter in daughters if _start(daughter) >= first]

    def differ(self, first: Constituent, second: Constituent) -> bool:
        """Only the terms that both have are compared, since one may read as a phrase what the other reads as words."""
        theirs = dict(second.leaves)
        shared = {span: option for span, option in first.leaves if span in theirs}
        if any(self._differ_in_sense(option, theirs[span]) for span, option in shared.items()):
            return True
        numbers = {span: number for number, span in enumerate(sorted(shared))}
        return _attach_differently(
            [numbers[span] for span in shared], [numbers[span] for span in theirs if span in shared]
        )

    def _differ_in_sense(self, first: Option, second: Option) -> bool:
        """Whether these are two terms and not synonyms, as "moderate" is of the sea and of visibility."""
        one, other = first.origin, second.origin
        if not (isinstance(one, Wording) and isinstance(other, Wording)) or one.where == other.where:
            return False
        if one[:3] in self.attested and other[:3] in self.attested:  # translators put now one and now the other
            return False
        return not (_words(first) <= _words(second) or _words(second) <= _words(first))


def _start(constituent: Constituent) -> int:
    return min((leaf.span[0] for leaf in constituent.leaves), default=0)


def _words(option: Option) -> set[str]:
    return {word for part in option.parts if isinstance(part, Phrase) for word in part.words.split()}


def _attach_differently(first: Sequence[int], second: Sequence[int]) -> bool:
    """Two target orders of the source's terms. Neighbours may change places freely, as a time and a place do.

    In "fog and rain later", 稍後 goes before or after 霧. That is not its neighbour, so its scope has changed.
    """
    moved: set[int] = set()
    unmatched: set[int] = set()
    for one, other in zip(first, second, strict=True):
        moved |= {one, other}
        unmatched ^= {one}
        unmatched ^= {other}
        if not unmatched:  # both orders have now written the same terms
            are_neighbours = max(moved) - min(moved) < len(moved)
            if not are_neighbours:
                return True
            moved = set()
    return False
