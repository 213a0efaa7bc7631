"""A catalogue's header: its language, charset and plural rule."""

import re

from mt.formats.document import Options
from mt.formats.po.plurals import TWO_FORMS, PluralRule, plural_rule
from mt.formats.po.syntax import Entry


def stated_language(header: Entry | None) -> str:
    match = re.search(r"(?:^|\\n)Language:([^\\]*)", header.fields["msgstr"].raw if header else "")
    return match[1].strip() if match else ""


def choose_plural_rule(header: Entry | None, entries: list[Entry], options: Options) -> tuple[PluralRule, str | None]:
    """The rule, and the field to write for it. Existing plural translations go with the existing rule."""
    plurals = [entry for entry in entries if "msgid_plural" in entry.fields]
    used = [number for entry in plurals for number, answer in enumerate(entry.answers.values(), start=1) if answer.raw]
    fields = header.fields["msgstr"].raw if header else ""
    usual = plural_rule(options.target)
    if stated := re.search(r"nplurals\s*=\s*([1-9])\s*;(?:\s*plural\s*=([^;\\]*))?", fields):
        own = PluralRule(int(stated[1]), stated[2] or "")
        if used or own.is_like(usual):
            return own, None
    rule = TWO_FORMS if max(used, default=0) > usual.forms == 1 else usual
    return rule, rule.header if plurals or "Plural-Forms" in fields else None


def updated_header(header: Entry | None, options: Options, rule: str | None) -> list[str]:
    """The strings of its `msgstr`."""
    strings = header.fields["msgstr"].strings if header else []
    fields = {"Content-Type": "text/plain; charset=UTF-8"}
    if not options.is_target(stated_language(header)):
        fields["Language"] = options.target_tag.replace("-", "_")
    if rule:
        fields["Plural-Forms"] = rule
    for name, value in fields.items():
        strings = _with_field(strings, name, value)
    return strings


def _with_field(strings: list[str], name: str, value: str) -> list[str]:
    """Set one field of the header, and leave the others wrapped as they are."""
    whole, new = "".join(strings), f"{name}: {value}\\n"
    match = re.search(rf"(?:^|(?<=\\n)){name}:.*?(?:\\n|$)", whole, re.I)
    if not match:
        if whole and not whole.endswith("\\n"):
            strings = [*strings[:-1], strings[-1] + "\\n"]
        return [*(strings or [""]), new]
    result, start = [], 0
    for string in strings:
        before, after = string[: max(match.start() - start, 0)], string[max(match.end() - start, 0) :]
        changed = before + (new if start <= match.start() < start + len(string) else "") + after
        if changed or not string:
            result.append(changed)
        start += len(string)
    return result
