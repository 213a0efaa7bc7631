"""Training English morphology on the English Web Treebank, with lemminflect's paradigms for the words it lacks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from analysis.english.lemmas import learn_edits
from analysis.english.morphology import KIND, TRAITS, VERSION, model_path, rules, tag_of, traits
from analysis.english.sources import inflections
from analysis.trained.conllu import read_treebank
from analysis.trained.discrimination.learner import finished, new_learner, slots_of, start_from_counts, train_classifier
from analysis.trained.tagging.features import lexical_keys, read_templates
from analysis.trained.words import Word
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array, pack_strings, save_arrays

_EPOCHS, _MARGIN, _COUNT_SCALE, _RARE, _SMALLEST = 5, 6.0, 1.0, 1, 0.5
_RARE_BUNDLE = 3


def train_morphology(data: Path, output: Path | None = None) -> Path:
    """Write morphology.npz into the folder `output`, or over the shipped model."""
    sentences = [sentence.words for sentence in read_treebank(data / "treebanks/en_ewt-ud-train.conllu.gz")]
    edits = learn_edits(_lemma_examples(sentences))
    arrays = {"endings": pack_strings(edits), "edits": pack_strings(edits.values()), **_feature_arrays(sentences)}
    save_arrays(model_path(output), KIND, VERSION, arrays)
    return model_path(output)


def own_features(word: Word) -> str:
    return "|".join(pair for pair in word.features.split("|") if pair.partition("=")[0] not in rules()["ignored"])


def _lemma_examples(sentences: Sequence[Sequence[Word]]) -> Iterator[tuple[str, str, str, str]]:
    attested = [word for words in sentences for word in words if word.lemma != "_" or word.form == "_"]
    # The lemma of a misspelt word is its correction, which would teach wrong endings.
    yield from ((w.form, w.key, tag_of(w), w.lemma) for w in attested if "Typo" not in w.features or w.upos == "AUX")
    known = {(word.key, tag_of(word)) for word in attested}
    for form, tag, lemma in _paradigm_examples():
        # lemminflect also has "under-go", which is no lemma of "underwent".
        if form.islower() and (form, tag) not in known and ("-" in form) == ("-" in lemma):
            yield form, fold(form), tag, lemma


def _paradigm_examples() -> Iterator[tuple[str, str, str]]:
    """Form, tag and lemma. lemminflect leaves out a participle that is the same as the past."""
    rows = [
        (form, tag, lemma)
        for form, kind, place, lemma in inflections()
        for tag in rules().get(kind, [])[place : place + 1]
    ]
    _, past, participle, *_ = rules()["verb"]
    has_participle = {lemma for _, tag, lemma in rows if tag == participle}
    yield from rows
    yield from ((form, participle, lemma) for form, tag, lemma in rows if tag == past and lemma not in has_participle)


def _feature_arrays(sentences: Sequence[Sequence[Word]]) -> dict[str, Array]:
    labelled = [(tag_of(word), own_features(word)) for words in sentences for word in words]
    common = {pair for pair, count in Counter(labelled).items() if count >= _RARE_BUNDLE}
    tags = {tag: row for row, tag in enumerate(sorted({tag for tag, _ in common}), start=1)}
    bundles = {bundle: number for number, bundle in enumerate(sorted({"", *(bundle for _, bundle in common)}))}
    allowed = np.zeros((len(tags) + 1, len(bundles)), np.bool_)
    allowed[0, bundles[""]] = True
    for tag, bundle in common:
        allowed[tags[tag], bundles[bundle]] = True
    has_choice = allowed.sum(axis=1) > 1
    chosen = [place for place, pair in enumerate(labelled) if pair in common and has_choice[tags[pair[0]]]]
    templates = read_templates("en", Path(__file__).with_name("morphology-templates.tsv"), TRAITS)
    keys = np.concatenate([lexical_keys(traits(words), templates) for words in sentences])[chosen]
    answers = np.array([bundles[labelled[place][1]] for place in chosen])
    learner = new_learner(keys, len(bundles), rare=_RARE)
    slots = slots_of(learner.model, keys)
    start_from_counts(learner, slots, answers, [0], _COUNT_SCALE)
    train_classifier(learner, slots, answers, _EPOCHS, _MARGIN)
    tables = {"templates": templates, "tagset": pack_strings(tags), "bundles": pack_strings(bundles)}
    return {**tables, "allowed": allowed, **finished(learner, _SMALLEST).arrays("features")}
