"""From aligned sentences to rules, each with whether the pairs bear it out."""

from collections.abc import Callable, Mapping, Sequence

from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from sublanguages.learning.aligning import SentencePair
from sublanguages.learning.association import Association
from sublanguages.learning.clauses import Clauses
from sublanguages.learning.constituents import Constituents
from sublanguages.learning.cycles import without_cycles
from sublanguages.learning.evidence import Evidence
from sublanguages.learning.hints import Hint
from sublanguages.learning.induction import Induction
from sublanguages.learning.linking import Aligned
from sublanguages.learning.naming import Naming
from sublanguages.learning.repetition import Lists
from sublanguages.learning.rules import LearnedRule, merged
from sublanguages.learning.trust import Trust
from sublanguages.learning.units import Units


def induced(
    sentences: Sequence[SentencePair],
    hints: Sequence[Hint],
    languages: tuple[Language, Language],
    earlier: Mapping[str, set[str]],
    advance: Callable[[], None],
) -> tuple[list[LearnedRule], Trust]:
    """`earlier` is for `Naming.named`, and `advance` is called after each stage of the induction."""
    pairs = [_in_full(sentence.aligned, languages) for sentence in sentences]
    association = Association(pairs, common_words_of(languages[0]))
    pairs = list(map(association.relinked, pairs))
    whole = [pair for pair, sentence in zip(pairs, sentences, strict=True) if sentence.is_whole]
    clauses = Clauses(whole)
    evidence = Evidence((clause.aligned for clause in clauses.all), languages, hints)
    induction = Induction(clauses.as_rules(), evidence, Constituents(whole, languages))
    for _ in induction.run():
        advance()
    naming = Naming(languages[0], lambda unit: evidence.is_content(unit, 0))
    rules = naming.named(merged(clauses.joined(induction.rules)), earlier)
    rules = list(without_cycles(merged(map(Lists(languages).found_in, rules))))
    return rules, Trust(rules, evidence, languages)


def _in_full(pair: Aligned, languages: Sequence[Language]) -> Aligned:
    return Aligned(_unelided(pair.first, languages[0]), _unelided(pair.second, languages[1]), pair.links)


def _unelided(units: Units, language: Language) -> Units:
    """With the key "de" for "d'", so that "de pluie" and "d'averses" have one context."""
    forms = language.writing.liaison.forms if language.writing.liaison else {}
    full_forms = {short: full for full, short in forms.items() if list(forms.values()).count(short) == 1}
    return tuple(unit._replace(key=full_forms[unit.key]) if unit.key in full_forms else unit for unit in units)
