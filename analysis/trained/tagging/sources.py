"""Hints about words from outside the treebanks. Only training reads these sources."""

import gzip
import re
import tarfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from analysis.trained.tagging.features import plain
from lexicons.dictionary.cedict import Cedict
from lexicons.errors import DataError
from lexicons.languages.chinese.scripts import fold
from lexicons.storage.tables import read_table

_SHARE = 0.08
"""A tag rarer than this among a word's uses is left out of its class: it is as likely a slip as a reading."""
_JIEBA_FLOOR = 12


def ambiguity_classes(tagged: Iterable[tuple[str, str]], most: int = 3) -> dict[str, str]:
    """Each word's usual tags: the commonest, then the others in alphabetical order."""
    counts: dict[str, dict[str, int]] = defaultdict(dict)
    for (word, tag), count in Counter(tagged).most_common():
        if tag:
            counts[word][tag] = count
    classes = {}
    for word, tags in counts.items():
        floor = _SHARE * sum(tags.values())
        usual = [tag for tag, count in tags.items() if count >= floor][:most]
        classes[word] = "|".join(usual[:1] + sorted(usual[1:]))
    return classes


def outside_hints(language: str, data: Path) -> dict[str, dict[str, str]]:
    if language == "en":
        return {"listed": _inflection_classes(), "usage": ambiguity_classes(masc(data), most=2)}
    cedict = _cedict_classes()
    return {"listed": _jieba_tags(cedict), "usage": cedict}


def require(package: str) -> ModuleType:
    package_file(package, "")
    return import_module(package)


def package_file(package: str, name: str) -> Path:
    """Found without importing the package, which would load its own models."""
    spec = find_spec(package)
    if not spec or not spec.origin:
        raise DataError(f"training needs {package}; install it with 'pip install {package}'")
    return Path(spec.origin).parent / name


def inflections() -> Iterator[tuple[str, str, int, str]]:
    """From lemminflect: a form, its word class, its place in the paradigm (0 for the lemma), and its lemma."""
    text = gzip.decompress(package_file("lemminflect", "resources/infl_lu.csv.gz").read_bytes()).decode()
    for line in text.splitlines():
        lemma, kind, *cells = line.split(",")
        for place, cell in enumerate([lemma, *cells]):
            yield from ((form, kind, place, lemma) for form in cell.split("/") if form)


def _inflection_classes() -> dict[str, str]:
    classes = defaultdict(set)
    for form, kind, place, _ in inflections():
        classes[plain(fold(form))].add(f"{kind}{place}" if form.islower() else "name")
    return {word: " ".join(sorted(kinds)) for word, kinds in classes.items()}


def masc(data: Path) -> Iterator[tuple[str, str]]:
    path = data / "treebanks/masc-tagged.tar.xz"
    try:
        with tarfile.open(path) as archive:
            files = (archive.extractfile(member) for member in archive if member.name.count("/") > 1)
            text = " ".join(file.read().decode(errors="replace") for file in files if file)
    except (OSError, tarfile.TarError) as error:
        raise DataError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    for token in plain(fold(text)).split():
        word, _, tag = token.rpartition("_")
        yield word, tag


def _cedict_classes() -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("definition-cues.tsv"), ("cue", "pattern"))
    cues = [(row["cue"], re.compile(row["pattern"])) for _, row in rows]
    classes = {}
    for word, definitions in Cedict().entries():
        senses = f"/{'/'.join(definitions)}/"
        classes[plain(fold(word))] = " ".join(["word", *(cue for cue, pattern in cues if pattern.search(senses))])
    return {word: cues for word, cues in classes.items() if len(word) <= 3}


def _jieba_tags(also: dict[str, str]) -> dict[str, str]:
    """Of the common words and of those in `also`. The rest would double the model for few words of real text."""
    entries = (line.split() for line in package_file("jieba", "dict.txt").read_text("utf-8").splitlines())
    ranked = sorted((int(count), plain(fold(word)), tag) for word, count, tag in entries)
    return {word: tag for count, word, tag in ranked if count >= _JIEBA_FLOOR or word in also}
