"""Segmenting everyday sentences for training, since the treebanks have few.

A model trained on encyclopaedia text expects many unknown words, and invents them in conversation: 条鱼, 能来. A
sentence without names hardly ever has one, so its best segmentation into established words is nearly always right.
"""

import re
from collections.abc import Iterable, Iterator

from analysis.chinese.segmentation.units import symbols_of
from analysis.chinese.segmentation.vocabulary import Vocabulary
from analysis.chinese.segmenter import Segmenter
from analysis.trained.conllu import Annotated

_NAME = re.compile(r"\w,? [A-Z][a-z]")
_CHOICES = 8


def label_everyday(pairs: Iterable[list[str]], segmenter: Segmenter, vocabulary: Vocabulary) -> Iterator[Annotated]:
    """From English-Chinese pairs. Capitals in the English show which have names."""
    for english, chinese, *_ in pairs:
        if _NAME.search(english):
            continue
        for words, _ in segmenter.best(chinese, _CHOICES):
            if words and all(not word.features and vocabulary.is_established(symbols_of(word.key)) for word in words):
                yield Annotated(words, chinese, [], [])
                break
