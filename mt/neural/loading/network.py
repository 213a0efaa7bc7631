"""Running a model in one direction: sentences in, and for each its best few translations out."""

import logging
import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache, cached_property, lru_cache
from typing import Any

from lexicons.errors import DataError
from lexicons.languages import Language
from mt.neural.loading.languages import ModelLanguage, nearest
from mt.neural.loading.layouts import WEIGHTS, network_files, read_vocabulary
from mt.neural.loading.model import NeuralModel
from mt.neural.loading.tokenisers import WORD_START, load_tokeniser

_BATCH = 32
"""Sentences. More gain little on a processor."""
_MOST_THREADS = 4
_MODELS_KEPT = 8
_MOST_TOKENS = 500
"""On either side. Most models have 512 positions."""
_LEAST_ROOM = 64
_ROOM_PER_TOKEN = 2
"""A translation gets at least this many tokens for each of the source's. It stops a runaway early."""
_OPENINGS = 4
_LEAST_LIKELY_OPENING = 0.02
"""A sentence that begins with a word less probable than this seldom recovers."""
_LEADING_TOKEN = re.compile(r">>\w+<<")
_SPECIAL_TOKEN = re.compile(r"<(?:/?s|pad|unk|blank|mask|extra_id_\d+)>")


def check_weights(model: NeuralModel) -> None:
    """Load the model and let it go, so that damage shows now."""
    _load_translator(model)


@cache
def _loader(process: int) -> Callable[[NeuralModel], Any]:
    """Keeps one translator for every direction of a model.

    A forked child has none of its parent's threads, so it must neither use nor free its parent's translators.
    """
    return lru_cache(maxsize=_MODELS_KEPT)(_load_translator)


def _load_translator(model: NeuralModel) -> Any:
    import ctranslate2

    ctranslate2.set_log_level(logging.ERROR)
    files, folder = model.files, model.layout.network
    packed = None
    if files.is_packed:
        packed = {name.removeprefix(folder): files.read(name) for name in network_files(files, model.layout)}
    try:
        # A thread to a batch, not to a matrix: the sums are then the same on any number of cores.
        return ctranslate2.Translator(
            str(files.place_of(folder)), inter_threads=min(_cores(), _MOST_THREADS), intra_threads=1, files=packed
        )
    except (RuntimeError, ValueError, IndexError, MemoryError) as error:
        cause = str(error).partition("\n")[0]
        raise DataError(f"{files.place_of(folder + WEIGHTS)} cannot be loaded: {cause}") from None


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Network:
    def __init__(self, model: NeuralModel, source: Language, target: Language) -> None:
        reads, writes = nearest(source, model.sources), nearest(target, model.targets)
        assert reads and writes
        self.reads, self.writes = reads.language, writes.language
        self._model = model
        self._encoder = load_tokeniser(model.files, model.layout.source_tokeniser, source)
        self._decoder = load_tokeniser(model.files, model.layout.target_tokeniser, target)
        self._vocabulary = frozenset(read_vocabulary(model.files, model.layout, "source"))
        self._source_opening, self._target_opening = self._openings(reads, writes)
        self.knows: Callable[[str], bool] = lru_cache(maxsize=1 << 14)(self._knows)

    def translate(self, texts: Sequence[str], varied: bool = False) -> list[list[str]]:
        """For each text, the beam's translations, best first. One that never came to an end is left out.

        A beam's translations are much alike. With `varied`, each begins with another word.
        """
        translator = _loader(os.getpid())(self._model)
        ending = [self._model.end_mark] if self._model.end_mark else []
        # The room depends on the sentence alone, so that its translation does not depend on its batch.
        by_room: dict[int, dict[str, list[str]]] = defaultdict(dict)
        for text in texts:
            tokens = [*self._source_opening, *self._encoder.encode(text), *ending]
            if len(tokens) <= _MOST_TOKENS:
                by_room[_room_for(len(tokens))][text] = tokens
        try:
            pending: dict[str, Any] = {}
            for room, group in by_room.items():
                started = self._started(translator, list(group.values()), room, varied)
                pending.update(zip(group, started, strict=True))
            found = {text: self._finished(result.result().hypotheses) for text, result in pending.items()}
        except (RuntimeError, ValueError, IndexError) as error:
            raise DataError(f"the model {self._model.files.path} failed: {' '.join(str(error).split())}") from None
        return [found.get(text, []) for text in texts]

    def is_usually_lower_case(self, word: str) -> bool:
        """A vocabulary lists its commoner tokens first, which tells `The` from `China`."""
        lower = self._target_ranks.get(word.lower())
        return lower is not None and lower < self._target_ranks.get(word, len(self._target_ranks) * 2)

    def _openings(self, reads: ModelLanguage, writes: ModelLanguage) -> tuple[list[str], list[str]]:
        """The tokens before the source, and those that the translation is made to begin with."""
        layout = self._model.layout
        prefix = self._model.prefix.replace("{source}", self.reads.name).replace("{target}", self.writes.name)
        tokens = [*_LEADING_TOKEN.findall(prefix), *self._encoder.encode(_LEADING_TOKEN.sub("", prefix).strip())]
        source_token = [reads.token] if reads.token else []
        target_token = [writes.token] if writes.token else []
        if layout.language_token and not layout.marks_both_sides:
            return [*target_token, *tokens], []
        return [*source_token, *tokens], target_token

    def _started(self, translator: Any, sources: list[list[str]], room: int, varied: bool) -> list[Any]:
        return list(
            translator.translate_batch(
                sources,
                target_prefix=[self._target_opening] * len(sources) if self._target_opening else None,
                beam_size=1 if varied else self._model.beam,
                num_hypotheses=_OPENINGS if varied else self._model.beam,
                return_alternatives=varied,
                min_alternative_expansion_prob=_LEAST_LIKELY_OPENING,
                max_batch_size=_BATCH,
                max_decoding_length=room,
                disable_unk=True,
                return_end_token=True,
                asynchronous=True,
            )
        )

    def _finished(self, hypotheses: list[list[str]]) -> list[str]:
        texts = []
        for tokens in hypotheses:
            if tokens and _SPECIAL_TOKEN.fullmatch(tokens[-1]):
                words = [token for token in tokens[len(self._target_opening) :] if not _SPECIAL_TOKEN.fullmatch(token)]
                texts.append(" ".join(self._decoder.decode(words).split()))
        return list(dict.fromkeys(texts))

    def _knows(self, word: str) -> bool:
        """Whether the model can read a word or a character. SentencePiece would also flatten m² to m2."""
        if any(unicodedata.category(character) == "No" for character in word):
            return False
        return all(token in self._vocabulary or token == WORD_START for token in self._encoder.encode(word))

    @cached_property
    def _target_ranks(self) -> dict[str, int]:
        tokens = read_vocabulary(self._model.files, self._model.layout, "target")
        starts = [token[1:] for token in tokens if token.startswith(WORD_START)] or tokens
        return {word: rank for rank, word in enumerate(starts)}


def _room_for(length: int) -> int:
    """It doubles, so that many sentences share each size and can go in one batch."""
    room = _LEAST_ROOM
    while room < _ROOM_PER_TOKEN * length:
        room *= 2
    return min(room, _MOST_TOKENS)
