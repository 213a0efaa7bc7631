"""What the English stages learn from besides the treebanks: lemminflect, MASC and PropBank."""

import gzip
import tarfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from analysis.english.tokens import EnglishTokenizer
from analysis.trained.discrimination.model import atom
from analysis.trained.roles.clauses import Clause
from analysis.trained.roles.features import Verbs
from analysis.trained.roles.inventory import INNER, NONE
from analysis.trained.roles.knowledge import Knowledge
from analysis.trained.roles.propbank import Sentence, read_english
from analysis.trained.roles.rolesets import Rolesets
from analysis.trained.roles.training import Example
from analysis.trained.roles.tree import Tree
from analysis.trained.tagging.features import plain
from analysis.trained.tagging.sources import ambiguity_classes, package_file
from lexicons.errors import DataError
from lexicons.languages.folding import fold


def tagging_hints(data: Path) -> dict[str, dict[str, str]]:
    return {"listed": _inflection_classes(), "usage": ambiguity_classes(masc(data), most=2)}


def untagged_words(lines: Iterable[str]) -> list[str]:
    tokenizer = EnglishTokenizer()
    return [key for line in lines for key in (*tokenizer.keys(line), "")]


def role_examples(knowledge: Knowledge, data: Path) -> tuple[list[Example], Verbs]:
    rolesets = Rolesets(data)
    sentences = read_english(data, "train", rolesets)
    return list(_annotated_examples(knowledge, sentences)), _verb_classes(rolesets, sentences)


def inflections() -> Iterator[tuple[str, str, int, str]]:
    """From lemminflect: a form, its word class, its place in the paradigm (0 for the lemma), and its lemma."""
    text = gzip.decompress(package_file("lemminflect", "resources/infl_lu.csv.gz").read_bytes()).decode()
    for line in text.splitlines():
        lemma, kind, *cells = line.split(",")
        for place, cell in enumerate([lemma, *cells]):
            yield from ((form, kind, place, lemma) for form in cell.split("/") if form)


def _inflection_classes() -> dict[str, str]:
    classes = defaultdict(set)
    for form, kind, place, _ in inflections():
        classes[plain(fold(form))].add(f"{kind}{place}" if form.islower() else "name")
    return {word: " ".join(sorted(kinds)) for word, kinds in classes.items()}


def masc(data: Path) -> Iterator[tuple[str, str]]:
    path = data / "treebanks/masc-tagged.tar.xz"
    try:
        with tarfile.open(path) as archive:
            files = (archive.extractfile(member) for member in archive if member.name.count("/") > 1)
            text = " ".join(file.read().decode(errors="replace") for file in files if file)
    except (OSError, tarfile.TarError) as error:
        raise DataError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    for token in plain(fold(text)).split():
        word, _, tag = token.rpartition("_")
        yield word, tag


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
