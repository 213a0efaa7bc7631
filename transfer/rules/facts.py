"""What a rule can ask about a word of any language."""

from collections.abc import Callable

from transfer.rules.sentence import Sentence

Fact = Callable[[Sentence, int], str | bool]
"""A word's value, which is empty or false if it has none."""


def noted(*names: str) -> dict[str, Fact]:
    """Facts that a stage works out itself and puts in `Sentence.notes`."""
    return {name: _note(name) for name in names}


def _note(name: str) -> Fact:
    return lambda sentence, word: sentence.notes.get(name, {}).get(word, "")


def _frame_feature(name: str) -> Fact:
    return lambda sentence, word: getattr(sentence.frames.get(word), name, "")


def _role(sentence: Sentence, word: int) -> str:
    frame = sentence.frames.get(sentence.tree[word].head)
    for argument in reversed(frame.arguments) if frame else ():
        if argument.head == word:
            return argument.role
    return ""


FACTS: dict[str, Fact] = {
    "key": lambda sentence, word: sentence.tree[word].key,
    "lemma": lambda sentence, word: sentence.tree[word].lemma.lower(),
    "initial": lambda sentence, word: sentence.tree[word].key[:1],
    "final": lambda sentence, word: sentence.tree[word].key[-1:],
    "pos": lambda sentence, word: sentence.tree[word].upos,
    "tag": lambda sentence, word: sentence.tree[word].xpos,
    "rel": lambda sentence, word: sentence.tree[word].relation,
    "side": lambda sentence, word: "before" if word < sentence.tree[word].head else "after",
    "role": _role,
    "fixed": lambda sentence, word: word in sentence.plan.fixed,
    "ranked": lambda sentence, word: word in sentence.plan.phrase_ranks,
    "form": lambda sentence, word: sentence.plan.forms.get(word, ""),
    **{name: _frame_feature(name) for name in ("tense", "aspect", "voice", "modality", "mood", "negated")},
}
