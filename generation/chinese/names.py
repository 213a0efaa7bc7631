"""Foreign names in characters, with a dot between the parts of a person's name. A guessed name stays listed."""

import re

from analysis.trained.words import Word
from generation.chinese.classes import marker, the_word, word_class
from generation.english.lexicon import entry
from generation.english.pinyin import sounds_foreign
from lexicons.languages import Language
from lexicons.languages.chinese.transcription import transcribed
from transfer.plan import Plan, TargetWord

_ROMANISED_CHINESE = re.compile(
    r".*(zh|xi[aun]|xu|q[^u]).*"
    r"|((ch|ts|sh|kw|ng|[bpmfdtnlgkhwsyzjxc])?[aeiou]{1,3}(ng|[mnptk])?)"
    r"|([csz]h|[bpmfdtnlgkhwsyzjxc]|[aeiou]|ng|n)+(ng|uan|iao|ui)"
)
"""Such a name has characters of its own, which its sound does not give: Zhang, Kwai, Taicheng."""
_NO_CONTEXT = frozenset(("PROPN", "PUNCT", "NUM", "X"))


class ForeignNames:
    def __init__(self, source: Language, target: Language) -> None:
        pass

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        # With no other words around it, as in a heading or a cell, nothing shows that a capitalised word is a name.
        if plan.unknown and all(word.upos in _NO_CONTEXT for word in plan.tree):
            return words
        written: list[TargetWord] = []
        for word in words:
            if word.origin is not None and word.origin in plan.unknown and _is_foreign_name(plan.tree, word.origin):
                # With no origin it is no longer verbatim, and takes the target's script.
                word = TargetWord(transcribed(word.text) or word.text, (word.origin,))
            if written and _are_one_name(written[-1], word, plan):
                written.append(marker(the_word("name_dot"), word.sources[0]))
            written.append(word)
        return written


def _is_foreign_name(tree: list[Word], place: int) -> bool:
    """Not an abbreviation, a brand such as YouTube, an ordinary word with a capital, or a quoted title."""
    word = tree[place]
    is_capitalised = word.form.removeprefix("Mc").istitle() and word.form.isalpha()
    is_enclosed = place > 0 and tree[place - 1].key in word_class("before_spelling")
    is_ordinary = bool(entry(word.key).kinds)
    if word.upos != "PROPN" or not is_capitalised or is_enclosed or is_ordinary:
        return False
    return not _ROMANISED_CHINESE.fullmatch(word.key)


def _are_one_name(first: TargetWord, second: TargetWord, plan: Plan) -> bool:
    if len(first.sources) != 1 or second.sources != (first.sources[0] + 1,) or first.is_marker or second.is_marker:
        return False
    given, family = first.sources[0], second.sources[0]
    if plan.tree[given].upos != "PROPN" or not plan.verbatim.isdisjoint((first.origin, second.origin)):
        return False
    if plan.tree[family].relation != "flat":
        return given in plan.unknown and family in plan.unknown
    return all(word.sources[0] in plan.unknown or sounds_foreign(word.text) for word in (first, second))
