"""`mt domain learn`: the domain from all the pairs, and beside it a trial with some of them set aside."""

import re
import shutil
import tempfile
from collections import defaultdict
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
from lexicons.languages.english.inflection import plural
from mt.evaluation import score
from mt.files.writing import replacing
from mt.pipeline.masking import MASK, masked_pair
from mt.translator import Translator
from sublanguages.format.loading import load_domain
from sublanguages.format.models import model_files
from sublanguages.learning.folder import LearnedFolder
from sublanguages.learning.learner import STEPS, Learned, Learner
from sublanguages.learning.units import Pairs

_PAIRS_PER_TRIAL_PAIR = 10
_FEWEST_FOR_A_TRIAL = 5
_MOST_FOR_A_TRIAL = 100
_MOST_SHOWN = 5
_LONGEST_SHOWN = 60
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")

Languages = tuple[Language, Language]


def learn_domain(pairs: Pairs, terms: Pairs, source: Language, target: Language, output: Path) -> Iterator[str]:
    """Yields the lines of its report as it goes. Nothing is written unless the whole domain loads."""
    folder = LearnedFolder(output)
    first, second = sorted((source, target), key=_precedence)
    rows = [_cleaned(each, is_turned=first != source) for each in (pairs, terms)]
    pairs, terms = ([row for row in each if not _fault(row, first)] for each in rows)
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
        yield from _passed_over([*rows[0], *rows[1]], first)
        yield from (f"Kept your changes to {name}." for name in folder.edited)
        yield from trial.result()


def learn_into(folder: Path, pairs: Pairs, terms: Pairs, languages: Languages) -> None:
    """Into a new folder, with no trial. The rows have the languages in this order."""
    rows = (_cleaned(each, is_turned=False) for each in (pairs, terms))
    pairs, terms = ([row for row in each if not _fault(row, languages[0])] for each in rows)
    _learn_clean(folder, pairs, terms, languages)


def _learn_clean(folder: Path, pairs: Pairs, terms: Pairs, languages: Languages) -> None:
    learned = Learner(languages).learn(_masked(pairs, languages[0]), terms, {})
    _write(folder, _files(LearnedFolder(folder), learned))


def _precedence(language: Language) -> tuple[bool, bool, bool, str]:
    """Spaces and capitals show words and names. Whichever way the pairs are given, the domain is the same."""
    return not language.writing.is_spaced, not language.writing.is_cased, language.family != "en", language.tag


def _cleaned(rows: Pairs, is_turned: bool) -> list[tuple[str, str]]:
    """Each row once, with the first language first."""
    turned = (row[::-1] if is_turned else row for row in rows)
    return list(dict.fromkeys((_single_spaced(one), _single_spaced(other)) for one, other in turned))


def _single_spaced(text: str) -> str:
    return normalize("NFC", " ".join(text.split()))


def _fault(row: tuple[str, str], first: Language) -> str:
    """Why nothing can be learned from it, if so."""
    if not all(map(token_keys, row)):
        return "an empty side"
    if any(map(_CONTROL.search, row)):
        return "control characters"
    if first.writing.is_cased and HAN_CHARACTER.search(row[0]):
        return f"Chinese characters on the {first.name} side"
    return ""


def _passed_over(rows: Pairs, first: Language) -> Iterator[str]:
    faulty: dict[str, list[str]] = defaultdict(list)
    for row in rows:
        if fault := _fault(row, first):
            faulty[fault].append(row[0] or row[1])
    for fault, texts in faulty.items():
        yield f"Passed over {_counted(len(texts), 'row')} with {fault}, such as {texts[0][:_LONGEST_SHOWN]!r}."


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
    _learn_clean(folder, seen, terms, languages)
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
    untrusted = sum(not rule.is_trusted for rule in learned.rules)
    return (
        f"Wrote {output}: {_counted(with_slots, 'rule')} with slots and {len(learned.rules) - with_slots} without, in "
        f"{_counted(len(classes), 'class')}, from {_counted(learned.sentences, 'sentence')}. "
        f"{learned.loose} {'was' if learned.loose == 1 else 'were'} too loose to give a rule, "
        f"and {_counted(untrusted, 'rule')} {'is' if untrusted == 1 else 'are'} not trusted yet."
    )


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun if count == 1 else plural(noun)}"
