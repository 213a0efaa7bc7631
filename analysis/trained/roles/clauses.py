"""The predicates of a tree, each with the phrases that may fill its roles."""

from typing import NamedTuple

from analysis.trained.roles.tables import WordClasses
from analysis.trained.roles.tree import SUBJECTS, Lists, Tree
from analysis.trained.words import ROOT

_OBJECTS = frozenset({"obj", "iobj", "obl:patient"})
_CLAUSAL = frozenset({"ccomp", "xcomp", "advcl", "csubj", "csubj:pass"})
_MODIFYING = frozenset({"acl", "acl:relcl", "amod", "advcl:relcl", "compound"})
_FILLERS = (
    SUBJECTS
    | _OBJECTS
    | _CLAUSAL
    | {"obl", "obl:agent", "obl:unmarked", "obl:tmod", "obl:npmod", "nmod:tmod", "advmod", "dislocated", "advcl:relcl"}
)
_SHAPING = {"obj": "object", "iobj": "indirect", "ccomp": "clause", "xcomp": "open", "expl": "expletive"}
_SHAPING |= {"obl:patient": "object", "cop": "copula", "aux:pass": "passive", "nsubj:pass": "passive"}
_SHAPING |= {"obl:agent": "passive", "nsubj": "subject", "csubj": "subject"}
_SHARING = frozenset({"xcomp", "conj", "advcl", "parataxis", "ccomp", "acl", "csubj"})
_PREDICATIVE = frozenset({"VERB", "AUX", "ADJ"})
_PREDICATING = SUBJECTS | {"cop"}
_MARKING = frozenset({"case", "mark", "mark:adv", "acl", "advmod", "discourse"})
_MOST_CONTROLLERS = 3
_FARTHEST_CONTROLLER = 6


class Phrase(NamedTuple):
    head: int
    relation: str
    """Its relation to the predicate, or for a shared phrase: controller, rival, antecedent or quotation."""
    marker: str
    kind: str
    """Its semantic class."""
    position: int
    """Where it counts as standing. A shared subject stands first."""
    path: str = ""
    """How a shared phrase was reached. It is empty for the predicate's own dependents."""


class Clause(NamedTuple):
    predicate: int
    lemma: str
    shape: str
    """What the clause has, such as "object passive subject"."""
    phrases: list[Phrase]


class ClauseFinder:
    def __init__(self, lists: Lists, classes: WordClasses) -> None:
        self._lists = lists
        self._classes = classes

    def clauses(self, tree: Tree) -> list[Clause]:
        governors = {head for head, link in zip(tree.heads, tree.relations, strict=True) if link in _PREDICATING}
        return [
            self._clause(tree, index)
            for index, word in enumerate(tree.words)
            if (word.upos in _PREDICATIVE or index in governors) and self._is_predicate(tree, index)
        ]

    def _is_predicate(self, tree: Tree, index: int) -> bool:
        word, relation = tree.words[index], tree.relations[index]
        if word.upos in ("VERB", "AUX"):
            is_bound = relation in self._lists["bound verb"] or relation.startswith("aux")
            return not is_bound and self._coverb_object(tree, index) is None
        for child in tree.children[index]:
            if tree.relations[child] in _PREDICATING:
                return True
        if word.upos != "ADJ":
            return False
        if relation == "conj" and (head := tree.heads[index]) != ROOT and head < index:
            return self._is_predicate(tree, head)
        return relation in self._lists["stative verb"]

    def _coverb_object(self, tree: Tree, index: int) -> int | None:
        """The treebank often makes 用石頭 a clause, but it is a prepositional phrase."""
        if tree.words[index].key in self._lists["coverb"] and tree.relations[index] in ("advcl", "xcomp"):
            children = [child for child in tree.children[index] if tree.relations[child] != "punct"]
            if len(children) == 1 and tree.relations[children[0]] == "obj":
                return children[0]
        return None

    def _clause(self, tree: Tree, predicate: int) -> Clause:
        lemma, flags, phrases = tree.lemma(predicate), set(), []
        for child in tree.children[predicate]:
            relation = tree.relations[child]
            if relation in _FILLERS or (relation == "nmod" and tree.words[predicate].upos in ("VERB", "ADJ")):
                if tree.words[child].key not in self._lists["function word"]:
                    phrases.append(self._phrase(tree, predicate, child))
            elif relation == "compound:prt":
                lemma += f" {tree.words[child].key}"
            if relation in _SHAPING:
                flags.add(_SHAPING[relation])
        if tree.words[predicate].upos != "VERB":
            flags.add("stative")
        elif "passive" in flags:
            phrases = [_in_passive(tree, predicate, phrase) for phrase in phrases]
        elif _is_bare_participle(tree, predicate):
            flags.add("passive")
        shared = self._shared(tree, predicate, phrases)
        if shared:
            phrases = sorted(shared + phrases, key=lambda phrase: phrase.position)
        return Clause(predicate, lemma, " ".join(sorted(flags)), phrases)

    def _phrase(self, tree: Tree, predicate: int, head: int) -> Phrase:
        relation, words = tree.relations[head], tree.words
        markers: list[int] = []
        if relation == "nmod":
            relation = "obl"
        if (noun := self._coverb_object(tree, head)) is not None:
            markers, head, relation = [head], noun, "obl"
        elif relation in ("obj", "iobj"):
            markers = self._verb_suffix(tree, predicate, head)
        elif relation in ("xcomp", "ccomp", "advcl"):
            particle = tree.child(predicate, "compound:ext")
            markers = [particle] if particle is not None and particle < head else []
        quantifier, is_clause = "", relation in _CLAUSAL
        for child in tree.children[head]:
            link, word = tree.relations[child], words[child]
            if link in ("nummod", "det", "amod"):
                quantifier = quantifier if link == "amod" and quantifier else word.key
            elif link in _MARKING and self._is_marker(tree, child, is_clause):
                markers += [child, *(part for part in tree.children[child] if tree.relations[part] == "fixed")]
        marker = " ".join([words[index].key for index in markers]) if markers else ""
        if is_clause and words[head].upos == "VERB":
            return Phrase(head, relation, marker, "event", head)
        return Phrase(head, relation, marker, self._classes.of(tree.lemma(head), words[head].upos, quantifier), head)

    def _is_marker(self, tree: Tree, index: int, in_clause: bool) -> bool:
        word, relation = tree.words[index], tree.relations[index]
        if relation == "case":
            return word.upos != "PART" and (not in_clause or tree.child(tree.heads[index], "cop") is None)
        if relation == "mark":
            return word.upos != "VERB" and word.key not in self._lists["linking adverb"]
        if relation == "mark:adv":
            return True
        if relation == "acl":
            return word.key in self._lists["localiser"]
        return in_clause and relation in ("advmod", "discourse") and word.key in self._lists["subordinator"]

    def _verb_suffix(self, tree: Tree, predicate: int, noun: int) -> list[int]:
        """In 放在桌上 the preposition hangs on the verb, but marks the noun."""
        return [
            child
            for child in tree.children[predicate]
            if predicate < child < noun
            and tree.relations[child] == "mark"
            and tree.words[child].key in self._lists["verb suffix"]
        ]

    def _shared(self, tree: Tree, predicate: int, phrases: list[Phrase]) -> list[Phrase]:
        """Phrases from outside the clause. A relative pronoun among `phrases` is replaced by its antecedent."""
        head, relation = tree.heads[predicate], tree.relations[predicate]
        if head == ROOT:
            return []
        found = []
        if relation in _MODIFYING and not self._resolve_pronoun(tree, head, phrases):
            found.append((head, "antecedent", relation))
        if relation == "parataxis" and tree.child(predicate, "ccomp", "obj") is None:
            found.append((head, "quotation", relation))
        if tree.child(predicate, *SUBJECTS) is None:
            controllers = self._controllers(tree, predicate)[:_MOST_CONTROLLERS]
            found += [(noun, "rival" if rank else "controller", path) for rank, (noun, path) in enumerate(controllers)]
        if relation == "conj" and (noun := tree.child(head, "obj")) is not None and noun > predicate:
            found.append((noun, "obj", "conj obj"))
        taken = {predicate, *(phrase.head for phrase in phrases)}
        shared = []
        for noun, name, path in found:
            if noun not in taken:
                taken.add(noun)
                kind = self._classes.of(tree.lemma(noun), tree.words[noun].upos, "")
                shared.append(Phrase(noun, name, "", kind, noun if name == "obj" else ROOT, path))
        return shared

    def _resolve_pronoun(self, tree: Tree, antecedent: int, phrases: list[Phrase]) -> bool:
        for place, phrase in enumerate(phrases[:2]):
            word = tree.words[phrase.head]
            if word.key in self._lists["relative pronoun"]:
                kind = self._classes.of(tree.lemma(antecedent), tree.words[antecedent].upos, "")
                phrases[place] = phrase._replace(head=antecedent, kind=phrase.kind if word.upos == "ADV" else kind)
                return True
        return False

    def _controllers(self, tree: Tree, predicate: int) -> list[tuple[int, str]]:
        """Words that may be the missing subject, likeliest first, with the relations that lead to each."""
        found: list[tuple[int, str]] = []
        below, path = predicate, ""
        for _ in range(_FARTHEST_CONTROLLER):
            above, relation = tree.heads[below], tree.relations[below]
            if above == ROOT:
                break
            if below != predicate and relation in ("acl", "acl:relcl"):
                found.append((above, f"{path}{relation}"))
            if relation not in _SHARING and (below == predicate or relation not in ("obj", "obl")):
                break
            path += "" if path.endswith(f"{relation} ") else f"{relation} "
            noun = tree.child(above, "iobj", "obj", "obl:patient")
            objects = [(noun, f"{path}obj")] if noun is not None and noun < below else []
            subject = tree.child(above, "nsubj", "nsubj:pass")
            subjects = [] if subject is None else [(self._referent(tree, subject), path + tree.relations[subject])]
            if relation == "xcomp" and tree.words[above].key not in self._lists["subject control"]:
                found += objects + subjects
            else:
                found += subjects + (objects if relation == "advcl" and subjects else [])
            if subjects:
                break
            below = above
        return found

    def _referent(self, tree: Tree, subject: int) -> int:
        verb = tree.heads[subject]
        is_relative = tree.relations[verb] == "acl:relcl" and tree.words[subject].key in self._lists["relative pronoun"]
        return tree.heads[verb] if is_relative and tree.heads[verb] != ROOT else subject


def _is_bare_participle(tree: Tree, verb: int) -> bool:
    """As in "a letter written in haste", or "was caught and jailed"."""
    if tree.words[verb].xpos != "VBN" or tree.child(verb, "aux", "nsubj") is not None:
        return False
    head = tree.heads[verb]
    return tree.relations[verb] != "conj" or head == ROOT or tree.child(head, "aux:pass") is not None


def _in_passive(tree: Tree, predicate: int, phrase: Phrase) -> Phrase:
    """In 窗戶被他打破 both nouns may be called subjects. Their side of 被 tells which is which."""
    auxiliary = tree.child(predicate, "aux:pass")
    if auxiliary is None or phrase.marker or phrase.relation not in ("nsubj", "nsubj:pass", "obl", "obl:agent"):
        return phrase
    if auxiliary < phrase.head < predicate and not tree.words[auxiliary].key.isascii():
        return phrase._replace(relation="obl:agent", marker=tree.words[auxiliary].key)
    return phrase._replace(relation="nsubj:pass") if phrase.relation == "nsubj" else phrase
