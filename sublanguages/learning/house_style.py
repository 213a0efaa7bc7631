"""Learning a house style: the few examples from which most of a corpus's values are written as it writes them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lexicons.errors import UsageError
from lexicons.languages import Language
from lexicons.languages.folding import narrow
from lexicons.values import Meaning, Style, Writer, reader_of
from lexicons.values.model import items_of
from lexicons.values.styles import ORDERS
from sublanguages.engine.figures import WIDE_EXAMPLE, has_wide_figures
from sublanguages.engine.styling import STYLE, USUAL, look_beside, look_of
from sublanguages.learning.values import ValuePair
from transfer.synchronous.columns import ALSO
from transfer.synchronous.rules import NUMBER

_MOST_EXAMPLES = 5
_MOST_OTHER_EXAMPLES = 9
_CANDIDATES = 7
_SAMPLES = 100
_LEAST_GAIN = 0.01
"""Of a kind's values, the share that a further example must set right."""
_WITHOUT_STYLE = ("number", "code", "phone")
_ONE_DIGIT = re.compile(r"(?<!\d)\d(?!\d)")


class _Sample(NamedTuple):
    meaning: Meaning
    """As the other side gave it, which is how a translation meets it."""
    spelling: str
    source_look: str
    times: int
    contexts: tuple[str, ...]
    """For each time, its look beside each of its neighbours'."""


class HouseStyle(NamedTuple):
    examples: dict[str, list[str]]
    """As `style` has them in a manifest."""
    counts: Counter[tuple[str, str, str]]
    """Where there are several styles, how often each look of the other side's spelling led to each."""


def house_style(pairs: Iterable[ValuePair], texts: Sequence[str], language: Language, side: int) -> HouseStyle:
    """`texts` are those of this side, as they were typed."""
    by_kind: dict[str, list[ValuePair]] = defaultdict(list)
    for pair in pairs:
        if pair.meanings[side].kind not in _WITHOUT_STYLE:
            by_kind[pair.meanings[side].kind].append(pair)
    style = HouseStyle({}, Counter())
    if sum(map(has_wide_figures, texts)) > sum(bool(re.search("[0-9]", text)) for text in texts):
        style.examples[NUMBER] = [WIDE_EXAMPLE]
    for kind, own in sorted(by_kind.items()):
        samples = _samples(own, side)
        usual = _examples(kind, samples, language, _order(own, language, side))
        others = _other_examples(kind, usual, samples, language)
        style.examples.update({name: given for name, given in ((kind, usual), (ALSO + kind, list(others))) if given})
        if others:
            unusual = set(_missed(kind, usual, samples, language) or ())
            for sample in samples:
                fitting = [name for name, right in others.items() if sample in right] if sample in unusual else [USUAL]
                for name in fitting[:1]:
                    style.counts[STYLE, sample.source_look, name] += sample.times
                    style.counts.update((STYLE, context, name) for context in sample.contexts)
    return style


def _other_examples(
    kind: str, usual: Sequence[str], samples: Sequence[_Sample], language: Language
) -> dict[str, set[_Sample]]:
    """Each with the samples that it sets right, when it is put before the usual ones."""
    wrong = _missed(kind, usual, samples, language) or []
    trials = {}
    for sample in wrong[: 3 * _MOST_OTHER_EXAMPLES]:
        missed = _missed(kind, [sample.spelling, *usual], wrong, language)
        trials[sample.spelling] = set() if missed is None else set(wrong) - set(missed)
    chosen: dict[str, set[_Sample]] = {}
    while trials and len(chosen) < _MOST_OTHER_EXAMPLES:
        best = max(trials, key=lambda spelling: _weight(trials[spelling]))
        if _weight(trials[best]) < max(2, _LEAST_GAIN * _weight(samples)):
            break
        chosen[best] = trials.pop(best)
        trials = {spelling: right - chosen[best] for spelling, right in trials.items()}
    return chosen


def _order(pairs: Sequence[ValuePair], language: Language, side: int) -> list[str]:
    """An example that settles how dates in figures are read, if those that can be told all agree."""
    clear = [pair for pair in pairs if len(reader_of(language).read(pair.spellings[side])) == 1]
    orders = {item.order for pair in clear for item in items_of(pair.meanings[side])} & set(ORDERS)
    singles = (pair for pair in clear if len(items := items_of(pair.meanings[side])) == 1 and items[0].order)
    examples = sorted((pair.spellings[side] for pair in singles), key=len)
    return examples[:1] if len(orders) == 1 else []


def _samples(pairs: Sequence[ValuePair], side: int) -> list[_Sample]:
    """One for each shape of spelling, the commonest first."""
    shapes: dict[tuple[str, str], list[ValuePair]] = defaultdict(list)
    for pair in pairs:
        shapes[look_of(pair.spellings[1 - side]), _shape(pair.spellings[side])].append(pair)
    ranked = sorted(shapes.items(), key=lambda shape: -len(shape[1]))[:_SAMPLES]
    samples = []
    for (look, _), own in ranked:
        contexts = tuple(look_beside(look, neighbour) for pair in own for neighbour in pair.neighbours[1 - side])
        samples.append(_Sample(own[-1].meanings[1 - side], own[-1].spellings[side], look, len(own), contexts))
    return samples


def _shape(spelling: str) -> str:
    """3 May shows that days are not padded, 03 May that they are, and 13 May neither."""
    return look_of(spelling) + "1" * len(_ONE_DIGIT.findall(spelling))


def _examples(kind: str, samples: Sequence[_Sample], language: Language, given: list[str]) -> list[str]:
    """Greedily: each is the spelling that sets most of the rest right."""
    chosen = given
    wrong = _missed(kind, chosen, samples, language) or []
    while wrong and len(chosen) < _MOST_EXAMPLES:
        trials: list[tuple[int, int, list[str], list[_Sample]]] = []
        for sample in wrong[:_CANDIDATES]:
            for examples in ([sample.spelling, *chosen], [*chosen, sample.spelling])[: 1 + bool(chosen)]:
                if (missed := _missed(kind, examples, samples, language)) is not None:
                    trials.append((_weight(missed), len(trials), examples, missed))
        if not trials or _weight(wrong) - min(trials)[0] < max(1, _LEAST_GAIN * _weight(samples)):
            break
        _, _, chosen, wrong = min(trials)
    return chosen


def _weight(samples: Iterable[_Sample]) -> int:
    return sum(sample.times for sample in samples)


def _missed(kind: str, examples: Sequence[str], samples: Sequence[_Sample], language: Language) -> list[_Sample] | None:
    """None if an example cannot state a style."""
    style = Style()
    try:
        style.add(reader_of(language), kind, examples)
    except UsageError:
        return None
    writer = Writer(language, style)

    def plain(text: str) -> str:
        return narrow(text) if language.writing.is_spaced else narrow(text).replace(" ", "")

    return [sample for sample in samples if plain(writer.write(sample.meaning) or "") != plain(sample.spelling)]
