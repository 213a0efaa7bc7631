"""The tagger's training sentences, with several treebanks brought to the conventions of the first."""

from collections import Counter, defaultdict
from itertools import chain
from pathlib import Path

from analysis.trained.conllu import read_treebank
from analysis.trained.words import Word
from lexicons.storage.tables import read_table

_RARE_TAG = 12
"""A pair of tags seen less often is mostly a typing slip in the text."""
_SETTLED = 8
"""After this many uses of a word, a tag that it never had is taken for another treebank's convention."""
_USUAL, _HARDLY = 0.2, 0.03


def training_sentences(language: str, data: Path) -> list[list[Word]]:
    rows = read_table(Path(__file__).with_name("treebanks.tsv"), ("language", "file"))
    paths = [data / "treebanks" / row["file"] for _, row in rows if row["language"] == language]
    main, *others = ([sentence.words for sentence in read_treebank(path)] for path in paths)
    conventions = _Conventions(main)
    sentences = [[conventions.common(word) for word in words] for words in main]
    return sentences + [words for other in others for words in conventions.adopted(other)]


class _Conventions:
    def __init__(self, sentences: list[list[Word]]) -> None:
        counts = Counter((word.upos, word.xpos) for words in sentences for word in words)
        self._tags = [tag for tag, count in counts.most_common() if count >= _RARE_TAG]
        self._uses: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        for words in sentences:
            for word in words:
                if counts[word.upos, word.xpos] >= _RARE_TAG:
                    self._uses[word.key][word.upos, word.xpos] += 1

    def common(self, word: Word) -> Word:
        """With a tag of the tag set: its own, or the likeliest that keeps its UPOS, if the set has that."""
        if (word.upos, word.xpos) in self._tags:
            return word
        choices = [tag for tag, _ in self._uses[word.key].most_common()] + self._tags
        upos, xpos = next((tag for tag in choices if tag[0] == word.upos), choices[0])
        return word._replace(upos=upos, xpos=xpos)

    def adopted(self, sentences: list[list[Word]]) -> list[list[Word]]:
        """Another treebank's sentences. A word that it treats differently is left untagged, and is only context."""
        theirs: dict[str, Counter[str]] = defaultdict(Counter)
        for word in chain.from_iterable(sentences):
            theirs[word.key][word.upos] += 1
        disputed = {key for key, uses in theirs.items() if self._disagrees(key, uses)}
        return [
            [word._replace(upos="", xpos="") if word.key in disputed else self.common(word) for word in words]
            for words in sentences
        ]

    def _disagrees(self, key: str, theirs: Counter[str]) -> bool:
        ours = Counter(upos for upos, _ in self._uses[key].elements())
        return _lacks(ours, theirs) or _lacks(theirs, ours)


def _lacks(uses: Counter[str], others: Counter[str]) -> bool:
    """Whether a well-attested word all but never has a tag that is usual for it elsewhere."""
    usual = (tag for tag, count in others.items() if count >= _USUAL * others.total())
    return uses.total() >= _SETTLED and any(uses[tag] < _HARDLY * uses.total() for tag in usual)
