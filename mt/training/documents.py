"""Pairs to learn from, out of a file of pairs or two folders of documents.

Paragraphs are aligned by length after Gale and Church, with their numbers as anchors. Only one-to-one links are kept.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from math import log
from pathlib import Path

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language
from mt.files.bilingual.request import Pair, language_of_tag
from mt.formats.document import Options
from mt.formats.reading import read_folder, with_placeholders
from mt.memory.finished import read_approved
from mt.pipeline.numbering import numbered

_NUMBER = re.compile(r"\d+")
_LANGUAGE_IN_NAME = re.compile(r"[._-]([a-z]{2,3}(?:[-_][a-z]{2,4})?)$", re.IGNORECASE)
_UNLINKED, _UNSHARED_NUMBERS, _LENGTH = 1.5, 3.0, 2.0
"""Costs: of a paragraph with no partner, of two whose numbers all differ, and of each unit of log length ratio."""
_DRIFT = 30
"""Paragraphs that a link may lie off the diagonal."""


def read_examples(paths: Sequence[Path], source: Language, options: Options, warn: Callable[[str], None]) -> list[Pair]:
    """`paths` is one file of pairs, or the folder of each language."""
    if len(paths) == 1 and not paths[0].is_dir():
        return read_approved(paths[0], source, options.target, options.encoding, warn=warn)
    if len(paths) != 2 or not all(path.is_dir() for path in paths):
        raise UsageError("give one file of pairs, or two folders: the originals and then their translations")
    originals = _documents(paths[0], replace(options, source=source), warn)
    translations = _documents(paths[1], replace(options, source=options.target, target=source), warn)
    pairs: list[Pair] = []
    for name in originals | translations:
        if name not in originals or name not in translations:
            warn(f"{name} is in only one of the folders, and is passed over")
            continue
        linked = aligned(originals[name], translations[name])
        if unlinked := len(originals[name]) + len(translations[name]) - 2 * len(linked):
            warn(f"{name}: paragraphs with no sure partner are passed over: {unlinked}")
        pairs += [(text, translation) for text, translation in linked if text != translation]
    if not pairs:
        raise InputError(f"no document in {paths[0]} has a translation of the same name in {paths[1]}")
    return pairs


def _documents(folder: Path, options: Options, warn: Callable[[str], None]) -> dict[str, list[str]]:
    """By name, without its ending or a mark of its language: `notice.en.html` goes with `notice_zh.docx`."""
    documents: dict[str, list[str]] = defaultdict(list)
    for path, texts in read_folder(folder, options, warn).items():
        name = path.relative_to(folder).with_suffix("").as_posix()
        marked = _LANGUAGE_IN_NAME.search(name)
        language = language_of_tag(marked[1]) if marked else None
        if marked and language and options.source and language.family == options.source.family:
            name = name[: marked.start()]
        paragraphs = (numbered(" ".join(with_placeholders(text).split())) for text in texts)
        documents[name] += [paragraph for paragraph in paragraphs if any(map(str.isalpha, paragraph))]
    return documents


def aligned(texts: Sequence[str], translations: Sequence[str]) -> list[Pair]:
    if not (texts and translations):
        return []
    ratio = sum(map(len, translations)) / sum(map(len, texts))
    numbers = {text: Counter(map(int, _NUMBER.findall(text[:2000]))) for text in (*texts, *translations)}

    def cost(text: str, translation: str) -> float:
        fewer = min(numbers[text].total(), numbers[translation].total())
        shared = (numbers[text] & numbers[translation]).total()
        # One side may have more numbers, as Chinese has for its months.
        unshared = 1 - shared / fewer if fewer else 0.3 * (numbers[text] != numbers[translation])
        return _LENGTH * abs(log(len(translation) / (ratio * len(text)))) + _UNSHARED_NUMBERS * unshared

    steps = _cheapest_path(len(texts), len(translations), lambda i, j: cost(texts[i], translations[j]))
    pairs = []
    for place, (i, j, is_link) in enumerate(steps):
        # Beside a gap, a paragraph may be half of a translation, or the wrong one of two.
        is_beside_gap = not all(step[2] for step in steps[max(place - 1, 0) : place + 2])
        if is_link and (not is_beside_gap or (numbers[texts[i]] and numbers[texts[i]] == numbers[translations[j]])):
            pairs.append((texts[i], translations[j]))
    return pairs


def _cheapest_path(rows: int, columns: int, cost: Callable[[int, int], float]) -> list[tuple[int, int, bool]]:
    """Each step's place on both sides, and whether it links them or skips one."""
    best: dict[tuple[int, int], tuple[float, int, int]] = {(0, 0): (0.0, 0, 0)}
    for i in range(rows + 1):
        first, last = (i - 1) * columns // rows - _DRIFT, (i + 1) * columns // rows + _DRIFT
        for j in range(max(first, 0), min(last, columns) + 1):
            ways = [(best[way][0] + _UNLINKED, *way) for way in ((i - 1, j), (i, j - 1)) if way in best]
            if (i - 1, j - 1) in best:
                ways.append((best[i - 1, j - 1][0] + cost(i - 1, j - 1), i - 1, j - 1))
            if ways:
                best[i, j] = min(ways)
    steps = []
    place = rows, columns
    while place != (0, 0):
        _, i, j = best[place]
        steps.append((i, j, place == (i + 1, j + 1)))
        place = i, j
    return steps[::-1]
