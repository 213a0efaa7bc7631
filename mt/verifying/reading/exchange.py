"""The pairs in TMX and XLIFF files."""

from collections.abc import Callable, Iterator, Sequence

from lxml import etree

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.bilingual.request import language_of_tag
from mt.files.containers import parse_xml
from mt.verifying.pairs import Direction, Pair
from mt.verifying.reading.content import content_of, name_of

Element = etree._Element

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def exchange_pairs(text: str, asked: Direction, warn: Callable[[str], None]) -> list[Pair]:
    root = parse_xml(text.lstrip().encode(), "utf-8")
    kind = name_of(root).lower()
    if kind == "tmx":
        return _tmx_pairs(root, asked, warn)
    if kind == "xliff":
        return list(_xliff_pairs(root, asked))
    raise InputError(f"this XML file holds <{kind}>; export it as TMX or XLIFF")


def _pair(source: Element | None, target: Element | None, place: str, direction: Direction) -> Pair:
    text, translation = content_of(source), content_of(target)
    return Pair(text.text, translation.text, place, direction, text.codes, translation.codes)


def _place(element: Element, identifier: str | None) -> str:
    """A file may be all one line, so the unit's own name is given too."""
    return f"line {element.sourceline}, unit {identifier}" if identifier else f"line {element.sourceline}"


def _inherited(element: Element, *attributes: str) -> str:
    values = (node.get(attribute) for node in [element, *element.iterancestors()] for attribute in attributes)
    return next(filter(None, values), "")


def _xliff_pairs(root: Element, asked: Direction) -> Iterator[Pair]:
    """A pair for each `trans-unit` of XLIFF 1.2, or `segment` of XLIFF 2, that is to be translated."""
    namespace = etree.QName(root).namespace or ""
    units = list(root.iter(f"{{{namespace}}}trans-unit", f"{{{namespace}}}segment"))
    for unit in units:
        source, target = unit.find("{*}source"), unit.find("{*}target")
        if source is None:
            raise InputError(f"line {unit.sourceline}: this <{name_of(unit)}> has no <source>")
        if _inherited(unit, "translate") == "no":
            continue
        source_tag = _inherited(unit, "source-language", "srcLang")
        target_tag = _inherited(unit, "target-language", "trgLang")
        if not target_tag and target is not None:
            target_tag = target.get(_XML_LANG, "")
        stated = Direction(language_of_tag(source_tag), language_of_tag(target_tag))
        holder = unit if name_of(unit) == "trans-unit" else next(unit.iterancestors())
        yield _pair(source, target, _place(unit, holder.get("id")), asked.filled_from(stated))


def _tmx_pairs(root: Element, asked: Direction, warn: Callable[[str], None]) -> list[Pair]:
    units = [(unit, _variants(unit)) for unit in root.iter("{*}tu")]
    present = list(dict.fromkeys(language for _, variants in units for language in variants))
    if not present:
        return []
    header = root.find("{*}header")
    stated = language_of_tag(header.get("srclang", "")) if header is not None else None
    source, target = _tmx_languages(present, stated, asked)
    pairs = []
    for unit, variants in units:
        text = _variant_in(source, variants, other=target)
        translation = _variant_in(target, variants, other=source) if target else None
        if text is not None or translation is not None:
            pairs.append(_pair(text, translation, _place(unit, unit.get("tuid")), Direction(source, target)))
    if len(pairs) < len(units):
        warn(f"{len(units) - len(pairs)} of {len(units)} units are in other languages and are skipped")
    return pairs


def _variants(unit: Element) -> dict[Language, Element]:
    variants: dict[Language, Element] = {}
    for variant in unit.iter("{*}tuv"):
        language = language_of_tag(variant.get(_XML_LANG) or variant.get("lang") or "")
        segment = variant.find("{*}seg")
        if language and segment is not None:
            variants.setdefault(language, segment)
    return variants


def _tmx_languages(
    present: Sequence[Language], stated: Language | None, asked: Direction
) -> tuple[Language, Language | None]:
    """The source is the one asked for, else the header's, else the first. The target is None if there is no other."""
    tags = ", ".join(language.tag for language in present)
    for language in filter(None, asked):
        if len(present) > 1 and language.family not in {each.family for each in present}:
            raise InputError(f"there is no {language.name}; the units are in {tags}")
    candidates = [language for language in (stated, *present) if language]
    if asked.target:
        candidates = [language for language in candidates if language.family != asked.target.family] or candidates
    source = asked.source or candidates[0]
    others = [language for language in present if language.family != source.family]
    if not asked.target and len({language.code for language in others}) > 1:
        raise InputError(f"the units are in {tags}; say which to check with --to")
    return source, asked.target or next(iter(others), None)


def _variant_in(wanted: Language, variants: dict[Language, Element], other: Language | None) -> Element | None:
    """The exact variety and region first. Tools are loose about them, so any of the family will do."""
    family = [language for language in variants if language.family == wanted.family and language != other]
    family.sort(key=lambda language: (language.code != wanted.code, language.region != wanted.region))
    return variants[family[0]] if family else None
