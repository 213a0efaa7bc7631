"""The route `neural` beside the bare model: t5-small, English to German. And how many stored drafts fail."""

import argparse
import gzip
import itertools
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from measuring import print_table, run_command, run_mt
from sacrebleu.metrics.chrf import CHRF

from analysis.text.passage import Passage
from lexicons.languages import find_language
from mt.neural.drafting.finishing import Finisher
from mt.neural.drafting.screening import Screen

TATOEBA_LINES = 1000
SURVIVAL = Path(__file__).parent.parent / "tests" / "real_model"
BARE = """
import os, sys, ctranslate2, sentencepiece
pieces = sentencepiece.SentencePieceProcessor(model_file=sys.argv[1] + "/spiece.model")
translator = ctranslate2.Translator(sys.argv[1], inter_threads=min(len(os.sched_getaffinity(0)), 4), intra_threads=1)
lines = [pieces.encode("translate English to German: " + line.strip(), out_type=str) + ["</s>"] for line in sys.stdin]
for result in translator.translate_batch(lines, beam_size=4, max_batch_size=32):
    print(pieces.decode(result.hypotheses[0]))
"""
"""As CTranslate2's guide runs it, with our beam, batch and threads, and the whole file sorted by length at once."""


def tatoeba(data: Path) -> list[tuple[str, str]]:
    with gzip.open(data / "spanish-german" / "tatoeba-en-de.tsv.gz", "rt", encoding="utf-8") as file:
        rows = [line.rstrip("\n").split("\t") for line in file]
    spread = (rows[number * len(rows) // TATOEBA_LINES] for number in range(TATOEBA_LINES))
    return [(row[0], row[1]) for row in spread]


def pud(data: Path) -> list[tuple[str, str]]:
    def sentences(language: str) -> list[str]:
        with gzip.open(data / "treebanks" / f"{language}_pud-ud-test.conllu.gz", "rt", encoding="utf-8") as file:
            return [line.partition("=")[2].strip() for line in file if line.startswith("# text =")]

    return list(zip(sentences("en"), sentences("de"), strict=True))


def both(model: Path, texts: Sequence[str], *options: object) -> tuple[list[str], list[dict], list[str]]:
    """The bare model's lines, our records, and the two CPU times with their ratio."""
    text = "\n".join(texts) + "\n"
    bare = run_command([sys.executable, "-c", BARE, str(model)], text)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "in.txt")).write_text(text, encoding="utf-8")
        ours = run_mt("translate", path, "--from", "en", "--to", "de", "--neural", model, "--json", *options)
    times = [f"{bare.cpu_seconds:.1f}", f"{ours.cpu_seconds:.1f}", f"{ours.cpu_seconds / bare.cpu_seconds:.2f}"]
    return bare.output.splitlines(), ours.records(), times


def quality(name: str, pairs: Sequence[tuple[str, str]], model: Path) -> list[object]:
    texts, references = zip(*pairs, strict=True)
    bare, records, times = both(model, texts)
    routes = Counter(segment["route"] for record in records for segment in record["segments"])
    outputs = (bare, [record["translation"] for record in records])
    scores = [f"{CHRF().corpus_score(lines, [references]).score:.2f}" for lines in outputs]
    return [name, len(pairs), *scores, f"{routes['neural'] / routes.total():.1%}", *times]


def survival(model: Path) -> list[list[object]]:
    sys.path.append(str(SURVIVAL))
    from notices import GLOSSARY, notices

    cases = notices()
    bare, records, _ = both(model, [case.text for case in cases], "--glossary", GLOSSARY)
    rows = []
    for kind in ("spans", "terms"):
        wanted = [getattr(case, kind) for case in cases]
        outputs = (bare, [record["translation"] for record in records])
        kept = [sum(each in line for own, line in zip(wanted, lines, strict=True) for each in own) for lines in outputs]
        rows.append([kind, len(list(itertools.chain(*wanted))), *kept])
    routes = Counter(segment["route"] for record in records for segment in record["segments"])
    return [*rows, ["sentences on the route", routes.total(), "", routes["neural"]]]


def stopped(data: Path) -> list[list[object]]:
    """Only one draft of each line is stored, so this counts first choices, with no retry and no mending."""
    flores = (data / "dev" / "flores.zh-Hans.tsv").read_text(encoding="utf-8").splitlines()
    sides = dict(zip(("en", "zh-Hans"), zip(*(line.split("\t")[:2] for line in flores), strict=True), strict=True))
    rows = []
    for source, target in itertools.permutations(sides):
        screen = Screen(find_language(source), find_language(target))
        finisher = Finisher(find_language(target), find_language(target))
        stored = sorted((data / "dev" / "peers").glob(f"flores.*.{target}.txt"))
        systems = {path.name.split(".")[1]: path.read_text(encoding="utf-8").splitlines() for path in stored}
        for name, drafts in {**systems, "reference": sides[target]}.items():
            pairs = zip(map(Passage, sides[source]), drafts, strict=True)
            faults = [screen.fault(passage, finisher.finished(draft, passage)) for passage, draft in pairs]
            by_shape = sum(fault.startswith("it ") for fault in faults)
            rows.append([name, target, sum(map(bool, faults)), by_shape])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of corpora")
    parser.add_argument("--model", type=Path, required=True, help="t5-small, as 'make test-neural' converts it")
    arguments = parser.parse_args()
    sets = {"Tatoeba": tatoeba(arguments.data), "PUD": pud(arguments.data)}
    header = ["", "Lines", "chrF, bare", "chrF, mt", "On the route", "CPU seconds, bare", "mt", "Ratio"]
    print_table(header, [quality(name, pairs, arguments.model) for name, pairs in sets.items()])
    print_table(["", "In the source", "Bare", "mt"], survival(arguments.model))
    print_table(["Drafts of", "Into", "Stopped", "As cut short or running on"], stopped(arguments.data))


if __name__ == "__main__":
    main()
