"""The example-based parser on the Sinica sample, and against the trained parser at each confidence."""

import random
import tarfile
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from analysing import DEV
from measuring import data_folder, print_table

from analysis.reanalysers.examples.brackets import read_brackets
from analysis.reanalysers.examples.parser import Adaptation, ExampleParser
from analysis.reanalysers.examples.reanalyser import ExampleReanalyser
from analysis.reanalysers.examples.trees import Node, Tree, role_tree
from analysis.trained.analyser import load_analyser
from analysis.trained.conllu import Annotated, read_treebank
from analysis.trained.words import ROOT, Word
from lexicons.errors import Location
from lexicons.languages.folding import fold

SEED, LEARNED = 0, 9000
ROWS = {
    "Alignment only": Adaptation.NONE,
    "+ combinatorial": Adaptation.COMBINATORIAL,
    "+ derivational": Adaptation.DERIVATIONAL,
    "+ structural": Adaptation.STRUCTURAL,
    "All three": Adaptation.ALL,
}
BANDS = (0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6)
OPEN_CLASSES = ("NOUN", "PROPN", "VERB", "ADJ", "NUM")


def sinica_trees(data: Path) -> list[Tree]:
    with tarfile.open(data / "benchmark-only" / "sinica-treebank.tar.xz") as archive:
        lines = archive.extractfile("sinica_treebank/parsed").read().decode().splitlines()
    trees = [role_tree(read_brackets(line, Location("parsed", number))[0]) for number, line in enumerate(lines, 1)]
    random.Random(SEED).shuffle(trees)
    return trees


def triples(tree: Tree) -> set[tuple[int, str, int]]:
    """Words are told apart by position. The root is no triple."""
    return {(node.head, node.role, place) for place, node in enumerate(tree) if node.head != ROOT}


def keys(tree: Tree) -> tuple[str, ...]:
    return tuple(node.key for node in tree)


def score(parser: ExampleParser, trees: Sequence[Tree], adaptations=Adaptation.ALL, tagged=False) -> tuple[str, str]:
    """The F-score, and the milliseconds of CPU a sentence."""
    right = total = 0
    start = time.process_time()
    for gold in trees:
        found = parser.parse([Node(node.key, node.category if tagged else ()) for node in gold], adaptations).tree
        right += len(triples(found) & triples(gold))
        total += len(triples(found)) + len(triples(gold))
    return f"{2 * right / total:.4f}", f"{1000 * (time.process_time() - start) / len(trees):.1f}"


def sinica(data: Path) -> None:
    trees = sinica_trees(data)
    learned, rest = trees[:LEARNED], trees[LEARNED:]
    latest = {keys(tree): tree for tree in learned}
    unseen = [tree for tree in rest if keys(tree) not in latest]
    start = time.process_time()
    parser = ExampleParser(learned)
    parser.parse([Node("")])  # counts the attachments
    print(f"Learning {LEARNED:,} trees takes {time.process_time() - start:.1f} s. Unseen: {len(unseen)} sentences.\n")
    rows = [[name, *score(parser, unseen, each), *score(parser, unseen, each, True)] for name, each in ROWS.items()]
    print_table(["Adaptation", "F, words only", "ms", "F, words and tags", "ms"], rows)
    print()
    sets = {
        "Learned, the last tree of each sentence": list(latest.values()),
        "Learned, every tree": learned,
        "The rest, repeats of learned sentences included": rest,
    }
    print_table(
        ["Sentences", "Number", "F", "ms"], [[name, len(each), *score(parser, each)] for name, each in sets.items()]
    )


def swapped(trees: Sequence[list[Word]]) -> Iterator[list[Word]]:
    """Each tree with one to three content words changed for others of the same tag."""
    chance = random.Random(SEED)
    forms = defaultdict(list)
    for word in (word for tree in trees for word in tree):
        forms[word.upos, word.xpos].append(word.form)
    for tree in map(list, trees):
        places = [place for place, word in enumerate(tree) if word.upos in OPEN_CLASSES]
        for place in chance.sample(places, min(len(places), chance.randint(1, 3))):
            tree[place] = tree[place]._replace(form=chance.choice(forms[tree[place].upos, tree[place].xpos]))
        yield tree


def by_confidence(family: str, examples: Sequence[Annotated], trees: Sequence[list[Word]]) -> list[str]:
    """For each band: the sentences whose analysis changes, and their LAS before and after. Words are given."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "examples.conllu"
        path.write_text("\n\n".join("\n".join(map("\t".join, each.rows)) for each in examples), encoding="utf-8")
        reanalyser = ExampleReanalyser([path], family, threshold=BANDS[-1])
    tallies = {band: [0, 0, 0, 0] for band in BANDS}
    for gold in trees:
        text, words = "", []
        for word in gold:
            words.append(Word(word.form, len(text), len(text) + len(word.form), fold(word.form)))
            text += word.form + " " * (family == "en")
        before = load_analyser(family).analyse_words(words)
        after = reanalyser.reanalyse(text, [word[1:3] for word in words], before)
        if "confidence" in reanalyser.note:
            tally = tallies[next(band for band in BANDS if float(reanalyser.note.split()[-1]) >= band)]
            for column, count in enumerate((1, len(gold), attached(gold, before.tree), attached(gold, after.tree))):
                tally[column] += count
    return [
        f"{100 * before / words:.0f} → {100 * after / words:.0f} ({sentences})" if sentences else "none"
        for sentences, words, before, after in tallies.values()
    ]


def attached(gold: Sequence[Word], tree: Sequence[Word]) -> int:
    return sum(
        (a.head, a.relation.partition(":")[0]) == (b.head, b.relation.partition(":")[0])
        for a, b in zip(gold, tree, strict=True)
    )


def threshold(data: Path) -> None:
    """Sentences come from the dev files, which the trained parser has not seen."""
    columns = {}
    for family, file in DEV.items():
        training, dev = (read_treebank(data / "treebanks" / name) for name in (file.replace("dev", "train"), file))
        trees = [sentence.words for sentence in dev]
        columns[f"{family}, training trees"] = by_confidence(family, training, trees)
        columns[f"{family}, words swapped"] = by_confidence(family, dev, list(swapped(trees)))
    print_table(["Confidence from", *columns], list(zip(BANDS, *columns.values(), strict=True)))


if __name__ == "__main__":
    folder = data_folder(__doc__)
    sinica(folder)
    print()
    threshold(folder)
