"""`mt domain learn`: the domain from all the pairs, and beside it a trial with some of them set aside."""

import shutil
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from unicodedata import normalize

from analysis.text.tokens import model_words, token_keys
from lexicons.errors import DataError, InputError
from lexicons.language_models.ngrams import NgramModel
from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from mt.evaluation import score
from mt.files.writing import replacing
from mt.translator import Translator
from sublanguages.format.loading import load_domain
from sublanguages.format.models import Models, model_files
from sublanguages.learning.folder import LearnedFolder
from sublanguages.learning.learner import Learned, learn
from sublanguages.learning.notation import counts_of, rules_of
from sublanguages.learning.phrases import PHRASE
from sublanguages.learning.training import ngram_order
from sublanguages.learning.units import Pairs

_PAIRS_PER_TRIAL_PAIR, _FEWEST_FOR_A_TRIAL, _MOST_FOR_A_TRIAL = 10, 5, 100


def learn_domain(pairs: Pairs, terms: Pairs, source: Language, target: Language, output: Path) -> Iterator[str]:
    """Yields the lines of its report as it goes. Nothing is written unless the whole domain loads."""
    folder = LearnedFolder(output)
    chinese = source if source.is_chinese else target
    pairs, terms = (_english_first(rows, source) for rows in (pairs, terms))
    if not pairs:
        raise InputError(f"no row has {source.name} and then {target.name}; check --from and --to")
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1) as beside:
        trial = beside.submit(_trial, pairs, terms, source, target, Path(scratch, "trial"))
        learned = learn(pairs, terms, folder.earlier_classes())
        files = _files(folder, learned, pairs, chinese)
        draft = Path(scratch, "draft")
        if output.exists():
            shutil.copytree(output, draft)
        _write(draft, files)
        try:
            load_domain(draft)
        except DataError as error:
            raise DataError(str(error).replace(str(draft), str(output))) from None
        _write(output, files)
        yield _summary(learned, output)
        yield from (f"Kept your changes to {name}." for name in folder.edited)
        yield from trial.result()


def _trial(pairs: Pairs, terms: Pairs, source: Language, target: Language, folder: Path) -> list[str]:
    """The last pairs are set aside. They are the likeliest to be the newest, and so the most like tomorrow's."""
    if (count := min(len(pairs) // _PAIRS_PER_TRIAL_PAIR, _MOST_FOR_A_TRIAL)) < _FEWEST_FOR_A_TRIAL:
        return [f"Too few pairs to set any aside; a score needs {_PAIRS_PER_TRIAL_PAIR * _FEWEST_FOR_A_TRIAL}."]
    seen, chinese = pairs[:-count], source if source.is_chinese else target
    _write(folder, _files(LearnedFolder(folder), learn(seen, terms, {}), seen, chinese))
    heading = f"On the last {count} pairs, when learning from the other {len(seen)}:"
    return [heading, *(_tried(folder, pairs[-count:], *way) for way in ((source, target), (target, source)))]


def _english_first(rows: Pairs, source: Language) -> list[tuple[str, str]]:
    """Each usable row once."""
    turned = (row[::-1] if source.is_chinese else row for row in rows)
    spaced = ((normalize("NFC", " ".join(english.split())), " ".join(chinese.split())) for english, chinese in turned)
    return [row for row in dict.fromkeys(spaced) if all(map(token_keys, row)) and not HAN_CHARACTER.search(row[0])]


def _files(folder: LearnedFolder, learned: Learned, pairs: Pairs, chinese: Language) -> dict[str, str | None]:
    files = folder.files(learned, chinese)
    for side, (source, target) in enumerate((("en", "zh"), ("zh", "en"))):
        ngrams = NgramModel.train(
            (model_words(pair[1 - side]).split() for pair in pairs), ngram_order(find_language(target))
        )
        models = Models(counts_of(learned.grammar, side), ngrams)
        files |= {path.as_posix(): text for path, text in model_files(Path(), source, target, models).items()}
    return files


def _write(folder: Path, files: Mapping[str, str | None]) -> None:
    for name, text in files.items():
        if text is None:
            (folder / name).unlink(missing_ok=True)
            continue
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with replacing(folder / name) as file:
            file.write(text.encode())


def _tried(domain: Path, pairs: Pairs, source: Language, target: Language) -> str:
    translator = Translator(source=source.code, target=target.code, domain=domain)
    results = [translator.translate(pair[source.is_chinese]) for pair in pairs]
    bleu = score([each.translation for each in results], [pair[target.is_chinese] for pair in pairs], target)[0]
    routes = Counter(segment.route for each in results for segment in each.segments)
    share = routes["domain"] / max(routes.total(), 1)
    return f"  {source.code} to {target.code}: BLEU {bleu.value:.1f}, and {share:.0%} of sentences match the rules"


def _summary(learned: Learned, output: Path) -> str:
    rules = [rule for rule in rules_of(learned.grammar) if rule.category != PHRASE]
    with_slots = sum(bool(rule.classes) for rule in rules)
    return (
        f"Wrote {output}: {with_slots} rules with slots and {len(rules) - with_slots} without, in "
        f"{len(learned.grammar) - 1} classes, from {learned.sentences} sentences. "
        f"{learned.unsound} were too loose or unusual to give a rule."
    )
