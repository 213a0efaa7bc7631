"""What rules can ask about a Chinese word, beyond what they can ask of any."""

from functools import cache
from pathlib import Path

from analysis.trained.folders import language_folder
from analysis.trained.roles.tables import WordClasses, read_lists
from transfer.rules.conditions import Vocabulary
from transfer.rules.facts import noted
from transfer.rules.sentence import Sentence

FOLDER = Path(__file__).parent
_LONG_PHRASE = 6
"""In words."""


@cache
def vocabulary() -> Vocabulary:
    classes = WordClasses(language_folder("zh") / "roles_classes.tsv")
    facts = noted("nominal", "repeat", "clause", "subject", "run", "carried")
    facts["class"] = lambda sentence, word: classes.of(sentence.tree[word].key, sentence.tree[word].upos)
    facts["long"] = lambda sentence, word: len(sentence.subtree(word)) > _LONG_PHRASE
    return Vocabulary(facts=facts, lists=read_lists(FOLDER / "words.tsv"), kinds=FOLDER / "kinds.yaml")


def is_kind(kind: str, sentence: Sentence, word: int) -> bool:
    return vocabulary().kinds[kind](sentence, word)
