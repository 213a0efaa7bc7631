"""A tree with the rule that explains each of its phrases."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from analysis.grammar import Features
from analysis.grammar.features import unify
from analysis.reanalysers.taught_syntax.lexicon import Reading
from analysis.reanalysers.taught_syntax.principles import Instance, Violation, agreeing_pairs, filler_of, instances
from analysis.reanalysers.taught_syntax.rules import Rule
from analysis.reanalysers.taught_syntax.theory import AGREEMENT, START
from analysis.reanalysers.taught_syntax.trees import escaped


@dataclass(frozen=True, slots=True)
class Derivation:
    features: Features
    cost: float
    content: Reading
    """The word that heads it in a dependency tree."""
    made_by: Instance | None = None
    """None for a word."""
    daughters: tuple["Derivation", ...] = ()

    @property
    def category(self) -> str:
        return self.made_by.mother if self.made_by else self.content.tag.category

    def nodes(self) -> Iterator["Derivation"]:
        """Daughters first."""
        for daughter in self.daughters:
            yield from daughter.nodes()
        yield self

    def words(self) -> list[Reading]:
        return [node.content for node in self.nodes() if node.made_by is None]

    def rules(self) -> list[Rule]:
        return [node.made_by.rule for node in self.nodes() if node.made_by]

    def slots(self) -> list["Derivation | None"]:
        """The daughters as the rule numbers them, with None for one that has moved."""
        slots: list[Derivation | None] = list(self.daughters)
        if self.made_by and self.made_by.gap is not None:
            slots.insert(self.made_by.gap, None)
        return slots

    def text(self) -> str:
        return " ".join(reading.word.form for reading in self.words())

    def __str__(self) -> str:
        return " ".join(_brackets(self, "", "", "", count(1)))


def content_daughter(instance: Instance) -> int:
    """Among the spoken daughters. Where the content has moved away, the word that it left behind stands for it."""
    place = instance.rule.content
    if place == instance.gap:
        place = instance.rule.head or 0
    return place - (instance.gap is not None and place > instance.gap)


def _brackets(node: Derivation, mother: str, own: str, awaited: str, indices: Iterator[int]) -> list[str]:
    """Penn style. `own` is the index of a filler, and `awaited` that of the trace below."""
    if node.made_by is None:
        return [f"({node.content.tag.name}{own} {escaped(node.content.word.form)})"]
    rule, parts = node.made_by.rule, []
    filler = filler_of(rule)
    index = "" if filler is None else f"-{next(indices)}"
    for place, daughter in enumerate(node.slots()):
        if daughter is None:
            parts.append(f"({rule.categories[place]} *T*{awaited})")
            continue
        is_adjoined_to = place == rule.head and rule.categories.count(node.category) == 1 and filler is None
        below = index if rule.daughters[place].gap else awaited
        parts += _brackets(daughter, node.category * is_adjoined_to, index * (place == filler), below, indices)
    if node.category == START and rule.categories == ("VP",):
        return [f"(S {parts[0]})"]
    if node.category in (START, "NOM") or (node.category == mother and mother != "NP"):
        return parts
    return [f"({'SBAR' if node.category == 'RC' else node.category}{own} {' '.join(parts)})"]


def first_violation(root: Derivation, waived: str) -> Violation:
    """Where a derivation that was found with a principle waived comes to break it."""
    strict: dict[int, Features] = {}
    for node in root.nodes():
        if node.made_by is None:
            strict[id(node)] = node.content.features
            continue
        below = [strict[id(daughter)] for daughter in node.daughters]
        alike = (each for each in instances(node.made_by.rule) if each.gap == node.made_by.gap)
        if (features := next(filter(None, (unify(each.equations, below) for each in alike)), None)) is None:
            return Violation(waived, _clash(node, strict) if waived == AGREEMENT else _wrong_case(node))
        strict[id(node)] = features
    return Violation(waived, f"in '{root.text()}'")


def _clash(node: Derivation, features: dict[int, Features]) -> str:
    assert node.made_by is not None
    slots = node.slots()
    for first, second, names, _ in agreeing_pairs(node.made_by.rule):
        if (one := slots[first]) and (other := slots[second]):
            for name in names:
                has, needs = features[id(one)].get(name), features[id(other)].get(name)
                if has and needs and not has & needs:
                    values = ("|".join(sorted(atoms)) for atoms in (has, needs))
                    return f"'{one.text()}' has {name}={next(values)}, but '{other.text()}' has {name}={next(values)}"
    return f"the parts of '{node.text()}' do not agree"


def _wrong_case(node: Derivation) -> str:
    return f"a pronoun in '{node.text()}' has the wrong case for its place"
