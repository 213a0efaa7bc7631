"""Whether a parse is safe to put in place of the trained parser's.

The grammar is small, and a general rule lets it misread many a sentence that it would otherwise reject.
So a lesson overrules the parser only in sentences like its example, and only in the words that it joins.
"""

from collections import defaultdict
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

from analysis.reanalysers.taught_syntax.conventions import is_spoken
from analysis.reanalysers.taught_syntax.derivation import Derivation
from analysis.reanalysers.taught_syntax.explaining import Explainer, trained_tree
from analysis.reanalysers.taught_syntax.grammar import Grammar
from analysis.reanalysers.taught_syntax.lexicon import OTHER_CLASS, Reading
from analysis.reanalysers.taught_syntax.rules import Rule
from analysis.reanalysers.taught_syntax.storage import Attachment, Lesson
from analysis.reanalysers.taught_syntax.theory import theory
from analysis.trained.words import Word

_ALIKE = 0.8


class _Outline(NamedTuple):
    skeleton: tuple[str, ...]
    """The categories of the words, less modifiers and prepositional phrases."""
    pauses: frozenset[str]
    """The punctuation inside it, which the grammar does not see."""
    retagged: frozenset[tuple[str, str]]
    """The unlikely changes of word class that the parse needs."""
    strands: bool
    """Whether a preposition is left without its object, which lets almost any phrase pass for a moved one."""

    @classmethod
    def of(cls, parse: Derivation, trained: Sequence[Word]) -> "_Outline":
        unlikely = (each for each in parse.words() if _is_unlikely(each, trained[each.place]))
        retagged = frozenset((trained[each.place].upos, each.word.upos) for each in unlikely)
        pauses = frozenset(word.form for word in trained[:-1] if not is_spoken(word.form)) - {"-", "'"}
        strands = any(node.category == "PP" and None in node.slots() for node in parse.nodes())
        return cls(tuple(_skeleton(parse)), pauses, retagged, strands)

    def is_like(self, example: "_Outline") -> bool:
        is_alike = SequenceMatcher(None, self.skeleton, example.skeleton).ratio() >= _ALIKE
        needs_no_more = self.pauses <= example.pauses and self.retagged <= example.retagged
        return is_alike and needs_no_more and self.strands <= example.strands


def _is_unlikely(reading: Reading, tagged: Word) -> bool:
    """The tagger often takes a participle for a noun or an adjective, and is otherwise to be trusted."""
    is_same_form = tagged.xpos in (reading.tag.name, *reading.tag.also)
    return not is_same_form and (reading.cost >= OTHER_CLASS or tagged.upos not in ("NOUN", "PROPN", "ADJ"))


def _skeleton(node: Derivation) -> list[str]:
    if node.category in theory().modifiers:
        return []
    if node.made_by is None or node.category in theory().alike:
        return [theory().alike.get(node.category, node.category)]
    return [category for daughter in node.daughters for category in _skeleton(daughter)]


class Warrant:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    @cached_property
    def _examples(self) -> dict[Lesson, list[_Outline]]:
        found: dict[Lesson, list[_Outline]] = defaultdict(list)
        for example in self._grammar.examples.values():
            trained = trained_tree(example.tree)
            if derivation := Explainer(self._grammar, trained).explain(example.tree):
                for lesson, _ in self._grammar.lessons(derivation):
                    found[lesson].append(_Outline.of(derivation, trained))
        return found

    def allows(self, parse: Derivation, tree: Sequence[Word], trained: Sequence[Word]) -> bool:
        lessons, outline = self._grammar.lessons(parse), _Outline.of(parse, trained)
        for lesson, _ in lessons:
            examples = self._examples[lesson]
            # What names its words is narrow enough already.
            if isinstance(lesson, Rule) and not lesson.is_lexical and not any(map(outline.is_like, examples)):
                return False
        if outline.retagged - {
            pair for lesson, _ in lessons for each in self._examples[lesson] for pair in each.retagged
        }:
            return False
        changed = {each.place for each in parse.words() if _arc(tree[each.place]) != _arc(trained[each.place])}
        joined = {part.content.place for _, parts in lessons for part in parts}
        preferred = {parts[0].content.place for lesson, parts in lessons if isinstance(lesson, Attachment)}
        # Where a modifier belongs is a guess that the trained parser makes better, unless it was taught.
        if any(_is_reattached(tree[place], trained[place]) for place in changed - preferred):
            return False
        return bool(changed & joined) and all(
            {tree[place].head, trained[place].head} & joined for place in changed - joined
        )


def _arc(word: Word) -> tuple[int, str, str]:
    return word.head, word.relation, word.upos


def _is_reattached(new: Word, old: Word) -> bool:
    return (
        new.xpos == old.xpos and new.relation != old.relation and {new.relation, old.relation} <= set(theory().movable)
    )
