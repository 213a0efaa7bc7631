"""`corrections.yaml`: the translations that reviewers gave, each with the rules that were learned from it.

It is one file, so a correction is stored whole or not at all.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from analysis.text.tokens import sentence_key, token_keys
from lexicons.languages import Language
from lexicons.storage.tables import Entry, parse_yaml, quoted, read_data
from sublanguages.format.confirmations import Signature, with_trust
from sublanguages.format.domain import Correction
from sublanguages.format.inheritance import laid_over
from sublanguages.format.manifest import read_language
from sublanguages.format.mistakes import Mistakes
from sublanguages.format.rule_files import read_rule
from transfer.synchronous.rules import Rule

CORRECTIONS, _FORMAT = "corrections.yaml", "1"
HEADING = f"""\
# Corrected translations, the newest last. Delete an entry to undo it and what was learned from it.
format: {_FORMAT}
corrections:
"""
_OVERRIDE = 0.5
"""Of a layer: above the domain's own rules, and below those of a domain that extends it."""


class NewRule(NamedTuple):
    category: str
    sides: dict[str, str]
    """Templates by column."""
    equations: Sequence[str]
    overrides: bool
    is_trusted: bool = True

    def __str__(self) -> str:
        return f"{self.category}: {' = '.join(self.sides.values())}"


def entry_text(
    source: Language,
    target: Language,
    text: str,
    translation: str,
    rules: Sequence[NewRule],
    confirms: Sequence[Signature] = (),
    lesson: int = 0,
) -> str:
    lines = [f"  - from: {source.tag}", f"    to: {target.tag}"]
    lines += [f"    source: {quoted(text)}", f"    target: {quoted(translation)}"] if text else []
    lines += [f"    lesson: {lesson}"] if lesson else []
    for key, overrides in (("adds", False), ("overrides", True)):
        chosen = [rule for rule in rules if rule.overrides == overrides]
        lines += [f"    {key}:"] if chosen else []
        for rule in chosen:
            lines.append(f"      - class: {quoted(rule.category)}")
            lines += [f"        {column}: {quoted(template)}" for column, template in rule.sides.items()]
            lines += [f"        where: [{', '.join(map(quoted, rule.equations))}]"] if rule.equations else []
            lines += [] if rule.is_trusted else ["        trusted: no"]
    lines += ["    confirms:"] if confirms else []
    for category, sides in confirms:
        lines.append(f"      - class: {quoted(category)}")
        lines += [f"        {column}: {quoted(template)}" for column, template in sides]
    return "\n".join(lines) + "\n"


def read_corrections(path: Path, columns: Sequence[str], mistakes: Mistakes) -> list[Correction]:
    return parse_corrections(read_data(path), path, columns, mistakes) if path.is_file() else []


def parse_corrections(text: str, path: Path, columns: Sequence[str], mistakes: Mistakes) -> list[Correction]:
    if (content := parse_yaml(text, path)) is None:
        return []
    version = content.fields(["format"])["format"]
    if version.text() != _FORMAT:
        raise version.where.error(f"format {version.text()} is not known", f"this version of mt reads format {_FORMAT}")
    corrections = []
    for entry in _listed(content.fields(["format"], ["corrections"]).get("corrections")):
        with mistakes:
            corrections.append(_correction(entry, columns))
    return corrections


def standing(corrections: Iterable[Correction]) -> list[Correction]:
    """Without those that a later correction of the same text has replaced."""
    latest: dict[tuple[str, str], Correction] = {}
    for each in corrections:
        key = (sentence_key(each.text) or str(each.where), each.target.spoken)
        latest.pop(key, None)
        latest[key] = each
    return list(latest.values())


def with_learned(rules: Sequence[Rule], corrections: Sequence[Correction], layer: int) -> list[Rule]:
    rules = laid_over(rules, [rule for each in corrections for rule in each.additions], layer)
    rules = laid_over(rules, [rule for each in corrections for rule in each.overrides], layer + _OVERRIDE)
    rules = _latest_on_top(rules, {each.source.family for each in corrections}, layer)
    return with_trust(rules, {named for each in corrections for named in each.confirms}, is_trusted=True)


def _latest_on_top(rules: Sequence[Rule], sources: Iterable[str], layer: int) -> list[Rule]:
    """Of two rules that override the same words of a source, the earlier is an ordinary rule again."""
    ranked = list(rules)
    for column in sources:
        latest: dict[tuple[object, ...], int] = {}
        for place, rule in enumerate(rules):
            if rule.layer == layer + _OVERRIDE and column in rule.sides:
                shape = rule.sides[column][0]
                reading = (rule.category, shape.slots, *(token_keys(words[0].text) for words in shape.words))
                if (earlier := latest.get(reading)) is not None:
                    ranked[earlier] = rules[earlier]._replace(layer=layer)
                latest[reading] = place
    return ranked


def _listed(entry: Entry | None) -> list[Entry]:
    return [] if entry is None or entry.is_empty() else entry.items()


def _correction(entry: Entry, columns: Sequence[str]) -> Correction:
    is_pair = "confirms" not in entry.fields() or not entry.fields().keys().isdisjoint(("source", "target"))
    sides = ("source", "target") if is_pair else ()
    fields = entry.fields(["from", "to", *sides], ["lesson", "adds", "overrides", "confirms"])
    for side in sides:
        if not fields[side].text().strip():
            raise fields[side].where.error(f"the {side} is empty", "fill it in, or delete the entry")
    additions, overrides = (
        [
            read_rule(rule.fields(["class"])["class"].text(), rule, columns, ["class"])
            for rule in _listed(fields.get(name))
        ]
        for name in ("adds", "overrides")
    )
    source, target = read_language(fields["from"]), read_language(fields["to"])
    text, translation = (fields[side].text().strip() for side in sides) if is_pair else ("", "")
    lesson = fields["lesson"].text() if "lesson" in fields else "0"
    if not lesson.isdecimal():
        raise fields["lesson"].where.error(f"'{lesson}' is not the number of a lesson", "delete the line")
    confirms = [_signature(rule, columns) for rule in _listed(fields.get("confirms"))]
    return Correction(source, target, text, translation, entry.where, additions, overrides, int(lesson), confirms)


def _signature(entry: Entry, columns: Sequence[str]) -> Signature:
    texts = {name: value.text() for name, value in entry.fields(["class"], columns).items()}
    return Signature(texts.pop("class"), tuple(sorted(texts.items())))
