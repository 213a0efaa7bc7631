"""Lin, Chiang and Su's tagging experiment on the Brown corpus, and the shipped models on the treebanks' dev files."""

import re
import tarfile
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
from measuring import data_folder, print_table

from analysis.english.morphology import Morphology
from analysis.english.morphology_training import own_features
from analysis.english.tokens import EnglishTokenizer
from analysis.trained.conllu import read_treebank
from analysis.trained.discrimination.learner import (
    Learner,
    finished,
    new_learner,
    shuffled,
    slots_of,
    start_from_counts,
)
from analysis.trained.discrimination.model import NO_KEY, UNIT, Model, atom, score_all
from analysis.trained.tagging import Tagger
from analysis.trained.tagging.features import HINTS, TAGS, Describer, lexical_keys, read_templates
from analysis.trained.tagging.hints import hint_arrays
from analysis.trained.tagging.search import CUES, RULED_OUT, best_tags
from analysis.trained.tagging.sequences import Examples, learn, path_keys
from analysis.trained.tagging.training import MERGED_CONTEXT
from analysis.trained.words import Word
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array

NEVER = 10**9
"""As a limit of rarity, it leaves a template without parameters."""
TRIGRAMS, MERGED, ALL_CONTEXT = (NEVER, 0, NEVER, NEVER), (NEVER, 20, NEVER, NEVER), (0, 20, 5, 5)
COUNT_SCALE, MARGIN, EPOCHS = 4.0, 8.0, 3
TYPOGRAPHY = re.compile(r"^fw-|-(?:tl|hl|nc)")
"""Marks of foreign words, titles, headlines and citations. Without them the tag set is about the paper's 187."""


def read_brown(path: Path) -> list[list[tuple[str, str]]]:
    with tarfile.open(path) as archive:
        files = {m.name: archive.extractfile(m).read() for m in archive if re.search(r"/c[a-r]\d\d$", m.name)}
    lines = (line.split() for name in sorted(files) for line in files[name].decode().splitlines())
    tokens = ([token.rpartition("/") for token in line] for line in lines if line)
    return [[(form, TYPOGRAPHY.sub("", tag)) for form, _, tag in line] for line in tokens]


class Brown:
    """The sentences in a seeded random order, the first four fifths for training. The dictionary covers them all."""

    def __init__(self, path: Path) -> None:
        sentences = read_brown(path)
        sentences = [sentences[number] for number in shuffled(len(sentences), 0)]
        tagged = [pair for sentence in sentences for pair in sentence]
        self.forms = [form for form, _ in tagged]
        tagset, self.answers = np.unique([tag for _, tag in tagged], return_inverse=True)
        self.answers, self.classes = self.answers.astype(np.int32), len(tagset)
        self.bounds = np.cumsum([0, *map(len, sentences)])
        self.split = len(sentences) * 4 // 5
        listed = defaultdict(set)
        for form, answer in zip(self.forms, self.answers.tolist(), strict=True):
            listed[form].add(answer)
        rows: dict[frozenset[int], int] = {}
        entries = {form: rows.setdefault(frozenset(tags), len(rows)) for form, tags in listed.items()}
        self.entries = np.array([entries[form] for form in self.forms], np.int32)
        self.dictionary = np.full((len(rows), self.classes), RULED_OUT, np.float32)
        for tags, row in rows.items():
            self.dictionary[row, list(tags)] = 0
        self.is_ambiguous = ((self.dictionary == 0).sum(axis=1) > 1)[self.entries]

    def word_keys(self) -> Array:
        """The paper's one lexical feature, and an empty column where the search expects its second cue."""
        return np.array([(atom(form) % 0x7FFFFFFF + 1, NO_KEY) for form in self.forms], np.int32)

    def full_keys(self) -> Array:
        """The shipped English templates. The only hint is the dictionary entry, as the ambiguity class."""
        describer = Describer({key: array for name in HINTS for key, array in hint_arrays(name, {}).items()})
        words = {form: Word(form, 0, 0, fold(form)) for form in set(self.forms)}
        traits = describer.traits([words[form] for form in self.forms])
        traits[:, TAGS] = self.entries
        templates = read_templates("en")
        return np.concatenate([lexical_keys(rows, templates) for rows in np.split(traits, self.bounds[1:-1])])

    def run(self, keys: Array, rarity: tuple[int, ...], epochs: int, margin: float = MARGIN, rare: int = 0) -> str:
        end, bounds = self.bounds[self.split], self.bounds[: self.split + 1]
        cues, answers = keys[:, :CUES].copy(), self.answers[:end]
        keys = np.where(self.is_ambiguous[:, None], keys, NO_KEY)  # other words have no choice to score
        histories = path_keys(bounds, cues, answers)
        lexical = new_learner(keys[:end], self.classes, rare=rare)
        context = new_learner(histories, self.classes, MERGED_CONTEXT if rarity[1] else (), rarity)
        slots = slots_of(lexical.model, keys[:end])
        from_counts(lexical, slots, answers, 0)
        from_counts(context, slots_of(context.model, histories), answers, 1)
        learn(lexical, context, Examples(bounds, cues, slots, answers, self.entries, self.dictionary), epochs, margin)
        return self._accuracy(finished(lexical), finished(context), keys, cues)

    def _accuracy(self, lexical: Model, context: Model, keys: Array, cues: Array) -> str:
        found = []
        for start, end in zip(self.bounds[self.split : -1], self.bounds[self.split + 1 :], strict=True):
            scores = self.dictionary[self.entries[start:end]] * UNIT
            score_all(lexical, keys[start:end], scores)
            found.append(best_tags(context, cues[start:end], scores, np.inf))
        first = self.bounds[self.split]
        return percent((np.concatenate(found) == self.answers[first:])[self.is_ambiguous[first:]])


def from_counts(learner: Learner, slots: Array, answers: Array, template: int) -> None:
    """Log probabilities proper. The learner centres each feature's weights, which would favour some tag histories."""
    start_from_counts(learner, slots, answers, [template], 1.0)
    weights = learner.model.weights.reshape(-1, int(learner.model.classes.max()) + 1)
    counted = weights.any(axis=1)
    logs = weights[counted] - np.log(np.exp(weights[counted]).sum(axis=1, keepdims=True))
    # A history that was never seen has no slot and scores 0, so 0 must mean that all tags are alike.
    weights[counted] = COUNT_SCALE * (logs + np.log(weights.shape[1]))


def percent(outcomes: Array | list[bool]) -> str:
    return f"{100 * np.mean(outcomes):.2f}"


def brown_table(data: Path) -> None:
    brown = Brown(data / "benchmark-only/brown.tar.xz")
    print(f"Brown: {len(brown.forms):,} words, {brown.classes} tags, {percent(brown.is_ambiguous)}% ambiguous\n")
    keys = brown.word_keys()
    rows = [
        ("Trigrams from counts", brown.run(keys, TRIGRAMS, 0), "91.44"),
        ("After learning", brown.run(keys, TRIGRAMS, EPOCHS), "93.60"),
        ("After merging", brown.run(keys, MERGED, EPOCHS), "95.05"),
        ("With our feature templates", brown.run(brown.full_keys(), ALL_CONTEXT, 2, margin=40.0, rare=5), ""),
    ]
    print_table(("Ambiguous words right, %", "Ours", "Paper"), rows)


def tagging_rows(language: str, path: Path) -> list[tuple[str, str]]:
    tagger = Tagger.load(language)
    pairs = [pair for s in read_treebank(path) for pair in zip(s.words, tagger.annotate(s.words), strict=True)]
    return [
        (f"{language} UPOS", percent([right.upos == found.upos for right, found in pairs])),
        (f"{language} XPOS", percent([right.xpos == found.xpos for right, found in pairs])),
    ]


def english_rows(path: Path) -> list[tuple[str, str]]:
    sentences = read_treebank(path)
    tokenizer, tagger, morphology = EnglishTokenizer(), Tagger.load("en"), Morphology.load()
    morphology.annotate(tagger.annotate(tokenizer.words("Load the compiled code.")))
    start = time.process_time()
    count = sum(len(morphology.annotate(tagger.annotate(tokenizer.words(s.text)))) for s in sentences)
    speed = count / (time.process_time() - start)
    shared = sum(len({w[:3] for w in s.words} & {w[:3] for w in tokenizer.words(s.text)}) for s in sentences)
    pairs = [p for s in sentences for p in zip(s.words, morphology.annotate(tagger.annotate(s.words)), strict=True)]
    return [
        ("en tokens, F1", f"{200 * shared / (count + len(pairs)):.2f}"),
        ("en lemmas, predicted tags", percent([right.lemma == found.lemma for right, found in pairs])),
        ("en features, predicted tags", percent([own_features(right) == found.features for right, found in pairs])),
        ("en text to features, words a second", f"{speed:,.0f}"),
    ]


def main() -> None:
    data = data_folder(__doc__)
    english, chinese = (data / f"treebanks/{name}-ud-dev.conllu.gz" for name in ("en_ewt", "zh_gsd"))
    rows = [*tagging_rows("en", english), *tagging_rows("zh", chinese), *english_rows(english)]
    print_table(("Shipped models on the dev files", "Ours"), rows)
    print()
    brown_table(data)


if __name__ == "__main__":
    main()
