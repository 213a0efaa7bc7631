"""What a domain gets right now, and would get wrong with some new rules."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from analysis.text.sentences import split_sentences
from lexicons.errors import Location
from sublanguages.authoring.examples import Example, examples_of
from sublanguages.authoring.readings import spelling
from sublanguages.format.domain import GOAL, Domain
from sublanguages.teaching.trial import Trial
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
        shapes = (shape for rule in new for shape in before.domain.columns.sources(rule.sides, source))
        if any(all(spelling(words[0].text) in spelling(text) for words in shape.words) for shape in shapes):
            now = after.says(text, category, source, target).text
            if not is_right(now, wanted) and is_right(old := before.says(text, category, source, target).text, wanted):
                yield Regression(where, text, old, now)
