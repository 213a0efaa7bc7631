"""Laying corrections over a sentence's words, and letting the trained stages fill in the rest."""

from collections.abc import Sequence

from analysis.reanalysers.examples.matching import Span, letters, overlaps
from analysis.reanalysers.examples.trees import ancestors
from analysis.reanalysers.examples.universal import usual_xpos
from analysis.trained.analyser import Analyser, Analysis
from analysis.trained.words import ROOT, Word
from lexicons.languages import find_language
from lexicons.languages.folding import fold


def laid_over(stored: Sequence[Word], spans: Sequence[Span], words: Sequence[Word]) -> list[Word]:
    """A stored word's columns for each of `words`. They are the same words, unless a user's term joins or cuts some:
    then a word takes the place of the highest that it overlaps. Other final marks go under the root."""
    heads = [word.head for word in stored]
    covered = [[slot for slot, span in enumerate(spans) if overlaps(span, word[1:3])] for word in words]
    holders = {slot: place for place, slots in reversed(list(enumerate(covered))) for slot in slots} | {ROOT: ROOT}
    corrections = []
    for place, (word, slots) in enumerate(zip(words, covered, strict=True)):
        blank = Word(*word[:4])
        if not slots:
            corrections.append(blank._replace(head=holders[heads.index(ROOT)], relation="punct"))
            continue
        slot = min(slots, key=lambda slot: len(ancestors(heads, slot)))
        if holders[slot] != place:
            corrections.append(blank._replace(head=holders[slot], relation="dep"))
        else:
            lemma = stored[slot].lemma if spans[slot] == word[1:3] else ""
            corrections.append(stored[slot]._replace(lemma=lemma, head=holders[heads[slot]]))
    return corrections


def completed(words: Sequence[Word], corrections: Sequence[Word], analyser: Analyser, family: str) -> Analysis:
    guessed = retagged(words, corrections, analyser, family)
    tree = [_corrected(word, correction, family) for word, correction in zip(guessed, corrections, strict=True)]
    return Analysis(tree, analyser.labeller.frames(tree))


def retagged(words: Sequence[Word], corrections: Sequence[Word], analyser: Analyser, family: str) -> list[Word]:
    """Tagged `words` with their tags corrected, and all that the later stages guess from those tags."""
    tree = []
    for word, correction in zip(words, corrections, strict=True):
        upos = correction.upos or word.upos
        xpos = correction.xpos or (word.xpos if upos == word.upos else usual_xpos(word.key, upos, family))
        tree.append(word._replace(upos=upos, xpos=xpos))
    for annotator in analyser.annotators[1:]:
        tree = annotator.annotate(tree)
    return tree


def _corrected(word: Word, correction: Word, family: str) -> Word:
    # A lemma that only repeats the word should follow the script and the placeholders of this sentence.
    is_cased = find_language(family).writing.is_cased
    repeats = letters(correction.lemma) == letters(correction.form) and (not is_cased or len(word.form) == 1)
    if correction.lemma and not repeats:
        word = word._replace(lemma=correction.lemma, key=word.key if is_cased else fold(correction.lemma))
    guessed = word.relation if word.head == correction.head else "root" if correction.head == ROOT else "dep"
    features = correction.features or word.features
    return word._replace(features=features, head=correction.head, relation=correction.relation or guessed)
