"""Short pairs that are known or likely to translate each other, which start the aligner off in a small corpus."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations, pairwise

from analysis.text.tokens import token_keys
from lexicons.dictionary import has_dictionary, load_dictionary
from lexicons.languages import Language
from sublanguages.learning.units import Pairs, ReadPair, Units

Hint = tuple[tuple[str, ...], tuple[str, ...]]
"""The keys of each side."""

_LONGEST_WORD = 4
"""Characters, of a word in a script without spaces."""
_LONGEST_CONTRAST = 3, 6
_MOST_COMPARED = 6


def hints_for(texts: Sequence[ReadPair], terms: Pairs, languages: tuple[Language, Language]) -> list[Hint]:
    pairs = [(tuple(chain(*text.first)), tuple(chain(*text.second))) for text in texts]
    return [*shared_word_hints(pairs), *dictionary_hints(pairs, *languages), *term_hints(terms)]


def shared_word_hints(pairs: Iterable[tuple[Units, Units]]) -> Iterator[Hint]:
    """A word or mark that both sides have is usually itself."""
    shared = {key for first, second in pairs for key in {unit.key for unit in first} & {unit.key for unit in second}}
    yield from (((key,), (key,)) for key in sorted(shared))


def dictionary_hints(pairs: Sequence[tuple[Units, Units]], first: Language, second: Language) -> Iterator[Hint]:
    """The entries whose two words stand in one pair."""
    if not has_dictionary(first.family, second.family):
        return
    from generation.lexical.fallback import load_fallback
    from lexicons.languages.english.inflection import guess_readings

    glosses: dict[tuple[str, ...], set[str]] = {}
    bases: dict[str, set[str]] = {}
    found: dict[Hint, None] = {}
    for ones, others in pairs:
        for unit in ones:
            if unit.key not in bases:
                bases[unit.key] = {unit.key, *(base for base, _ in guess_readings(unit.key))}
        present: dict[str, tuple[str, ...]] = {f"{a.key} {b.key}": (a.key, b.key) for a, b in pairwise(ones)}
        present |= {base: (unit.key,) for unit in ones if unit.is_word for base in bases[unit.key]}
        keys = tuple(unit.key for unit in others)
        for word in {keys[start : start + size] for start in range(len(keys)) for size in range(1, _LONGEST_WORD + 1)}:
            if word not in glosses:
                senses = load_fallback(second.family).translations(("".join(word),)) if "".join(word).isalpha() else ()
                glosses[word] = {" ".join(sense).lower() for sense in senses}
                if len(word) > 1:  # "ferry boat" serves for "ferry"
                    glosses[word] |= {
                        each.lower() for sense in senses if len(sense) == 2 for each in sense if len(each) > 3
                    }
            found |= {(present[gloss], word): None for gloss in glosses[word] if gloss in present}
        for phrase in present.values():
            word = token_keys(load_dictionary(first.family).lookup(phrase) or "")
            if word and "".join(word) in "".join(keys):
                found[phrase, word] = None
    yield from sorted(found)


def term_hints(terms: Iterable[tuple[str, str]]) -> Iterator[Hint]:
    yield from ((token_keys(first), token_keys(second)) for first, second in terms)


def contrast_hints(pairs: Sequence[tuple[Units, Units]]) -> list[Hint]:
    """Where two sentences differ in one short stretch and so do their translations, the stretches correspond."""
    keyed = dict.fromkeys(
        (tuple(unit.key for unit in first), tuple(unit.key for unit in second)) for first, second in pairs
    )
    alike: dict[int, list[tuple[tuple[str, ...], tuple[str, ...]]]] = defaultdict(list)
    for first, second in keyed:
        for start in range(len(first)):
            for end in range(start + 1, min(start + _LONGEST_CONTRAST[0], len(first)) + 1):
                if end - start < len(first):
                    alike[hash((first[:start], first[end:]))].append((first, second))
    found: dict[Hint, None] = {}
    for group in alike.values():
        for one, other in combinations(group[:_MOST_COMPARED], 2):
            sides = [_differences(one[side], other[side]) for side in range(2)]
            if all(0 < len(each) <= most for side, most in zip(sides, _LONGEST_CONTRAST, strict=True) for each in side):
                found |= dict.fromkeys(zip(*sides, strict=True))
    return sorted(found)


def _differences(one: tuple[str, ...], other: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    start = _shared_start(one, other)
    shared_end = _shared_start(one[start:][::-1], other[start:][::-1])
    return one[start : len(one) - shared_end], other[start : len(other) - shared_end]


def _shared_start(one: Sequence[str], other: Sequence[str]) -> int:
    differing = (place for place, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))
