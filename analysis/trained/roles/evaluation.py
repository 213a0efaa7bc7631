"""English roles against PropBank, on the dev part of the English Web Treebank."""

from collections.abc import Callable, Sequence
from pathlib import Path

from analysis.trained.roles.inventory import INNER
from analysis.trained.roles.propbank import Sentence, read_english
from analysis.trained.roles.rolesets import Rolesets
from analysis.trained.words import Frame, Word

Analyse = Callable[[list[Word]], tuple[Sequence[Word], Sequence[Frame]]]
Triple = tuple[int, int, str]
"""A verb, the head word of an argument, and its role."""
_AS_IN_PROPBANK = {"duration": "time", "frequency": "time", "instrument": "manner", "location": "place"}
_AS_IN_PROPBANK |= {"source": "direction", "goal": "direction", "recipient": "beneficiary"}
_AS_IN_PROPBANK |= dict.fromkeys(["condition", "concession", "comparison", "topic"], "other")


def score_roles(data: Path, analyse: Analyse) -> tuple[float, float, float]:
    """Labelled precision, recall and F1 of inner roles, from 0 to 1. `analyse` gets bare words.

    Gold is every numbered argument, with an inner role, of every word that the treebank tags as a verb, copulas
    included. Every inner role in the frame of a word tagged as a verb is a prediction. A frame with a copula predicts,
    for that copula, its own head as the complement and its subject; its other inner roles are not scored.
    """
    right = predicted = gold = 0
    for sentence in read_english(data, "dev", Rolesets(data)):
        expected = _gold(sentence)
        found = {triple for triple in _predicted(*analyse(_bare(sentence))) if triple[2] in INNER}
        right, predicted, gold = right + len(found & expected), predicted + len(found), gold + len(expected)
    return right / max(predicted, 1), right / max(gold, 1), 2 * right / max(predicted + gold, 1)


def score_outer_roles(data: Path, analyse: Analyse) -> tuple[float, float]:
    """The share of verbs' ARGM modifiers that get any role, and the accuracy on those, in PropBank's coarser labels."""
    right = attached = gold = 0
    for sentence in read_english(data, "dev", Rolesets(data)):
        found = {(verb, head): role for verb, head, role in _predicted(*analyse(_bare(sentence)))}
        for verb, _, roles, modifiers in sentence.propositions:
            for head in modifiers if sentence.words[verb].xpos.startswith("VB") else ():
                role = found.get((verb, head), "")
                gold, attached = gold + 1, attached + bool(role)
                right += _AS_IN_PROPBANK.get(role, role) == roles[head]
    return attached / max(gold, 1), right / max(attached, 1)


def _bare(sentence: Sentence) -> list[Word]:
    return [Word(word.form, word.start, word.end, word.key) for word in sentence.words]


def _gold(sentence: Sentence) -> set[Triple]:
    return {
        (verb, head, role)
        for verb, _, roles, _ in sentence.propositions
        if sentence.words[verb].xpos.startswith("VB")
        for head, role in roles.items()
        if role in INNER
    }


def _predicted(tree: Sequence[Word], frames: Sequence[Frame]) -> set[Triple]:
    copulas = {word.head: index for index, word in enumerate(tree) if word.relation == "cop"}
    triples = set()
    for frame in frames:
        verb, arguments = frame.predicate, frame.arguments
        is_verb = tree[verb].upos in ("VERB", "AUX")
        if is_verb:
            triples |= {(verb, head, role) for role, head, _ in arguments}
        if verb in copulas:
            triples.add((copulas[verb], verb, "complement"))
            for role, head, _ in arguments:
                relation = tree[head].relation
                is_subject = tree[head].head != verb or "subj" in relation
                if "outer" in relation if is_verb else is_subject or role not in INNER:
                    triples.add((copulas[verb], head, role))
    return triples
