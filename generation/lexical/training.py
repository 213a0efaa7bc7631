"""From sentence pairs to the models of both directions, before their weights are tuned."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np

from generation.lexical.collocations import collocations
from generation.lexical.estimation import Entries, estimate, facts, word_costs
from generation.lexical.extraction import extract
from generation.lexical.model import TransferModel
from generation.lexical.tables import EVIDENCE, PhraseTable
from lexicons.dictionary.cedict import Cedict
from lexicons.dictionary.senses import Senses
from lexicons.language_models.word_model import END, START, UNKNOWN, WordModel
from lexicons.language_models.word_model_training import train_word_model
from lexicons.languages import find_language
from lexicons.storage.arrays import Array
from transfer.caseroles.outline import UNIT, part_of, unit_atom
from transfer.training.alignment import PASSES, Links, align
from transfer.training.bitext import bitext
from transfer.training.corpora import FAMILIES, Collocation, Entry, Pair
from transfer.training.roles import train_role_model
from transfer.training.sides import LARGEST_VOCABULARY, Chunk, Side, analyse_chunk, build_side, split_chunk

PHRASES, NGRAMS, COLLOCATIONS = 185_000, 950_000, 70_000
"""Sizes that keep the shipped models within their budget."""
STARTING_WEIGHTS = {
    "forward": 0.45,
    "backward": 0.35,
    "rarity": 0.1,
    "words_forward": 0.2,
    "words_backward": 0.3,
    "written": -0.1,
    "dictionary": -0.05,
    "everyday": -0.2,
    "words": -1.0,
    "letters": -0.55,
    "markers": -0.3,
    "omissions": 0.6,
    "losses": 1.5,
    "idiom": -0.4,
    "other_part": 1.0,
    "fallback": 4.0,
    "collocation": -0.6,
    "association": -0.3,
    "order": 0.8,
    "marker_cost": 0.7,
    "model": 0.7,
}
_CHUNK = 1000
_DICTIONARY, _COLLOCATION = "dictionary", "collocation"
_GLOSSES = 4


@dataclass(frozen=True)
class Material:
    """Each side has the sentence pairs, then the entries, then any text that only its word model reads."""

    sides: dict[str, Side]
    links: Links
    weights: Array
    entries: Sequence[Entry]
    text_weights: dict[str, Array]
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


def steps_to_prepare(pairs: Sequence[Pair], texts: dict[str, list[tuple[str, float]]]) -> int:
    return sum(-(-len(each) // _CHUNK) for each in (pairs, pairs, *texts.values())) + PASSES


def prepare(
    pairs: Sequence[Pair],
    written: Sequence[Entry],
    phrases: Sequence[Collocation],
    texts: dict[str, list[tuple[str, float]]],
    pool: Executor,
    advance: Callable[[], None],
) -> Material:
    """Analyse both sides and align them, helped by the written vocabulary and CC-CEDICT."""
    chunks = {
        family: analyse(analyse_chunk, family, [pair[column] for pair in pairs], pool, advance)  # type: ignore[misc]
        for column, family in enumerate(FAMILIES)
    }
    more = {
        family: analyse(split_chunk, family, [text for text, _ in texts[family]], pool, advance) for family in chunks
    }
    entries = [*written, *_entries_of(phrases)]
    entries += _attested_in_cedict(
        *(
            {form.strip().lower() for chunk in chunks[family] + more[family] for form in chunk.forms}
            for family in chunks
        )
    )
    sides = {}
    for column, family in enumerate(chunks):
        listed = analyse(split_chunk, family, [entry[column] for entry in entries], pool, lambda: None)  # type: ignore[misc]
        side = build_side(family, chunks[family] + listed + more[family])
        sides[family] = _with_entries_read(side, family, len(pairs), entries)
    count = len(pairs) + len(entries)
    first, second = (sides[family].text(count) for family in FAMILIES)
    links = align(first, second, advance)
    _link_written_words(links, sides, len(pairs), entries)
    text_weights = {family: np.array([weight for _, weight in texts[family]]) for family in sides}
    return Material(sides, links, np.array([pair.weight for pair in pairs]), entries, text_weights, phrases)


def _link_written_words(links: Links, sides: dict[str, Side], first: int, entries: Sequence[Entry]) -> None:
    """A single word and its written translation belong together, even where the aligner doubts it."""
    shortest = np.minimum(*(np.diff(side.starts)[first : first + len(entries)] for side in sides.values()))
    for sentence, (entry, length) in enumerate(zip(entries, shortest, strict=True), first):
        if length == 1 and entry.source != _DICTIONARY:
            links.cells[links.starts[sentence] : links.starts[sentence + 1]] = 1


def _entries_of(phrases: Iterable[Collocation]) -> list[Entry]:
    entries = [Entry(each.english, each.chinese, each.kind, 0, _COLLOCATION) for each in phrases]
    entries += [Entry(each.english_partner, each.chinese_partner, "NOUN", 0, _COLLOCATION) for each in phrases]
    return [entry for entry in dict.fromkeys(entries) if entry.chinese]


def _attested_in_cedict(english: set[str], chinese: set[str]) -> list[Entry]:
    """Only pairs of words that the corpora have. The rest of the dictionary is read when it is needed."""
    senses = Senses()
    return [
        Entry(gloss, word, "", rank, _DICTIONARY)
        for word, definitions in Cedict().entries()
        if word in chinese
        for rank, gloss in enumerate(senses.glosses(definitions)[:_GLOSSES])
        if len(gloss.split()) <= 3 and english.issuperset(gloss.lower().split())
    ]


def _with_entries_read(side: Side, family: str, first: int, entries: Sequence[Entry]) -> Side:
    """An entry is too short to tag, so it takes its part of speech from its list and its lemmas from the text."""
    start, end = side.starts[first], side.starts[first + len(entries)]
    lengths = np.diff(side.starts[first : first + len(entries) + 1])
    side.outline.parts[start:end] = np.repeat([part_of(entry.upos) for entry in entries], lengths)
    pairs, counts = np.unique(side.words[:start].astype(np.int64) << 32 | side.units[:start], return_counts=True)
    usual = np.full(len(side.vocabulary), -1)
    for pair in pairs[np.argsort(counts, kind="stable")].tolist():
        usual[pair >> 32] = pair & 0xFFFFFFFF
    places = start + np.flatnonzero((np.repeat(lengths, lengths) > 1) & (usual[side.words[start:end]] >= 0))
    side.units[places] = usual[side.words[places]]
    side.outline.atoms[places, UNIT] = np.array([unit_atom(name) for name in side.unit_names])[side.units[places]]
    return side


def train_direction(material: Material, source: str, target: str, advance: Callable[[], None]) -> TransferModel:
    ours, theirs = material.sides[source], material.sides[target]
    text = bitext((ours, theirs), (source, target), material.links, material.weights)
    roles = train_role_model(text)
    advance()

    entries = _evidence(material, source)
    found = extract(
        text,
        roles.order,
        word_costs(text, entries.weights),
        facts(ours, theirs, (source, target)),
        len(entries.weights),
    )
    advance()
    vocabulary = theirs.vocabulary[:LARGEST_VOCABULARY]
    numbers = {word: number for number, word in enumerate(vocabulary)}
    written = []
    for collocation in material.collocations:
        word, partner = collocation.words(target)
        written.append((*collocation.words(source), numbers.get(word, -1), numbers.get(partner, -1)))
    # Where words are not spaced, length is counted in characters.
    is_spaced = find_language(target).writing.is_spaced
    letters = np.array([word.isalnum() if is_spaced or word.isascii() else len(word) for word in vocabulary], np.uint8)
    phrases = PhraseTable(
        *estimate(found, entries, theirs.words, PHRASES), letters, *collocations(text, theirs, written, COLLOCATIONS)
    )
    advance()
    weights = np.array([STARTING_WEIGHTS.get(name, 0) for name in EVIDENCE], np.float32)
    return TransferModel(roles, phrases, _word_model(material, target, len(vocabulary)), vocabulary, weights)


def _evidence(material: Material, source: str) -> Entries:
    def weighed(entry: Entry) -> tuple[float, float, float]:
        preference = 1 / (1 + entry.rank)
        if entry.source == _DICTIONARY:
            return 0.4 * preference, 0, 0.5 + 0.5 * preference
        if entry.source == source:
            return 6 * preference, preference, 0
        return (1.0, 0.1, 0) if entry.source == _COLLOCATION else (2 * preference, 0.3, 0)

    listed = np.array([weighed(entry) for entry in material.entries]).reshape(-1, 3)
    running = np.stack([material.weights, *np.zeros((2, len(material.weights)))], axis=1)
    return Entries(*np.concatenate([running, listed]).T)


def _word_model(material: Material, family: str, vocabulary: int) -> WordModel:
    side = material.sides[family]
    weights = np.concatenate([material.weights, np.zeros(len(material.entries)), material.text_weights[family]])
    words = np.where(side.words < vocabulary, side.words, UNKNOWN)
    words = np.insert(words, np.repeat(side.starts, 2)[1:-1], np.tile([START, END], len(weights)))
    weights = np.repeat(weights, np.diff(side.starts) + 2)
    return train_word_model(words[weights > 0], weights[weights > 0], vocabulary, NGRAMS)
