"""Cutting text into a model's subwords, and joining them again."""

import io
from collections.abc import Sequence
from typing import Protocol

from lexicons.errors import DataError, UsageError
from lexicons.languages import Language
from mt.neural.loading.files import ModelFiles
from mt.neural.loading.layouts import BPE_CODES

WORD_START = "▁"
"""SentencePiece's mark for a space."""


class Tokeniser(Protocol):
    def encode(self, text: str) -> list[str]: ...

    def decode(self, tokens: Sequence[str]) -> str: ...


class SentencePiece:
    def __init__(self, model: bytes) -> None:
        from sentencepiece import SentencePieceProcessor

        self._processor = SentencePieceProcessor()
        self._processor.LoadFromSerializedProto(model)

    def encode(self, text: str) -> list[str]:
        return list(self._processor.encode(text, out_type=str))

    def decode(self, tokens: Sequence[str]) -> str:
        # A piece that only the other side's tokeniser has keeps its mark.
        return str(self._processor.decode_pieces(list(tokens))).replace(WORD_START, " ")


class MosesBpe:
    """Moses's tokens, cut by byte-pair encoding, as in the Argos packages made from early OPUS-MT models."""

    def __init__(self, codes: bytes, language: Language) -> None:
        try:
            from sacremoses import MosesDetokenizer, MosesPunctNormalizer, MosesTokenizer
            from subword_nmt.apply_bpe import BPE
        except ImportError:
            raise UsageError(f"a package with {BPE_CODES} needs: pip install 'transfer-mt[neural-bpe]'") from None
        lines = codes.decode().rstrip("\n").split("\n")
        # subword-nmt would end the process.
        if any(len(line.strip("\r ").split(" ")) != 2 for line in lines):
            raise ValueError("a merge is not a pair")
        self._merges = BPE(io.StringIO("\n".join(lines)))
        self._normaliser = MosesPunctNormalizer(language.spoken)
        self._tokeniser = MosesTokenizer(language.spoken)
        self._detokeniser = MosesDetokenizer(language.spoken)

    def encode(self, text: str) -> list[str]:
        return list(self._merges.segment_tokens(self._tokeniser.tokenize(self._normaliser.normalize(text))))

    def decode(self, tokens: Sequence[str]) -> str:
        return str(self._detokeniser.detokenize(" ".join(tokens).replace("@@ ", "").split()))


def load_tokeniser(files: ModelFiles, name: str, language: Language) -> Tokeniser:
    content = files.read(name)
    try:
        return MosesBpe(content, language) if name == BPE_CODES else SentencePiece(content)
    except (RuntimeError, OSError, ValueError):
        raise DataError(f"{files.place_of(name)} is damaged; copy it again from the original model") from None
