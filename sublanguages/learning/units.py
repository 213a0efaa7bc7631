"""A pair of texts as units: words, and slots for the values and listed terms that both sides have."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.text.passage import is_mask
from analysis.text.sentences import split_sentences
from analysis.text.tokens import Token, is_number, token_keys, tokenize
from lexicons.dictionary import has_dictionary
from lexicons.languages import Language
from lexicons.languages.folding import narrow
from sublanguages.learning.values import Slot, ValueLinker, ValuePair
from sublanguages.learning.words import Segmenter
from transfer.synchronous.rules import NUMBER

NAME, TERM = "name", "term"
Pairs = Sequence[tuple[str, str]]


class Unit(NamedTuple):
    key: str
    """Folded tokens, or a slot's class in braces."""
    text: str = ""
    gap: str = " "
    """What was typed before it."""
    identity: str = ""
    """Of a slot, the same on both sides."""
    is_stray: bool = False
    """Whether it is part of a value that the other side lacks. Nothing is learned from it."""
    is_optional: bool = False
    is_inside: bool = False
    """Whether it goes on with a word of the dictionary, in a script without spaces. No rule cuts there."""

    @property
    def is_slot(self) -> bool:
        return len(self.key) > 1 and self.key[0] == "{"

    @property
    def is_word(self) -> bool:
        return self.key[0].isalpha()

    @property
    def is_mark(self) -> bool:
        return len(self.key) == 1 and not self.key.isalnum()


Units = tuple[Unit, ...]
STOP = Unit(".", ".", gap="")


class Listed(NamedTuple):
    category: str
    first: str
    second: str


class ReadPair(NamedTuple):
    """Each side as its sentences."""

    first: list[Units]
    second: list[Units]
    values: Sequence[ValuePair]


class Reader:
    def __init__(self, pairs: Pairs, terms: Pairs, languages: tuple[Language, Language]) -> None:
        self._languages = languages
        self._linker = ValueLinker(*languages)
        self._inner_forms = [_inner_forms(pair[side] for pair in pairs) for side in range(2)]
        self._segmenters = {
            side: Segmenter((pair[side] for pair in pairs), language)
            for side, language in enumerate(languages)
            if not language.writing.is_spaced and has_dictionary(*(each.family for each in languages))
        }
        self._text = "\n".join(dict.fromkeys(text for text, _ in pairs))
        self.listed = [self._classed(*term) for term in dict.fromkeys(terms)]
        self.borne_out: Counter[Listed] = Counter()
        self.passed_over: Counter[Listed] = Counter()
        """How often a listed term's words were translated as listed, and how often otherwise."""
        self._terms: dict[tuple[str, ...], list[Listed]] = defaultdict(list)
        for term in self.listed:
            self._terms[token_keys(term.first)].append(term)
        self._longest = max(map(len, self._terms), default=0)
        self._first_keys = {keys[0] for keys in self._terms}

    def _classed(self, first: str, second: str) -> Listed:
        """Lists capitalise everything, so a term is a name only if the texts do not write it in lower case."""
        is_common = first.islower() or self._text.count(f" {first.lower()}") > self._text.count(f" {first}")
        return Listed(TERM, first.lower(), second) if is_common else Listed(NAME, first, second)

    def read(self, first: str, second: str) -> ReadPair:
        texts = narrow(first), narrow(second)
        terms = self._term_slots(*texts)
        values, pairs = self._linker.slots(*texts, taken=terms)
        sides = (self._sentences(texts[side], [*terms[side], *values[side]], side) for side in range(2))
        return ReadPair(next(sides), next(sides), pairs)

    def _term_slots(self, first: str, second: str) -> tuple[list[Slot], list[Slot]]:
        """A term counts only where its listed translation is on the other side."""
        slots: tuple[list[Slot], list[Slot]] = [], []
        tokens, others = tokenize(first), tokenize(second)
        keys, other_keys = [token.key for token in tokens], [token.key for token in others]
        candidates = [
            (place, end, self._terms[tuple(keys[place:end])])
            for place, key in enumerate(keys)
            if key in self._first_keys
            for end in range(place + 1, min(place + self._longest, len(keys)) + 1)
            if tuple(keys[place:end]) in self._terms
        ]
        for place, end, terms in sorted(candidates, key=lambda each: each[0] - each[1]):
            if "" in keys[place:end]:  # a longer term has it
                continue
            for term in sorted(terms, key=lambda each: -len(each.second)):
                wanted = list(token_keys(term.second))
                at = next((n for n in range(len(other_keys)) if other_keys[n : n + len(wanted)] == wanted), None)
                if at is not None:
                    slots[0].append(Slot(tokens[place].start, tokens[end - 1].end, term.category, term.first))
                    slots[1].append(Slot(others[at].start, others[at + len(wanted) - 1].end, term.category, term.first))
                    keys[place:end], other_keys[at : at + len(wanted)] = [""] * (end - place), [""] * len(wanted)
                    self.borne_out[term] += 1
                    break
            else:
                self.passed_over.update(terms)
        return slots

    def _sentences(self, text: str, slots: Sequence[Slot], side: int) -> list[Units]:
        sentences = []
        for sentence in split_sentences(text, [(slot.start, slot.end - 1) for slot in slots]):
            start = sentence.body_start
            inside = [slot for slot in slots if start <= slot.start < start + len(sentence.body)]
            shifted = [slot._replace(start=slot.start - start, end=slot.end - start) for slot in inside]
            if units := list(_units(sentence.body, shifted)):
                sentences.append(self._with_words((self._in_usual_case(units, side), *units[1:]), side))
        return sentences

    def _with_words(self, units: Units, side: int) -> Units:
        if (segmenter := self._segmenters.get(side)) is None:
            return units
        inside = segmenter.inner_places([unit.key for unit in units])
        return tuple(unit._replace(is_inside=True) if place in inside else unit for place, unit in enumerate(units))

    def _in_usual_case(self, units: Sequence[Unit], side: int) -> Unit:
        """A sentence's first word, without the capital that only its place gave it."""
        first, forms = units[0], self._inner_forms[side]
        word = first.text.partition("-")[0]
        inner_capitals, inner_small = forms[word], forms[word.lower()]
        begins_a_name = len(units) > 1 and units[1].text[:1].isupper() and not units[1].is_slot and not inner_small
        if first.is_slot or not word.istitle() or inner_capitals > inner_small or begins_a_name:
            return first._replace(gap=" ")
        return first._replace(text=first.text[0].lower() + first.text[1:], gap=" ")


def _inner_forms(texts: Iterator[str]) -> Counter[str]:
    """How each word is written where it does not open a sentence."""
    return Counter(word for text in dict.fromkeys(texts) for word in re.findall(r"(?<=[^.!?:] )[^\W\d_]+", text))


def _units(text: str, slots: Sequence[Slot]) -> Iterator[Unit]:
    tokens, position = _with_signs_apart(tokenize(text), slots), 0
    by_start = {slot.start: slot for slot in slots if slot.category}
    strays = [slot for slot in slots if not slot.category]
    word: Unit | None = None
    for key, start, end in tokens:
        if start < position:
            continue
        gap, slot = text[position:start], by_start.get(start)
        position = slot.end if slot else end
        if slot:
            unit = Unit(f"{{{slot.category}}}", text[start : slot.end], gap, slot.identity)
        elif is_mask(key):
            unit = Unit(f"{{{NUMBER}}}", key, gap, key)
        else:
            is_stray = is_number(key) or any(each.start <= start < each.end for each in strays)
            unit = Unit(key, text[start:end], gap, is_stray=is_stray)
        if word and gap == "-" and word.is_word and unit.is_word:  # the two halves of "re-opened"
            word = word._replace(key=f"{word.key} {key}", text=f"{word.text}-{unit.text}")
            continue
        if word:
            yield word
        word = unit._replace(gap=" " if gap else "")
    if word:
        yield word


def _with_signs_apart(tokens: Sequence[Token], slots: Sequence[Slot]) -> Iterator[Token]:
    """The hyphen of "8日-9" is no sign, where a slot begins after it."""
    starts = {slot.start for slot in slots}
    for token in tokens:
        if token.key[0] == "-" and token.start + 1 in starts and token.start not in starts and len(token.key) > 1:
            yield Token("-", token.start, token.start + 1)
            yield Token(token.key[1:], token.start + 1, token.end)
        else:
            yield token


def typed(units: Sequence[Unit]) -> str:
    return "".join(unit.gap + unit.text for unit in units).strip()
