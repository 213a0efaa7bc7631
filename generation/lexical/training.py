"""From sentence pairs to the models of both directions, before their weights are tuned."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np

from generation.lexical.collocations import collocations
from generation.lexical.estimation import Entries, estimate, facts, word_costs
from generation.lexical.extraction import extract
from generation.lexical.lexicon import target_lexicon
from generation.lexical.model import TransferModel
from generation.lexical.tables import EVIDENCE, PhraseTable, TargetLexicon
from lexicons.language_models.word_model import END, START, WordModel
from lexicons.language_models.word_model_training import train_word_model
from lexicons.languages import find_language
from lexicons.storage.arrays import Array
from transfer.caseroles.model import RoleModel
from transfer.caseroles.outline import UNIT, part_of, unit_atom
from transfer.training.alignment import PASSES, Links, align
from transfer.training.bitext import Bitext, bitext
from transfer.training.corpora import FAMILIES, Collocation, Entry, Pair
from transfer.training.dictionary import DICTIONARY, attested_entries
from transfer.training.roles import train_role_model
from transfer.training.running_text import Sentences
from transfer.training.sides import Chunk, Side, analyse_chunk, build_side, commonest_values, split_chunk
from transfer.training.target_text import TargetText, merged, spelling_counts

# These sizes keep a model's file under 45 MB.
PHRASES = 300_000
NGRAMS = 4_000_000
STEPS_TO_ESTIMATE = 3
STARTING_WEIGHTS = {
    "forward": 0.5,
    "backward": 0.2,
    "rarity": 0.15,
    "words_forward": 0.1,
    "words_backward": 0.15,
    "written": -0.1,
    "dictionary": 0.0,
    "everyday": -0.1,
    "phrases": -0.1,
    "words": -1.1,
    "letters": -0.45,
    "markers": -0.1,
    "omissions": 0.9,
    "losses": 1.5,
    "idiom": -0.3,
    "other_part": 0.8,
    "fallback": 4.0,
    "collocation": -0.25,
    "association": -0.5,
    "order": 1.1,
    "marker_cost": 0.5,
    "model": 0.7,
    "form": 0.3,
    "function_form": 0.6,
    "inflected": 0.5,
    "topic": -0.15,
    "government": -0.1,
    "joined": -1.0,
}
_CHUNK = 1000
_COLLOCATION = "collocation"
_USUAL_SIGHTINGS = 40
"""Of a dictionary word. One that is seen more often is a likelier translation of its glosses."""


@dataclass(frozen=True)
class Material:
    """Each side has the sentence pairs, and then the entries."""

    sides: dict[str, Side]
    links: Links
    weights: Array
    entries: Sequence[Entry]
    texts: dict[str, TargetText]
    collocations: Sequence[Collocation]


def analyse(
    function: Callable[[str, Sequence[str]], Chunk],
    family: str,
    texts: Sequence[str],
    pool: Executor,
    advance: Callable[[], None],
) -> list[Chunk]:
    chunks = []
    for chunk in pool.map(partial(function, family), (texts[at : at + _CHUNK] for at in range(0, len(texts), _CHUNK))):
        chunks.append(chunk)
        advance()
    return chunks


def steps_to_prepare(pairs: Sequence[Pair]) -> int:
    return len(FAMILIES) * len(range(0, len(pairs), _CHUNK)) + PASSES


def prepare(
    pairs: Sequence[Pair],
    written: Sequence[Entry],
    phrases: Sequence[Collocation],
    running: dict[str, list[Sentences]],
    pool: Executor,
    advance: Callable[[], None],
) -> Material:
    """Analyse both sides and align them, helped by the written vocabulary and CC-CEDICT."""
    chunks = {
        family: analyse(analyse_chunk, family, [pair[column] for pair in pairs], pool, advance)  # type: ignore[misc]
        for column, family in enumerate(FAMILIES)
    }
    counts = {family: spelling_counts(family, running[family]) for family in FAMILIES}
    english, chinese = FAMILIES
    seen = {form.strip().lower() for chunk in chunks[english] for form in chunk.forms}
    seen.update(form.lower() for form in counts[english])
    chinese_texts = [(chunk.units, np.arange(len(chunk.units))) for chunk in chunks[chinese]]
    chinese_texts += [([word.form for word in batch.types], batch.words) for batch in running[chinese]]
    entries = [*written, *_entries_of(phrases), *attested_entries(seen, chinese_texts)]

    weights = np.array([pair.weight for pair in pairs])
    sides = {}
    texts = {}
    for column, family in enumerate(FAMILIES):
        listed = analyse(split_chunk, family, [entry[column] for entry in entries], pool, lambda: None)  # type: ignore[misc]
        side = _with_entries_read(build_side(family, chunks.pop(family) + listed), len(pairs), entries)
        sides[family], texts[family] = merged(family, side, weights, running[family], counts[family])
    count = len(pairs) + len(entries)
    first, second = (sides[family].text(count) for family in FAMILIES)
    links = align(first, second, advance)
    _link_written_words(links, sides, len(pairs), entries)
    return Material(sides, links, weights, entries, texts, phrases)


def _link_written_words(links: Links, sides: dict[str, Side], first: int, entries: Sequence[Entry]) -> None:
    """A single word and its written translation belong together, even where the aligner doubts it."""
    shortest = np.minimum(*(np.diff(side.starts)[first : first + len(entries)] for side in sides.values()))
    for sentence, (entry, length) in enumerate(zip(entries, shortest, strict=True), first):
        if length == 1 and entry.source != DICTIONARY:
            links.cells[links.starts[sentence] : links.starts[sentence + 1]] = 1


def _entries_of(phrases: Iterable[Collocation]) -> list[Entry]:
    entries = [Entry(each.english, each.chinese, each.kind, 0, _COLLOCATION) for each in phrases]
    entries += [Entry(each.english_partner, each.chinese_partner, "NOUN", 0, _COLLOCATION) for each in phrases]
    return [entry for entry in dict.fromkeys(entries) if entry.chinese]


def _with_entries_read(side: Side, first: int, entries: Sequence[Entry]) -> Side:
    """An entry is too short to tag, so it takes its part of speech from its list and its lemmas from the text."""
    start, end = side.starts[first], side.starts[first + len(entries)]
    lengths = np.diff(side.starts[first : first + len(entries) + 1])
    side.outline.parts[start:end] = np.repeat([part_of(entry.upos) for entry in entries], lengths)
    usual = commonest_values(side.words[:start], side.units[:start], np.full(len(side.vocabulary), -1))
    places = start + np.flatnonzero((np.repeat(lengths, lengths) > 1) & (usual[side.words[start:end]] >= 0))
    side.units[places] = usual[side.words[places]]
    side.outline.atoms[places, UNIT] = np.array([unit_atom(name) for name in side.unit_names])[side.units[places]]
    return side


def train_direction(material: Material, source: str, target: str, advance: Callable[[], None]) -> TransferModel:
    own = material.texts[target]
    words = _word_model(own)
    advance()
    text = bitext((material.sides[source], material.sides[target]), (source, target), material.links, material.weights)
    lexicon = target_lexicon(text, material.sides[target], own)
    roles = train_role_model(text, lexicon.classes)
    advance()
    phrases = _phrase_table(material, (source, target), text, roles, lexicon)
    advance()
    weights = np.array([STARTING_WEIGHTS.get(name, 0) for name in EVIDENCE], np.float32)
    return TransferModel(roles, phrases, words, own.vocabulary, weights)


def _phrase_table(
    material: Material, families: tuple[str, str], text: Bitext, roles: RoleModel, lexicon: TargetLexicon
) -> PhraseTable:
    source, target = families
    entries = _evidence(material, source)
    traits = facts(material.sides[source], material.sides[target], families)
    found = extract(text, roles.order, word_costs(text, entries.weights), traits, len(entries.weights))

    own = material.texts[target]
    stems = dict(zip(own.vocabulary, lexicon.stems.tolist(), strict=True))
    written = []
    for collocation in material.collocations:
        word, partner = collocation.words(target)
        written.append((*collocation.words(source), stems.get(word, -1), stems.get(partner, -1)))
    # Where words are not spaced, length is counted in characters.
    is_spaced = find_language(target).writing.is_spaced
    letters = [word.isalnum() if is_spaced or word.isascii() else len(word) for word in own.vocabulary]
    return PhraseTable(
        *estimate(found, entries, text.target, PHRASES),
        np.array(letters, np.uint8),
        *collocations(text, own.parsed, lexicon.stems, written),
        lexicon,
    )


def _evidence(material: Material, source: str) -> Entries:
    def weighed(entry: Entry) -> tuple[float, float, float]:
        preference = 1 / (1 + entry.rank)
        if entry.source == DICTIONARY:
            familiarity = min((entry.sightings / _USUAL_SIGHTINGS) ** 0.35, 2.5)
            return 0.5 * preference * familiarity, 0, 0.5 + 0.5 * preference
        if entry.source == source:
            return 6 * preference, preference, 0
        return (1.0, 0.1, 0) if entry.source == _COLLOCATION else (2 * preference, 0.3, 0)

    listed = np.array([weighed(entry) for entry in material.entries]).reshape(-1, 3)
    running = np.stack([material.weights, *np.zeros((2, len(material.weights)))], axis=1)
    return Entries(*np.concatenate([running, listed]).T)


def _word_model(text: TargetText) -> WordModel:
    words = np.insert(text.words, np.repeat(text.starts, 2)[1:-1], np.tile([START, END], len(text.weights)))
    weights = np.repeat(text.weights, np.diff(text.starts) + 2)
    return train_word_model(words, weights, len(text.vocabulary), NGRAMS)
