"""Quality of open text in both directions, and what each step adds."""

import gzip
import json
import tempfile
from collections.abc import Sequence
from pathlib import Path
from statistics import mean

from measuring import data_folder, print_table, run_mt

Pairs = Sequence[tuple[str, str]]
SETS = ("flores", "tatoeba")
DIRECTIONS = (("en", "zh-Hans"), ("zh-Hans", "en"))
WEIGHTS = {
    "collocations": ("collocation", "association", "government"),
    "topics": ("topic",),
    "collocations and topics": ("collocation", "association", "government", "topic"),
    "forms": ("form", "function_form"),
}
STEM_LETTERS = 4
LISTS = ("reanalysers", "planners", "finishers")


def held_out(data: Path, name: str) -> Pairs:
    """The even-numbered lines, which tuning does not read."""
    lines = (data / "dev" / f"{name}.zh-Hans.tsv").read_text(encoding="utf-8").splitlines()
    return [(cells[0], cells[1]) for cells in (line.split("\t") for line in lines[1::2])]


def turned(pairs: Pairs, source: str) -> Pairs:
    return pairs if source == "en" else [(chinese, english) for english, chinese in pairs]


def bleu(pairs: Pairs, source: str, target: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "pairs.tsv")
        path.write_text("".join(f"{text}\t{reference}\n" for text, reference in pairs), encoding="utf-8")
        report = json.loads(run_mt("evaluate", path, "--from", source, "--to", target, "--json").output)
    return f"{report['bleu']:.1f}"


def ablations(sets: Sequence[Pairs], source: str, target: str) -> list[list[str]]:
    """BLEU with one step left out and the weights as they were tuned."""
    from sacrebleu.metrics.bleu import BLEU

    from generation.lexical.model import TransferModel, model_path
    from generation.lexical.tables import EVIDENCE
    from lexicons.languages import find_language
    from mt.recipes.recipe import find_recipe
    from mt.training.tuning import DevSet

    first, second = find_language(source), find_language(target)
    model, recipe = TransferModel.load(model_path(None, first.family, second.family)), find_recipe(first, second)
    metric = BLEU(tokenize="zh" if second.is_chinese else "13a")
    wholes = [DevSet(recipe, model, first, second, pairs) for pairs in sets]
    rows = []
    for step in ("nothing", *WEIGHTS, "role-order", *(name for key in LISTS for name in recipe[key])):
        weights = model.weights.copy()
        weights[[EVIDENCE.index(name) for name in WEIGHTS.get(step, ())]] = 0
        without = recipe.changed(**{key: [name for name in recipe[key] if name != step] for key in LISTS})
        if step == "role-order":
            without = recipe.changed(transfer=["source-order"])
        rows.append([step])
        for pairs, whole in zip(sets, wholes, strict=True):
            is_reweighed = step == "nothing" or step in WEIGHTS
            analysed = whole if is_reweighed else DevSet(without, model, first, second, pairs)
            outputs = [text for text, _ in analysed.translate(weights)]
            rows[-1].append(f"{metric.corpus_score(outputs, [[reference for _, reference in pairs]]).score:.1f}")
    return rows


def listed_words(pairs: Pairs, source: str, target: str) -> list[str]:
    """The share of content words that are listed, and how often the reference lacks a listed one and another."""
    from analysis.text.passage import Passage
    from analysis.text.sentences import split_sentences
    from lexicons.languages import find_language
    from mt.pipeline.open_text import is_content, words_to_check
    from mt.recipes.open_text import assemble_open_text, load_stages
    from mt.recipes.recipe import find_recipe
    from transfer.terms.terminology import Terminology

    first, second = find_language(source), find_language(target)
    recipe = find_recipe(first, second)
    translator = assemble_open_text(recipe, load_stages(recipe, first, second), Terminology((), first, second))
    missed: dict[bool, list[bool]] = {True: [], False: []}
    for text, reference in pairs:
        passages = [Passage(each.body, stop=each.stop) for each in split_sentences(text)]
        for derivation in translator.derivations(translator.plans(passages)).values():
            listed = words_to_check(derivation)
            for place, word in enumerate(derivation.plan.tree):
                if is_content(word) and derivation.plan.fixed.get(place) != ():
                    written = [each.text for each in derivation.drafts[-1][1] if place in each.sources]
                    longest = max(written, key=len, default="").lower()
                    missed[place in listed].append(not longest or longest[:STEM_LETTERS] not in reference.lower())
    share = len(missed[True]) / (len(missed[True]) + len(missed[False]))
    return [f"{value:.0%}" for value in (share, mean(missed[True]), mean(missed[False]))]


def cantonese_pairs(data: Path) -> Pairs:
    """Every tenth pair. No model is trained on the file, and the Cantonese rules were written from the other nine."""
    with gzip.open(next(data.rglob("tatoeba-en-yue.tsv.gz")), "rt", encoding="utf-8") as file:
        return [(cells[0], cells[1]) for cells in (line.rstrip("\n").split("\t") for line in file)][::10]


def main() -> None:
    data = data_folder(__doc__)
    sets, cantonese = [held_out(data, name) for name in SETS], cantonese_pairs(data)
    columns = [
        [
            *(bleu(turned(pairs, source), source, target) for pairs in sets),
            bleu(turned(cantonese, source), *(code.replace("zh-Hans", "yue") for code in (source, target))),
        ]
        for source, target in DIRECTIONS
    ]
    names = ["FLORES, BLEU", "Tatoeba, BLEU", "Cantonese Tatoeba, BLEU"]
    print_table(["", "English to Chinese", "Chinese to English"], list(zip(names, *columns, strict=True)))
    print()
    rows = [
        [f"{source} to {target}", *listed_words(turned(sets[0], source), source, target)]
        for source, target in DIRECTIONS
    ]
    print_table(["FLORES", "Content words listed", "Of those, not in the reference", "Of the others"], rows)
    for source, target in DIRECTIONS:
        print()
        rows = ablations([turned(pairs, source) for pairs in sets], source, target)
        print_table([f"{source} to {target}, without", "FLORES", "Tatoeba"], rows)


if __name__ == "__main__":
    main()
