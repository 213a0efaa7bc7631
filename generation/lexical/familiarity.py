"""Favouring the translations that a domain's own texts use."""

from collections.abc import Callable, Sequence

from analysis.trained.words import Word
from generation.lexical.options import Options
from generation.lexical.tables import FORWARD

_FAVOUR = 3.0
"""Taken off a translation's cost, in nats: enough for a word's second or third sense, and not for a rare one."""
_CONTENT = ("NOUN", "VERB", "ADJ", "ADV")


def favour_familiar(
    options: Options, tree: Sequence[Word], vocabulary: Sequence[str], is_familiar: Callable[[str], bool]
) -> None:
    """Only one word for one content word is favoured, since function words are familiar in any domain."""
    for stretch, (word, second) in enumerate(options.sources[:, :2].tolist()):
        if word < 0 or second >= 0 or tree[word].upos not in _CONTENT:
            continue
        first = int(options.firsts[stretch])
        for option, (target, more) in enumerate(options.words[first : options.firsts[stretch + 1], :2].tolist(), first):
            if 0 <= target < len(vocabulary) and more < 0 and is_familiar(vocabulary[target]):
                options.evidence[option, FORWARD] -= _FAVOUR
