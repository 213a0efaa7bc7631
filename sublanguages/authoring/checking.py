"""Checking a domain. What it inherits is loaded and used, but only its own rules are judged."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import permutations
from pathlib import Path

from analysis.grammar.notation import symbol_of
from lexicons.errors import DataError
from lexicons.languages import find_language
from lexicons.languages.cues import missing_checks
from sublanguages.authoring.examples import Examples
from sublanguages.authoring.findings import Finding, Report
from sublanguages.format.domain import GOAL, Domain, Manifest
from sublanguages.format.inheritance import Wording, wordings
from sublanguages.format.loading import classes_used, load_domain
from sublanguages.format.mistakes import Mistakes
from sublanguages.format.models import inherited_models
from transfer.synchronous.rules import Rule, member_class


def check_domain(folder: Path) -> Report:
    mistakes = Mistakes(tolerant=True)
    try:
        domain = load_domain(folder, mistakes)
    except DataError as error:  # nothing can be read without the manifest
        return Report([Finding.of(error)])
    manifest = domain.manifest
    own = [rule for rule in domain.rules if rule.layer >= len(manifest.folders) - 1]
    findings = [*_missing_languages(domain, own), *_missing_checks(manifest)]
    for source, target in permutations({language.family for language in manifest.listed()}, 2):
        with mistakes:
            inherited_models(manifest.folders, source, target)
    tried = 0
    if not mistakes.lost_a_file:  # or else everything that leans on that file would be blamed
        findings += _unreachable(domain, own, mistakes)
        findings += _endless(domain, own, mistakes)
        with mistakes:
            examples = Examples(domain)
            findings += [finding for rule in own for finding in examples.findings(rule)]
            tried = sum(len(rule.examples) for rule in own)
    findings += map(Finding.of, mistakes.found)
    return Report(sorted(set(findings)), len({rule.where for rule in own}), tried)


def _missing_languages(domain: Domain, rules: Sequence[Rule]) -> Iterator[Finding]:
    """A rule may be for one variety of a language alone. So may a term, if another row gives the rest."""
    languages = domain.manifest.listed()

    def written(rule: Rule) -> set[str]:
        return {each.tag for each in languages if domain.columns.target(rule.sides, each) in rule.sides}

    given: dict[Wording, set[str]] = defaultdict(set)
    for rule in domain.rules:
        for wording in wordings(rule):
            given[wording] |= written(rule)
    for rule in rules:
        families = {domain.columns.language(column).family for column in rule.sides}
        if rule.where.file.endswith(".yaml") and families >= {language.family for language in languages}:
            continue
        covered = written(rule).union(*(given[wording] for wording in wordings(rule)))
        if lacking := [each.tag for each in languages if each.tag not in covered]:
            problem = f"this '{rule.category}' is missing in {', '.join(lacking)}"
            columns = " or ".join(dict.fromkeys(find_language(tag).family for tag in lacking))
            yield Finding.of(
                rule.where.error(problem, f"add it under {columns}, or shorten 'languages' in domain.yaml")
            )


def _missing_checks(manifest: Manifest) -> Iterator[Finding]:
    for language in manifest.listed():
        if missing := missing_checks(language):
            problem = f"{' and '.join(missing)} cannot be checked in {language.name}, as mt lacks its words for them"
            fix = "give an example for each rule that has one"
            yield Finding.of(manifest.places["languages"].error(problem, fix), is_error=False)


def _unreachable(domain: Domain, rules: Sequence[Rule], mistakes: Mistakes) -> Iterator[Finding]:
    uses = defaultdict(set, {name: set(used) for name, used in mistakes.classes.items()})
    for rule in domain.rules:
        uses[rule.category].update(name for used in classes_used(rule) for name in (used, member_class(used)))
    reached: set[str] = set()
    found = {GOAL, *domain.manifest.fragments, domain.manifest.patchwork}
    while found:
        reached |= found
        found = {name for each in found for name in uses[each]} - reached
    for name, rule in _first_of_each_class(rules).items():
        if name not in reached:
            fix = f"use {{{name}}} in a rule that '{GOAL}' leads to, or remove it"
            yield Finding.of(rule.where.error(f"the class '{name}' is unreachable", fix), is_error=False)


def _endless(domain: Domain, rules: Sequence[Rule], mistakes: Mistakes) -> Iterator[Finding]:
    """Classes whose recursion never comes down to words."""
    needs = defaultdict(set)
    for rule in domain.rules:
        for shape in next(iter(rule.sides.values())):
            needs[rule.category].add(frozenset(symbol_of(slot.name) for slot in shape.slots))
    endless = set(needs) - set(mistakes.classes)
    while found := {name for name in endless if any(map(endless.isdisjoint, needs[name]))}:
        endless -= found
    for name, rule in _first_of_each_class(rules).items():
        if name in endless:
            problem = f"the class '{name}' matches nothing, as each of its rules needs a class that never ends"
            yield Finding.of(rule.where.error(problem, "add a rule or term without such a slot"), is_error=False)


def _first_of_each_class(rules: Sequence[Rule]) -> dict[str, Rule]:
    return {rule.category: rule for rule in reversed(rules)}
