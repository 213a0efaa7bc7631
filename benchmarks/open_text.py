"""Quality of open text in both directions, and what each step adds."""

import gzip
import json
import tempfile
from collections.abc import Sequence
from pathlib import Path

from measuring import data_folder, print_table, run_mt

Pairs = Sequence[tuple[str, str]]
SETS = ("flores", "tatoeba")
DIRECTIONS = (("en", "zh-Hans"), ("zh-Hans", "en"))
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
    from generation.lexical.tables import ASSOCIATION, COLLOCATION
    from lexicons.languages import find_language
    from mt.recipes.recipe import find_recipe
    from mt.training.tuning import DevSet

    first, second = find_language(source), find_language(target)
    model, recipe = TransferModel.load(model_path(None, first.family, second.family)), find_recipe(first, second)
    metric = BLEU(tokenize="zh" if second.is_chinese else "13a")
    rows = []
    for step in ("nothing", "role-order", "collocations", *(name for key in LISTS for name in recipe[key])):
        weights = model.weights.copy()
        if step == "collocations":
            weights[[COLLOCATION, ASSOCIATION]] = 0
        without = recipe.changed(**{key: [name for name in recipe[key] if name != step] for key in LISTS})
        if step == "role-order":
            without = recipe.changed(transfer=["source-order"])
        rows.append([step])
        for pairs in sets:
            outputs = [text for text, _ in DevSet(without, model, first, second, pairs).translate(weights)]
            rows[-1].append(f"{metric.corpus_score(outputs, [[reference for _, reference in pairs]]).score:.1f}")
    return rows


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
    for source, target in DIRECTIONS:
        print()
        rows = ablations([turned(pairs, source) for pairs in sets], source, target)
        print_table([f"{source} to {target}, without", "FLORES", "Tatoeba"], rows)


if __name__ == "__main__":
    main()
