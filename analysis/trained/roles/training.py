"""Learning inner roles: counts first, then corrections."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from analysis.trained.discrimination.learner import finished, new_learner, shuffled, slots_of, start_from_counts
from analysis.trained.discrimination.model import Model, atom
from analysis.trained.folders import language_folder
from analysis.trained.roles.clauses import Clause, Phrase
from analysis.trained.roles.features import ALLOWED, COARSER, COUNTED, FIRST, TEMPLATES, Describer, Verbs
from analysis.trained.roles.inventory import CHOICES, INNER, NONE
from analysis.trained.roles.knowledge import Knowledge
from analysis.trained.roles.labeller import MODEL_FILE, VERSION, model_kind
from analysis.trained.roles.propbank import Sentence, read_chinese, read_english
from analysis.trained.roles.rolesets import Rolesets
from analysis.trained.roles.search import keys_along, training_pass
from analysis.trained.roles.tree import SUBJECTS, Tree
from lexicons.storage.arrays import Array, pack_strings, save_arrays

_EPOCHS, _MARGIN, _RARE, _COUNT_SCALE, _SMALLEST = 8, 40.0, 2, 1.0, 1.5
Example = tuple[Tree, Clause, list[str]]


def train_roles(language: str, data: Path, output: Path | None = None) -> Path:
    """Write the model into the folder `output`, or over the shipped one, and return its path."""
    knowledge, rolesets = Knowledge(language), Rolesets(data)
    verbs: Verbs = {}
    if language == "en":
        sentences = read_english(data, "train", rolesets)
        verbs = _verb_classes(rolesets, sentences)
        examples = list(_annotated_examples(knowledge, sentences))
    else:
        examples = list(_projected_examples(knowledge, read_chinese(data, "train", rolesets)))
    describer = Describer(verbs, knowledge.verb_classes, knowledge.inner)
    rows = np.concatenate([describer.rows(tree, [clause]) for tree, clause, _ in examples])
    answers = np.array([CHOICES.index(role) for _, _, roles in examples for role in roles], np.int64)
    groups, grids = np.array(list(verbs.values()), np.uint32).reshape(-1, 2).T
    arrays = {"verbs": pack_strings(verbs), "groups": groups, "grids": grids}
    path = (output or language_folder(language)) / MODEL_FILE
    save_arrays(path, model_kind(language), VERSION, arrays | learn(rows, answers).arrays("inner"))
    return path


def learn(rows: Array, answers: Array, epochs: int = _EPOCHS) -> Model:
    """With no epochs, this is the paper's model from counts alone."""
    rows[:, ALLOWED] |= 1 << answers  # an answer that the search cannot reach would be corrected for ever
    keys = keys_along(TEMPLATES, rows, answers)
    learner = new_learner(keys, len(CHOICES), COARSER, _RARE)
    start_from_counts(learner, slots_of(learner.model, keys), answers, COUNTED, _COUNT_SCALE)
    starts = np.flatnonzero(rows[:, FIRST])
    spans = np.column_stack([starts, [*starts[1:], len(rows)]])
    for epoch in range(epochs):
        training_pass(learner, TEMPLATES, rows, answers, spans[shuffled(len(spans), epoch)], _MARGIN)
    return finished(learner, _SMALLEST)


def _verb_classes(rolesets: Rolesets, sentences: list[Sentence]) -> Verbs:
    """Each verb is classed by its commonest sense, so that one never seen in training behaves like its kind."""
    counts = Counter(proposition.sense for sentence in sentences for proposition in sentence.propositions)
    verbs: dict[str, tuple[int, int]] = {}
    for sense in sorted(rolesets.senses, key=lambda sense: (-counts[sense], sense.rpartition(".")[2], sense)):
        roleset = rolesets.senses[sense]
        grid = " ".join(roleset.roles.get(f"ARG{number}", "") for number in range(3))
        for verb in roleset.verbs:
            verbs.setdefault(verb, (atom(roleset.group or grid), atom(grid)))
    return dict(sorted(verbs.items()))


def _annotated_examples(knowledge: Knowledge, sentences: list[Sentence]) -> Iterator[Example]:
    for words, propositions in sentences:
        tree = Tree(words, knowledge.lists)
        annotated = {proposition.predicate: proposition.roles for proposition in propositions}
        for clause in knowledge.finder.clauses(tree):
            roles = _annotated_roles(tree, clause, annotated)
            if roles is not None:
                found = [roles.get(tree.tops.get(phrase.head, phrase.head)) for phrase in clause.phrases]
                yield tree, clause, [role if role in INNER else NONE for role in found]


def _annotated_roles(tree: Tree, clause: Clause, annotated: dict[int, dict[int, str]]) -> dict[int, str] | None:
    """In "is afraid of dogs" the subject is an argument of "is", and the rest are arguments of "afraid"."""
    predicate = clause.predicate
    copula = tree.child(predicate, "cop")
    if copula is None and "stative" in clause.shape and tree.relations[predicate] == "conj":
        copula = tree.child(tree.heads[predicate], "cop")
    if copula is None or copula not in annotated:
        return annotated.get(predicate)
    clausal = {phrase.head: "complement" for phrase in clause.phrases if phrase.relation in ("ccomp", "xcomp")}
    return annotated.get(predicate, {}) | clausal | annotated[copula]


def _projected_examples(knowledge: Knowledge, sentences: list[Sentence]) -> Iterator[Example]:
    """Projected labels are sparse and noisy, so they only vote, verb by verb, among the roles that the rules allow."""
    votes: dict[tuple[object, ...], Counter[str]] = defaultdict(Counter)
    clauses = []
    for words, propositions in sentences:
        tree = Tree(words, knowledge.lists)
        projected = {proposition.predicate: proposition.roles for proposition in propositions}
        for clause in knowledge.finder.clauses(tree):
            clauses.append((tree, clause))
            for phrase in clause.phrases:
                votes[_slot(clause, phrase)][projected.get(clause.predicate, {}).get(phrase.head, "")] += 1
    for tree, clause in clauses:
        verb = knowledge.verb_classes.of(clause.lemma, "VERB")
        roles = []
        for phrase in clause.phrases:
            allowed = knowledge.inner.roles(phrase.relation, phrase.marker, phrase.kind, verb, clause.shape)
            roles.append(max(allowed, key=votes[_slot(clause, phrase)].__getitem__))
        yield tree, clause, roles


def _slot(clause: Clause, phrase: Phrase) -> tuple[object, ...]:
    is_subject = phrase.relation in SUBJECTS or phrase.relation in ("controller", "antecedent")
    return clause.lemma, "nsubj" if is_subject else phrase.relation, phrase.marker, "object" in clause.shape
