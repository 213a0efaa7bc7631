"""From one corrected sentence to the smallest rules that give it and spoil nothing."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from analysis.text.passage import is_mask
from lexicons.errors import DataError, InputError
from lexicons.languages import Language
from sublanguages.authoring.readings import spelling
from sublanguages.authoring.trial import Said, Trial
from sublanguages.format.corrections import CORRECTIONS, HEADING, NewRule, entry_text, parse_corrections
from sublanguages.format.domain import GOAL, Domain
from sublanguages.format.mistakes import Mistakes
from sublanguages.teaching.bullets import list_lessons, repetition
from sublanguages.teaching.chart import Chart, Span
from sublanguages.teaching.explaining import Explainer
from sublanguages.teaching.lessons import Lesson, Warrant
from sublanguages.teaching.regressions import Regression, corrected_sentences, own_examples, regressions
from sublanguages.teaching.restyling import in_house_style
from sublanguages.teaching.sides import Side
from sublanguages.teaching.trust import has_lone_pronoun, has_tie
from transfer.synchronous.rules import NUMBER, Rule

_MOST_SHOWN = 10

Check = Callable[[str, str], Sequence[str]]
"""The warnings about a text and its translation."""


class Pair(NamedTuple):
    """A sentence and its translation, both without their final marks, or a phrase of some class."""

    source: Language
    target: Language
    text: str
    translation: str
    category: str = GOAL
    warrant: Warrant = "sentence"


class Learned(NamedTuple):
    rules: Sequence[NewRule]
    trial: Trial
    """The domain with those rules."""
    remark: str = ""


class BrokenExamples(InputError):
    def __init__(self, rules: Sequence[NewRule], broken: Sequence[Regression]) -> None:
        more = [f"and {len(broken) - _MOST_SHOWN} more"] if broken[_MOST_SHOWN:] else []
        lines = "".join(f"\n  {each}" for each in [*broken[:_MOST_SHOWN], *more])
        super().__init__(
            f"nothing was changed, because {' and '.join(f'«{rule}»' for rule in rules)} would break examples; "
            f"change them first, or add --exception to learn it for a narrower context:{lines}"
        )


class _Attempt(NamedTuple):
    rules: Sequence[NewRule]
    compiled: Sequence[Rule]
    trial: Trial
    said: Said


def learn(pair: Pair, trial: Trial, check: Check, as_exception: bool = False) -> Learned:
    """Rules that would undo an earlier correction are narrowed. Those that would break an example are refused,
    unless the pair is an exception."""
    if spelling(_says(trial, pair).text) == spelling(pair.translation):
        return Learned((), trial)
    uncrossed = _uncrossed(pair, trial, check, as_exception)
    learned = _learned(pair, uncrossed.trial, check, as_exception)
    return learned._replace(rules=[*uncrossed.rules, *learned.rules])


def _uncrossed(pair: Pair, trial: Trial, check: Check, as_exception: bool) -> Learned:
    """Dates in another style fill no slots, and would hide that a rule has put them in each other's place."""
    direction = trial.engine(pair.source, pair.target).grammar.direction
    restyled = pair._replace(translation=in_house_style(pair.translation, direction))
    if spelling(restyled.translation) != spelling(pair.translation):
        lesson = _smallest_lesson(restyled, _chart(restyled, trial), trial)
        if any(step.is_reordered for step in lesson.overriding):
            return _learned(restyled, trial, check, as_exception)
    return Learned((), trial)


def _learned(pair: Pair, trial: Trial, check: Check, as_exception: bool) -> Learned:
    chart = _chart(pair, trial)
    if as_list := _as_list(pair, chart, trial, check):
        return as_list
    remark = "no rule that was tried gives this wording"
    narrowed_for = ""
    for attempt in _fitting(pair, chart, trial, check):
        broken = list(regressions(own_examples(trial.domain), trial, attempt.trial, attempt.compiled))
        if broken and not as_exception and not narrowed_for:
            raise BrokenExamples(attempt.rules, broken)
        earlier = regressions(corrected_sentences(trial.domain), trial, attempt.trial, attempt.compiled, whole=False)
        if (conflict := next(iter(broken), None) or next(earlier, None)) is None:
            return Learned(attempt.rules, attempt.trial, narrowed_for and f"a wider rule would undo {narrowed_for}")
        narrowed_for = narrowed_for or str(conflict.where)
        remark = f"any rule for it would undo {conflict.where}"
    return Learned((), trial, remark)


def borne_out(pair: Pair, trial: Trial, new: Sequence[NewRule]) -> list[Rule]:
    """The untrusted rules that a pair confirms. `trial` has the `new` rules that were learned from it, which it
    cannot confirm; nor can it confirm much if it needed them."""
    if pair.warrant == "guess" or len(new) > 1 or not all(rule.is_trusted for rule in new):
        return []
    if all(rule.is_trusted for rule in trial.domain.rules):
        return []
    said = _says(trial, pair)
    used = {wording.where for wording in said.wordings}
    doubted = [rule for rule in trial.domain.rules if rule.where in used and not rule.is_trusted]
    if not doubted or spelling(said.text) != spelling(pair.translation):
        return []
    chart = _chart(pair, trial)
    tied = {step.transfer.rule.where for step in chart.steps if step.transfer and has_tie(step.slots, chart)}
    doubted = [rule for rule in doubted if not has_lone_pronoun(_own_words(rule, pair, trial.domain))]
    # What an earlier sentence of the same notice taught is not stored yet.
    return [rule for rule in doubted if rule.where not in tied and rule.where.file != CORRECTIONS]


def _own_words(rule: Rule, pair: Pair, domain: Domain) -> Iterator[tuple[str, Language]]:
    for language in (pair.source, pair.target):
        shapes = domain.columns.sources(rule.sides, language)
        yield " … ".join(each.text for shape in shapes for words in shape.words for each in words), language


def _as_list(pair: Pair, chart: Chart, trial: Trial, check: Check) -> Learned | None:
    """Offices word their lists now one way and now another, so the latest wording wins over earlier corrections.

    Its rules are therefore unconfirmed.
    """
    guessed = pair._replace(warrant="guess")
    for lesson in list_lessons(chart, trial.domain) if pair.category == GOAL else ():
        if not _is_sound(lesson, check):
            continue
        attempt = _attempted(lesson, guessed, trial)
        if not _fits(attempt, pair) and _is_sound(insisting := lesson.insisting(attempt.said.wordings), check):
            attempt = _attempted(insisting, guessed, trial)
        if _fits(attempt, pair):
            broken = regressions(own_examples(trial.domain), trial, attempt.trial, attempt.compiled)
            return None if any(broken) else Learned(attempt.rules, attempt.trial)
    return None


def _is_sound(lesson: Lesson, check: Check) -> bool:
    """The sentence has passed the checks, but a part of it may not: September is never 10月."""
    return not (lesson.redefines_built_in() or any(check(*piece) for piece in lesson.pieces()))


def _fits(attempt: _Attempt, pair: Pair) -> bool:
    return spelling(attempt.said.text) == spelling(pair.translation)


def _fitting(pair: Pair, chart: Chart, trial: Trial, check: Check) -> Iterator[_Attempt]:
    """The sets of rules with which the domain writes the translation, from the most general to the narrowest."""
    lesson: Lesson | None = _smallest_lesson(pair, chart, trial)
    has_insisted = False
    while lesson:
        if not _is_sound(lesson, check):
            lesson = lesson.narrowed()
            continue
        attempt = _attempted(lesson, pair, trial)
        if _fits(attempt, pair):
            yield attempt
        elif not has_insisted:
            lesson, has_insisted = lesson.insisting(attempt.said.wordings), True
            continue
        lesson = lesson.narrowed()


def _chart(pair: Pair, trial: Trial) -> Chart:
    domain = trial.domain
    classes = {pair.category, NUMBER, *(rule.category for rule in domain.rules)} - {domain.manifest.patchwork}
    source, target = Side(pair.text, pair.source), Side(pair.translation, pair.target)
    return Chart(trial.engine(pair.source, pair.target).grammar, tuple(sorted(classes)), source, target)


def _smallest_lesson(pair: Pair, chart: Chart, trial: Trial) -> Lesson:
    whole = Span(0, len(chart.source.keys), 0, len(chart.target.keys))
    return Lesson.of(chart, Explainer(chart, trial.domain.manifest).explain(pair.category, whole))


def _attempted(lesson: Lesson, pair: Pair, trial: Trial) -> _Attempt:
    """The rules go through the notation that they are stored in, so what is tried is what will be loaded."""

    def reads_back(text: str, category: str) -> bool:
        return bool(trial.engine(pair.target, pair.source).as_class(text, category))

    rules = lesson.rules(trial.domain, reads_back, pair.warrant)
    rules += repetition(rules, trial.domain)
    if any(is_mask(character) for rule in rules for character in str(rule)):  # it means nothing in another text
        return _Attempt(rules, (), trial, Said(""))
    try:
        (correction,) = parse_corrections(
            HEADING + entry_text(*pair[:4], rules), Path(CORRECTIONS), trial.domain.columns.names, Mistakes()
        )
        after = trial.having_learned(correction)
        after.engine(pair.target, pair.source)
        return _Attempt(rules, [*correction.additions, *correction.overrides], after, _says(after, pair))
    except DataError:  # such as a rule by which, in one direction, a class is nothing but itself
        return _Attempt(rules, (), trial, Said(""))


def _says(trial: Trial, pair: Pair) -> Said:
    return trial.says(pair.text, pair.category, pair.source, pair.target)
