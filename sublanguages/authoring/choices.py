"""A common slip in a rule: `(open|closed)` or `[not]` on both sides, in the belief that the choices go together.

They do not. The alternatives within a rule all mean the same, so whichever is read, the likeliest is written.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import islice

from analysis.text.tokens import token_keys
from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.languages.folding import fold
from sublanguages.authoring.findings import Finding
from sublanguages.format.domain import Domain
from transfer.synchronous.rules import Rule
from transfer.synchronous.template import Shape, Slot, spell_out

_MOST_WORDINGS = 50
"""Of one shape. A slip shows among the first few."""


def paired_choice(rule: Rule, domain: Domain, attested: Collection[tuple[str, str]]) -> Finding | None:
    """`attested` holds each class and wording that the domain's corpus has. Counts choose between those."""
    choices: dict[str, list[str]] = {}
    negated: set[str] = set()
    is_attested = False
    for column, shapes in rule.sides.items():
        language = domain.columns.language(column)
        for wordings in _rival_wordings(shapes):
            choices.setdefault(language.family, wordings)
            is_attested |= any((rule.category, wording) in attested for wording in wordings)
            if differ_in_negation(wordings, language):
                negated.add(language.family)
    if len(choices) == 1 and negated:
        problem = "one side may or may not have a negation, and gets the same translation either way"
        return Finding.of(rule.where.error(problem, "write a rule for each meaning"), is_error=False)
    if len(choices) < 2 or (is_attested and len(negated) < 2):
        return None
    first, second, *_ = next(iter(choices.values()))
    problem = f'both sides have a choice, but "{first}" and "{second}" get the same translation'
    fix = "write a rule for each meaning, or if they mean the same, mark all but one with ~ on one side"
    return Finding.of(rule.where.error(problem, fix), is_error=False)


def differ_in_negation(texts: Sequence[str], language: Language) -> bool:
    negation = cues_of(language).denies
    return len({bool(negation.search(fold(text))) for text in texts}) > 1


def _rival_wordings(shapes: Sequence[Shape]) -> list[list[str]]:
    """For each set of slots, the wordings that may be written, if they differ in more than order and punctuation."""
    by_slots: dict[frozenset[Slot], dict[frozenset[str], str]] = defaultdict(dict)
    for shape in shapes:
        for parts in islice(spell_out(shape), _MOST_WORDINGS):
            keys = token_keys(" ".join(part for part in parts if isinstance(part, str)))
            wording = " ".join(f"{{{part.name}}}" if isinstance(part, Slot) else part for part in parts)
            by_slots[frozenset(shape.slots)].setdefault(frozenset(filter(str.isalnum, keys)), wording)
    return [list(wordings.values()) for wordings in by_slots.values() if len(wordings) > 1]
