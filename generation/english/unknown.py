"""Words that the tables lack: names in pinyin, others from their parts. They stay listed as unknown."""

from functools import lru_cache

from analysis.trained.words import Word
from generation.english.classes import word_class, word_map
from generation.english.lexicon import entry
from generation.english.pinyin import romanised, sounds_foreign
from generation.lexical.fallback import load_fallback
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from transfer.plan import Plan, TargetWord

_LONGEST_PART, _MOST_PARTS = 4, 3
_KINDS = {"VERB": "verb", "NOUN": "noun", "ADJ": "adj"}


class UnknownWords:
    def __init__(self, source: Language, target: Language) -> None:
        pass

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        return [part for word in words for part in _rendered(word, plan)] if plan.unknown else words


def _rendered(word: TargetWord, plan: Plan) -> list[TargetWord]:
    if word.origin is None or word.origin not in plan.unknown or not all(map(HAN_CHARACTER.match, word.text)):
        return [word]
    source = plan.tree[word.origin]
    if _is_name(source):
        return [word._replace(text=text) for text in romanised(source.key)] or [word]
    # With no origin they are no longer verbatim, and can be inflected.
    return [TargetWord(text, (word.origin,)) for text in _from_parts(source.key, source.upos)] or [word]


def _is_name(word: Word) -> bool:
    return word.upos == "PROPN" or (len(word.key) > 2 and sounds_foreign(word.key))


@lru_cache(maxsize=1 << 12)
def _from_parts(key: str, upos: str) -> tuple[str, ...]:
    parts = [part for part in _parts(key) if part not in word_class("silent_part")]
    if not parts or len(parts) > _MOST_PARTS:
        return ()
    kind = _KINDS.get(upos, "")
    if upos == "VERB" and len(key) == len(parts) == 2:
        # The second half of such a verb is a result or a direction, or says the first again.
        particle = word_map("verb_ending").get(parts[1])
        return (*_gloss(parts[0], kind), *([particle] if particle else []))
    glosses = [_gloss(part, kind if upos != "VERB" or place == 0 else "") for place, part in enumerate(parts)]
    return tuple(dict.fromkeys(word for gloss in glosses for word in gloss))


def _parts(key: str) -> list[str]:
    """The longest dictionary words from the left. None if something is left over."""
    parts = []
    while key:
        part = next((key[:end] for end in range(_LONGEST_PART, 0, -1) if _glosses(key[:end])), "")
        if not part:
            return []
        parts.append(part)
        key = key[len(part) :]
    return parts


def _glosses(part: str) -> list[tuple[str, ...]]:
    return load_fallback("zh").translations((part,))


def _gloss(part: str, kind: str) -> tuple[str, ...]:
    best = min(
        _glosses(part), key=lambda gloss: (not gloss[0].islower(), len(gloss) > 2, kind not in entry(gloss[0]).kinds)
    )
    return best if len(best) <= 2 else best[:1]  # more is an explanation
