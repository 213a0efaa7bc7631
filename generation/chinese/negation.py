"""不, 没 or 别, by what the source's frame says of the event, and no negation lost."""

from analysis.trained.words import Frame
from generation.chinese.classes import is_verbatim, marker, owners, text_at, the_word, word_class
from lexicons.languages import Language
from transfer.plan import Plan, TargetWord

_FILE = "negation.tsv"
_REACH = 8
"""How far before its verb a negative may stand, with a phrase such as 在 学校 between them."""


def _class(name: str) -> frozenset[str]:
    return word_class(name, _FILE)


class Negation:
    def __init__(self, source: Language, target: Language) -> None:
        self._not, self._not_yet, self._have = (the_word(name, _FILE) for name in ("not", "not_yet", "have"))
        self._plain = {self._not, self._not_yet, self._not_yet + self._have}

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        frames = [frame for frame in plan.frames if frame.negated]
        if not frames:
            return words
        words = list(words)
        is_lost = not any(_is_negative(word.text) for word in words)
        for frame in frames:
            if is_lost and (place := _insertion_point(words, frame, plan)) is not None:
                words.insert(place, marker(self._not, frame.predicate))
            if (place := self._negative(words, frame, plan)) is not None:
                self._choose(words, place, frame, plan)
        return words

    def _negative(self, words: list[TargetWord], frame: Frame, plan: Plan) -> int | None:
        """Where this frame's plain negative is. One inside the verb, as in 听 不 懂, is not ours to change."""
        if not (verb := _places(words, frame.predicate)):
            return None
        others = {other.predicate for other in plan.frames} - {frame.predicate}
        for place in range(verb[0], max(verb[0] - _REACH, -1), -1):
            word = words[place]
            if not word.text[:1].isalnum() or (frame.predicate not in owners(word) and others & {*owners(word)}):
                break
            if word.text in self._plain and not is_verbatim(word, plan):
                # 是 不 是 asks a question.
                return None if text_at(words, place - 1) == text_at(words, place + 1) else place
        return None

    def _choose(self, words: list[TargetWord], place: int, frame: Frame, plan: Plan) -> None:
        word, following = words[place], text_at(words, place + 1)
        verb = max(_places(words, frame.predicate))
        if following == self._have or word.text.endswith(self._have):
            # 没有 may be the verb itself, or be right as it stands; only a state after it shows it to be wrong.
            after = place + 1 + (following == self._have)
            if text_at(words, after) in _class("stative") - _class("coverb") and _wants_state(frame, plan):
                words[place:after] = [word._replace(text=self._not)]
                return
            chosen = self._not_yet if word.text == self._not else word.text
        elif frame.mood == "imperative":
            is_said = following == the_word("want", _FILE) or following in _class("modal")
            chosen = self._not if is_said else the_word("prohibitive", _FILE)
        else:
            is_phrase = (
                following in _class("coverb") and place + 1 < verb and frame.predicate not in owners(words[place + 1])
            )
            chosen = self._for_statement(words[verb].text if is_phrase else following, frame, plan)
        words[place] = word._replace(text=chosen)
        if chosen.startswith(self._not_yet) and _is_event(frame):
            _drop_perfective(words, place, frame, plan)

    def _for_statement(self, verb: str, frame: Frame, plan: Plan) -> str:
        if verb in _class("eventive"):
            return self._not_yet
        if frame.aspect in ("perfect", "experiential") and verb not in _class("modal") | _class("timeless"):
            return self._not_yet
        if verb in _class("stative") or plan.tree[frame.predicate].upos != "VERB":
            return self._not
        is_under_way = frame.aspect == "progressive" and frame.tense != "future" and verb in _class("coverb")
        return self._not_yet if _is_event(frame) or is_under_way else self._not


def _is_event(frame: Frame) -> bool:
    has_happened = frame.tense == "past" or frame.aspect.startswith(("perfect", "experiential"))
    return has_happened and not frame.modality and frame.tense != "future"


def _wants_state(frame: Frame, plan: Plan) -> bool:
    """No "have" or "no" stands behind the 有, and no perfect."""
    has_determiner = any(plan.tree[word.head].head == frame.predicate for word in plan.tree if word.relation == "det")
    return frame.lemma not in _class("source_have") and not frame.aspect and not has_determiner


def _is_negative(text: str) -> bool:
    return text in _class("negative_word") or (
        text not in _class("false_friend") and not _class("negative").isdisjoint(text)
    )


def _places(words: list[TargetWord], source: int) -> list[int]:
    return [place for place, word in enumerate(words) if source in owners(word) and not word.is_marker]


def _insertion_point(words: list[TargetWord], frame: Frame, plan: Plan) -> int | None:
    """Before the verb's translation, or before that of its copula or modal."""
    helpers = [word for word in plan.dependents(frame.predicate) if plan.tree[word].relation in ("cop", "aux")]
    verb = _places(words, frame.predicate)
    if not verb:
        return None
    leading = _class("modal") | _class("timeless")
    first = min([verb[0], *(p for helper in helpers for p in _places(words, helper) if words[p].text in leading)])
    # A phrase that translates the predicate may begin with its subject.
    exact = [place for place in verb if words[place].origin == frame.predicate]
    return exact[0] if exact and first == verb[0] else first


def _drop_perfective(words: list[TargetWord], negative: int, frame: Frame, plan: Plan) -> None:
    verb = max(_places(words, frame.predicate))
    for place in (verb + 1, verb):
        if place > negative and text_at(words, place) in _class("perfective") and not is_verbatim(words[place], plan):
            del words[place]
            return
