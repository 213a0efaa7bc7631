"""What the Chinese stages learn from besides the treebanks: CC-CEDICT, jieba and Universal PropBank."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from analysis.trained.roles.clauses import Clause, Phrase
from analysis.trained.roles.features import Verbs
from analysis.trained.roles.knowledge import Knowledge
from analysis.trained.roles.propbank import Sentence, read_chinese
from analysis.trained.roles.rolesets import Rolesets
from analysis.trained.roles.training import Example
from analysis.trained.roles.tree import SUBJECTS, Tree
from analysis.trained.tagging.features import plain
from analysis.trained.tagging.sources import package_file, require
from lexicons.dictionary.cedict import Cedict
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table

_JIEBA_FLOOR = 12


def tagging_hints(data: Path) -> dict[str, dict[str, str]]:
    cedict = _cedict_classes()
    return {"listed": _jieba_tags(cedict), "usage": cedict}


def untagged_words(lines: Iterable[str]) -> list[str]:
    # Not our own segmenter, so that either model can be rebuilt without the other.
    segmenter = require("jieba").Tokenizer()
    segmenter.FREQ, segmenter.total = segmenter.gen_pfdict(segmenter.get_dict_file())
    segmenter.initialized = True  # or it would keep a cache in the temporary folder
    return [key for line in lines for key in (*segmenter.cut(line, HMM=False), "") if not key.isspace()]


def role_examples(knowledge: Knowledge, data: Path) -> tuple[list[Example], Verbs]:
    return list(_projected_examples(knowledge, read_chinese(data, "train", Rolesets(data)))), {}


def _cedict_classes() -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("definition-cues.tsv"), ("cue", "pattern"))
    cues = [(row["cue"], re.compile(row["pattern"])) for _, row in rows]
    classes = {}
    for word, definitions in Cedict().entries():
        senses = f"/{'/'.join(definitions)}/"
        classes[plain(fold(word))] = " ".join(["word", *(cue for cue, pattern in cues if pattern.search(senses))])
    return {word: cues for word, cues in classes.items() if len(word) <= 3}


def _jieba_tags(also: dict[str, str]) -> dict[str, str]:
    """Of the common words and of those in `also`. The rest would double the model for few words of real text."""
    entries = (line.split() for line in package_file("jieba", "dict.txt").read_text("utf-8").splitlines())
    ranked = sorted((int(count), plain(fold(word)), tag) for word, count, tag in entries)
    return {word: tag for count, word, tag in ranked if count >= _JIEBA_FLOOR or word in also}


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
