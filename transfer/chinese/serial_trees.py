"""Rebuilding the tree of a series of verbs, once its type is known."""

from analysis.trained.words import ROOT, Word
from transfer.chinese.serial_types import DESCRIPTIVE, PIVOT, SENTENTIAL_OBJECT, SENTENTIAL_SUBJECT, Link


def reconstruct(tree: list[Word], link: Link, top: int) -> bool:
    """`top` is the first verb of the series so far. Returns False for verbs that the parser put far apart."""
    first, second, nouns = link.first, link.second, link.nouns
    is_joined = tree[top].head == second or (_is_under(tree, second, top) and not _is_under(tree, first, second))
    if not (is_joined and _is_under(tree, first, top)):
        return False
    if link.type == SENTENTIAL_SUBJECT:
        _lower_first(tree, link, top)
        return True
    if tree[top].head == second:
        _raise_first(tree, link, top)
    if link.type == SENTENTIAL_OBJECT:
        _attach(tree, second, first, "ccomp" if nouns else "xcomp")
        for noun in nouns:
            _attach(tree, noun, second, "nsubj")
    elif link.type == DESCRIPTIVE:
        _attach(tree, nouns[0], first, "obj")
        _attach(tree, second, nouns[0], "acl")
    else:
        for noun in nouns:
            _attach(tree, noun, first, "obj")
        _attach(tree, second, first, "xcomp" if link.type == PIVOT or link.english == "infinitive" else "conj")
    return True


def _raise_first(tree: list[Word], link: Link, top: int) -> None:
    """The first verb takes the second's place, with all that lies outside the second's own phrase."""
    second = link.second
    end = next((place for place in range(second, len(tree)) if tree[place].upos == "PUNCT"), len(tree))
    _attach(tree, top, tree[second].head, tree[second].relation)
    _attach(tree, second, link.first, "conj")
    for place, word in enumerate(tree):
        if word.head == second and not link.first < place < end:
            _attach(tree, place, top, word.relation)


def _lower_first(tree: list[Word], link: Link, top: int) -> None:
    second = link.second
    if tree[top].head != second:
        _attach(tree, second, tree[top].head, tree[top].relation)
    _attach(tree, top, second, "csubj")
    for place, word in enumerate(tree):
        if word.head == top and place > second:
            _attach(tree, place, second, word.relation)
        elif word.head == second and place < top and word.relation == "nsubj":
            _attach(tree, place, top, "nsubj")
    for noun in link.nouns:
        _attach(tree, noun, link.first, "obj")


def _attach(tree: list[Word], word: int, head: int, relation: str) -> None:
    tree[word] = tree[word]._replace(head=head, relation=relation)


def _is_under(tree: list[Word], word: int, top: int) -> bool:
    while word not in (top, ROOT):
        word = tree[word].head
    return word == top
