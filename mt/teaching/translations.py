"""`mt domain teach` for a corrected translation: checking the pair, learning from its sentences, and storing it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from unicodedata import category, normalize

from analysis.text.sentences import body_of, split_sentences
from analysis.text.tokens import sentence_key, token_keys
from lexicons.errors import InputError, UsageError, suggest
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import shows_simplified
from lexicons.languages.detection import detect_among
from lexicons.values import reader_of
from mt.files.limits import check_paragraph
from mt.pipeline.checks import Checks
from mt.pipeline.masking import MASK, masked_pair
from mt.recipes.settings import named_language
from mt.teaching.notebook import Notebook
from mt.teaching.sentences import matching_parts
from mt.teaching.taught import Taught
from sublanguages.authoring.trial import Trial
from sublanguages.format.confirmations import signature
from sublanguages.format.corrections import NewRule, entry_text
from sublanguages.format.domain import GOAL, Correction, Domain
from sublanguages.format.loading import load_domain
from sublanguages.format.vocabulary import vocabularies
from sublanguages.teaching.learner import Pair, borne_out, learn
from sublanguages.teaching.lessons import Warrant, without_slots
from sublanguages.teaching.regressions import changes
from transfer.synchronous.rules import BUILT_IN, Rule
from transfer.terms.glossary import is_name

_MOST_SENTENCES, _MOST_TOKENS = 50, 150
_ODD_LENGTH, _SHORT = 2.0, 12
"""A translation this many times longer or shorter than the draft is suspect, unless both have so few tokens."""

_key = lru_cache(maxsize=1 << 16)(sentence_key)


class Teacher:
    """What one teacher stores is one lesson, which is undone as a whole."""

    def __init__(self, folder: Path, dry_run: bool = False) -> None:
        self._trial = Trial(load_domain(folder))
        self._dry_run = dry_run
        self.notebook = Notebook(folder, self.domain.columns.names, dry_run)
        self._lesson = self.notebook.next_lesson()
        self._vocabularies = vocabularies(folder)

    def begin_lesson(self) -> None:
        self._lesson = self.notebook.next_lesson()

    @property
    def domain(self) -> Domain:
        return self._trial.domain

    def languages(
        self, text: str, translation: str, source: str | None, target: str | None
    ) -> tuple[Language, Language]:
        """As named, or else as written."""
        for side, words in (("source", text), ("target", translation)):
            if not any(map(str.isalpha, words)):
                raise InputError(f"the {side} has no words")
        first = self._language(text, source, "source", unlike="")
        return first, self._language(translation, target, "target", unlike=first.family)

    def teach(self, pair: Pair, as_exception: bool = False, generalise: bool = True) -> Taught:
        """Either all of a correction is stored or, with an error, nothing."""
        pair = self._checked(pair)
        earlier = self.earlier(pair)
        if earlier and earlier.translation == pair.translation and pair.category == GOAL:
            return Taught(is_new=False)
        unchanged = self._trial
        before = unchanged.having_forgotten(earlier) if earlier else unchanged
        taught = self._learned(pair, before, as_exception) if generalise else Taught()
        correction = self.notebook.add(entry_text(*pair[:4], taught.rules, list(taught.confirmed), self._lesson))
        self._trial = before.having_stored(correction)

        taught.touched = [*correction.additions, *correction.overrides, *taught.confirmed.values()]
        if earlier:
            taught.remarks.insert(0, f"It replaces {earlier.where}.")
            taught.touched += [*earlier.additions, *earlier.overrides]
        if self._dry_run:
            taught.changes = list(changes(unchanged, self._trial, taught.touched))
        return taught

    def confirm(self, rule: Rule) -> Correction:
        """A person's word for an untrusted rule."""
        source, *_, target = self.domain.manifest.listed()
        correction = self.notebook.add(entry_text(source, target, "", "", (), [signature(rule)], self._lesson))
        self._trial = self._trial.having_stored(correction)
        return correction

    def forget(self, corrections: Sequence[Correction]) -> None:
        """What they replaced holds again."""
        self.notebook.remove(corrections)
        self._trial = Trial(load_domain(self.domain.manifest.folder), self._trial.models)

    def _learned(self, pair: Pair, trial: Trial, as_exception: bool) -> Taught:
        taught = Taught()
        checks = Checks(pair.source, pair.target)
        for text, sentence, doubt in self._sentences(pair, trial):
            if doubt:
                taught.remarks.append(f'Approved, but no rule was learned for "{text}": {doubt}.')
            elif warnings := checks.warnings(sentence.text, sentence.translation):
                taught.queries += [f'{warning} in the translation of "{text}"' for warning in warnings]
            else:
                rules, trial, remark = learn(sentence, trial, checks.warnings, as_exception)
                taught.rules += rules
                taught.confirmed |= {signature(rule): rule for rule in borne_out(sentence, trial, rules)}
                taught.remarks += _values_spelt_out(rules, pair.target)
                if remark:
                    outcome = "The rule is narrow" if rules else "Approved, but no rule was learned"
                    taught.remarks.append(f'{outcome} for "{text}": {remark}.')
        if not taught.queries:  # a part of the translation may have been matched with no sentence
            masked, translation = masked_pair(pair.text, pair.translation, pair.source)
            taught.queries += checks.warnings(masked.text, translation, is_order_meant=True)
        return taught

    def _language(self, text: str, name: str | None, side: str, unlike: str) -> Language:
        manifest = self.domain.manifest
        found = detect_among(text, self._vocabularies, unlike)
        if language := named_language(name):
            if not (manifest.writes(language) if side == "target" else manifest.reads(language)):
                raise UsageError(f"the domain '{manifest.name}' has no {language.code}")
            if not self._may_be(text, language):
                raise InputError(f"the {side} does not seem to be {language.name}; are the two swapped?")
            return manifest.variety(language)
        if found.family == unlike:
            others = " or ".join(each.name for each in self._vocabularies if each.family != unlike)
            raise InputError(f"neither side is {others}; give a text and its translation")
        own = [
            each for each in (self.domain.columns.language(found.family), *manifest.listed()) if manifest.writes(each)
        ]
        own = [each for each in own if each.family == found.family]
        # Chinese that could be in either script is taken to be in the domain's.
        is_shown = found.code != "zh-Hans" or shows_simplified(text)
        return manifest.variety(found if is_shown and manifest.writes(found) else own[0])

    def _may_be(self, text: str, language: Language) -> bool:
        rivals = (each.family for each in self._vocabularies if each.family != language.family)
        return all(detect_among(text, self._vocabularies, rival).family != rival for rival in rivals)

    def _checked(self, pair: Pair) -> Pair:
        text, translation = (normalize("NFC", " ".join(side.split())) for side in (pair.text, pair.translation))
        for name, side in (("source", text), ("target", translation)):
            check_paragraph(len(side))
            if not any(map(str.isalpha, side)):
                raise InputError(f"the {name} has no words")
            if any(category(character) in ("Cc", "Cs") for character in side):
                raise InputError(f"the {name} has a control character; retype it")
        classes = {rule.category for rule in self.domain.rules}
        if pair.category != GOAL and pair.category not in classes:
            if pair.category in BUILT_IN:
                raise UsageError(f"'{pair.category}' is built in and takes no terms; set its style in domain.yaml")
            raise UsageError(f"the domain has no class '{pair.category}'; {suggest(pair.category, classes)}")
        names = self.domain.manifest.name_classes
        cased = [
            side for side, language in ((text, pair.source), (translation, pair.target)) if language.writing.is_cased
        ]
        is_bare_name = (
            names and cased and all(side.istitle() and side[-1].isalnum() and is_name(side) for side in cased)
        )
        kind = names[0] if is_bare_name and pair.category == GOAL else pair.category
        return Pair(pair.source, pair.target, text, translation, kind)

    def earlier(self, pair: Pair) -> Correction | None:
        key = _key(pair.text)
        same = (each for each in reversed(self.notebook.entries) if _key(each.text) == key)
        return next((each for each in same if each.serves(pair.source, pair.target)), None)

    def _sentences(self, pair: Pair, trial: Trial) -> Iterator[tuple[str, Pair, str]]:
        """Each sentence as typed, as the grammar meets it, and any reason not to learn from it."""
        masked, translation = masked_pair(pair.text, pair.translation, pair.source)
        if pair.category != GOAL:
            yield pair.text, pair._replace(text=masked.text, translation=translation, warrant="term"), ""
            return
        sentences = split_sentences(masked.text)
        if max(len(sentences), len(split_sentences(translation))) > _MOST_SENTENCES:
            yield f"{pair.text[:40]}...", pair, f"it has over {_MOST_SENTENCES} sentences"
            return
        drafts = [trial.draft(sentence.body, pair.source, pair.target) for sentence in sentences]
        warrant: Warrant = "part" if len(sentences) > 1 else "sentence"
        if len(split_sentences(translation)) != len(sentences):
            warrant = "guess"
        for sentence, draft, part in zip(sentences, drafts, matching_parts(drafts, translation), strict=True):
            ours = pair._replace(text=sentence.body, translation=body_of(part), warrant=warrant)
            yield masked.restore(sentence.text), ours, next(_doubts(sentence.body, draft, part), "")


def _values_spelt_out(rules: Sequence[NewRule], target: Language) -> Iterator[str]:
    """A date or time that is no slot makes its rule good for that one alone, which a style would mend."""
    for rule in rules:
        words = without_slots(rule.sides.get(target.code) or rule.sides.get(target.family, ""))
        for value in reader_of(target).find(words):
            kind, typed = value.meanings[0].kind, words[value.start : value.end]
            if kind in ("date", "clock") and not value.is_soft and any(map(str.isdigit, typed)):
                yield f'The rule holds for "{typed}" alone. If that is a style of yours, add it under also-{kind}.'


def _doubts(text: str, draft: str, part: str) -> Iterator[str]:
    shorter, longer = sorted(sum(map(str.isalnum, token_keys(each))) for each in (draft, part))
    if not token_keys(body_of(part)) or not token_keys(text):
        yield "no part of the translation matches it"
    elif longer > max(_SHORT, _ODD_LENGTH * shorter):
        yield "its translation is oddly long or short"
    elif len(token_keys(text)) > _MOST_TOKENS:
        yield "it is too long"
    elif sorted(MASK.findall(text)) != sorted(MASK.findall(part)):
        yield "its translation lacks an address or placeholder"
