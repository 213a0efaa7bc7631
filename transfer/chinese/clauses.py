"""The clauses between a sentence's commas: their order, their subjects, and the pronouns that stand for those."""

from bisect import bisect
from collections.abc import Sequence
from functools import cache

from analysis.trained.analyser import load_analyser
from analysis.trained.words import ROOT, Argument
from lexicons.storage.tables import read_yaml
from transfer.chinese.vocabulary import FOLDER, is_kind, vocabulary
from transfer.plan import AFTER_WORD, BEFORE_PHRASE, Plan
from transfer.rules.actions import WordAction, rank
from transfer.rules.conditions import Condition
from transfer.rules.sentence import Sentence

_FAR = 400.0
"""Added to or taken from a word's place, it gives a rank beyond any that a rule gives."""
_LEVEL = 50.0
"""The rank of a head."""
_SUBJECT = 10.0
_LONG_RUN = 22
"""How many words English takes in one run of clauses."""


def _keep_order(sentence: Sentence, head: int, _: str) -> None:
    """What a comma parts from its head stays on its own side, in the order in which it was written."""
    plan, pauses = sentence.plan, _pauses(sentence)
    for word in [word for word in sentence.dependents[head] if word in pauses and word < head]:
        if ROOT < (above := sentence.tree[head].head) < word == min(sentence.subtree(head)):
            sentence.hang(word, above)  # so that the clause's own first gap comes after the comma
            plan.phrase_ranks[word] = _FAR + word
    members = sentence.dependents[head]
    far = [word for word in members if word in pauses or bisect(pauses, word) != bisect(pauses, head)]
    if not far:
        return
    near = [word for word in members if word not in far and sentence.tree[word].start < len(plan.text) - 1]
    is_free = plan.head_ranks.setdefault(head, _LEVEL) == _LEVEL and plan.phrase_ranks.keys().isdisjoint(near)
    for word in far:
        if plan.phrase_ranks.get(word, 0) < _FAR:
            plan.phrase_ranks[word] = word + (_FAR if word > head else -_FAR)
    for word in near:
        if is_free:  # the models order equal ranks
            plan.phrase_ranks[word] = _LEVEL
        elif sentence.tree[word].relation.startswith("nsubj") and plan.head_ranks[head] == _LEVEL:
            plan.phrase_ranks.setdefault(word, _SUBJECT)


def describe_clauses(sentence: Sentence) -> None:
    """Note each clause's place, subject and length so far, and link it to its words and to the clause before."""
    notes = sentence.notes = {name: {} for name in ("clause", "subject", "run", "carried")}
    links = sentence.links = {name: {} for name in ("earlier", "agent", "theme", "comma", "opening", "closing")}
    clauses, run_start = _clauses(sentence), 0
    for number, (span, verb) in enumerate(clauses):
        notes["clause"][verb] = "first" if not number else "last" if number == len(clauses) - 1 else "middle"
        links["opening"][verb], links["closing"][verb] = span[0], span[-1]
        if number:
            links["earlier"][verb], links["comma"][verb] = clauses[number - 1][1], clauses[number - 1][0].stop
        if span.start - run_start >= _LONG_RUN:
            notes["run"][verb], run_start = "long", span.start
        subjects = [word for word in range(span.start, verb) if is_kind("subject", sentence, word)]
        notes["subject"][verb] = "own" if subjects else "dropped"
        if not number and not subjects and (pronoun := _carried_subject(sentence.plan.earlier)):
            notes["carried"][verb] = pronoun
        for role, words in (("agent", subjects), ("theme", sentence.follow(verb, ("obj",)))):
            if words:
                links[role][verb] = words[0]


def _refer(sentence: Sentence, verb: int, path: str) -> None:
    """Take the word at the end of a path as the subject, so that the verb agrees with it and later clauses find it."""
    for antecedent in sentence.follow(verb, path.split("/"))[:1]:
        sentence.links["agent"][verb] = antecedent
        for place, frame in enumerate(sentence.plan.frames):
            if frame.predicate == verb and all(each.head > verb or each.role != "agent" for each in frame.arguments):
                arguments = [each for each in frame.arguments if each.head != antecedent]
                sentence.plan.frames[place] = frame._replace(arguments=(Argument("agent", antecedent), *arguments))


def _restore(sentence: Sentence, verb: int, words: str) -> None:
    """Write words at the start of a clause. Among them, `*` is the pronoun for its subject."""
    agent = sentence.links["agent"].get(verb)
    pronoun = sentence.notes["carried"].get(verb, "") if agent is None else _pronoun(sentence, agent)
    opening = sentence.links["opening"][verb]
    gap = (opening - 1, AFTER_WORD) if min(sentence.subtree(verb)) < opening else (verb, BEFORE_PHRASE)
    if not sentence.plan.markers.get(gap):
        sentence.plan.markers[gap] = tuple(words.replace("*", pronoun).split())


def _resume(sentence: Sentence, verb: int, _: str) -> None:
    """Write the subject of the sentence before, after the word that opens this one: "Then she"."""
    opening = sentence.links["opening"][verb]
    sentence.plan.markers[opening, AFTER_WORD] = (sentence.notes["carried"][verb],)
    rank(sentence, opening, str(-_FAR))


def _pronoun(sentence: Sentence, antecedent: int) -> str:
    return next((pronoun for fits, pronoun in _pronouns() if fits(sentence, antecedent)), "")


def _carried_subject(earlier: Sequence[str]) -> str:
    """The pronoun for the last subject that the paragraph named, if that was a person."""
    for text in reversed(earlier):
        before = Sentence(Plan(text, *load_analyser("zh").analyse(text)))
        subjects = [word for word in range(len(before.tree)) if is_kind("subject", before, word)]
        if subjects:
            subject = subjects[0] + is_kind("possessor", before, subjects[0])
            return _pronoun(before, subject) if is_kind("person", before, subject) else ""
    return ""


def _pauses(sentence: Sentence) -> list[int]:
    marks = vocabulary().lists["pause"]
    return [place for place, word in enumerate(sentence.tree) if word.key in marks]


def _clauses(sentence: Sentence) -> list[tuple[range, int]]:
    """Each stretch between commas that has a predicate of its own, with the first such."""
    pauses = _pauses(sentence)
    clauses = []
    for start, stop in zip([-1, *pauses], [*pauses, len(sentence.tree)], strict=True):
        span = range(start + 1, stop)
        tops = [word for word in span if sentence.tree[word].head not in span]
        verbs = [word for word in tops if is_kind("predicate", sentence, word)]
        if verbs:
            clauses.append((span, verbs[0]))
    return clauses


@cache
def _pronouns() -> list[tuple[Condition, str]]:
    entries = read_yaml(FOLDER / "pronouns.yaml")
    assert entries is not None
    return [
        (vocabulary().condition(tests.text(), tests.where), pronoun)
        for entry in entries.items()
        for pronoun, tests in entry.fields().items()
    ]


ACTIONS: dict[str, WordAction] = {"keep": _keep_order, "refer": _refer, "restore": _restore, "resume": _resume}
