"""Approved pairs from any file that holds them. Of XLIFF and PO, only what a translator has finished counts."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.bilingual import read_pairs
from mt.files.bilingual.request import Pair, language_of_tag
from mt.files.encoding import decode
from mt.files.limits import read_whole
from mt.pipeline.numbering import placeholder

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

_XLIFF = (".xlf", ".xliff", ".sdlxliff", ".mqxliff")
_CHARSET = re.compile(rb'"Content-Type:[^"\n]*charset=(?!CHARSET)([\w.-]+)')
_UNFINISHED = re.compile("new|initial|needs-.*|mt:needs-review")


class _Unit(NamedTuple):
    text: str
    translation: str
    is_finished: bool
    source_tag: str = ""
    target_tag: str = ""


def read_approved(
    path: Path,
    source: Language | None,
    target: Language,
    encoding: str | None = None,
    *,
    ordered: bool = False,
    unambiguous: bool = False,
    warn: Callable[[str], None],
) -> list[Pair]:
    """As `read_pairs`, which reads the other formats."""
    if path.suffix.lower() not in (*_XLIFF, ".po"):
        return read_pairs(path, source, target, encoding, ordered=ordered, unambiguous=unambiguous, warn=warn)
    try:
        with path.open("rb") as file:
            data = read_whole(file)
        units = list(_xliff_units(data, encoding) if path.suffix.lower() in _XLIFF else _messages(data, encoding))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None

    finished = [unit for unit in units if unit.is_finished and unit.text and unit.translation]
    if not finished:
        raise InputError(f"{path}: no translation in it is finished")
    if len(finished) < len(units):
        warn(f"{path}: unfinished translations are skipped: {len(units) - len(finished)}")
    pairs = [pair for unit in finished if (pair := unit[:2] if ordered else _oriented(unit, source, target))]
    if not pairs:
        raise InputError(f"{path}: it is in {finished[0].target_tag}, and {target.tag} is wanted")
    return _without_rivals(pairs, lambda message: warn(f"{path}: {message}"))


def _oriented(unit: _Unit, source: Language | None, target: Language) -> Pair | None:
    """A file serves both directions. A language that it does not state is taken on trust."""

    def may_be(tag: str, language: Language | None) -> bool:
        stated = language_of_tag(tag)
        return not (stated and language) or stated.spoken == language.spoken

    if may_be(unit.source_tag, source) and may_be(unit.target_tag, target):
        return unit.text, unit.translation
    if may_be(unit.target_tag, source) and may_be(unit.source_tag or "en", target):
        return unit.translation, unit.text
    return None


def _without_rivals(pairs: list[Pair], warn: Callable[[str], None]) -> list[Pair]:
    """In a catalogue "Open" may be a verb here and an adjective there. A memory has no context to choose by."""
    translations = defaultdict(set)
    for text, translation in pairs:
        translations[text].add(translation)
    if rivals := sum(len(each) > 1 for each in translations.values()):
        warn(f"texts with several translations are skipped: {rivals}")
    return [pair for pair in dict.fromkeys(pairs) if len(translations[pair[0]]) == 1]


def _messages(data: bytes, encoding: str | None) -> Iterator[_Unit]:
    from mt.formats.po.header import stated_language  # it loads Babel
    from mt.formats.po.syntax import read_entries, unescape
    from mt.formats.splicing import Source

    charset = match[1].decode() if (match := _CHARSET.search(data)) else None
    entries = read_entries(Source(decode(data, encoding, charset)))
    language = stated_language(next((entry for entry in entries if entry.is_header), None))
    for entry in (entry for entry in entries if not entry.is_header):
        texts = {keyword: unescape(field, charset).strip() for keyword, field in entry.fields.items()}
        # Each English form has one translation only where the language has one form.
        if "msgid_plural" not in texts or len(entry.answers) == 1:
            source = texts.get("msgid_plural", texts["msgid"])
            yield _Unit(source, texts[next(iter(entry.answers))], "fuzzy" not in entry.flags, target_tag=language)


def _xliff_units(data: bytes, encoding: str | None) -> Iterator[_Unit]:
    from mt.files.containers import parse_xml  # lxml is slow to import

    root = parse_xml(decode(data, encoding).lstrip().encode(), "utf-8")
    for unit in root.iter("{*}trans-unit", "{*}segment"):
        source, target = unit.find("{*}source"), unit.find("{*}target")
        if source is None or _inherited(unit, "translate") == "no":
            continue
        codes: dict[str, str] = {}
        text = " ".join(_text(source, codes).split())
        translation = "" if target is None else " ".join(_text(target, codes).split())
        marks = (unit.get("state"), unit.get("subState"), None if target is None else target.get("state"))
        states = [state for state in marks if state]
        is_finished = not any(map(_UNFINISHED.fullmatch, states)) if states else translation != text
        # Trados keeps the state of each segment in an element of its own.
        confirmations = [segment.get("conf", "") for segment in unit.iterfind("{*}seg-defs/{*}seg")]
        is_finished &= all(each.startswith(("Translated", "Approved")) for each in confirmations)
        tags = _inherited(unit, "source-language", "srcLang"), _inherited(unit, "target-language", "trgLang")
        yield _Unit(text, translation, is_finished or unit.get("approved") == "yes", *tags)


def _text(element: "Element", codes: dict[str, str]) -> str:
    """Formatting is dropped. A code that stands for a word is numbered, alike on both sides."""
    pieces = [element.text or ""]
    for child in element:
        name = child.tag.rpartition("}")[2] if isinstance(child.tag, str) else ""
        if name in ("g", "pc", "mrk"):
            pieces.append(_text(child, codes))
        elif name in ("x", "ph"):
            pieces.append(codes.setdefault(child.get("id", ""), placeholder(len(codes) + 1)))
        pieces.append(child.tail or "")
    return "".join(pieces)


def _inherited(element: "Element", *attributes: str) -> str:
    values = (node.get(attribute) for node in [element, *element.iterancestors()] for attribute in attributes)
    return next(filter(None, values), "")
