"""Accuracy and speed of the trained pipeline on the treebanks' dev files."""

import time
from collections.abc import Sequence
from pathlib import Path

from measuring import data_folder, print_table

from analysis.trained.analyser import load_analyser
from analysis.trained.conllu import Annotated, read_treebank
from analysis.trained.roles.evaluation import score_outer_roles, score_roles
from analysis.trained.words import Word

DEV = {"en": "en_ewt-ud-dev.conllu.gz", "zh": "zh_gsd-ud-dev.conllu.gz"}


def word_f1(family: str, sentences: Sequence[Annotated]) -> float:
    right = total = 0
    for sentence in sentences:
        found = {(word.start, word.end) for word in load_analyser(family).tokenizer.words(sentence.text)}
        right += sum((word.start, word.end) in found for word in sentence.words)
        total += len(found) + len(sentence.words)
    return 200 * right / total


def accuracies(family: str, sentences: Sequence[Annotated]) -> dict[str, float]:
    """On given words, punctuation included. Relations are compared without subtypes, as in CoNLL 2018."""
    pairs = [
        pair
        for sentence in sentences
        for pair in zip(
            sentence.words,
            load_analyser(family).analyse_words([Word(*word[:4]) for word in sentence.words]).tree,
            strict=True,
        )
    ]
    views = {
        "UPOS": lambda word: word.upos,
        "LAS": lambda word: (word.head, word.relation.partition(":")[0]),
        "lemmas": lambda word: word.lemma,
    }
    return {name: 100 * sum(view(a) == view(b) for a, b in pairs) / len(pairs) for name, view in views.items()}


def speed(family: str, sentences: Sequence[Annotated]) -> float:
    analyser = load_analyser(family)
    analyser.analyse(sentences[0].text)  # loads the compiled code
    start = time.process_time()
    words = sum(len(analyser.analyse(sentence.text).tree) for sentence in sentences)
    return words / (time.process_time() - start)


def main(data: Path) -> None:
    dev = {family: read_treebank(data / "treebanks" / name) for family, name in DEV.items()}
    speeds = [f"{speed(family, sentences):,.0f}" for family, sentences in dev.items()]
    english, chinese = (accuracies(family, sentences) for family, sentences in dev.items())
    roles = 100 * score_roles(data, load_analyser("en").analyse_words)[2]
    outer = "; ".join(f"{100 * share:.1f}" for share in score_outer_roles(data, load_analyser("en").analyse_words))
    print_table(
        ["On the dev files", "mt", "Must", "Aim"],
        [
            ["Chinese GSD words, F1", f"{word_f1('zh', dev['zh']):.1f}", 93, 96],
            ["English EWT tokens, F1; lemmas", f"{word_f1('en', dev['en']):.1f}; {english['lemmas']:.1f}", "", ""],
            ["English EWT UPOS; LAS", f"{english['UPOS']:.1f}; {english['LAS']:.1f}", "94; 80", "96; 86"],
            ["Chinese GSD UPOS; LAS", f"{chinese['UPOS']:.1f}; {chinese['LAS']:.1f}", "91; 70", "94; 78"],
            ["English inner roles against PropBank, F1", f"{roles:.1f}", 75, 85],
            ["PropBank's modifiers that get an outer role; the right one, of those", outer, "", ""],
            ["Text to frames, words a second: English; Chinese", "; ".join(speeds), "4,000", "15,000"],
        ],
    )


if __name__ == "__main__":
    main(data_folder(__doc__))
