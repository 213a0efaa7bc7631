"""Tuning a direction on pairs with references, through the same stages that translate."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from sacrebleu.metrics.bleu import BLEU

from analysis.text.passage import Passage
from analysis.text.sentences import split_sentences
from generation.lexical.choosing import Prepared
from generation.lexical.model import TransferModel
from generation.lexical.stages import CaseRoles
from generation.lexical.tuning import Candidate, tune
from generation.text.orthography import orthography_of
from lexicons.languages import Language
from lexicons.languages.folding import narrow
from lexicons.storage.arrays import Array
from mt.evaluation.metrics import bleu_tokenizer
from mt.recipes.open_text import assemble_open_text, load_stages
from mt.recipes.recipe import Recipe, find_recipe
from transfer.terms.terminology import Terminology

Pairs = Sequence[tuple[str, str]]


class DevSet:
    """Pairs whose sources are analysed once, to be translated under many weights."""

    def __init__(self, recipe: Recipe, model: TransferModel, source: Language, target: Language, pairs: Pairs) -> None:
        stages = load_stages(recipe, source, target)
        transfer: CaseRoles = stages["transfer"][0]
        transfer.model = model
        self._chooser = transfer.chooser
        self._translator = assemble_open_text(recipe, stages, Terminology((), source, target))
        self._orthography = orthography_of(target)
        self._written: dict[tuple[int, bytes], str] = {}
        self._lines = [self._prepared(text) for text, _ in pairs]

    def _prepared(self, text: str) -> list[tuple[Prepared, str]]:
        """Each sentence, and the marks after it."""
        sentences = split_sentences(narrow(text))
        texts = tuple(each.text for each in sentences)
        plans = self._translator.plans(
            [
                Passage(each.opening + each.body + each.closing, stop=each.stop, earlier=texts[:place])
                for place, each in enumerate(sentences)
            ]
        )
        prepared = map(self._chooser.prepare, plans)
        return [(ready, each.stop + each.afterwards) for ready, each in zip(prepared, sentences, strict=True)]

    def translate(self, weights: Array) -> Iterator[tuple[str, Array]]:
        chooser = self._chooser
        for line in self._lines:
            sentences, evidence = [], 0 * weights
            for prepared, stop in line:
                chosen, own = chooser.search(prepared, weights)
                if (key := (id(prepared), chosen.tobytes())) not in self._written:
                    *_, (_, words) = self._translator.finish(chooser.words(prepared, chosen), prepared.plan)
                    texts = [word.text for word in words]
                    self._written[key] = self._orthography.write([*texts, self._orthography.mark(stop)])
                sentences.append(self._written[key])
                evidence = evidence + own
            yield self._orthography.separator.join(sentences), evidence


def tuned(
    model: TransferModel, source: Language, target: Language, sets: Sequence[Pairs], advance: Callable[[], None]
) -> TransferModel:
    pairs = [pair for each in sets for pair in each]
    dev = DevSet(find_recipe(source, target), model, source, target, pairs)
    metric = BLEU(tokenize=bleu_tokenizer(target), effective_order=True)
    counts: dict[tuple[str, str], list[int]] = {}

    def translate(weights: Array) -> list[Candidate]:
        candidates = []
        for (text, evidence), (_, reference) in zip(dev.translate(weights), pairs, strict=True):
            if (text, reference) not in counts:
                score = metric.sentence_score(text, [reference])
                counts[text, reference] = [score.sys_len, score.ref_len, *score.counts, *score.totals]
            candidates.append(Candidate(evidence, counts[text, reference]))
        return candidates

    groups = [group for group, each in enumerate(sets) for _ in each]
    return replace(model, weights=tune(translate, groups, model.weights, advance))
