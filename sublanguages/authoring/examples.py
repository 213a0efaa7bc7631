"""Running the examples of a domain's rules in both directions."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import permutations
from pathlib import Path
from typing import NamedTuple

from analysis.grammar import Node
from analysis.text.tokens import FULL_STOPS
from generation.text.orthography import orthography_of
from lexicons.errors import Location
from lexicons.languages import Language
from sublanguages.authoring.choices import differ_in_negation, paired_choice
from sublanguages.authoring.findings import Finding
from sublanguages.authoring.probe import Probe
from sublanguages.authoring.readings import Readings, Sample, spelling
from sublanguages.authoring.trial import Trial
from sublanguages.format.domain import GOAL, Domain
from transfer.synchronous.rules import Rule
from transfer.synchronous.template import is_written

_SHOWN = 6


class Example(NamedTuple):
    """In one direction."""

    category: str
    source: Language
    text: str
    target: Language
    wanted: str
    where: Location


def examples_of(rule: Rule, domain: Domain) -> Iterator[Example]:
    """In every direction but the closed one of a one-way rule."""
    for texts, where in rule.examples:
        sides = [(_language(column, domain), text) for column, text in texts.items()]
        for (source, text), (target, wanted) in permutations(sides, 2):
            targets = rule.sides.get(domain.columns.target(rule.sides, target), ())
            is_served = domain.columns.sources(rule.sides, source) and any(map(is_written, targets))
            if source.family != target.family and is_served:
                yield Example(rule.category, source, text, target, wanted, where)


def _language(column: str, domain: Domain) -> Language:
    return domain.manifest.styled(domain.columns.language(column))


class Examples:
    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        self._probe = cache(lambda source, target: Probe(domain, source, target))
        self._trial = Trial(domain)
        self._attested: set[tuple[str, str]] = set()
        # Some mistakes show only when the grammar is compiled, whether or not it has examples.
        by_family = {language.family: language for language in reversed(domain.manifest.listed())}
        for source, target in permutations(by_family.values(), 2):
            self._probe(source, target)
            counts = self._trial.models(source.family, target.family).counts
            self._attested.update((category, wording) for category, _, wording in counts)

    def findings(self, rule: Rule) -> Iterator[Finding]:
        for texts, where in rule.examples:
            if len({_language(column, self._domain).family for column in texts}) < 2:
                yield Finding.of(where.error("the example is in one language", "give its translation too"))
        if slip := paired_choice(rule, self._domain, self._attested):
            yield slip
        for example in examples_of(rule, self._domain):
            yield from self._tried(example, has_slip=slip is not None)

    def _tried(self, example: Example, has_slip: bool) -> Iterator[Finding]:
        category, source, text, target, wanted, where = example
        probe = self._probe(source, target)
        if not (roots := probe.parses(text, category)):
            problem = f"the example \"{text}\" does not parse as '{category}'"
            yield Finding.of(where.error(problem, _reason(probe, text, category)))
            return
        readings = Readings(roots, probe.grammar.transfers)
        shown = _quoted(readings.samples(), target)
        is_sampled = any(spelling(wanted) == spelling(written[1:-1]) for written in shown)
        if not (is_sampled or readings.include(wanted)):
            problem = f'the example "{text}" gives {shown[0]}, never "{wanted}"'
            yield Finding.of(where.error(problem, "mend the example or the rule"))
            return
        output = self._trial.says(text, category, source, target).text
        is_other = spelling(output) != spelling(wanted)
        mismatch = f'the example "{text}" comes out as "{output}", not "{wanted}"'
        if is_other and (has_slip or differ_in_negation([output, wanted], target)):
            yield Finding.of(where.error(mismatch, "write a rule for each meaning"))
        elif len(rivals := _competing(example, roots, probe).samples()) > 1:
            problem = f'the example "{text}" is ambiguous: {" or ".join(_quoted(rivals, target))}'
            yield Finding.of(where.error(problem, _difference(*rivals)), is_error=False)
        elif is_other:
            fix = "if both are right, give that one; if not, mark the unwanted wording with ~"
            yield Finding.of(where.error(mismatch, fix), is_error=False)


def _quoted(samples: Sequence[Sample], language: Language) -> list[str]:
    return [f'"{orthography_of(language).write(list(each.phrases), opens_sentence=False)}"' for each in samples]


def _competing(example: Example, roots: Sequence[Node], probe: Probe) -> Readings:
    """The parses with the features of the wanted one. The rule above decides between "weaken" and "weakening"."""
    transfers = probe.grammar.transfers
    if example.category != GOAL:
        for root in roots:
            alone = Readings([root], transfers)
            if alone.include(example.wanted):
                return alone
    return Readings(roots, transfers)


def _reason(probe: Probe, text: str, category: str) -> str:
    if text.endswith(FULL_STOPS) and probe.parses(text[:-1], category):
        return "leave out the final full stop"
    if unknown := probe.unknown(text):
        return f"no rule or term has: {' '.join(text[token.start : token.end] for token in unknown)}"
    if category == GOAL and (stop := probe.stop(text)).rest and stop.expected:
        return f'at "{stop.rest}", expected {", ".join(stop.expected[:_SHOWN])}'
    return "check the order of its words, and the equations under 'where'"


def _difference(first: Sample, second: Sample) -> str:
    places = sorted((Path(where.file).name, where.line) for where in first.rules ^ second.rules)
    if not places:
        return "the same rules apply in two ways, so narrow one with 'where'"
    return f"if one is wrong, narrow {' or '.join(f'{file}:{line}' for file, line in places[:_SHOWN])}"
