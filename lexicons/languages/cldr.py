"""What the Unicode CLDR knows of a language. Only a language that has no rows of its own imports this."""

from functools import cache

from babel import Locale, UnknownLocaleError
from babel.core import get_global


@cache
def locale_of(tag: str) -> Locale | None:
    """The nearest locale that has data: fr for fr-JP."""
    subtags = tag.split("-")
    while subtags:
        try:
            return Locale.parse("_".join(subtags))
        except (UnknownLocaleError, ValueError):
            subtags.pop()
    return None


def canonical_language(subtag: str) -> str | None:
    """`fr` for `fra` or `french`, `he` for `iw`, and None for what is no language."""
    if subtag in get_global("language_aliases") and subtag not in _english().languages:
        return str(get_global("language_aliases")[subtag]).partition("_")[0]
    if subtag in _english().languages or subtag in get_global("likely_subtags"):
        return subtag
    if len(subtag) == 3 and "qaa" <= subtag <= "qtz":  # reserved for private use
        return subtag
    return _by_english_name().get(subtag)


def english_name(code: str) -> str:
    language, *others = code.split("-")
    name = _english().languages.get(language, language)
    script = next((_english().scripts[other] for other in others if other in _english().scripts), "")
    return f"{name} ({script})" if script else str(name)


def likely_script(tag: str) -> str:
    language, *others = tag.split("-")
    named = (other for other in others if len(other) == 4 and other.istitle())
    likely = get_global("likely_subtags")
    expanded = likely.get("_".join([language, *others[:1]])) or likely.get(language) or "und_Latn"
    return next(named, str(expanded).split("_")[1])


def likely_language(script: str) -> str:
    return str(get_global("likely_subtags").get(f"und_{script}", "und")).partition("_")[0]


def writing_defaults(tag: str) -> dict[str, str]:
    """As a row of `writing.tsv`."""
    locale = locale_of(tag) or _english()
    symbols = locale.number_symbols["latn"]
    return {
        "script": likely_script(tag),
        "order": locale.character_order,
        "decimal": symbols["decimal"],
        "group": symbols["group"],
    }


@cache
def _english() -> Locale:
    return Locale("en")


@cache
def _by_english_name() -> dict[str, str]:
    return {name.lower(): code for code, name in _english().languages.items() if "_" not in code}
