"""What rules can ask about an English word, beyond what they can ask of any."""

from functools import cache

from analysis.trained.folders import language_folder
from analysis.trained.roles.tables import WordClasses
from analysis.trained.words import ROOT
from transfer.english.listed import is_listed
from transfer.rules.facts import Fact
from transfer.rules.sentence import Sentence

_LONG_PHRASE = 12
"""In words. A longer phrase reads better where it is."""


def markers(sentence: Sentence, word: int) -> list[int]:
    """The words of its preposition or conjunction."""
    tree = sentence.tree
    found = []
    for dependent in sentence.dependents[word]:
        if dependent > word:
            break
        is_subordinator = tree[dependent].key == "when" and tree[word].relation == "advcl"
        if is_subordinator or tree[dependent].relation in ("case", "mark"):
            found += [dependent, *sentence.step(dependent, "fixed")]
    return found


def marker_text(sentence: Sentence, word: int) -> str:
    if not sentence.dependents[word]:
        return ""
    return " ".join([sentence.tree[marker].key for marker in markers(sentence, word)])


def is_last(sentence: Sentence, word: int) -> bool:
    """Whether its phrase ends that of its head."""
    head = sentence.tree[word].head
    return ROOT < head < word == sentence.dependents[head][-1]


def _is_set_phrase(sentence: Sentence, word: int) -> bool:
    found = markers(sentence, word)
    return bool(found) and is_listed(sentence.tree, found[0], word)


def _is_long(sentence: Sentence, word: int) -> bool:
    dependents = sentence.dependents
    first = last = word
    while dependents[first] and dependents[first][0] < first:
        first = dependents[first][0]
    while dependents[last] and dependents[last][-1] > last:
        last = dependents[last][-1]
    return last - first >= _LONG_PHRASE


def _semantic_class(sentence: Sentence, word: int) -> str:
    return _classes().of(sentence.tree[word].lemma.lower(), sentence.tree[word].upos)


@cache
def _classes() -> WordClasses:
    return WordClasses(language_folder("en") / "roles_classes.tsv")


FACTS: dict[str, Fact] = {
    "class": _semantic_class,
    "mark": marker_text,
    "listed": _is_set_phrase,
    "last": is_last,
    "long": _is_long,
}
