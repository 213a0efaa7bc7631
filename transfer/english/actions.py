"""What rules can do to an English word, beyond what they can do to any."""

from analysis.trained.words import ROOT, Argument
from transfer.english.facts import is_last, marker_text, markers
from transfer.plan import BEFORE_PHRASE
from transfer.rules.actions import WordAction, mark, rank, say_only
from transfer.rules.sentence import Sentence

_FIRST_RANK = "-100"


def _coverb(sentence: Sentence, word: int, value: str) -> None:
    """Translate the word's preposition or conjunction, at the start of its phrase."""
    found = markers(sentence, word)
    if not found or found[0] in sentence.plan.fixed:
        return
    for marker in found:
        say_only(sentence, range(marker, marker + 1), value if marker == found[0] else "", {})
    rank(sentence, found[0], _FIRST_RANK)
    mark(BEFORE_PHRASE, sentence, word, "")


def _lift(sentence: Sentence, word: int, relation: str) -> None:
    """Hang a phrase on its head's head. Only a head's last phrase can go without crossing another."""
    if is_last(sentence, word):
        above = sentence.tree[sentence.tree[word].head].head
        if above != ROOT:
            sentence.hang(word, above, relation)


def _split(sentence: Sentence, word: int, relation: str) -> None:
    """Make a phrase of the word and what comes before it in its head's phrase: "in the lake" of "in the lake today"."""
    head = sentence.tree[word].head
    if head < word or sentence.tree[head].head == ROOT:
        return
    for dependent in list(sentence.dependents[head]):
        if dependent < word:
            sentence.hang(dependent, word)
    sentence.hang(word, sentence.tree[head].head, relation)


def _set_role(sentence: Sentence, word: int, role: str) -> None:
    frames = sentence.plan.frames
    for place, frame in enumerate(frames):
        if frame.predicate == sentence.tree[word].head:
            arguments = [argument for argument in frame.arguments if argument.head != word]
            arguments.append(Argument(role, word, marker_text(sentence, word)))
            arguments.sort(key=lambda argument: argument.head)
            frames[place] = sentence.frames[frame.predicate] = frame._replace(arguments=tuple(arguments))


ACTIONS: dict[str, WordAction] = {"coverb": _coverb, "lift": _lift, "split": _split, "role": _set_role}
