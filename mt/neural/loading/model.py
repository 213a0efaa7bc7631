"""What a user's model is and which languages it has, read without loading its weights."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, varieties
from lexicons.languages.detection import detect_language
from lexicons.storage.tables import Entry, parse_yaml, read_yaml
from mt.neural.loading.files import ARGOS_METADATA, ModelFiles
from mt.neural.loading.languages import ModelLanguage, from_code, from_tokens, nearest, variety_key
from mt.neural.loading.layouts import WEIGHTS, Layout, end_mark, layout_of, network_files, read_vocabulary
from sublanguages.format.manifest import read_language

SETTINGS = "mt.yaml"
FORMAT = "1"
_USUAL_BEAM = 4
_WIDEST_BEAM = 16
_LANGUAGES_NAMED = 8
"""In a message. NLLB has 200."""
_EXTRA = ("ctranslate2", "sentencepiece")


@dataclass(frozen=True)
class NeuralModel:
    """Plain data, so that it can be sent to a worker."""

    files: ModelFiles
    layout: Layout
    sources: tuple[ModelLanguage, ...]
    targets: tuple[ModelLanguage, ...]
    prefix: str
    """Text to put before each sentence."""
    end_mark: str
    beam: int
    stamp: tuple[int, int]
    """The size and date of the weights, so that what was cached or journalled for others is not used."""

    def serves(self, source: Language, target: Language) -> bool:
        reads, writes = self._codes
        return source.family != target.family and variety_key(source) in reads and variety_key(target) in writes

    def pairs(self) -> list[tuple[Language, Language]]:
        """Every direction that it serves, in both scripts where a side is Chinese."""
        sources, targets = (_with_both_scripts(side) for side in (self.sources, self.targets))
        return [(source, target) for source in sources for target in targets if self.serves(source, target)]

    @cached_property
    def _codes(self) -> tuple[set[str], set[str]]:
        """A server asks about every pair of languages, of which NLLB has 40,000."""
        return {variety_key(each.language) for each in self.sources}, {
            variety_key(each.language) for each in self.targets
        }

    def check_pair(self, source: Language | None, target: Language) -> None:
        if nearest(target, self.targets) and (source is None or nearest(source, self.sources)):
            return
        asked = f"{source.code} to {target.code}" if source else f"into {target.code}"
        has = f"{_listed(self.sources)} to {_listed(self.targets)}"
        raise UsageError(f"the model {self.files.path} does not translate {asked}; it has {has}")

    def only_source(self) -> Language | None:
        languages = {each.language.spoken: each.language for each in self.sources}
        return languages.popitem()[1] if len(languages) == 1 else None

    def source_of(self, words: str, target: Language) -> Language:
        """The language of a text, which must be one that the model reads."""
        others = [each.language for each in self.sources if each.language.family != target.family]
        usual = self.only_source()
        found = detect_language(words, expected=usual.tag if usual else "") or next(iter(others), target)
        if usual and found.family == usual.family and not self.serves(found, target):
            return usual  # a few characters can make Mandarin look like Cantonese
        if not self.serves(found, target):
            problem = f"the text seems to be {found.name}, and the model translates from: {_listed(self.sources)}"
            raise InputError(f"{problem}; name the source language if it is one of these")
        return found

    def needed_files(self) -> list[str]:
        """All that loading reads, once the model is described."""
        tokenisers = dict.fromkeys([self.layout.source_tokeniser, self.layout.target_tokeniser])
        return [*network_files(self.files, self.layout), *tokenisers]

    def moved_to(self, folder: Path) -> "NeuralModel":
        """The same model, once its needed files have been copied there."""
        return replace(self, files=replace(self.files, path=folder, is_packed=False, root=""))


def read_model(path: Path) -> NeuralModel:
    """`mt.yaml` overrules what the model's own files say."""
    files = ModelFiles.at(path)
    layout = layout_of(files)
    settings = _settings(files)
    prefix = settings["prefix"].text() if "prefix" in settings else ""
    sources, targets = _own_languages(files, layout, prefix)
    sources = _chosen(settings.get("source"), sources)
    targets = _chosen(settings.get("target"), targets)
    if not sources or not targets:
        fix = "write there the lines 'source: LANG' and 'target: LANG'"
        if layout.name == "T5":
            fix += ", and one such as 'prefix: \"translate English to German: \"'"
        raise UsageError(f"the model's languages are not given in {files.place_of(SETTINGS)}; {fix}")
    if not all(map(find_spec, _EXTRA)):
        raise UsageError("a neural model needs the extra 'neural'; install it with: pip install 'transfer-mt[neural]'")
    weights = (path if files.is_packed else files.place_of(layout.network + WEIGHTS)).stat()
    return NeuralModel(
        files=files,
        layout=layout,
        sources=tuple(sources),
        targets=tuple(targets),
        prefix=prefix,
        end_mark=end_mark(files, layout),
        beam=_beam(settings["beam"]) if "beam" in settings else _USUAL_BEAM,
        stamp=(weights.st_size, weights.st_mtime_ns),
    )


def _settings(files: ModelFiles) -> dict[str, Entry]:
    if SETTINGS not in files:
        return {}
    path = files.place_of(SETTINGS)
    content = (
        parse_yaml(files.read(SETTINGS).decode("utf-8-sig", "replace"), path) if files.is_packed else read_yaml(path)
    )
    fields = content.fields((), ["format", "source", "target", "prefix", "beam"]) if content else {}
    version = fields.get("format")
    if version and version.text() != FORMAT:
        raise version.where.error(f"format {version.text()} is not known", f"this version of mt reads format {FORMAT}")
    return fields


def _beam(entry: Entry) -> int:
    if entry.number() not in range(1, _WIDEST_BEAM + 1):
        raise entry.where.error(f"the beam cannot be {entry.text()}", f"give a whole number from 1 to {_WIDEST_BEAM}")
    return int(entry.number())


def _own_languages(files: ModelFiles, layout: Layout, prefix: str) -> tuple[list[ModelLanguage], list[ModelLanguage]]:
    if ARGOS_METADATA in files and layout.name == "Argos":
        metadata = files.read_json(ARGOS_METADATA, dict)
        token = str(metadata.get("target_prefix") or "")
        targets = [each._replace(token=token) for each in from_code(metadata.get("to_code"))]
        return from_code(metadata.get("from_code")), targets
    tokens = []
    if layout.language_token and not prefix.startswith(">>"):  # the user's own choice of token
        tokens = from_tokens(read_vocabulary(files, layout, "source"), layout.language_token)
    if layout.marks_both_sides:
        return tokens, tokens
    stated = files.read_json("tokenizer_config.json", dict) if "tokenizer_config.json" in files else {}
    return from_code(stated.get("source_lang")), tokens or from_code(stated.get("target_lang"))


def _chosen(entry: Entry | None, own: list[ModelLanguage]) -> list[ModelLanguage]:
    """The languages that `mt.yaml` names. Where the model needs tokens, it must have one for each."""
    if entry is None:
        return own
    chosen = []
    for item in entry.items():
        language = read_language(item)
        if not any(each.token for each in own):
            chosen.append(ModelLanguage(language))
        elif match := nearest(language, own):
            chosen.append(match)
        else:
            raise item.where.error(f"the model has no token for {language.name}", f"it has {_listed(own)}")
    return chosen


def _listed(languages: Sequence[ModelLanguage]) -> str:
    codes = list(dict.fromkeys(each.language.code for each in languages))
    others = len(codes) - _LANGUAGES_NAMED
    return ", ".join(codes[:_LANGUAGES_NAMED]) + (f" and {others} more" if others > 0 else "")


def _with_both_scripts(languages: Sequence[ModelLanguage]) -> list[Language]:
    return list(dict.fromkeys(other for each, _ in languages for other in (each, *varieties(each.family))))
