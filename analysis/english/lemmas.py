"""English lemmas: an edit of the word's ending, chosen by its tag and the longest ending that the table lists."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from os.path import commonprefix

from analysis.text.passage import is_mask

_WHOLE = "^"
"""Stands before a word, so that the whole word is its own longest ending."""
_LONGEST_ENDING = 6
_UNCHANGED = "k0"
"""An edit is a case (k: keep, l: lower, c: capitalised, u: upper), a digit for the letters to cut, and what to add."""
_CASES: dict[str, Callable[[str], str]] = {"l": str.lower, "c": str.capitalize, "u": str.upper}


class Lemmas:
    def __init__(self, edits: Mapping[str, str]) -> None:
        self._edits = edits

    def lemma(self, form: str, key: str, tag: str) -> str:
        return form if is_mask(key) else _edited(form, key, self.edit(_WHOLE + key, tag))

    def edit(self, ending: str, tag: str) -> str:
        for length in (len(ending), *range(min(len(ending) - 1, _LONGEST_ENDING), -1, -1)):
            if edit := self._edits.get(f"{tag} {ending[len(ending) - length :]}"):
                return edit
        return _UNCHANGED


def learn_edits(examples: Iterable[tuple[str, str, str, str]]) -> dict[str, str]:
    """From (form, key, tag, lemma). An ending or a word is listed only where shorter endings would get it wrong."""
    uses: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for (form, key, tag, lemma), count in Counter(examples).items():
        for edit in _fitting_edits(form, key, tag, lemma):
            uses[key, tag][edit] += count
    usual = {word: counts.most_common(1)[0][0] for word, counts in uses.items()}
    edits: dict[str, str] = {}
    table = Lemmas(edits)
    for length in range(_LONGEST_ENDING + 1):
        votes: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for (key, tag), edit in usual.items():
            if len(key) > length >= int(edit[1]):
                votes[key[len(key) - length :], tag][edit] += 1
        for (ending, tag), counts in votes.items():
            [(edit, count)] = counts.most_common(1)
            if count > counts[table.edit(ending, tag)] + 1:
                edits[f"{tag} {ending}"] = edit
    wrong = {(key, tag): edit for (key, tag), edit in usual.items() if table.edit(_WHOLE + key, tag) != edit}
    return edits | {f"{tag} {_WHOLE}{key}": edit for (key, tag), edit in wrong.items()}


def _fitting_edits(form: str, key: str, tag: str, lemma: str) -> list[str]:
    """The first edit that gives the lemma, if any does. Names would rather keep their case, and other words lose it."""
    shared = len(commonprefix([key, lemma.lower()]))  # noqa: RUF071 (these are not paths)
    cut = len(key) - shared
    edits = [f"{case}{cut}{lemma[shared:].lower()}" for case in ("klcu" if "NNP" in tag else "lcuk")]
    return [edit for edit in edits if cut < 10 and _edited(form, key, edit) == lemma][:1]


def _edited(form: str, key: str, edit: str) -> str:
    case, cut, added = edit[0], int(edit[1]), edit[2:]
    # Folding would also change the script of a Chinese word, or the style of a quotation mark.
    stem = form if case == "k" or not key.isascii() else key
    lemma = stem[: max(len(stem) - cut, 0)] + added or form
    return _CASES.get(case, str)(lemma)
