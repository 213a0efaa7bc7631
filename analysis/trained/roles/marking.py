"""Tense, aspect, voice, negation, modality and mood, from a table of cues."""

import re
from functools import lru_cache
from pathlib import Path

from analysis.trained.roles.clauses import Clause
from analysis.trained.roles.tables import REMEMBERED, alternatives
from analysis.trained.roles.tree import SEMI_AUXILIARY, SUBJECTS, Lists, Tree
from analysis.trained.words import ROOT, Argument, Frame
from lexicons.errors import suggest
from lexicons.storage.tables import read_table

Cue = tuple[str, str, str]
"""A word or a tag, its relation to the predicate, and the tag of the verb that follows it."""
_FEATURES = ("lemma", "tense", "aspect", "voice", "negated", "modality", "mood")
_VERBAL = frozenset({"aux", "aux:pass", "cop", SEMI_AUXILIARY})
_NOMINAL = frozenset({"nsubj", "nsubj:pass", "obj", "obl", "obl:unmarked", "nmod:tmod"})
_MAIN = frozenset({"conj", "parataxis"})


class Marking:
    def __init__(self, path: Path, lists: Lists) -> None:
        self._rules: dict[str, list[tuple[int, frozenset[str], frozenset[str], dict[str, str]]]] = {}
        for where, row in read_table(path, ["cues", "sets"], ["relation", "before"]):
            values = {name: value for name, _, value in (item.partition("=") for item in row["sets"].split())}
            for name in values.keys() - _FEATURES:
                raise where.error(f"unknown feature '{name}'", suggest(name, _FEATURES))
            rule = (where.line, alternatives(row["relation"]), alternatives(row["before"]), values)
            for cue in alternatives(row["cues"]):
                self._rules.setdefault(cue, []).append(rule)
        self._infixes = lists["A-not-A"]
        self._a_not_a = re.compile(f"(.)[{''.join(sorted(self._infixes))}]\\1") if self._infixes else None
        self._values = lru_cache(REMEMBERED)(self._values_of)

    def frame(self, tree: Tree, clause: Clause, arguments: tuple[Argument, ...]) -> Frame:
        cues = self._verb_cues(tree, clause.predicate) + self._word_cues(tree, clause.predicate)
        cues += self._clause_cues(tree, clause)
        lemma, tense, aspect, voice, negated, modality, mood = self._values(tuple(cues))
        return Frame(
            clause.predicate,
            lemma or clause.lemma,
            arguments,
            tense,
            aspect,
            voice or "active",
            negated == "yes",
            modality,
            mood or "declarative",
        )

    def _values_of(self, cues: tuple[Cue, ...]) -> tuple[str, ...]:
        fitting = {
            line: values
            for cue, relation, following in cues
            for line, relations, before, values in self._rules.get(cue, ())
            if (not relations or relation in relations) and (not before or following in before)
        }
        found: dict[str, str] = {}
        for line in sorted(fitting, reverse=True):
            found |= fitting[line]
        return tuple(found.get(name, "") for name in _FEATURES)

    def _verb_cues(self, tree: Tree, predicate: int) -> list[Cue]:
        """Each word of the verb group, and the tag of the first, which carries the tense."""
        words = tree.words
        group = [child for child in tree.children[predicate] if tree.relations[child] in _VERBAL]
        head = tree.heads[predicate]
        if not group and tree.relations[predicate] == "conj" and _shares_auxiliaries(tree, predicate):
            group = [child for child in tree.children[head] if tree.relations[child] in _VERBAL and child < head]
        cues = [(words[group[0] if group else predicate].xpos, "first", "")]
        for place, index in enumerate(group):
            following = words[group[place + 1] if place + 1 < len(group) else predicate]
            cues.append((words[index].key, tree.relations[index], following.xpos))
            if (pair := f"{words[index].key} {following.key}") in self._rules:
                cues.append((pair, "aux", words[group[place + 2] if place + 2 < len(group) else predicate].xpos))
        if words[predicate].key in self._rules:
            cues.append((words[predicate].key, "self", ""))
        if (features := words[predicate].features) and "Aspect=" in features:
            cues += [(feature, "self", "") for feature in features.split("|")]
        return cues

    def _word_cues(self, tree: Tree, predicate: int) -> list[Cue]:
        """Adverbs, particles and time words, and the determiners of nouns."""
        cues = []
        for child in tree.children[predicate]:
            key, relation = tree.words[child].key, tree.relations[child]
            if key in self._rules and relation not in _VERBAL:
                cues.append((key, relation, ""))
            if relation in _NOMINAL:
                for part in tree.children[child]:
                    if tree.words[part].key in self._rules:
                        cues.append((tree.words[part].key, f"{relation}>{tree.relations[part]}", ""))
        return cues

    def _clause_cues(self, tree: Tree, clause: Clause) -> list[Cue]:
        predicate, words = clause.predicate, tree.words
        cues = [("PASSIVE", "", "")] if "passive" in clause.shape else []
        if self._a_not_a and self._is_a_not_a(tree, predicate, self._a_not_a):
            cues.append(("A-NOT-A", "", ""))
        head = tree.heads[predicate]
        if head != ROOT and (tree.relations[predicate] not in _MAIN or tree.heads[head] != ROOT):
            return cues
        cues += [(word.key, "final", "") for word in words[-2:] if word.key in self._rules]
        subject, auxiliary = tree.child(predicate, *SUBJECTS, "expl"), tree.child(predicate, *_VERBAL)
        if subject is None and (head == ROOT or tree.child(head, *SUBJECTS, "expl") is None):
            first = words[predicate if auxiliary is None else auxiliary]
            cues.append(("NO-SUBJECT", "" if auxiliary is None else first.key, first.xpos))
        elif subject is not None and auxiliary == 0:
            cues.append(("INVERTED", "", ""))
        return cues

    def _is_a_not_a(self, tree: Tree, predicate: int, pattern: re.Pattern[str]) -> bool:
        """However the segmenter cut 去不去 or 能不能去."""
        start, end = max(predicate - 3, 0), predicate + 3
        match = pattern.search("".join([word.key for word in tree.words[start:end]]))
        if not match:
            return False
        own = [predicate, *(child for child in tree.children[predicate] if tree.relations[child] in _VERBAL)]
        return any(match[1] in tree.words[index].key for index in own)


def _shares_auxiliaries(tree: Tree, verb: int) -> bool:
    """As in "will come and see"."""
    head = tree.heads[verb]
    return head != ROOT and tree.words[head].xpos == tree.words[verb].xpos and tree.child(verb, *SUBJECTS) is None
