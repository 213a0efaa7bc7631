"""How often taught syntax overrules the trained parser on ordinary English, and what that does to its accuracy."""

import tempfile
import time
from pathlib import Path

from measuring import data_folder, print_table

from analysis.reanalysers.taught_syntax.reanalyser import SyntaxReanalyser
from analysis.trained.analyser import load_analyser
from analysis.trained.conllu import read_treebank
from analysis.trained.words import Word
from mt.teaching.syntax import teach_tree

TREES = Path(__file__).parent.parent / "examples" / "trees.txt"


def correct_arcs(tree: list[Word], gold: list[Word]) -> int:
    return sum(
        (word.head, word.relation.partition(":")[0]) == (right.head, right.relation.partition(":")[0])
        for word, right in zip(tree, gold, strict=True)
    )


def main() -> None:
    treebank = read_treebank(data_folder(__doc__) / "treebanks" / "en_ewt-ud-dev.conllu.gz")
    treebank = treebank[1::2]  # the other half served to set the limits of `warrant`
    with tempfile.TemporaryDirectory() as name:
        Path(name, "domain.yaml").write_text("format: 1\nlanguages: [en, zh-Hans]\n", encoding="utf-8")
        teach_tree(Path(name), TREES.read_text(encoding="utf-8"))
        reanalyser = SyntaxReanalyser([Path(name, "syntax.yaml")])
    before, gains, seconds = 0, [], 0.0
    for sentence in treebank:
        trained = load_analyser("en").analyse_words([Word(*word[:4]) for word in sentence.words])
        start = time.process_time()
        tree = reanalyser.reanalyse(sentence.text, (), trained).tree
        seconds += time.process_time() - start
        before += correct_arcs(trained.tree, sentence.words)
        if reanalyser.note:
            gains.append(correct_arcs(tree, sentence.words) - correct_arcs(trained.tree, sentence.words))
    words = sum(len(sentence.words) for sentence in treebank)
    counts = [len(treebank), len(gains), sum(gain > 0 for gain in gains), sum(gain < 0 for gain in gains)]
    scores = [f"{100 * right / words:.2f}" for right in (before, before + sum(gains))]
    print_table(
        ["Sentences", "Changed", "Better", "Worse", "LAS before", "LAS after", "ms a sentence"],
        [[*counts, *scores, f"{1000 * seconds / len(treebank):.1f}"]],
    )


if __name__ == "__main__":
    main()
