"""What a domain gets right now, and would get wrong with some new rules."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from analysis.text.sentences import split_sentences
from lexicons.errors import Location
from lexicons.languages import Language
from sublanguages.authoring.examples import Example, examples_of
from sublanguages.authoring.readings import spelling
from sublanguages.authoring.trial import Trial
from sublanguages.format.domain import GOAL, Domain
from transfer.synchronous.rules import Rule


class Regression(NamedTuple):
    where: Location
    text: str
    before: str
    after: str

    def __str__(self) -> str:
        return f'{self.where}: "{self.text}" would become "{self.after}" instead of "{self.before}"'


def own_examples(domain: Domain) -> Iterator[Example]:
    """A parent's are left out, since a domain extends another in order to word things differently."""
    own = (rule for rule in domain.rules if rule.layer >= len(domain.manifest.folders) - 1)
    return (example for rule in own for example in examples_of(rule, domain))


def corrected_sentences(domain: Domain) -> Iterator[Example]:
    """Each wants a part of its correction, which may be a whole notice."""
    for each in domain.corrections:
        for sentence in split_sentences(each.text):
            yield Example(GOAL, each.source, sentence.body, each.target, each.translation, each.where)


def regressions(
    examples: Iterable[Example], before: Trial, after: Trial, new: Sequence[Rule], whole: bool = True
) -> Iterator[Regression]:
    """Without `whole`, a translation is right if it is part of what is wanted."""

    def is_right(text: str, wanted: str) -> bool:
        return spelling(text) == spelling(wanted) if whole else bool(text) and spelling(text) in spelling(wanted)

    for category, source, text, target, wanted, where in examples:
        if may_apply(new, text, source, before.domain):
            now = after.says(text, category, source, target).text
            if not is_right(now, wanted) and is_right(old := before.says(text, category, source, target).text, wanted):
                yield Regression(where, text, old, now)


def changes(before: Trial, after: Trial, new: Sequence[Rule]) -> Iterator[Regression]:
    """The stored sentences, a parent's examples too, that the rules translated and now translate otherwise."""
    domain = before.domain
    examples = (example for rule in domain.rules for example in examples_of(rule, domain))
    for category, source, text, target, _, where in (*examples, *corrected_sentences(domain)):
        if may_apply(new, text, source, domain):
            old, now = (trial.says(text, category, source, target).text for trial in (before, after))
            if old and spelling(old) != spelling(now):
                yield Regression(where, text, old, now)


def may_apply(rules: Sequence[Rule], text: str, source: Language, domain: Domain) -> bool:
    """A quick test: whether the text has all the words of some rule."""
    spelt = spelling(text)
    shapes = (shape for rule in rules for shape in domain.columns.sources(rule.sides, source))
    return any(all(any(spelling(each.text) in spelt for each in words) for words in shape.words) for shape in shapes)
