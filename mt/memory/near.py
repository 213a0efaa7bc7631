"""Adapting an approved sentence to one that differs from it only in numbers, names and terms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from analysis.reanalysers.examples.index import Index
from analysis.text.passage import Passage
from analysis.text.sentences import body_of, split_sentences
from analysis.text.tokens import FULL_STOPS, is_number, model_words, tokenize
from generation.english.lexicon import entry
from lexicons.errors import Location
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import in_script
from lexicons.languages.folding import fold
from lexicons.values import Meaning
from mt.memory.edits import Approved, Edit
from mt.memory.variables import PLACEHOLDER, Variable, Variables
from mt.pipeline.masking import masked_pair
from sublanguages.engine.engine import DomainEngine
from transfer.lattice import Anchor, Phrase, Reading, Unknown, Wording, sequence
from transfer.terms.glossary import Glossary

CATEGORY = "(memory)"
_NEIGHBOURS = 8
_LEAST_SHARED = 0.4
_MOST_TOKENS = 150


class _Entry(NamedTuple):
    passage: Passage
    translation: str


class _Swap(NamedTuple):
    new: Variable
    edit: Edit


class NearMatches:
    def __init__(
        self,
        pairs: Iterable[tuple[str, str]],
        source: Language,
        target: Language,
        glossary: Glossary,
        engine: DomainEngine | None,
    ) -> None:
        self._source, self._target, self._glossary = source, target, glossary
        # The later of two entries wins, and the index prefers the earlier.
        self._entries = [each for pair in pairs for each in self._sentences(*pair)][::-1]
        self._index = Index(_features(each.passage.text) for each in self._entries)
        self._variables = lru_cache(maxsize=1 << 10)(Variables(source, target, engine).find)

    def adapted(self, passage: Passage) -> list[Reading]:
        tokens = tokenize(passage.text)
        passage = passage._replace(terms=tuple(passage.terms))
        found = []
        for number, _ in (
            self._index.nearest(_features(passage.text), _NEIGHBOURS) if len(tokens) <= _MOST_TOKENS else ()
        ):
            old, translation = self._entries[number]
            if _mood(old.stop) == _mood(passage.stop) and _share(old.text, passage.text) >= _LEAST_SHARED:
                approved = Approved(in_script(translation, self._target), self._target)
                doubt, swaps = self._swaps(old._replace(terms=tuple(self._glossary.find(old.text))), passage, approved)
                if swaps is not None and (text := approved.edited([swap.edit for swap in swaps])):
                    found.append((doubt, text, swaps, Wording(CATEGORY, old.text, translation, Location("", 0))))
        if not found:
            return []
        _, text, swaps, origin = min(found, key=lambda each: each[0])
        notes = [sequence((), Unknown(passage.typed(tokens[swap.new.start : swap.new.end]))) for swap in swaps]
        return [Reading(sequence([*notes, Phrase.of(text)], origin, Anchor([(0, len(passage.text))])))]

    def _sentences(self, text: str, translation: str) -> Iterator[_Entry]:
        """A paragraph counts sentence by sentence if both sides have as many."""
        masked, translation = masked_pair(text, translation, self._source)
        sentences, others = split_sentences(masked.text), split_sentences(translation)
        parts = [translation] if len(sentences) == 1 else [other.text for other in others]
        for sentence, part in zip(sentences, parts, strict=True) if len(sentences) == len(parts) else ():
            yield _Entry(Passage(sentence.body, (), sentence.stop), body_of(part))

    def _swaps(self, old: Passage, new: Passage, approved: Approved) -> tuple[float, Sequence[_Swap] | None]:
        """The least doubtful way to turn one sentence into the other, variable for variable."""
        olds, news = (_counted_keys(each.text) for each in (old, new))
        old_at, new_at = (_by_start(self._variables(each)) for each in (old, new))

        @cache
        def onward(i: int, j: int) -> tuple[float, tuple[_Swap, ...] | None]:
            if i == len(olds) or j == len(news):
                return 0.0, () if (i, j) == (len(olds), len(news)) else None
            # A placeholder is numbered within its own paragraph, so equal ones need not be the same.
            is_same = olds[i] == news[j] and all(each.kind != PLACEHOLDER for each in old_at[i])
            is_same &= _meanings(old_at[i]) == _meanings(new_at[j])  # 5 mW and 5 MW have the same keys
            ways = [onward(i + 1, j + 1)] if is_same else []
            for before, after in ((one, other) for one in old_at[i] for other in new_at[j] if one.kind == other.kind):
                is_change = olds[i : before.end] != news[j : after.end] or before.kind == PLACEHOLDER
                is_change |= before.meaning != after.meaning
                doubt, rest = onward(before.end, after.end) if is_change else (0.0, None)
                is_repeated = sum(olds[n : n + before.end - i] == olds[i : before.end] for n in range(len(olds))) > 1
                if rest is not None and not is_repeated and (edit := approved.edit(before, after)):
                    # Of equals, the longer is the whole name.
                    ways.append(
                        (doubt + before.doubt + after.doubt - (after.end - j) / 100, (_Swap(after, edit), *rest))
                    )
            return min((way for way in ways if way[1] is not None), key=lambda way: way[0], default=(0.0, None))

        return onward(0, 0)


def _meanings(variables: Iterable[Variable]) -> list[Meaning]:
    return [variable.meaning for variable in variables if variable.meaning]


def _features(text: str) -> list[str]:
    words = model_words(text).split()
    return [*words, *map(" ".join, pairwise(words))]


def _share(one: str, other: str) -> float:
    ones, others = (set(model_words(text).split()) for text in (one, other))
    return len(ones & others) / max(len(ones), len(others))


def _mood(stop: str) -> str:
    return "" if stop in FULL_STOPS else fold(stop)


def _counted_keys(text: str) -> list[str]:
    """Token keys, with a noun after a number in the singular: its plural is no further difference."""
    keys = [token.key for token in tokenize(text)]
    return [
        entry(key).noun or key if is_number(before) and key.isascii() else key for before, key in pairwise([" ", *keys])
    ]


def _by_start(variables: Iterable[Variable]) -> dict[int, list[Variable]]:
    starting = defaultdict(list)
    for variable in variables:
        starting[variable.start].append(variable)
    return starting
