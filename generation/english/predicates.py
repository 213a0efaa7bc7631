"""Chinese uses one word for "destroy" and "destruction", so the table offers both. A clause needs the verb."""

from collections.abc import Sequence
from functools import lru_cache

from analysis.trained.words import Word
from generation.english.lexicon import entry
from generation.lexical.options import Options
from generation.lexical.tables import OTHER_PART

_DOUBT = 3.0
_MERE_NOUN, _VERB = 1, 2


def doubt_nouns_for_verbs(options: Options, tree: Sequence[Word], vocabulary: Sequence[str]) -> None:
    """Count against each option that makes a mere noun of a verb that has both a subject and an object."""
    subjects = {word.head for word in tree if word.relation == "nsubj"}
    for verb in {word.head for word in tree if word.relation == "obj" and word.head in subjects}:
        for stretch in (options.sources == verb).nonzero()[0].tolist() if tree[verb].upos == "VERB" else ():
            first = int(options.firsts[stretch])
            for option, words in enumerate(options.words[first : options.firsts[stretch + 1]].tolist(), first):
                kinds = 0
                for word in words:
                    if word < 0:
                        break
                    kinds |= _kind(vocabulary[word]) if word < len(vocabulary) else 0
                if kinds == _MERE_NOUN:
                    options.evidence[option, OTHER_PART] += _DOUBT


@lru_cache(maxsize=1 << 14)
def _kind(word: str) -> int:
    found = entry(word)
    return _VERB if found.verb else _MERE_NOUN * (found.kinds == ("noun",))
