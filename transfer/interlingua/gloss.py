"""Word for word through the interlingua's constants, for a pair of languages that has no dictionary of its own."""

from collections.abc import Callable

from analysis.interlingua.scanning import Scanner
from analysis.interlingua.structures import Word
from analysis.text.passage import Passage
from lexicons.interlingua.entries import SILENT
from lexicons.interlingua.lexicon import Lexicon
from transfer.lattice import Anchor, Choice, Option, Phrase, Unknown, sequence


class ConceptGlosser:
    def __init__(self, scanner: Scanner, source: Lexicon, target: Lexicon, in_script: Callable[[str], str]) -> None:
        self._scanner, self._source, self._target, self._in_script = scanner, source, target, in_script

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        """The longest match first, each word in its dictionary form. One that the lexicons lack is kept."""
        edges = sorted(self._scanner.edges(passage)[0], key=lambda edge: (edge.start, -edge.end, edge.cost))
        words = [(edge, edge.value) for edge in edges if isinstance(edge.value, Word)]
        parts, reached, position = [], 0, 0
        for token in passage.tokens():
            if token.start < reached or token.key in ("¿", "¡"):
                continue
            texts: list[str] = []
            for edge, word in words:  # a contraction is several words
                if (
                    word.span[0] == token.start
                    and edge.start >= position
                    and (text := self._word_for(word)) is not None
                ):
                    texts, position, reached = [*texts, text], edge.end, word.span[1]
            typed = passage.typed([token])
            unknown = Unknown(typed) if list_unknown and not texts and token.key.isalpha() else None
            anchor = Anchor([(offset + token.start, offset + max(reached, token.end))])
            parts.append(sequence([Phrase.of(text) for text in texts or [typed]], unknown, anchor))
        return Choice([Option(0.0, parts)], is_gloss=True)

    def _word_for(self, word: Word) -> str | None:
        if "unlisted" in word.entry.flags or word.entry.word[0].isdigit():
            return None if "guessed" in word.entry.flags else word.entry.word
        senses = self._source.senses("V", word.entry.word) if word.entry.category == "V" else [word.entry]
        for sense in (each for each in senses if each.meaning):
            others = self._target.counterparts(sense)
            # Of the same polarity if there is one, and of those, one that needs no special setting.
            for other in sorted(others, key=lambda o: ("negative" in o.flags ^ sense.flags, bool(o.conditions))):
                is_lost = "negative" in sense.flags - other.flags
                negation = self._target.words_for("NEG", "NOT")[-1].word if is_lost else ""
                lemma = "" if other.word == SILENT else other.word.partition("#")[0]
                return self._in_script(" ".join(filter(None, [negation, lemma, other.frame.particle])))
        return None
