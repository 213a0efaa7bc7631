"""`mt domain learn`: the domain from all the pairs, and beside it a trial with some of them set aside."""

import shutil
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from unicodedata import normalize

from rich.console import Console
from rich.progress import Progress

from analysis.text.tokens import token_keys
from lexicons.errors import DataError, InputError
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from mt.evaluation import score
from mt.files.writing import replacing
from mt.pipeline.masking import MASK, masked_pair
from mt.translator import Translator
from sublanguages.format.loading import load_domain
from sublanguages.format.models import model_files
from sublanguages.learning.folder import LearnedFolder
from sublanguages.learning.learner import STEPS, Learned, Learner
from sublanguages.learning.units import Pairs

_PAIRS_PER_TRIAL_PAIR, _FEWEST_FOR_A_TRIAL, _MOST_FOR_A_TRIAL = 10, 5, 100
_MOST_SHOWN = 5

Languages = tuple[Language, Language]


def learn_domain(pairs: Pairs, terms: Pairs, source: Language, target: Language, output: Path) -> Iterator[str]:
    """Yields the lines of its report as it goes. Nothing is written unless the whole domain loads."""
    folder = LearnedFolder(output)
    first, second = sorted((source, target), key=_precedence)
    pairs, terms = (_usable(rows, first, is_turned=first != source) for rows in (pairs, terms))
    if not pairs:
        raise InputError(f"no row has {source.name} and then {target.name}; check --from and --to")
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1) as beside:
        trial = beside.submit(_trial, pairs, terms, (first, second), first != source, Path(scratch, "trial"))
        console = Console(stderr=True)
        with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
            task = progress.add_task("Learning", total=STEPS)
            learner = Learner((first, second), lambda: progress.advance(task))
            learned = learner.learn(_masked(pairs, first), terms, folder.earlier_classes())
        files = _files(folder, learned)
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


def learn_into(folder: Path, pairs: Pairs, terms: Pairs, languages: Languages) -> None:
    """Into a new folder, with no trial. The rows have the languages in this order."""
    pairs, terms = (_usable(rows, languages[0], is_turned=False) for rows in (pairs, terms))
    _write(folder, _files(LearnedFolder(folder), Learner(languages).learn(_masked(pairs, languages[0]), terms, {})))


def _precedence(language: Language) -> tuple[bool, bool, bool, str]:
    """Spaces and capitals show words and names. Whichever way the pairs are given, the domain is the same."""
    return not language.writing.is_spaced, not language.writing.is_cased, language.family != "en", language.tag


def _usable(rows: Pairs, first: Language, is_turned: bool) -> list[tuple[str, str]]:
    """Each usable row once, with the first language first."""
    turned = (row[::-1] if is_turned else row for row in rows)
    spaced = (
        (normalize("NFC", " ".join(one.split())), normalize("NFC", " ".join(other.split()))) for one, other in turned
    )
    usable = (row for row in dict.fromkeys(spaced) if all(map(token_keys, row)))
    return [row for row in usable if not (first.writing.is_cased and HAN_CHARACTER.search(row[0]))]


def _masked(pairs: Pairs, first: Language) -> list[tuple[str, str]]:
    """As the grammar will meet them, with a placeholder for each address and piece of markup."""
    rows = []
    for text, translation in pairs:
        masked, with_masks = masked_pair(text, translation, first)
        # Masking narrows full-width figures, which the house style is to be learned from.
        rows.append((masked.text, with_masks if MASK.search(with_masks) else translation))
    return rows


def _trial(pairs: Pairs, terms: Pairs, languages: Languages, is_turned: bool, folder: Path) -> list[str]:
    """The last pairs are set aside. They are the likeliest to be the newest, and so the most like tomorrow's."""
    if (count := min(len(pairs) // _PAIRS_PER_TRIAL_PAIR, _MOST_FOR_A_TRIAL)) < _FEWEST_FOR_A_TRIAL:
        return [f"Too few pairs to set any aside; a score needs {_PAIRS_PER_TRIAL_PAIR * _FEWEST_FOR_A_TRIAL}."]
    seen, unseen = pairs[:-count], pairs[-count:]
    learn_into(folder, seen, terms, languages)
    lines = [f"On the last {count} pairs, when learning from the other {len(seen)}:"]
    for side in (is_turned, not is_turned):
        lines += _tried(folder, [(pair[side], pair[not side]) for pair in unseen], languages[side], languages[not side])
    return lines


def _files(folder: LearnedFolder, learned: Learned) -> dict[str, str | None]:
    files = folder.files(learned)
    for (source, target), models in zip((learned.columns, learned.columns[::-1]), learned.models, strict=True):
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


def _tried(domain: Path, pairs: Pairs, source: Language, target: Language) -> Iterator[str]:
    translator = Translator(source=source.tag, target=target.tag, domain=domain)
    results = [translator.translate(text) for text, _ in pairs]
    bleu = score([each.translation for each in results], [reference for _, reference in pairs], target)[0]
    unread = [(*pair, each.translation) for pair, each in zip(pairs, results, strict=True) if not each.needs_review]
    other = [row for row in unread if token_keys(row[1]) != token_keys(row[2])]
    yield (
        f"  {source.code} to {target.code}: BLEU {bleu.value:.1f}. {len(unread) / len(pairs):.0%} would need no "
        f"review, and {len(other)} of those {len(unread)} differ from your translation."
    )
    for text, reference, output in other[:_MOST_SHOWN]:
        yield from (f"    source  {text}", f"    yours   {reference}", f"    mt      {output}")


def _summary(learned: Learned, output: Path) -> str:
    with_slots = sum(bool(rule.classes) for rule in learned.rules)
    classes = {rule.category for rule in learned.rules}
    return (
        f"Wrote {output}: {with_slots} rules with slots and {len(learned.rules) - with_slots} without, in "
        f"{len(classes)} classes, from {learned.sentences} sentences. {learned.loose} were too loose to give a rule, "
        f"and {sum(not rule.is_trusted for rule in learned.rules)} rules are not trusted yet."
    )
