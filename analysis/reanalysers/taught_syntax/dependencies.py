"""From a derivation to a tree in Universal Dependencies."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analysis.reanalysers.taught_syntax.derivation import Derivation
from analysis.reanalysers.taught_syntax.grammar import core_rules
from analysis.reanalysers.taught_syntax.principles import complements_of, filler_of, subject_of
from analysis.reanalysers.taught_syntax.rules import Rule
from analysis.reanalysers.taught_syntax.theory import theory
from analysis.trained.words import ROOT, Word
from lexicons.storage.tables import read_table

_CLAUSAL = {"nsubj": "csubj", "obj": "ccomp", "obl": "advcl", "nmod": "acl"}


class _Gap(NamedTuple):
    governor: int
    relation: str
    is_content: bool
    """Whether the governor is a preposition or copula that only stands in for what moved."""


def dependency_tree(root: Derivation, trained: Sequence[Word]) -> list[Word]:
    """What the brackets leave open, such as the inside of a compound, stays as the trained parser had it."""
    return _Converter(root, trained).tree


class _Converter:
    def __init__(self, root: Derivation, trained: Sequence[Word]) -> None:
        self._trained, self.tree = trained, list(trained)
        self._readings = {reading.place: reading for reading in root.words()}
        for place, reading in self._readings.items():
            self.tree[place] = reading.word._replace(head=ROOT, relation="")
        self._attach(self._convert(root)[0], ROOT, "root")
        for place in self._readings:
            self._promote_existential(place)
        self.tree = [self._refined(place) if place in self._readings else word for place, word in enumerate(self.tree)]
        top = next(place for place in self._readings if self.tree[place].head == ROOT)
        for place, word in enumerate(trained):
            if place not in self._readings:
                keeps = word.head in self._readings and trained[word.head].head != ROOT
                self._attach(place, word.head if keeps else top, word.relation if word.head != ROOT else "punct")

    def _attach(self, place: int, head: int, relation: str) -> None:
        self.tree[place] = self.tree[place]._replace(head=head, relation=relation)

    def _convert(self, node: Derivation) -> tuple[int, _Gap | None]:
        """Attach the words within a phrase. Returns the word that heads it, and the gap that is still open."""
        if node.made_by is None:
            return node.content.place, None
        if node.category == "NOM" and (kept := self._keep_compound(node)) is not None:
            return kept, None
        rule, moved = node.made_by.rule, node.made_by.gap
        parts = {place: self._convert(daughter) for place, daughter in enumerate(node.slots()) if daughter}
        content = (rule.head or 0) if rule.content == moved else rule.content
        head = parts[content][0]
        for place, (word, _) in parts.items():
            if place != content:
                is_joining = rule.categories[place] == "CONJ" and place > content and place + 1 in parts
                self._attach(word, parts[place + 1][0] if is_joining else head, _relation(rule, place))
        if moved is not None:
            is_content = moved == rule.content
            return head, _Gap(head, _relation(rule, content if is_content else moved), is_content)
        for place, (word, gap) in parts.items():
            if gap and rule.daughters[place].gap:
                filler = filler_of(rule)
                if filler is not None and filler != content:
                    head = self._fill(parts[filler][0], gap, head)
                elif self.tree[word].relation == "acl":
                    self._attach(word, head, "acl:relcl")
        return head, next((gap for place, (_, gap) in parts.items() if gap and not rule.daughters[place].gap), None)

    def _fill(self, filler: int, gap: _Gap, head: int) -> int:
        if not gap.is_content:
            self._attach(filler, gap.governor, gap.relation)
            return head
        self._swap(gap.governor, filler, gap.relation)
        return filler if head == gap.governor else head

    def _swap(self, old: int, new: int, relation: str) -> None:
        """`new` takes the place and the dependents of `old`, which comes to depend on it."""
        for place in self._readings:
            if self.tree[place].head == old:
                self._attach(place, new, self.tree[place].relation)
        self._attach(new, self.tree[old].head, self.tree[old].relation)
        self._attach(old, new, relation)

    def _keep_compound(self, node: Derivation) -> int | None:
        places = [reading.place for reading in node.words()]
        tops = [place for place in places if self._trained[place].head not in places]
        is_retagged = any(self.tree[place].upos != self._trained[place].upos for place in places)
        is_flat = all(rule in core_rules() and "CONJ" not in rule.categories for rule in node.rules())
        if len(tops) != 1 or is_retagged or not is_flat:
            return None
        for place in places:
            if place not in tops:
                self.tree[place] = self._trained[place]
        return tops[0]

    def _promote_existential(self, place: int) -> None:
        """In "there is a delay" the verb is the head, and the noun its subject."""
        noun = self.tree[place].head
        verbs = [other for other in self._dependents(noun) if self.tree[other].lemma == "be"]
        if self.tree[place].xpos == "EX" and verbs and self.tree[noun].upos != "VERB":
            own = [other for other in self._dependents(noun) if other > verbs[-1]]
            self._swap(noun, verbs[-1], "nsubj")
            for other in own:
                self._attach(other, noun, self.tree[other].relation)
            self.tree[verbs[-1]] = self.tree[verbs[-1]]._replace(upos="VERB")
            self._attach(place, verbs[-1], "expl")

    def _dependents(self, head: int) -> list[int]:
        return [place for place in self._readings if self.tree[place].head == head]

    def _refined(self, place: int) -> Word:
        """The distinctions that depend on the words rather than on the rule."""
        word, reading = self.tree[place], self._readings[place]
        if word.head == ROOT:
            return word
        relation, governor = word.relation, self._readings[word.head]
        is_be = reading.features.get("takes") == {"be"}
        if reading.tag.category == "V":
            relation = _CLAUSAL.get(relation, relation)
        if relation == "ccomp" and not any(self.tree[other].relation == "nsubj" for other in self._dependents(place)):
            relation = "xcomp"
        if relation == "case" and governor.tag.category == "V":
            relation = "mark"
        elif relation == "aux" and is_be and governor.tag.category != "V":
            relation = "cop"
        elif governor.features.get("vform") == {"pas"} and (relation in ("nsubj", "csubj") or is_be):
            relation += ":pass"
        elif relation == "det" and word.upos == "PRON":
            relation = "nmod:poss"
        elif relation == "advmod" and reading.tag.category == "N":
            relation = "obl:unmarked"
        old = self._trained[place]
        if relation == old.relation == "mark":
            word = word._replace(upos=old.upos)
        is_finer = old.relation.partition(":")[0] == relation and not old.relation.endswith(":pass")
        is_open = relation in ("dep", "advcl", "advmod", "mark", "det", "appos", "flat")
        is_same_arc = (old.head, old.upos) == (word.head, word.upos)
        return word._replace(relation=old.relation if is_same_arc and (is_finer or is_open) else relation)


@cache
def _relation(rule: Rule, place: int) -> str:
    objects = [each for each in complements_of(rule) if rule.categories[each] == "NP"]
    holds = {
        "subject": place == subject_of(rule),
        "object": place in complements_of(rule),
        "first-object": len(objects) > 1 and place == objects[0],
        "complement": "V" in rule.categories[:place],
        "conjunct": place > rule.content and "CONJ" in rule.categories and rule.categories[place] in theory().phrases,
        "before": place < rule.content,
        "after": place > rule.content,
    }
    return next(
        row["relation"]
        for row in _rows()
        if rule.mother.category in (row["mother"] or rule.mother.category).split()
        and rule.categories[place] in (row["daughter"] or rule.categories[place]).split()
        and holds.get(row["place"], True)
    )


@cache
def _rows() -> list[dict[str, str]]:
    columns = ("mother", "daughter", "place", "relation")
    return [row for _, row in read_table(Path(__file__).with_name("relations.tsv"), columns)]
