"""Reading rules from YAML and terms from TSV."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from analysis.grammar import read_equation, read_features
from analysis.grammar.notation import symbol_of
from lexicons.errors import DataError, Location
from lexicons.storage.tables import Entry, read_table, read_yaml
from sublanguages.format.mistakes import Mistakes
from transfer.synchronous.rules import Rule
from transfer.synchronous.template import Shape, read_template

_CLASS_NAME = re.compile(r"[^\W\d]([\w-]*[^\W\d])?")
_FORMS = ("present", "ing", "past", "done")
"""A column such as `en:past` gives a verb's other form. It makes the term again, with that as its feature `form`."""
_SLOT = re.compile(r"\{\s*([\w-]+)")


def read_rules(path: Path, columns: Sequence[str], mistakes: Mistakes) -> Iterator[Rule]:
    content = read_yaml(path)
    for category, entries in (content.fields() if content else {}).items():
        for entry in entries.items():
            try:
                yield read_rule(category, entry, columns)
            except DataError as error:
                mistakes.add(error)
                slots = (name for text in entry.texts() for name in _SLOT.findall(text))
                mistakes.classes.setdefault(category, set()).update(map(symbol_of, slots))


def read_rule(category: str, entry: Entry, columns: Sequence[str], other_keys: Sequence[str] = ()) -> Rule:
    fields = entry.fields((), [*columns, "where", "weight", "trusted", "examples", *other_keys])
    weight = fields["weight"].number() if "weight" in fields else 1.0
    if not 0 < weight < float("inf"):
        raise fields["weight"].where.error("a weight must be above 0", "use 0.1 for a rare rule")
    equations = fields["where"].items() if "where" in fields else []
    examples = fields["examples"].items() if "examples" in fields else []
    return _checked(
        Rule(
            category,
            read_sides(fields, columns),
            entry.where,
            equations=[(equation.text(), equation.where) for equation in equations],
            conditions=", ".join(equation.text() for equation in equations),
            weight=weight,
            is_trusted=_is_trusted(fields["trusted"].text(), entry.where) if "trusted" in fields else True,
            examples=[
                ({name: text.text() for name, text in example.fields((), columns).items()}, example.where)
                for example in examples
            ],
        )
    )


def read_sides(fields: Mapping[str, Entry], columns: Sequence[str]) -> dict[str, list[Shape]]:
    return {name: read_template(entry.text(), entry.where) for name, entry in fields.items() if name in columns}


def read_terms(path: Path, columns: Sequence[str], mistakes: Mistakes) -> Iterator[Rule]:
    forms = [f"{column}:{form}" for form in _FORMS for column in columns]
    for where, row in read_table(path, ["class"], [*columns, "features"], mistakes.add, rare=forms):
        try:
            yield from _read_term(row, where, columns)
        except DataError as error:
            mistakes.add(error)
            mistakes.classes.setdefault(row["class"], set())


def _read_term(row: Mapping[str, str], where: Location, columns: Sequence[str]) -> Iterator[Rule]:
    sides = {column: _term(row[column], where) for column in columns if row[column]}
    forms: dict[str, dict[str, list[Shape]]] = {}
    for name, cell in row.items():
        column, _, form = name.partition(":")
        if cell and form in _FORMS and column in columns:
            forms.setdefault(form, dict(sides))[column] = _term(cell, where)
    forms = {form: forms[form] for form in _FORMS if form in forms}
    for form, inflected in ({"base": sides} | forms if forms else {"": sides}).items():
        features = f"{row['features']} form={form}".strip() if form else row["features"]
        rule = Rule(row["class"], inflected, where, read_features(features, where), conditions=features)
        yield _checked(rule._replace(is_trusted=_is_trusted(row.get("trusted") or "yes", where)))


def _is_trusted(answer: str, where: Location) -> bool:
    if answer.lower() not in ("yes", "no", "true", "false"):
        raise where.error(f"'{answer}' is not valid as 'trusted'", "write yes or no")
    return answer.lower() in ("yes", "true")


def _term(template: str, where: Location) -> list[Shape]:
    shapes = read_template(template, where)
    if "{" in template and any(shape.slots for shape in shapes):
        raise where.error("a term cannot have a slot", "move it to a rule file")
    return shapes


def _checked(rule: Rule) -> Rule:
    if not _CLASS_NAME.fullmatch(rule.category):
        raise rule.where.error(f"'{rule.category}' is not a class name", "use letters and hyphens, and no final digit")
    if len(rule.sides) < 2:
        raise rule.where.error("there is nothing to translate into", "give at least two languages")
    if not rule.equations and not any(shape.slots for shapes in rule.sides.values() for shape in shapes):
        return rule
    (first, slots), *others = (
        (column, {frozenset(slot.name for slot in shape.slots) for shape in shapes})
        for column, shapes in rule.sides.items()
    )
    for column, other in others:
        if slots != other:
            has, lacks = (first, column) if slots - other else (column, first)
            names = min(sorted(unmatched) for unmatched in slots - other or other - slots)
            wording = f"with just {' '.join(f'{{{name}}}' for name in names)}" if names else "without slots"
            raise rule.where.error(
                f"{has} has a wording {wording} and {lacks} has none",
                "give both the same slots, optional in the same way",
            )
    for text, where in rule.equations:
        read_equation(text, dict.fromkeys(frozenset().union(*slots), 1), where)
    return rule
