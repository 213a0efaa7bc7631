"""`mt domain teach` for a corrected translation: checking the pair, learning from its sentences, and storing it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple
from unicodedata import category, normalize

from analysis.text.sentences import body_of, split_sentences
from analysis.text.tokens import sentence_key, token_keys
from lexicons.errors import DataError, InputError, UsageError, suggest
from lexicons.languages import Language
from lexicons.languages.detection import detect_among
from lexicons.storage.tables import read_data
from mt.files.limits import check_paragraph
from mt.files.writing import replacing
from mt.pipeline.checks import Checks
from mt.pipeline.masking import MASK, masked_pair
from mt.recipes.settings import named_language
from mt.review.sentences import matching_parts
from sublanguages.format.corrections import CORRECTIONS, HEADING, NewRule, entry_text, parse_corrections
from sublanguages.format.domain import GOAL, Correction, Domain
from sublanguages.format.loading import load_domain
from sublanguages.format.mistakes import Mistakes
from sublanguages.format.vocabulary import vocabularies
from sublanguages.teaching.learner import Pair, learn
from sublanguages.teaching.trial import Trial
from transfer.terms.glossary import is_name

_MOST_SENTENCES, _MOST_TOKENS = 50, 150
_ODD_LENGTH, _SHORT = 2.0, 12
"""A translation this many times longer or shorter than the draft is suspect, unless both have so few tokens."""


class Taught(NamedTuple):
    rules: Sequence[NewRule]
    remarks: Sequence[str]
    is_new: bool = True

    def lines(self) -> Iterator[str]:
        for rule in self.rules:
            is_term = rule.category != GOAL and not any("{" in side for side in rule.sides.values())
            yield f"{'Overriding' if rule.overrides else 'New'} {'term' if is_term else 'rule'}  {rule}"
        yield from self.remarks
        if not self.rules and not self.remarks:
            yield "The rules give this already; it is now approved too." if self.is_new else "This was taught before."


class Teacher:
    def __init__(self, folder: Path) -> None:
        self._path = folder / CORRECTIONS
        self._stored = self._read()
        self._trial = Trial(load_domain(folder))
        self._vocabularies = vocabularies(folder)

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

    def teach(self, pair: Pair, as_exception: bool = False) -> Taught:
        """Either all of a correction is stored or, with an error, nothing."""
        pair = self._checked(pair)
        earlier = self._earlier(pair)
        if earlier and earlier.translation == pair.translation and pair.category == GOAL:
            return Taught((), (), is_new=False)
        trial = before = self._trial.having_forgotten(earlier) if earlier else self._trial
        rules: list[NewRule] = []
        remarks = [f"It replaces {earlier.where}."] if earlier else []
        for text, sentence, doubt in self._sentences(pair, before):
            found, trial, remark = ([], trial, doubt) if doubt else learn(sentence, trial, as_exception)
            rules += found
            if remark:
                outcome = "The rule is narrow" if found else "Approved, but no rule was learned"
                remarks.append(f'{outcome} for "{text}": {remark}.')
        self._trial = before.having_stored(self._store(pair, rules))
        return Taught(rules, remarks)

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
        return manifest.variety(found if manifest.writes(found) else own[0])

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

    def _earlier(self, pair: Pair) -> Correction | None:
        own = (each for each in self.domain.corrections if each.where.file == str(self._path))
        same = (each for each in own if sentence_key(each.text) == sentence_key(pair.text))
        return next((each for each in same if each.serves(pair.source, pair.target)), None)

    def _sentences(self, pair: Pair, trial: Trial) -> Iterator[tuple[str, Pair, str]]:
        """Each sentence as typed, as the grammar meets it, and any reason not to learn from it."""
        masked, translation = masked_pair(pair.text, pair.translation, pair.source)
        if pair.category != GOAL:
            yield pair.text, pair._replace(text=masked.text, translation=translation), ""
            return
        sentences = split_sentences(masked.text)
        if max(len(sentences), len(split_sentences(translation))) > _MOST_SENTENCES:
            yield f"{pair.text[:40]}...", pair, f"it has over {_MOST_SENTENCES} sentences"
            return
        drafts = [trial.draft(sentence.body, pair.source, pair.target) for sentence in sentences]
        checks = Checks(pair.source, pair.target)
        for sentence, draft, part in zip(sentences, drafts, matching_parts(drafts, translation), strict=True):
            doubts = (*_doubts(sentence.body, draft, part), *checks.warnings(sentence.body, part))
            ours = pair._replace(text=sentence.body, translation=body_of(part))
            yield masked.restore(sentence.text), ours, doubts[0] if doubts else ""

    def _read(self) -> str:
        return read_data(self._path) if self._path.is_file() else ""

    def _store(self, pair: Pair, rules: Sequence[NewRule]) -> Correction:
        text = (self._stored.rstrip("\n") + "\n" if self._stored.strip() else HEADING) + entry_text(*pair[:4], rules)
        try:
            *_, correction = parse_corrections(text, self._path, self.domain.columns.names, Mistakes())
        except DataError:
            raise InputError(f"cannot add to {self._path}; end it with the list, its entries as '  - from:'") from None
        if self._read() != self._stored:
            raise InputError(f"{self._path} was changed meanwhile; run the command again")
        with replacing(self._path) as file:
            file.write(text.encode())
        self._stored = text
        return correction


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
