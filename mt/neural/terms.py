"""The terms of a domain that a model's draft must use."""

from collections.abc import Iterator

from analysis.text.passage import Passage, Term
from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.domain import Domain
from transfer.terms.glossary import Glossary

_NOUNS = ("NOUN", "PROPN")


class DomainTerms:
    """Only what can stand as a noun does. With a stand-in for its verb, a sentence has no shape for a model to see."""

    def __init__(self, domain: Domain, engine: DomainEngine | None, source: Language, target: Language) -> None:
        self._engine = engine
        self._open_classes = domain.manifest.open_classes
        self._function_words = common_words_of(source)
        nouns = [
            words for words, tag in domain.lexicon if tag in _NOUNS and {source.family, target.family} <= set(words)
        ]
        self._nouns = Glossary(((words[source.family], words[target.family]) for words in nouns), source, target)

    def added_to(self, passage: Passage) -> Passage:
        """The user's own terms come first, then the domain's names and phrases, then its longest terms."""
        if self._engine:
            passage = self._engine.with_own_phrases(passage)
        terms = list(passage.terms)
        found = [*self._grammar_terms(passage), *self._nouns.find(passage.text)]
        for term in sorted(found, key=lambda term: term.start - term.end):
            if not any(each.start < term.end and term.start < each.end for each in terms):
                terms.append(term)
        return passage._replace(terms=sorted(terms))

    def _grammar_terms(self, passage: Passage) -> Iterator[Term]:
        """A domain that names its open classes has said which of its terms are things and not grammar."""
        if self._engine is None:
            return
        tokens = passage.tokens()
        for start, end, category, translations in self._engine.terms_in([token.key for token in tokens]):
            typed = passage.typed(tokens[start:end])
            is_content = len(typed) > 1 and any(map(str.isalpha, typed)) and typed.lower() not in self._function_words
            if translations and is_content and (category in self._open_classes or not self._open_classes):
                yield Term(tokens[start].start, tokens[end - 1].end, translations[0])
