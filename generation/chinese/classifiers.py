"""Counting in Chinese: the noun's own classifier, 两 or 二, and no needless plural."""

from functools import lru_cache

from generation.chinese.classes import (
    is_numeral,
    is_verbatim,
    marker,
    numeral_words,
    owners,
    text_at,
    the_word,
    word_class,
)
from generation.chinese.nouns import classifiers_of, is_listed, is_unit
from lexicons.languages import Language
from transfer.plan import Plan, TargetWord

_COUNTING = frozenset({"nummod", "det", "amod"})


class Classifiers:
    def __init__(self, source: Language, target: Language) -> None:
        self._sortal = word_class("sortal")
        self._measures = self._sortal | word_class("measure")
        self._pointers = word_class("pointer") | word_class("rough_number")
        self._counts = lru_cache(maxsize=1 << 14)(self._is_counting)

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        if the_word("generic") in "".join([word.text for word in words]):
            words = [part for word in words for part in self._parted(word, plan)]
        counted: set[int] = set()
        # From the end, so that an insertion moves nothing that is still to come.
        for place in reversed(range(len(words))):
            if self._counts(words[place].text) and not is_verbatim(words[place], plan):
                if (noun := self._counted_noun(words, place, plan)) is not None:
                    counted.add(noun)
                    self._classify(words, place, noun, plan)
                self._choose_two(words, place, plan)
        return _without_plurals(words, counted, plan)

    def _is_counting(self, text: str) -> bool:
        return text in self._pointers or is_numeral(text)

    def _parted(self, word: TargetWord, plan: Plan) -> list[TargetWord]:
        """A determiner that came as one word with the generic classifier (一个, 这个), as two."""
        text = word.text
        if text[1:] == the_word("generic") and self._counts(text[0]) and not is_verbatim(word, plan):
            return [word._replace(text=text[0]), word._replace(text=text[1], origin=None)]
        return [word]

    def _counted_noun(self, words: list[TargetWord], place: int, plan: Plan) -> int | None:
        """The source noun that this word counts or points at, if it is the last word to do so."""
        following = text_at(words, place + 1)
        if self._counts(following) or following == the_word("ordinal"):
            return None
        for source in owners(words[place]):
            word = plan.tree[source]
            if word.relation not in _COUNTING or word.head < source or plan.tree[word.head].upos != "NOUN":
                continue
            if source in plan.fixed and place + 1 < len(words) and words[place + 1].origin == source:
                continue
            if not _is_label(word.key, plan.tree[word.head].features):
                return word.head
        return None

    def _classify(self, words: list[TargetWord], place: int, noun: int, plan: Plan) -> None:
        slot = place + 1 + (text_at(words, place + 1) in word_class("number_part"))
        head = _translation(words, slot, noun)
        if head is None:
            return
        present, text = words[slot].text, words[head].text
        has_sortal = present in self._sortal and slot < head
        if has_sortal and is_verbatim(words[slot], plan):
            return
        if is_unit(text_at(words, slot + has_sortal)) or (text in self._measures and head == slot + has_sortal):
            if has_sortal and present == the_word("generic") and text not in self._sortal:
                del words[slot]
        elif has_sortal:
            taken = _classifiers(words, slot + 1, head)
            if taken and present not in taken:
                words[slot] = words[slot]._replace(text=taken[0])
        elif present not in self._measures and not _needs_none(words[place].text, present):
            taken = _classifiers(words, slot, head)
            if not (slot < head and present in taken):
                words.insert(slot, marker(taken[0] if taken else the_word("generic"), noun))

    def _choose_two(self, words: list[TargetWord], place: int, plan: Plan) -> None:
        two, pair = the_word("two"), the_word("pair")
        word, before, after = words[place], text_at(words, place - 1), text_at(words, place + 1)
        if word.text not in (two, pair) or word.origin in plan.fixed:
            return
        sources = [plan.tree[source] for source in owners(word)]
        if before == the_word("ordinal") or is_numeral(before) or numeral_words("multiplier").get(after) == 10:
            words[place] = word._replace(text=two)
        elif after in word_class("labelled"):
            return
        elif after in self._measures or is_unit(after):
            words[place] = word._replace(text=pair)
        elif not after[:1].isalnum() and any(source.upos == "NUM" for source in sources):
            words[place] = word._replace(text=two)


def _is_label(key: str, noun_features: str) -> bool:
    """The digits of "the 2016 election" or "a 5 star hotel" do not count the singular noun after them."""
    return key.isdigit() and key != "1" and "Number=Sing" in noun_features


def _needs_none(number: str, noun: str) -> bool:
    is_large = numeral_words("multiplier").get(number[-1], 0) >= 10**4
    return number in word_class("optional") or (is_large and noun in word_class("bare_after_large"))


def _translation(words: list[TargetWord], start: int, noun: int) -> int | None:
    """The last word from `start` on that translates the noun, since a Chinese compound ends with its head."""
    places = [place for place in range(start, len(words)) if noun in owners(words[place])]
    places = [place for place in places if not words[place].is_marker and words[place].text not in word_class("suffix")]
    exact = [place for place in places if words[place].origin == noun]
    return max(exact or places, default=None)


def _classifiers(words: list[TargetWord], first: int, head: int) -> tuple[str, ...]:
    """Finely segmented, a noun's last piece may be only a suffix: 科学 家, 图书 馆."""
    text = words[head].text
    is_split = head > first and len(text) == 1 and not set(owners(words[head])).isdisjoint(owners(words[head - 1]))
    return (classifiers_of(words[head - 1].text + text) if is_split else ()) or classifiers_of(text)


def _without_plurals(words: list[TargetWord], counted: set[int], plan: Plan) -> list[TargetWord]:
    plural, kept = the_word("plural"), list[TargetWord]()
    if plural not in "".join([word.text for word in words]):
        return words
    for word in words:
        if not word.text.endswith(plural) or is_verbatim(word, plan):
            kept.append(word)
        elif word.text == plural:
            if not (kept and _refuses_plural(kept[-1], counted)):
                kept.append(word)
        else:
            stem = word._replace(text=word.text.removesuffix(plural))
            kept.append(stem if _refuses_plural(stem, counted) else word)
    return kept


def _refuses_plural(noun: TargetWord, counted: set[int]) -> bool:
    if noun.text in word_class("pronoun"):
        return False
    if not counted.isdisjoint(owners(noun)):
        return True
    taken = classifiers_of(noun.text)
    is_person = noun.text in word_class("kin") or not word_class("person_classifier").isdisjoint(taken)
    return not is_person and bool(taken) and (taken != (the_word("generic"),) or is_listed(noun.text))
