"""Giving each word of a phrase the form that agreement and case call for."""

from collections.abc import Callable
from dataclasses import replace

from analysis.interlingua.filters import governed
from analysis.interlingua.structures import Clause, Dependent, Phrase, Word, concord
from lexicons.interlingua.cells import ANY, first, in_same_case
from lexicons.interlingua.entries import Entry
from lexicons.interlingua.lexicon import Lexicon
from lexicons.interlingua.morphology import JOINER


def spelt(entry: Entry, name: str, cells: int, lexicon: Lexicon) -> Word:
    """The form of that name, or of any name, for the default among `cells`."""
    wanted = first(cells & lexicon.cells_of(entry, name)) or ANY
    forms = (form.text for form in lexicon.forms(entry) if form.cells & wanted and name in ("", form.name))
    text = entry.word if "unlisted" in entry.flags else next(forms, "")
    return Word(entry, cells, text=JOINER + text if "suffix" in entry.flags else text)


def inflected(phrase: Phrase, cells: int, lexicon: Lexicon, write: Callable[[Clause], Phrase]) -> Phrase:
    """`cells` are those of its case, or of what it agrees with. `write` does the same for a clause inside it."""
    assert phrase.head is not None
    if phrase.category == "N":
        cells = first(concord(phrase) & cells)
    inner = governed(phrase) if phrase.category in ("P", "D") else cells

    def each_of(dependents: tuple[Dependent, ...]) -> tuple[Phrase, ...]:
        return tuple(write(each) if isinstance(each, Clause) else one(each) for each in dependents)

    def one(dependent: Phrase) -> Phrase:
        is_other_noun = dependent.category == "N" and phrase.category == "K"
        return inflected(dependent, in_same_case(cells) if is_other_noun else inner, lexicon, write)

    name = lexicon.parameters.manner if phrase.category == "V" else next(iter(phrase.head.forms), "")
    head = spelt(phrase.entry, name, cells, lexicon)
    specifier = phrase.specifier and one(phrase.specifier)
    return replace(phrase, head=head, specifier=specifier, left=each_of(phrase.left), right=each_of(phrase.right))
