"""The pairs in a gettext catalogue."""

import re

from mt.files.bilingual.request import language_of_tag
from mt.formats.po.header import stated_language
from mt.formats.po.plurals import TWO_FORMS, PluralRule, plural_rule
from mt.formats.po.syntax import Entry, read_entries, unescape
from mt.formats.splicing import Source
from mt.verifying.pairs import Direction, Pair

_PLURAL_FORMS = re.compile(r"nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;\\]*)")


def catalogue_pairs(text: str, charset: str | None, asked: Direction) -> list[Pair]:
    """One for each message, or for each of its plural forms. Fuzzy entries count, and obsolete ones do not."""
    file = Source(text)
    entries = read_entries(file)
    header = next((entry for entry in entries if entry.is_header), None)
    direction = asked.filled_from(Direction(target=language_of_tag(stated_language(header))))
    singular = _plural_rule(header, direction).singular

    pairs = []
    for entry in entries:
        texts = {keyword: unescape(field, charset) for keyword, field in entry.fields.items()}
        place = file.place(entry.start)
        if "msgid_plural" in texts:
            plural = texts["msgid_plural"]
            for form, keyword in enumerate(entry.answers):
                source = texts["msgid"] if form == singular else plural
                pairs.append(Pair(source, texts[keyword], f"{place}, form {form}", direction, plural_source=plural))
        elif not entry.is_header:
            pairs.append(Pair(texts["msgid"], texts["msgstr"], place, direction))
    return pairs


def _plural_rule(header: Entry | None, direction: Direction) -> PluralRule:
    if header and (stated := _PLURAL_FORMS.search(header.fields["msgstr"].raw)):
        return PluralRule(int(stated[1]), stated[2])
    return plural_rule(direction.target) if direction.target else TWO_FORMS
