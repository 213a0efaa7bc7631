"""The pairs in a gettext catalogue."""

import re

import polib

from lexicons.errors import InputError
from mt.files.bilingual.request import language_of_tag
from mt.formats.po.plurals import TWO_FORMS, PluralRule, plural_rule
from mt.verifying.pairs import Direction, Pair

_PLURAL_FORMS = re.compile(r"nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]*)")


def catalogue_pairs(text: str, asked: Direction) -> list[Pair]:
    """One for each message, or for each of its plural forms. Fuzzy entries count, and obsolete ones do not."""
    try:
        catalogue = polib.pofile(text, encoding="utf-8")
    except OSError as error:
        line = re.search(r"line \d+", str(error))
        raise InputError(f"{line[0] if line else 'line 1'}: not valid gettext PO; check quotes and keywords") from None
    header = catalogue.metadata
    stated = (language_of_tag(header.get(field, "")) for field in ("X-Source-Language", "Language"))
    direction = asked.filled_from(Direction(*stated))
    singular = _plural_rule(header.get("Plural-Forms", ""), direction).singular

    pairs = []
    for entry in catalogue:
        if entry.obsolete or not entry.msgid:
            continue
        place = f"line {entry.linenum or 1}"
        if not entry.msgid_plural:
            pairs.append(Pair(entry.msgid, entry.msgstr, place, direction))
            continue
        for form, translation in sorted(entry.msgstr_plural.items()) or [(0, "")]:
            source = entry.msgid if form == singular else entry.msgid_plural
            pairs.append(
                Pair(source, translation, f"{place}, form {form}", direction, plural_source=entry.msgid_plural)
            )
    return pairs


def _plural_rule(stated: str, direction: Direction) -> PluralRule:
    if match := _PLURAL_FORMS.search(stated):
        return PluralRule(int(match[1]), match[2])
    return plural_rule(direction.target) if direction.target else TWO_FORMS
