"""The user's terms: finding them in a text, and putting them into a translation that was made without them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from analysis.text.passage import Term
from analysis.text.tokens import Token, token_keys, tokenize
from lexicons.dictionary import has_dictionary, load_dictionary
from lexicons.languages import Language
from lexicons.languages.chinese.entries import Entries
from lexicons.languages.english.inflection import DEGREES, guess_readings
from transfer.lattice import Anchor, Phrase


@dataclass(slots=True)
class _Branch:
    entries: list[tuple[str, str]] = field(default_factory=list)
    next: "dict[str, _Branch]" = field(default_factory=dict)


class Glossary:
    """Matches ignore case, width and script, and English inflection. The longest wins, then the first listed."""

    def __init__(self, pairs: Iterable[tuple[str, str]], source: Language, target: Language) -> None:
        self._source = source
        self._root = _Branch()
        self._forms = lru_cache(maxsize=1 << 14)(self._with_bases)
        pairs = list(pairs)
        self._entries = Entries([translation for _, translation in pairs], target)
        for term, translation in pairs:
            branch = self._root
            for key in token_keys(term):
                branch = branch.next.setdefault(key, _Branch())
            branch.entries.append((term, translation))

    def find(self, text: str) -> list[Term]:
        terms: list[Term] = []
        tokens = tokenize(text) if self._root.next else []
        for first, token in enumerate(tokens):
            if (not terms or terms[-1].end <= token.start) and (term := self._longest(text, tokens, first)):
                terms.append(term)
        return terms

    def warnings(self, translation: str) -> tuple[str, ...]:
        """For a term's translation, if it had to be converted from the other script."""
        return self._entries.warnings(translation)

    def has(self, text: str) -> bool:
        """Whether the whole of `text` is a term."""
        return [term[:2] for term in self.find(text)] == [(0, len(text))]

    def _longest(self, text: str, tokens: Sequence[Token], first: int) -> Term | None:
        found, start, branches = None, tokens[first].start, [self._root]
        for place in range(first, len(tokens)):
            key, _, end = tokens[place]
            branches = [branch.next[form] for branch in branches for form in self._forms(key) if form in branch.next]
            if not branches:
                break
            typed = text[start:end]
            entries = [entry for branch in branches for entry in branch.entries if _case_agrees(entry[0], typed)]
            if entries and not _splits_a_code(text, start) and not _splits_a_code(text, end):
                source, translation = min(entries, key=lambda entry: entry[0] != typed)
                written = typed if source == translation else self._entries.written(translation)
                found = Term(start, end, written, are_names(source, translation))
        return found

    def _with_bases(self, key: str) -> list[str]:
        if not (key.isascii() and key[0].isalpha() and has_dictionary(self._source.family)):
            return [key]
        word = key.removesuffix("'s")
        # A comparative says more than its term does, so it is not the term.
        return list(dict.fromkeys([key, word, *(base for base, form in guess_readings(word) if form not in DEGREES)]))


def are_names(*translations: str) -> bool:
    """Whether a term is a proper name, as far as those of its sides show that have capitals."""
    first_letters = ((text, next(filter(str.isalpha, text), "")) for text in translations)
    return all(is_name(text) for text, letter in first_letters if letter.lower() != letter.upper())


def is_name(text: str) -> bool:
    """Spreadsheets capitalise every entry, so one capitalised word is a name only if no dictionary has it."""
    first, *rest = text.split()
    if not first[0].isupper():
        return False
    return rest[-1][0].isupper() if rest else load_dictionary("en").lookup([first.lower()]) is None


def _case_agrees(source: str, typed: str) -> bool:
    """An acronym is not the word that it spells: US and WHO are not "us" and "who"."""
    return not (source.isalpha() and source.isupper() and len(source) <= 4) or typed[: len(source)].isupper()


def _splits_a_code(text: str, offset: int) -> bool:
    """Whether `offset` falls between the letters and digits of something like PM2.5."""
    pair = text[max(offset - 1, 0) : offset + 1]
    return len(pair) == 2 and pair.isascii() and pair.isalnum()


def impose(term: Term, phrases: list[Phrase], anchors: Sequence[Anchor | None], usual: Iterable[str]) -> bool:
    """Put `term` into `phrases`, in place of what its words became. `usual` is what they become on their own.

    Returns False if its words cannot be told apart from their neighbours' in the translation.
    """
    touched = [place for place, anchor in enumerate(anchors) if anchor and anchor.is_direct and anchor.share(*term[:2])]
    if not touched:
        return False
    places = range(touched[0], touched[-1] + 1)
    if term.translation in "".join(phrases[place].text for place in places):
        return True
    if all(not (anchor := anchors[place]) or anchor.share(*term[:2]) == 1 for place in places):
        phrases[places.start : places.stop] = [Phrase.of(term.translation), *[Phrase("", "")] * (len(places) - 1)]
        return True
    for rendering in sorted(usual, key=len, reverse=True):
        for place in touched:
            if rendering in phrases[place].text:
                phrases[place] = phrases[place]._replace(
                    text=phrases[place].text.replace(rendering, term.translation, 1)
                )
                return True
    return False
