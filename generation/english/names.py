"""A Chinese person's name is spelt, not translated: 王 is not a king there."""

from generation.english.classes import word_class, word_map
from generation.english.pinyin import romanised, sounds_foreign
from lexicons.dictionary.cedict import load_cedict
from lexicons.languages import Language
from transfer.plan import Plan

_LONGEST_GIVEN_NAME = 2


class PersonalNames:
    def __init__(self, source: Language, target: Language) -> None:
        pass

    def plan(self, plan: Plan) -> None:
        for first, word in enumerate(plan.tree):
            if first in plan.fixed:
                continue
            if word.key[0] in word_class("familiar_prefix") and _spell_familiar(plan, first):
                continue
            if word.key in word_class("surname") and word.upos == "PROPN":
                _spell(plan, first)


def _spell_familiar(plan: Plan, first: int) -> bool:
    """小王 is Xiao Wang, whether it was read as one word or two. Says whether it was such a name."""
    last = first + (len(plan.tree[first].key) == 1)
    name = "".join(word.key for word in plan.tree[first : last + 1])
    if name[1:] not in word_class("familiar_surname") or last in plan.fixed:
        return False
    keeper = plan.fix_span(first, last, [*romanised(name[0]), *romanised(name[1:])])
    plan.tree[keeper] = plan.tree[keeper]._replace(upos="PROPN")
    plan.verbatim.add(keeper)
    return True


def _spell(plan: Plan, first: int) -> None:
    last = first + _has_given_name(plan, first)
    name = "".join(word.key for word in plan.tree[first : last + 1])
    if last == first and not _is_title(plan, first + 1):
        return
    # The dictionary knows the customary spellings of the famous.
    if (last == first or not load_cedict().definitions(name)) and (spelt := romanised(name)):
        title = [word_map("chinese_title")[plan.tree[last + 1].key]] if _is_title(plan, last + 1) else []
        keeper = plan.fix_span(first, last + len(title), [*title, *spelt])
        plan.verbatim.add(keeper)
        plan.unknown |= {keeper} if last > first else set()


def _has_given_name(plan: Plan, surname: int) -> bool:
    if surname + 1 == len(plan.tree) or surname + 1 in plan.fixed:
        return False
    given = plan.tree[surname + 1]
    if given.upos != "PROPN" or len(given.key) > _LONGEST_GIVEN_NAME or _is_title(plan, surname + 1):
        return False
    return _is_title(plan, surname + 2) or not sounds_foreign(plan.tree[surname].key + given.key)


def _is_title(plan: Plan, place: int) -> bool:
    return place < len(plan.tree) and place not in plan.fixed and plan.tree[place].key in word_map("chinese_title")
