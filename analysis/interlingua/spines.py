"""The spine of a clause, from C down to its last verb, and what its auxiliaries and verb forms say."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.interlingua.structures import Dependent, Phrase, Word
from lexicons.interlingua.cells import ANY
from lexicons.interlingua.entries import OPERATOR, SILENT, Entry
from lexicons.interlingua.frames import NONFINITE, Way
from lexicons.interlingua.lexicon import Lexicon, taking
from lexicons.interlingua.parameters import Inflection

FRONT, SUBJECT_POSITION, ABOVE, INSIDE = "front", "subject", "above", "inside"
"""The specifiers of C and I, between two verbs, and anywhere else."""


class Placed(NamedTuple):
    phrase: Phrase
    site: str = INSIDE


class Level(NamedTuple):
    """A verb, and what hangs from it beside the next verb down."""

    word: Word
    dependents: list[Phrase]
    phrase: Phrase | None = None
    """Itself as a dependent of the verb above, with any preposition."""
    preposition: str = ""


class Spine(NamedTuple):
    outer: list[Placed]
    levels: list[Level]
    complementiser: Entry | None
    position: str
    """Where the first verb stands: C, I or V."""


class Chain(NamedTuple):
    """One reading of a spine's verbs."""

    main: int
    features: frozenset[str]
    operators: tuple[Entry, ...]
    agreement: int
    inflections: tuple[Inflection, ...]


def spine_of(top: Phrase, lexicon: Lexicon) -> Spine:
    outer: list[Placed] = []
    levels: list[Level] = []
    complementiser, position, phrase = None, "V", top
    while phrase.category in ("C", "I"):
        if phrase.head and phrase.entry.category == "V":
            levels, position = [Level(phrase.head, [])], phrase.category
        elif phrase.head:
            complementiser = phrase.entry
        below = phrase.left[-1] if phrase.category in lexicon.parameters.head_final else _complement(phrase)
        for each in _phrases(phrase):
            is_specifier = each is phrase.specifier
            site = (FRONT if phrase.category == "C" else SUBJECT_POSITION) if is_specifier else INSIDE
            outer += [] if each is below else [Placed(each, site)]
        assert isinstance(below, Phrase)
        phrase = below
    if phrase.category != "V":  # a predicate with no verb at all
        copula = Word(
            lexicon.bare("V", SILENT), ANY, dict.fromkeys((each.form for each in lexicon.parameters.tenses[:1]), ANY)
        )
        return Spine(outer, [Level(copula, [phrase])], complementiser, position)
    if phrase.head:
        levels.append(Level(phrase.head, _phrases(phrase), phrase))
    else:
        levels[-1].dependents.extend(_phrases(phrase))
    while len(lower := [level for each in levels[-1].dependents if (level := _as_level(each))]) == 1:
        levels[-1].dependents[:] = [each for each in levels[-1].dependents if each is not lower[0].phrase]
        levels.append(lower[0])
    return Spine(outer, levels, complementiser, position)


def chains(levels: Sequence[Level], way: Way, lexicon: Lexicon) -> Iterator[Chain]:
    """Any verb may be the main one, if those above it are auxiliaries and operators in their proper order."""
    parameters, top = lexicon.parameters, levels[0].word
    if way.kind in NONFINITE:
        if way.kind in top.forms:
            yield from _lower(levels, Chain(0, frozenset(), (), ANY, ()), 0, lexicon)
        return
    for tense in parameters.tenses:
        if tense.form not in top.forms:
            continue
        chain = Chain(0, tense.features, (), top.forms[tense.form], (tense,))
        if not tense.auxiliary:
            yield from _lower(levels, chain, 0, lexicon)
        auxiliary, governs = (tense.auxiliary, tense.governs) if tense.auxiliary else (parameters.support, "base")
        if top.entry.word == auxiliary and _governs(levels, 0, lexicon.way(governs)):
            yield from _lower(levels, chain._replace(main=1), 0, lexicon)


def _lower(levels: Sequence[Level], chain: Chain, first: int, lexicon: Lexicon) -> Iterator[Chain]:
    """The auxiliaries are listed from the outermost in. Operators come where one means `operator`."""
    yield chain
    if chain.main + 1 == len(levels):
        return
    word = levels[chain.main].word.entry.word
    for place, each in enumerate(lexicon.parameters.auxiliaries[first:], start=first + 1):
        lower = chain._replace(main=chain.main + 1)
        if OPERATOR in each.features:
            for sense in lexicon.senses("V", word):
                if OPERATOR in sense.flags and any(_governs(levels, chain.main, way) for way in taking(sense)):
                    yield from _lower(levels, lower._replace(operators=(sense,)), place, lexicon)
        elif each.auxiliary == word and _governs(levels, chain.main, lexicon.way(each.governs)):
            lower = lower._replace(features=chain.features | each.features, inflections=(*chain.inflections, each))
            yield from _lower(levels, lower, place, lexicon)


def _complement(phrase: Phrase) -> Dependent:
    """Of a head that comes first. Only clitics stand between the two."""
    return next(each for each in phrase.right if each.category != "N")


def _governs(levels: Sequence[Level], place: int, way: Way) -> bool:
    return any(
        way.kind in level.word.forms and level.preposition == way.preposition for level in levels[place + 1 : place + 2]
    )


def _as_level(phrase: Phrase) -> Level | None:
    is_governed = phrase.category == "P" and not phrase.entry.meaning
    verbal = phrase.object if is_governed else phrase
    if not isinstance(verbal, Phrase) or verbal.category != "V" or verbal.head is None:
        return None
    return Level(verbal.head, _phrases(verbal), phrase, phrase.entry.word if is_governed else "")


def _phrases(phrase: Phrase) -> list[Phrase]:
    return [each for each in phrase.dependents if isinstance(each, Phrase)]
