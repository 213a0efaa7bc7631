"""A sentence that no rule matches, from a learned domain's phrases, with what is doubtful in it listed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from analysis.text.passage import Passage
from analysis.text.tokens import Token, model_words
from lexicons.language_models.ngrams import END, START, LanguageModel
from lexicons.languages.detection import common_words_of
from sublanguages.engine.decoding import Hypothesis, Names, PhraseDecoder
from sublanguages.engine.pieces import Pieces, Sentence, Span
from sublanguages.engine.scanning import Scanner
from sublanguages.format.phrases import PhraseTable
from transfer.lattice import Anchor, Bracket, Choice, Filler, Phrase, Reading, Unknown, sequence

_MOST_TOKENS = 400
_LEAST_KNOWN = 0.6
"""With less, the sentence is not of the domain's kind, and the next route does better."""
_LONGEST_NAME = 7


class Phrasing:
    def __init__(
        self, table: PhraseTable, model: LanguageModel, scanner: Scanner, glosser: Filler, classes: Sequence[str]
    ) -> None:
        """`classes` are those of the terms that phrases have slots for, the names' first."""
        self._decoder = PhraseDecoder(table, model)
        self._pieces = Pieces(table, scanner, glosser, classes)
        self._classes = classes
        self._stop = model_words(scanner.target.writing.full_stop)
        self._function_words = common_words_of(scanner.source)

    def readings(self, passage: Passage) -> list[Reading]:
        tokens = passage.tokens()
        if not 0 < len(tokens) <= _MOST_TOKENS:
            return []
        sentence = self._pieces.of(passage, tokens)
        unknown = (sentence.keys[place] for place in sentence.unknown)
        if sum(key.isalpha() and key not in self._function_words for key in unknown) > (1 - _LEAST_KNOWN) * len(tokens):
            return []
        names: Names = defaultdict(list)
        for start, end in _name_spans(passage, tokens, sentence) if self._classes else ():
            names[start].append((f"{{{self._classes[0]}}}", end))
        before = self._stop if passage.earlier else START
        best = self._decoder.decode(sentence, names, before, (self._stop, END) if passage.stop else (END,))
        phrases, times = _phrases(best, tokens)
        doubts = [sequence((), Unknown(passage.typed(stretch))) for stretch in _doubtful(times, tokens)]
        return [Reading(sequence([*phrases, *doubts]))]

    def name_spans(self, passage: Passage, tokens: Sequence[Token]) -> list[Span]:
        """The stretches that may be names which the domain does not list."""
        return list(_name_spans(passage, tokens, self._pieces.of(passage, tokens)))

    def name(self, passage: Passage, tokens: Sequence[Token]) -> Choice:
        """Some tokens of a sentence, translated on their own."""
        best = self._decoder.decode(self._pieces.of(passage, tokens), {}, before="", endings=("",))
        return sequence(_phrases(best, tokens)[0])


def _name_spans(passage: Passage, tokens: Sequence[Token], sentence: Sentence) -> Iterator[Span]:
    """Runs of capitalised words, and in a script without capitals, any few words around an unknown one."""
    words = [passage.typed([token]) for token in tokens]
    for start in range(len(tokens)):
        for end in range(start + 1, min(start + _LONGEST_NAME, len(tokens)) + 1):
            if not words[end - 1][0].isalpha() or words[end - 1].islower():
                break
            if words[start][0].isupper() or any(start <= place < end for place in sentence.unknown):
                yield start, end


def _phrases(best: Hypothesis, tokens: Sequence[Token]) -> tuple[list[Phrase], dict[int, int]]:
    """The output, and for each token how often its phrase was seen."""
    phrases = []
    times: dict[int, int] = {}
    pending: list[tuple[str | Hypothesis, Hypothesis]] = [(best, best)]
    while pending:
        part, owner = pending.pop()
        if isinstance(part, Hypothesis):
            pending += [(inner, part) for inner in reversed(part.parts)]
            continue
        inner_spans = [range(*each.span) for each in owner.parts if isinstance(each, Hypothesis)]
        own = [place for place in range(*owner.span) if not any(place in span for span in inner_spans)]
        anchor = Anchor([(tokens[place].start, tokens[place].end) for place in own]) if own else None
        # A full stop inside a sentence belongs to an address or an abbreviation, and keeps its width.
        phrases.append(Phrase.of(Bracket(part) if part == "." else part)._replace(anchor=anchor))
        times |= {place: owner.row.times for place in own if owner.row.times}
    return phrases, times


def _doubtful(times: dict[int, int], tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """The stretches that are unknown or whose phrase was seen only once. With none, the least attested."""
    least = max(1, min(times.values(), default=0))
    for is_doubtful, places in groupby(range(len(tokens)), key=lambda place: times.get(place, least + 1) <= least):
        stretch = [tokens[place] for place in places]
        if is_doubtful and any(token.key.isalpha() for token in stretch):
            yield stretch
