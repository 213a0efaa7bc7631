"""A pair of texts as words, in which each listed term, date word and run of capitalised words is one."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from analysis.chinese.segmenter import Segmenter
from analysis.text.sentences import split_sentences
from analysis.text.tokens import Token, is_number, token_keys, tokenize
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.languages.folding import fold
from sublanguages.learning.calendar import calendar_words
from transfer.synchronous.rules import NUMBER

NAME, TERM = "name", "term"
Pairs = Sequence[tuple[str, str]]


class Unit(NamedTuple):
    text: str
    category: str = ""
    identity: str = ""
    """Shared by the two sides of a number or a listed term. A name that nobody listed has none."""

    @property
    def key(self) -> str:
        return self.category if self.category == NUMBER else self.identity or fold(self.text)


class Sides(NamedTuple):
    """Each side as its sentences."""

    english: list[list[Unit]]
    chinese: list[list[Unit]]


class Listed(NamedTuple):
    category: str
    english: str
    chinese: str


class Reader:
    def __init__(self, pairs: Pairs, terms: Pairs) -> None:
        self._segmenter = Segmenter.load()
        bodies = [sentence.body for english, _ in pairs for sentence in split_sentences(english)]
        self._inner_forms = Counter(body[start:end] for body in bodies for _, start, end in tokenize(body)[1:])
        self._first_forms = Counter(body.partition(" ")[0] for body in bodies)
        self._text = "\n".join(dict.fromkeys(bodies))
        chinese = "".join(text for _, text in pairs)
        self._brackets = str.maketrans(*sorted(("()", "（）"), key=lambda pair: chinese.count(pair[0])))
        """To the width that most of the texts use."""
        self.listed = [
            *(Listed(*word) for word in calendar_words()),
            *(self._classed(*term) for term in dict.fromkeys(terms)),
        ]
        self._terms: dict[tuple[str, ...], list[Listed]] = defaultdict(list)
        for term in self.listed:
            self._terms[token_keys(term.english)].append(term)
        self._longest = max(map(len, self._terms))

    def _classed(self, english: str, chinese: str) -> Listed:
        """Lists capitalise everything, so a term is a name only if the texts do not write it in lower case."""
        is_common = english.islower() or self._text.count(f" {english.lower()}") > self._text.count(f" {english}")
        return Listed(TERM, english.lower(), chinese) if is_common else Listed(NAME, english, chinese)

    def read(self, english: str, chinese: str) -> Sides:
        folded = "".join(token_keys(chinese))
        found: dict[tuple[str, ...], Listed] = {}
        ones = [list(self._english(sentence.body, folded, found)) for sentence in split_sentences(english)]
        others = [
            list(self._chinese(sentence.body, found)) for sentence in split_sentences(chinese.translate(self._brackets))
        ]
        return Sides(list(filter(None, ones)), list(filter(None, others)))

    def _english(self, text: str, chinese: str, found: dict[tuple[str, ...], Listed]) -> Iterator[Unit]:
        """A term counts only if its translation is in `chinese`. Those that are go into `found`."""
        tokens = tokenize(text)
        keys, spans, place = tuple(token.key for token in tokens), {}, 0
        while place < len(tokens):
            for end in range(min(place + self._longest, len(tokens)), place, -1):
                terms = [term for term in self._terms.get(keys[place:end], ()) if self._fits(term, text, tokens[place])]
                if term := _longest_in(terms, chinese):
                    spans[place], found[token_keys(term.chinese)] = (end, term), term
                    place = end - 1
                    break
            place += 1
        units = _units(text, tokens, spans, _inside_english_words(text, tokens))
        if units and not units[0].category and not self._is_name(units[0].text):
            units[0] = Unit(units[0].text[0].lower() + units[0].text[1:])
        return _with_names(
            [self._as_word(unit, units[max(place - 1, 0) : place + 2]) for place, unit in enumerate(units)]
        )

    def _as_word(self, unit: Unit, near: Sequence[Unit]) -> Unit:
        """A lone capitalised word that usually opens sentences, or has no capital, is not a name."""
        is_lone = sum(not each.category and each.text[0].isupper() for each in near) == 1
        usual = self._first_forms[unit.text] + self._inner_forms[unit.text.lower()]
        is_word = is_lone and not unit.category and unit.text.istitle() and usual > self._inner_forms[unit.text]
        return Unit(unit.text.lower()) if is_word and len(unit.text) > 1 else unit

    def _fits(self, term: Listed, text: str, token: Token) -> bool:
        return term.category in (NAME, TERM) or text[token.start].isupper()  # May is a month, and may is not

    def _is_name(self, word: str) -> bool:
        return self._inner_forms[word] > self._inner_forms[word.lower()] or (not word[1:].islower() and len(word) > 1)

    def _chinese(self, text: str, found: dict[tuple[str, ...], Listed]) -> list[Unit]:
        tokens = tokenize(text)
        keys, spans, taken = tuple(token.key for token in tokens), {}, set[int]()
        for term in sorted(found, key=len, reverse=True):
            for place in range(len(keys)):
                if keys[place : place + len(term)] == term and taken.isdisjoint(range(place, place + len(term))):
                    spans[place] = (place + len(term), found[term])
                    taken.update(range(place, place + len(term)))
        whole = [(tokens[place].start, tokens[end - 1].end) for place, (end, _) in sorted(spans.items())]
        starts = {word.start for word in self._segmenter.words(text, whole)}
        joined = {
            place
            for place, token in enumerate(tokens)
            if place
            and token.start not in starts
            and all(HAN_CHARACTER.match(each.key) for each in tokens[place - 1 : place + 1])
        }
        return _units(text, tokens, spans, joined)


def _longest_in(terms: Iterable[Listed], chinese: str) -> Listed | None:
    present = (term for term in terms if "".join(token_keys(term.chinese)) in chinese)
    return max(present, key=lambda term: len(term.chinese), default=None)


def _inside_english_words(text: str, tokens: Sequence[Token]) -> set[int]:
    """The tokens that go on with a word, as "opened" does in "re-opened"."""
    return {place for place in range(1, len(tokens)) if text[tokens[place - 1].end : tokens[place].start] == "-"}


def _units(text: str, tokens: Sequence[Token], terms: dict[int, tuple[int, Listed]], joined: set[int]) -> list[Unit]:
    units, place = [], 0
    while place < len(tokens):
        end, term = terms.get(place, (place + 1, None))
        while not term and end in joined and end not in terms:
            end += 1
        typed = text[tokens[place].start : tokens[end - 1].end]
        if term:
            spelling = typed if HAN_CHARACTER.search(typed) else term.english
            units.append(Unit(spelling, term.category, " ".join(token_keys(term.english))))
        else:
            units.append(Unit(typed, NUMBER, tokens[place].key) if is_number(tokens[place].key) else Unit(typed))
        place = end
    return units


def _with_names(units: Iterable[Unit]) -> Iterator[Unit]:
    run: list[str] = []
    for unit in (*units, Unit("")):
        if not unit.category and unit.text[:1].isupper() and unit.text != "I":
            run.append(unit.text)
            continue
        yield from [Unit(" ".join(run), NAME)] if run else []
        yield from [unit] if unit.text else []
        run = []
