"""A sentence as a lattice of words, with its contractions undone."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from analysis.grammar import Edge
from analysis.interlingua.preferences import rarity
from analysis.interlingua.structures import Word
from analysis.interlingua.xbar import MOVED_TO_C
from analysis.text.passage import TERM, Passage, is_mask
from analysis.text.tokens import Token, is_number, token_keys
from lexicons.dictionary import load_dictionary
from lexicons.interlingua.cells import ANY, ATOMS, cells
from lexicons.interlingua.entries import Entry
from lexicons.interlingua.frames import NOMINAL
from lexicons.interlingua.lcs import QUANTITY, THING, Lcs, kinds_of
from lexicons.interlingua.lexicon import Lexicon

_LATER_SENSE, _WRONG_CASE, _GUESSED_NAME = 0.15, 2.0, 2.5
_EACH_WORD = 1.0
"""So a phrase that the lexicon has as a whole wins over its words."""
_LONGEST_NAME = 3
_COMMAS = (",", "，")
_PASSED_OVER = ("¿", "¡", ",")


class _Reading(NamedTuple):
    word: Word
    cost: float
    is_capitalised: bool


class _Arc(NamedTuple):
    key: str
    end: int
    token: Token


class Scanner:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, parameters = lexicon, lexicon.parameters
        self._finite = {each.form for each in parameters.tenses}
        self._readings: dict[tuple[str, ...], list[_Reading]] = defaultdict(list)
        for entry in lexicon.entries:
            senses = lexicon.senses(entry.category, entry.word)
            if entry.category != "V" or entry is senses[0]:  # a verb's sense is settled by its arguments
                rank = _LATER_SENSE * senses.index(entry) * bool(entry.meaning)
                self._enter(entry, _EACH_WORD + (rank + rarity(entry) if entry.category != "V" else 0))
        self._beginnings = {keys[:length] for keys in self._readings for length in range(1, len(keys) + 1)}

    def edges(self, passage: Passage) -> tuple[list[Edge], int]:
        """The lattice and its length. The value of an edge is a word."""
        spoken = [token for token in passage.tokens() if token.key not in _PASSED_OVER]
        arcs = self._arcs(spoken)
        edges = [edge for start in range(len(arcs)) for edge in self._from(start, arcs, passage, spoken[0])]
        return edges, len(arcs)

    def allows_commas(self, tokens: Sequence[Token], words: Sequence[Word]) -> bool:
        """Only where some word calls for one. Elsewhere a comma may set off a person who is addressed."""
        if self._lexicon.parameters.commas or any(_wants_comma(word.entry) for word in words):
            return True
        afterthoughts = {
            word.span[0] for word in words if word.entry.category == "ADV" and word.span[1] == tokens[-1].end
        }
        return all(after.start in afterthoughts for token, after in pairwise(tokens) if token.key == ",")

    def _enter(self, entry: Entry, cost: float) -> None:
        spellings: dict[str, dict[str, int]] = defaultdict(dict)
        for text, name, own in self._lexicon.forms(entry):
            spellings[text][name] = spellings[text].get(name, 0) | own
        for text, forms in spellings.items():
            union = 0
            for own in forms.values():
                union |= own
            keys = (text,) if text.isalpha() and text.islower() else _keys(text)
            self._readings[keys].append(_Reading(Word(entry, union, forms, text), cost, text[0].isupper()))

    def _arcs(self, tokens: Sequence[Token]) -> list[list[_Arc]]:
        """By start. The words of a contraction have positions of their own between those of its neighbours."""
        arcs: list[list[_Arc]] = []
        for token in tokens:
            splits = self._lexicon.morphology.splits(token.key)
            start, end = len(arcs), len(arcs) + 1 + sum(len(words) - 1 for words in splits)
            arcs.append([_Arc(token.key, end, token)])
            for words in splits:
                at = start
                for word in words[:-1]:
                    arcs[at].append(_Arc(word, at := len(arcs), token))
                    arcs.append([])
                arcs[at].append(_Arc(words[-1], end, token))
        return arcs

    def _from(self, start: int, arcs: list[list[_Arc]], passage: Passage, first: Token) -> Iterator[Edge]:
        paths: list[tuple[tuple[str, ...], _Arc, Token]] = [((arc.key,), arc, arc.token) for arc in arcs[start]]
        for keys, arc, opening in paths:  # grows as longer phrases are tried
            span, is_capitalised = (opening.start, arc.token.end), passage.text[opening.start].isupper()
            for word, cost, has_capital in self._readings.get(keys, ()):
                # `But` and `yes` open the sentence, and a word that is listed with a comma needs it.
                lacks_comma = word.text.endswith(_COMMAS) and not passage.text[span[1] :].lstrip().startswith(_COMMAS)
                if (
                    "connective" in kinds_of(word.entry.constant)
                    and word.entry.category == "ADV"
                    and (start or lacks_comma)
                ):
                    continue
                cost += _WRONG_CASE * (has_capital != is_capitalised and opening is not first)
                # Only an auxiliary is contracted: the `has` of "she's a doctor" is no main verb.
                is_contracted = not opening.key.startswith(keys[0])
                for symbol in self._symbols(word):
                    if not (is_contracted and symbol == "V" and self._lexicon.parameters.support):
                        yield Edge(symbol, start, arc.end, cost=cost, value=word._replace(span=span))
            if entry := self._unlisted(keys, passage, opening, arc.token, opening is first):
                word = Word(entry, entry.cells, {}, entry.word, span)
                yield Edge(
                    entry.category,
                    start,
                    arc.end,
                    cost=_EACH_WORD + _GUESSED_NAME * ("guessed" in entry.flags),
                    value=word,
                )
            if arc.end < len(arcs) and (keys in self._beginnings or (is_capitalised and len(keys) < _LONGEST_NAME)):
                paths += [((*keys, each.key), each, opening) for each in arcs[arc.end]]

    def _symbols(self, word: Word) -> Iterator[str]:
        entry, parameters = word.entry, self._lexicon.parameters
        if entry.category != "V" or self._finite.isdisjoint(word.forms):
            yield "CL" if "clitic" in entry.flags else entry.category
            return
        rising = ["raises" in sense.flags for sense in self._lexicon.senses("V", entry.word)]
        if parameters.verb_to_i == "all" or any(rising):
            yield "I"
        if parameters.verb_to_c == "always" or (parameters.verb_to_c == "questions" and any(rising)):
            yield MOVED_TO_C
        if not (parameters.verb_to_i == "all" or all(rising)) or not self._finite.issuperset(word.forms):
            yield "V"

    def _unlisted(
        self, keys: tuple[str, ...], passage: Passage, first: Token, last: Token, opens: bool
    ) -> Entry | None:
        """A number in digits, a user's term, a placeholder, or what looks like a name."""
        typed = passage.text[first.start : last.end - len(last.key) + len(keys[-1])]
        if len(keys) == 1 and is_number(keys[0]):
            return Entry(typed, "NUM", Lcs(QUANTITY, typed, features=frozenset({"digits"})), cells=number_cells(typed))
        if keys == (TERM,) or (len(keys) == 1 and is_mask(keys[0])):
            return name_entry(passage.term_at(first).translation if keys == (TERM,) else typed)
        is_titled = all(word[0].isupper() and word.isalpha() for word in typed.split()) and len(typed.split()) == len(
            keys
        )
        if not is_titled or not last.key.startswith(keys[-1]) or keys in self._readings or len(typed) == 1:
            return None
        is_known = [
            any(not each.is_capitalised or each.word.text == "I" for each in self._readings.get((key,), ()))
            for key in keys
        ]
        # Any word has a capital at the start of a sentence.
        names = self._lexicon.parameters.names
        may_open = names == "any" or (
            names == "not in the dictionary" and load_dictionary(self._lexicon.family).lookup(keys[:1]) is None
        )
        return name_entry(typed, "guessed") if not any(is_known) and (may_open or not opens) else None


def name_entry(text: str, *flags: str) -> Entry:
    meaning = Lcs(THING, text, features=frozenset({"name"}))
    return Entry(text, "N", meaning, flags=frozenset({"name", "unlisted", *flags}), cells=cells("3 sg"))


def number_cells(digits: str) -> int:
    return ANY if digits == "1" else ATOMS["pl"]


def _keys(text: str) -> tuple[str, ...]:
    return (text,) if text[0] == "'" else tuple(key for key in token_keys(text) if key != ",")


def _wants_comma(entry: Entry) -> bool:
    takes_clause = entry.category == "P" and any(slot.ways[0].kind not in NOMINAL for slot in entry.frame.slots)
    return takes_clause or entry.category == "X" or not kinds_of(entry.constant).isdisjoint(("connective", "sentence"))
