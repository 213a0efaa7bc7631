"""What the classifier of relations looks at, once the whole tree is known.

d is the dependent, h its head and g the head's head. dl, dr and dm are the dependent's outermost dependents and its
marker; before and after are the words beside it; elder and younger are its sisters on the left and the right.
"""

import numpy as np

from analysis.trained.dependency.atoms import NOBODY, bucket, fill_keys, put_words, read_templates
from analysis.trained.dependency.transitions import MARKER_GROUP
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled

_PLACES = "d h g dl dr dm hl before after elder younger"
_VALUES = "side distance group d.set h.set h.group elder.group younger.group"
_TABLE = """
group side | group d.tag h.tag side | group d.word | group dm.word d.upos | group d.set
d.tag side | d.word side > d.tag side | d.word h.upos side | d.last d.upos side | d.first d.upos side
d.tag h.tag side | h.word d.upos side | h.last h.upos d.upos side | d.word h.word | d.upos h.upos distance side
d.tag h.tag g.upos side | d.upos h.upos h.group side | d.tag d.set side | d.upos h.upos d.set side
h.word d.set side | d.upos h.tag h.set side | d.word h.set | dm.word d.upos h.upos side | dm.word h.word
dm.word d.word | dm.word h.tag d.tag | dl.word d.upos h.upos | dl.tag dr.tag d.upos side | dr.word d.upos side
hl.word d.upos side | before.tag d.tag after.tag | before.word d.upos side | after.word d.upos side
elder.tag d.upos h.upos side | younger.tag d.upos h.tag side | elder.word d.upos side | younger.word d.upos h.tag
elder.group younger.group d.upos h.upos side | younger.group h.word d.upos side | d.word younger.tag h.tag
"""
TEMPLATES = read_templates(_TABLE, _PLACES.split(), _VALUES.split())
_ATOMS = TEMPLATES.size
_FIRST, _LAST, _MARKER, _ELDER, _YOUNGER, _SET = range(6)


@compiled
def arc_keys(templates: Array, words: Array, heads: Array, groups: Array, own_groups: Array) -> Array:
    """The keys for each word's arc. `own_groups` is `groups`, but that training hides some: the search can be wrong."""
    family = _families(heads, groups)
    keys, atoms = np.empty((len(heads), len(templates)), np.int32), np.zeros(_ATOMS, np.int64)
    for word in range(len(heads)):
        head, elder, younger = heads[word], family[word, _ELDER], family[word, _YOUNGER]
        # In the order of _PLACES and _VALUES.
        first, last, marker = family[word, _FIRST], family[word, _LAST], family[word, _MARKER]
        places = (
            word,
            head,
            heads[head],
            first,
            last,
            marker,
            family[head, _FIRST],
            word - 1,
            word + 1,
            elder,
            younger,
        )
        values = (
            1 if word < head else 0,
            bucket(abs(word - head)),
            own_groups[word],
            family[word, _SET],
            family[head, _SET],
            groups[head],
            NOBODY if elder == NOBODY else groups[elder],
            NOBODY if younger == NOBODY else groups[younger],
        )
        filled = put_words(words, places, atoms, 0)
        for number in range(len(values)):
            atoms[filled + number] = values[number]
        fill_keys(templates, atoms, keys[word])
    return keys


@compiled
def _families(heads: Array, groups: Array) -> Array:
    family = np.empty((len(heads) + 1, _SET + 1), np.int64)
    for word in range(len(family)):
        for field in range(_SET + 1):
            family[word, field] = 0 if field == _SET else NOBODY
    for word in range(len(heads)):
        head = heads[word]
        if head == ROOT:
            continue
        elder = family[word, _ELDER] = family[head, _LAST]
        if elder == NOBODY:
            family[head, _FIRST] = word
        else:
            family[elder, _YOUNGER] = word
        family[head, _LAST] = word
        family[head, _SET] |= 1 << groups[word]
        if groups[word] == MARKER_GROUP:
            family[head, _MARKER] = word
    return family
