"""`mt train transfer`: from corpora to tuned models of both directions."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console
from rich.progress import Progress

from generation.lexical.model import model_path
from generation.lexical.training import STEPS_TO_ESTIMATE, prepare, steps_to_prepare, train_direction
from generation.lexical.tuning import ROUNDS
from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.files.bilingual import read_pairs
from mt.files.encoding import decode
from mt.files.tables.rows import read_rows
from mt.training.tuning import Pairs, tuned
from transfer.training import corpora
from transfer.training.corpora import FAMILIES, Pair
from transfer.training.running_text import analyse_batches, read_batches

OWN_WEIGHT = 5.0
"""A user's pairs show how their own text should be translated, so they count for more than any corpus."""
_DIRECTIONS = (FAMILIES, FAMILIES[::-1])
_OWN_PAIRS_PER_TUNING_PAIR, _FEWEST_TUNING_PAIRS, _MOST_TUNING_PAIRS = 10, 100, 500


def dev_sets(data: Path, for_tuning: bool) -> dict[str, Pairs]:
    """The pairs in `data/dev`, by name. Odd-numbered lines are for tuning and even-numbered ones for measuring."""
    sets: dict[str, Pairs] = {}
    for path in sorted((data / "dev").glob("*.tsv")):
        rows = [row.cells for row in read_rows(decode(path.read_bytes()), path.suffix)]
        sets[path.name.partition(".")[0]] = [(row[0], row[1]) for row in rows[not for_tuning :: 2] if len(row) > 1]
    return sets


def train_transfer(data: Path | None, own_files: Sequence[Path], output: Path | None, jobs: int) -> list[Path]:
    first, second = map(find_language, FAMILIES)
    own = corpora.cleaned(Pair(*pair, OWN_WEIGHT) for path in own_files for pair in read_pairs(path, first, second))
    public = list(corpora.read_corpora(data)) if data else []
    if not own and not public:
        raise InputError("there are no usable pairs; give --pairs FILE, or --data DIR with parallel/*.tsv in it")
    sets = list(dev_sets(data, for_tuning=True).values()) if data else []
    if (count := min(len(own) // _OWN_PAIRS_PER_TUNING_PAIR, _MOST_TUNING_PAIRS)) >= _FEWEST_TUNING_PAIRS:
        sets.append([pair[:2] for pair in own[-count:]])
        own = own[:-count]
    pairs = corpora.cleaned([*public, *corpora.written_sentences(), *own])

    with _progress() as stage:
        with ProcessPoolExecutor(jobs) as pool:
            running = {}
            for family in FAMILIES:
                batches = read_batches(data, family) if data else ()
                running[family] = analyse_batches(batches, pool, stage(f"Reading running text ({family})", None))
            advance = stage("Analysing and aligning", steps_to_prepare(pairs))
            written = list(corpora.written_entries())
            material = prepare(pairs, written, list(corpora.written_collocations()), running, pool, advance)
        running.clear()
        advance = stage("Estimating", STEPS_TO_ESTIMATE * len(_DIRECTIONS))
        # One direction at a time, because each word model takes several gigabytes to estimate.
        models = [train_direction(material, source, target, advance) for source, target in _DIRECTIONS]
        advance = stage("Tuning", ROUNDS * len(_DIRECTIONS))
        for (source, target), model in zip(_DIRECTIONS, models, strict=True):
            turned = [[pair if source == FAMILIES[0] else pair[::-1] for pair in each] for each in sets]
            if turned:
                model = tuned(model, find_language(source), find_language(target), turned, advance)
            model.save(model_path(output, source, target))
    return [model_path(output, *families) for families in _DIRECTIONS]


@contextmanager
def _progress() -> Iterator[Callable[[str, int | None], Callable[[], None]]]:
    """Gives a function that starts a bar of some steps, and returns the function that takes one."""
    with Progress(console=Console(stderr=True)) as bars:

        def stage(name: str, steps: int | None) -> Callable[[], None]:
            task = bars.add_task(name, total=steps)
            return lambda: bars.advance(task)

        yield stage
