"""`mt domain coverage --interactive`: asking for each unknown word, the most frequent first."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from analysis.text.tokens import token_keys
from lexicons.errors import InputError, UsageError
from lexicons.languages import Language
from mt.coverage.gaps import Unknown
from mt.teaching.translations import Teacher
from sublanguages.authoring.probe import Probe
from sublanguages.format.domain import GOAL, Domain
from sublanguages.teaching.learner import Pair

_MOST_TRIED, _MOST_OFFERED = 3, 5


class Dialogue(NamedTuple):
    ask: Callable[[str], str]
    """Raises EOFError when the user has had enough."""
    tell: Callable[[str], None]


def ask_for(unknowns: Sequence[Unknown], teacher: Teacher, source: Language, target: Language, user: Dialogue) -> None:
    """Each is stored as it is answered."""
    if not teacher.domain.rules:
        raise UsageError(
            f"'{teacher.domain.manifest.name}' has no rules for terms to fit into; add words to lexicon.tsv"
        )
    probe = Probe(teacher.domain, source, target)
    user.tell("Type each translation. Enter skips one, and q stops.")
    for unknown in unknowns:
        if not probe.unknown(unknown.text):  # an earlier answer covered it
            continue
        user.tell(f"\n{unknown.text} ({len(unknown.sentences)}×), as in: {unknown.sentences[0]}")
        try:
            if (translation := user.ask(f"  {target.name}: ").strip()) == "q":
                break
            classes = _likely_classes(unknown, probe, teacher.domain) if translation else []
            if translation and _teach(Pair(source, target, unknown.text, translation), classes, teacher, user):
                probe = Probe(teacher.domain, source, target)
        except EOFError:
            break


def _teach(pair: Pair, classes: Sequence[str], teacher: Teacher, user: Dialogue) -> bool:
    offer = f" [{classes[0]}]{''.join(f', or {name}' for name in classes[1:])}" if classes else " (Enter skips it)"
    while category := user.ask(f"  Class{offer}: ").strip() or next(iter(classes), ""):
        try:
            lines = list(teacher.teach(pair._replace(category=category)).lines())
        except UsageError as error:  # a slip in the class is worth another try
            user.tell(f"  {error}")
            continue
        except InputError as error:
            user.tell(f"  {error}")
            return False
        user.tell("\n".join(f"  {line}" for line in lines))
        return True
    return False


def _likely_classes(unknown: Unknown, probe: Probe, domain: Domain) -> list[str]:
    """Those that would make most of its sentences parse, and of equals, the open ones and then the largest."""
    manifest = domain.manifest
    sizes = Counter(
        rule.category for rule in domain.rules if not any(s.slots for side in rule.sides.values() for s in side)
    )
    classes = [name for name, _ in sizes.most_common() if name not in (GOAL, manifest.patchwork)]
    preferred = [*(manifest.name_classes if unknown.text[0].isupper() else ()), *manifest.open_classes]

    def fitting() -> Iterator[str]:
        for sentence in list(dict.fromkeys(unknown.sentences))[:_MOST_TRIED]:
            for name in dict.fromkeys([*preferred, *classes]):
                yield from [name] if probe.parses_with(sentence, token_keys(unknown.text), name) else []

    return ([name for name, _ in Counter(fitting()).most_common()] or list(dict.fromkeys(preferred)))[:_MOST_OFFERED]
