"""Projecting roles through the alignment, and estimating the role translation model and the role trigrams."""

import numpy as np

from analysis.trained.discrimination.learner import finished, new_learner, slots_of, train_probabilities
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.machine import ADDED
from transfer.caseroles import templates
from transfer.caseroles.arranging import walk
from transfer.caseroles.forms import FORM_CLASSES, NOTHING, UNTAGGED, describe_word
from transfer.caseroles.marking import GAPS, LONGEST_MARKER, MarkerModel, describe_gap
from transfer.caseroles.model import RoleModel
from transfer.caseroles.ordering import (
    EDGE,
    FIRST_ROLE,
    TRIGRAM_STEP,
    OrderModel,
    arrange,
    describe_pair,
    rank_of,
    source_orders,
    symbol_of,
)
from transfer.caseroles.outline import FUNCTION, MARKER, NAME, NOMINAL, ROLE, Outline, unit_atom
from transfer.caseroles.templates import WIDTH, Classifier, keys_of, read_templates
from transfer.plan import AFTER_PHRASE, AFTER_WORD, BEFORE_PHRASE, BEFORE_WORD
from transfer.training.bitext import MARKED, NO_HOST, PHRASE, WORD, Bitext, link_matrix, sentence_of

_ROLES = 44
_MARKERS = 5 * ADDED
"""How many of the commonest markers each kind of gap chooses among."""
_RARE, _SMALLEST_WEIGHT = 7, 0.06
_LEAST_WEIGHT = 0.5
"""Corpora that count for less are too loose or too special to learn order from, and those below 1 are halved."""


def train_role_model(text: Bitext, classes: Array) -> RoleModel:
    """`classes` has the class of each target word, as `forms` means it."""
    chosen = np.flatnonzero(text.weights >= min(_LEAST_WEIGHT, text.weights.max()))
    chosen = chosen[(text.weights[chosen] >= 1) | (chosen % 2 == 0)]
    cells = read_templates(templates.ORDER)
    keys, swaps = _pair_examples(text, chosen, cells)
    pairs = _classifier(cells, keys, swaps, 2)

    names, counts = np.unique(text.source.atoms[:, ROLE], return_counts=True)
    roles = np.sort(names[np.argsort(-counts, kind="stable")[:_ROLES]])
    size = FIRST_ROLE + len(roles)
    trigrams = np.zeros((size, size, size))
    cells = read_templates(templates.MARKERS)
    keys, found = _gap_examples(text, chosen, OrderModel(pairs, roles, trigrams.astype(np.uint8)), cells, trigrams)

    markers = np.full((GAPS, _MARKERS, LONGEST_MARKER), -1, np.int32)
    classifiers = []
    for gap in range(GAPS):
        kinds, labels = _commonest(found[gap])
        markers[gap, : len(kinds), :2] = kinds
        classifiers.append(_classifier(cells, keys[gap][labels >= 0], labels[labels >= 0], _MARKERS))
    a, b, c, d = classifiers

    cells = read_templates(templates.FORMS)
    keys, answers = _form_examples(text, chosen, cells, classes)
    return RoleModel(
        order=OrderModel(pairs, roles, _trigram_costs(trigrams)),
        marking=MarkerModel((a, b, c, d), markers),
        forms=_classifier(cells, keys, answers, FORM_CLASSES),
    )


def _classifier(cells: Array, keys: Array, answers: Array, classes: int) -> Classifier:
    learner = new_learner(keys, classes, rare=_RARE)
    train_probabilities(learner, slots_of(learner.model, keys), answers, epochs=2, rate=0.05)
    return Classifier.of(cells, finished(learner, _SMALLEST_WEIGHT), classes)


def _commonest(markers: Array) -> tuple[Array, Array]:
    """The commonest markers, the empty one first, and each example's place among them or -1."""
    codes = np.concatenate([[0], (markers[:, 0].astype(np.int64) + 1) << 32 | markers[:, 1] + 1])
    distinct, inverse, counts = np.unique(codes, return_inverse=True, return_counts=True)
    counts[0] = len(codes)
    best = np.argsort(-counts, kind="stable")[:_MARKERS]
    labels = np.full(len(distinct), -1)
    labels[best] = np.arange(len(best))
    return np.stack([distinct[best] >> 32, distinct[best] & 0xFFFFFFFF], axis=1) - 1, labels[inverse[1:]]


def _trigram_costs(counts: Array) -> Array:
    probability = np.full(len(counts), 1 / len(counts))
    for seen in (counts.sum(axis=(0, 1)), counts.sum(axis=0), counts):
        probability = (seen + 5 * probability) / (seen.sum(axis=-1, keepdims=True) + 5)
    costs: Array = np.clip(np.rint(-np.log(probability) / TRIGRAM_STEP), 0, 255).astype(np.uint8)
    return costs


@compiled
def _project(sentence: Outline, links: Array) -> tuple[Array, Array]:
    """For each word's phrase and the word itself: its mean place in the target, and its first and last place."""
    count = len(sentence.heads)
    sums, numbers = np.zeros((count, 2), np.float32), np.zeros((count, 2), np.float32)
    spans = np.full((count, 2, 2), -1, np.int32)
    for place in range(links.shape[1]):
        for word in range(count):
            owner, level = word, 1
            while links[word, place] and owner != ROOT:
                sums[owner, level] += place
                numbers[owner, level] += 1
                spans[owner, level, 0] = place if spans[owner, level, 0] < 0 else spans[owner, level, 0]
                spans[owner, level, 1] = place
                owner, level = owner if level else sentence.heads[owner], 0
    return sums / numbers, spans


@compiled
def _fill_keys(cells: Array, rows: Array, keys: Array) -> None:
    found = keys_of(cells, rows)
    for template in range(len(keys)):
        keys[template] = found[template, 0]


@compiled
def _pair_examples(text: Bitext, chosen: Array, cells: Array) -> tuple[Array, Array]:
    room = 3 * len(text.source.heads)
    keys, swaps = np.zeros((room, len(cells)), np.int32), np.zeros(room, np.int64)
    rows = np.zeros((1, 4, WIDTH), np.int32)
    count = 0
    for number in chosen:
        sentence = sentence_of(text, number)
        ranks, _ = _project(sentence, link_matrix(text, number))
        orders = source_orders(sentence.heads)
        for head in range(len(sentence.heads)):
            members = orders.members[0, orders.starts[head] : orders.starts[head + 1]]
            for second in range(len(members)):
                for first in range(second):
                    gap = rank_of(ranks, members[second], head) - rank_of(ranks, members[first], head)
                    if count < room and (gap > 0 or gap < 0):
                        describe_pair(rows[0], sentence, head, members, first, second)
                        _fill_keys(cells, rows, keys[count])
                        swaps[count] = gap < 0
                        count += 1
    return keys[:count], swaps[:count]


@compiled
def _gap_examples(text: Bitext, chosen: Array, model: OrderModel, cells: Array, trigrams: Array) -> tuple[Array, Array]:
    """The features and markers of every gap, in the order that the alignment shows. Its trigrams are counted too."""
    room = np.diff(text.source_starts)[chosen].sum()
    keys, markers = np.zeros((GAPS, room, len(cells)), np.int32), np.full((GAPS, room, 2), -1, np.int32)
    rows = np.zeros((1, 4, WIDTH), np.int32)
    count = 0
    for number in chosen:
        sentence, links = sentence_of(text, number), link_matrix(text, number)
        ranks, spans = _project(sentence, links)
        orders = arrange(model, sentence, ranks)
        target = text.target[text.target_starts[number] : text.target_starts[number + 1]]
        _attach_markers(markers[:, count:], sentence, links, spans, target, text.hosts)
        for word in range(len(sentence.heads)):
            for gap in range(GAPS):
                describe_gap(rows[0], sentence, orders, 0, word, gap)
                _fill_keys(cells, rows, keys[gap, count + word])
            before = last = EDGE
            for member in orders.members[0, orders.starts[word] : orders.starts[word + 1]]:
                symbol = symbol_of(model.roles, sentence.atoms, member, word)
                trigrams[before, last, symbol] += 1
                before, last = last, symbol
            trigrams[before, last, EDGE] += 1
        count += len(sentence.heads)
    return keys, markers


@compiled
def _form_examples(text: Bitext, chosen: Array, cells: Array, classes: Array) -> tuple[Array, Array]:
    """The features of every source word, and the class of the rarest word that it is linked to."""
    room = np.diff(text.source_starts)[chosen].sum()
    keys = np.zeros((room, len(cells)), np.int32)
    answers = np.full(room, NOTHING, np.int64)
    rows = np.zeros((1, 4, WIDTH), np.int32)
    count = 0
    for number in chosen:
        sentence = sentence_of(text, number)
        links = link_matrix(text, number)
        target = text.target[text.target_starts[number] : text.target_starts[number + 1]]
        for word in range(len(sentence.heads)):
            describe_word(rows[0], sentence, word)
            _fill_keys(cells, rows, keys[count])
            if links[word].any():
                rarest = target[links[word]].max()
                answers[count] = classes[rarest] if rarest < len(classes) else UNTAGGED
            count += 1
    return keys, answers


_UNMARKED = unit_atom("")


@compiled
def _attach_markers(markers: Array, sentence: Outline, links: Array, spans: Array, target: Array, hosts: Array) -> None:
    """Give each unaligned function word to the word or phrase whose translation it stands beside."""
    for place in range(len(target)):
        host, is_after = hosts[target[place], 0], int(hosts[target[place], 1])
        if host == NO_HOST or links[:, place].any():
            continue
        edge = place
        while 0 <= edge < len(target) and not links[:, edge].any():
            edge += -1 if is_after else 1
        if not 0 <= edge < len(target):
            continue
        word = above = int(np.argmax(links[:, edge]))
        gap = AFTER_WORD if is_after else BEFORE_WORD
        while host != WORD and above != ROOT and spans[above, 0, is_after] == edge:
            is_nominal = sentence.parts[above] == NOMINAL or sentence.parts[above] == NAME
            is_marked = host == MARKED and sentence.atoms[above, MARKER] != _UNMARKED
            if host == PHRASE or is_nominal or is_marked or (gap >= BEFORE_WORD and sentence.parts[above] != FUNCTION):
                word, gap = above, AFTER_PHRASE if is_after else BEFORE_PHRASE
            above = ROOT if is_marked else sentence.heads[above]
        markers[gap, word, int(markers[gap, word, 0] >= 0)] = target[place]


@compiled
def reordered_words(model: OrderModel, sentence: Outline) -> Array:
    """A sentence's words in the order that transfer likes best."""
    steps, _ = walk(arrange(model, sentence, np.full((len(sentence.heads), 2), np.nan, np.float32)), sentence.heads)
    return steps[steps >= 0]
