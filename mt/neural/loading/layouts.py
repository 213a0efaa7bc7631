"""The layouts that converted models come in, and the tokens that each needs around a sentence."""

import re
from typing import NamedTuple

from lexicons.errors import UsageError
from mt.neural.loading.files import ARGOS_METADATA, ModelFiles

WEIGHTS = "model.bin"
BPE_CODES = "bpe.model"
_NETWORK_FILES = re.compile(r"model\.bin|config\.json|(?:shared|source|target)_vocabulary\.(?:json|txt)")


class Layout(NamedTuple):
    name: str
    source_tokeniser: str
    target_tokeniser: str
    network: str = ""
    """The folder of CTranslate2's own files, with its slash."""
    language_token: str = ""
    """A pattern for the tokens that name a language. Its one group is the language's code."""
    marks_both_sides: bool = False
    """Whether each side opens with its own language's token. Otherwise the source opens with the target's."""


_LAYOUTS = (
    Layout("Argos", "sentencepiece.model", "sentencepiece.model", network="model/"),
    Layout("Argos", BPE_CODES, BPE_CODES, network="model/"),
    Layout("OPUS-MT", "source.spm", "target.spm", language_token=r">>(\w+)<<"),
    Layout(
        "NLLB",
        "sentencepiece.bpe.model",
        "sentencepiece.bpe.model",
        language_token=r"(?:__)?([a-z]{3}_[A-Z][a-z]{3})(?:__)?",
        marks_both_sides=True,
    ),
    Layout("T5", "spiece.model", "spiece.model"),
)


def layout_of(files: ModelFiles) -> Layout:
    """Told by where the weights lie, and by what the tokeniser's file is called."""
    possible = [layout for layout in _LAYOUTS if layout.network + WEIGHTS in files]
    if not possible:
        raise UsageError(_why_no_model(files))
    for layout in possible:
        if layout.source_tokeniser in files and layout.target_tokeniser in files:
            return layout
    wanted = (f"{' and '.join(dict.fromkeys(layout[1:3]))} ({layout.name})" for layout in possible)
    raise UsageError(f"{files.path} has no tokeniser; copy in the original model's {', or '.join(wanted)}")


def _why_no_model(files: ModelFiles) -> str:
    if any(name.endswith((".safetensors", "pytorch_model.bin")) for name in files.names):
        return f"{files.path} is not converted; run ct2-transformers-converter on it first"
    if "decoder.yml" in files:
        return f"{files.path} is not converted; run ct2-opus-mt-converter on it first"
    if packages := [name for name in files.names if name.endswith(".argosmodel")]:
        return f"{files.path} is a folder of packages; name one, such as {files.place_of(packages[0])}"
    lacking = f"model/{WEIGHTS}" if ARGOS_METADATA in files else WEIGHTS
    return f"{files.path} has no {lacking}; name an Argos package, or a folder that a CTranslate2 converter wrote"


def network_files(files: ModelFiles, layout: Layout) -> list[str]:
    inside = (name for name in files.names if name.startswith(layout.network))
    return [name for name in inside if _NETWORK_FILES.fullmatch(name.removeprefix(layout.network))]


def read_vocabulary(files: ModelFiles, layout: Layout, side: str) -> list[str]:
    """`side` is `source` or `target`. Older converters wrote it as text."""
    for stem in (f"{layout.network}shared_vocabulary", f"{layout.network}{side}_vocabulary"):
        if f"{stem}.json" in files:
            return list(map(str, files.read_json(f"{stem}.json", list)))
        if f"{stem}.txt" in files:
            return re.split(r"\r?\n", files.read(f"{stem}.txt").decode(errors="replace"))
    raise UsageError(f"{files.path} has no {layout.network}shared_vocabulary.json; copy or convert the model again")


def end_mark(files: ModelFiles, layout: Layout) -> str:
    """The token to put after the source, or "" if there is none to add.

    CTranslate2 adds it for a model from Marian or Fairseq, and leaves it to the tokeniser for one from Transformers.
    Argos adds nothing, so its models need nothing, unless one is a T5, which starts decoding from its padding token.
    """
    name = f"{layout.network}config.json"
    if name not in files:
        return ""
    config = files.read_json(name, dict)
    if config.get("add_source_eos") or (layout.name == "Argos" and config.get("decoder_start_token") != "<pad>"):
        return ""
    return str(config.get("eos_token", "</s>"))
