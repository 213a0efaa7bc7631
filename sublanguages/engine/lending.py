"""What a domain's grammar lends to open text: its terms, and its n-gram model."""

from collections import Counter
from collections.abc import Iterator

from lexicons.dictionary import has_dictionary
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import to_simplified
from lexicons.languages.english.inflection import bases
from sublanguages.format.domain import GOAL, Domain
from sublanguages.format.models import inherited_models
from transfer.synchronous.rules import Rule
from transfer.synchronous.template import Text
from transfer.terms.steering import DomainTerm, Steering


def steering_of(domain: Domain, source: Language, target: Language) -> Steering:
    models = inherited_models(domain.manifest.folders, source.family, target.family)
    times_seen: Counter[tuple[str, str]] = Counter()
    for (category, _, written), count in models.counts.items():
        times_seen[category, written] += round(count)
    terms: dict[str, list[DomainTerm]] = {}
    layers: dict[str, float] = {}
    for rule in sorted(domain.rules, key=lambda rule: -rule.layer):
        for text, translation in _wordings(rule, domain, source, target):
            if layers.setdefault(text, rule.layer) == rule.layer:  # a child's term hides its parent's
                is_verb = "base" in rule.features.get("form")
                seen = times_seen[rule.category, translation]
                terms.setdefault(text, []).append(DomainTerm(text, to_simplified(translation), is_verb, seen))
    return Steering((term for alike in terms.values() for term in alike), models.ngrams, target)


def _wordings(rule: Rule, domain: Domain, source: Language, target: Language) -> Iterator[tuple[str, str]]:
    """Each source wording of a term, with the first that it writes in the target."""
    forms = rule.features.get("form")
    if not forms.isdisjoint(("present", "ing", "past", "done")) or rule.category in (GOAL, domain.manifest.patchwork):
        return
    translations = [text for text, is_written in _texts(rule, target) if is_written]
    for text, is_written in _texts(rule, source) if translations else ():
        # What a verb only understands is too loose for open text, where "leave" is not 遠離.
        if is_written or "base" not in forms:
            yield text, translations[0]
            yield from ((singular, translations[0]) for singular in _singulars(text, source))


def _texts(rule: Rule, language: Language) -> list[Text]:
    shapes = [shape for shape in rule.sides.get(language.family, ()) if not shape.slots]
    return [Text(text, written and shape.written) for shape in shapes for text, written in shape.words[0] if text]


def _singulars(text: str, language: Language) -> list[str]:
    """A grammar may have only "showers", and the analyser looks a word up by its lemma."""
    before, space, last = text.rpartition(" ")
    if not (last.isascii() and last.islower() and has_dictionary(language.family)):
        return []
    return [before + space + base for base in bases(last, "plural")]
