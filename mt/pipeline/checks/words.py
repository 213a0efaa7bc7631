"""Checks on words: negations, contrasts such as morning and night, terms, names, and what was left untranslated."""

import re
from collections.abc import Iterator, Sequence

from analysis.text.passage import Term
from analysis.text.tokens import token_keys
from lexicons.languages import Language
from lexicons.languages.cues import Cues, cues_of
from lexicons.languages.folding import fold
from lexicons.values import reader_of

_LEAST_COPIED = 4
"""Words in a row, where the two languages share a script. Fewer may be a name or a phrase that both use."""
_LEAST_LETTERS = 4
"""Of a lone word in another script. Shorter ones are mostly abbreviations that are used as they are."""
_ASIDE = re.compile(r"[(（][^()（）]*[)）]|[“「《\"][^“”「」《》\"]*[”」》\"]")
_NAME = re.compile(r"\b[A-ZÀ-Þ][^\W\d_]+(?: [A-ZÀ-Þ][^\W\d_]+)+")
_LATIN_NAME = re.compile(r"(?<![A-Za-z0-9])[A-Z][A-Za-zÀ-ÿ]*(?![A-Za-z0-9])")


def lost_terms(terms: Sequence[Term], translation: str) -> list[str]:
    written = "".join(token_keys(translation)) if terms else ""
    wanted = dict.fromkeys(term.translation for term in terms)
    return [term for term in wanted if "".join(token_keys(term)) not in written]


def without_terms(source: str, translation: str, terms: Sequence[Term]) -> tuple[str, str]:
    for start, end, wanted, _ in terms:
        source = source[:start] + "_" * (end - start) + source[end:]
        if (place := fold(translation).find(fold(wanted))) >= 0:
            translation = translation[:place] + "_" * len(wanted) + translation[place + len(wanted) :]
    return source, translation


class WordChecks:
    def __init__(self, source: Language, target: Language) -> None:
        self._source, self._target = source, target
        self._source_cues, self._target_cues = cues_of(source), cues_of(target)
        letters = source.writing.letters
        self._word = re.compile(f"[{letters}]+")
        self._run = re.compile(f"[{letters}]+(?:[ '’-][{letters}]+)*")
        self._shares_script = source.writing.letters == target.writing.letters or bool(
            target.writing.letter.match("一") and source.writing.letter.match("一")
        )
        self._groups = [group for group in self._source_cues.contrasts if group in self._target_cues.contrasts]

    def warnings(self, source: str, translation: str, folded_source: str, folded_translation: str) -> Iterator[str]:
        if self._source_cues.is_described and self._target_cues.is_described:
            yield from self._negations(source, translation, folded_source, folded_translation)
            yield from self._contrasts(source, translation, folded_source, folded_translation)
        if self._source.family != self._target.family:
            yield from self._untranslated(source, translation)
            yield from self._lost_names(source, translation)
        yield from (doubt for doubt, pattern in self._target_cues.doubts.items() if pattern.search(folded_translation))

    def _negations(self, source: str, translation: str, folded_source: str, folded_translation: str) -> Iterator[str]:
        folded_source = self._source_cues.idioms.sub(_blank, folded_source)
        folded_translation = self._target_cues.idioms.sub(_blank, folded_translation)
        if not (self._source_cues.denies.search(folded_source) or self._target_cues.denies.search(folded_translation)):
            return
        for name, pattern in self._source_cues.equivalents.items():
            if counterpart := self._target_cues.equivalents.get(name):
                folded_source, folded_translation = _without_pairs(
                    pattern, folded_source, counterpart, folded_translation
                )
        ours, theirs = (self._source_cues, folded_source), (self._target_cues, folded_translation)
        if lost := _unanswered_denial(*ours, *theirs):
            yield f"a negation is missing: {_around(source, lost)}"
        if added := _unanswered_denial(*theirs, *ours):
            yield f"a negation was added: {_around(translation, added)}"

    def _contrasts(self, source: str, translation: str, folded_source: str, folded_translation: str) -> Iterator[str]:
        """Only where one member of a group went and another came, since either alone is often just free wording."""
        for group in self._groups:
            ours, theirs = self._source_cues.contrasts[group], self._target_cues.contrasts[group]
            said = {name: match for name, pattern in ours.items() if (match := pattern.search(folded_source))}
            lost = [match for name, match in said.items() if not theirs[name].search(folded_translation)]
            others = (pattern.search(folded_translation) for name, pattern in theirs.items() if name not in said)
            if lost and (added := next(filter(None, others), None)):
                yield f"{source[slice(*lost[0].span())]} became {_around(translation, added, width=1)}"

    def _untranslated(self, source: str, translation: str) -> Iterator[str]:
        if not self._source.writing.letter.search(translation):
            return
        for run in self._run.findall(_ASIDE.sub("|", translation)):
            copied = self._copied_words(run, source) if self._shares_script else self._foreign_words(run, source)
            if copied:
                yield f"'{copied}' is left untranslated"

    def _foreign_words(self, run: str, source: str) -> str:
        """Names, units and abbreviations may stay in another script."""
        if not self._source.writing.is_cased:
            return run if run in source else ""
        ordinary = [word for word in self._word.findall(run) if word.islower() and not self._is_symbol(word)]
        is_long = len(ordinary) > 1 or any(len(word) >= _LEAST_LETTERS for word in ordinary)
        return run if is_long and all(word in source.lower() for word in ordinary) else ""

    def _is_symbol(self, word: str) -> bool:
        return bool(reader_of(self._target).read(f"1 {word}"))

    def _copied_words(self, run: str, source: str) -> str:
        words = run.split()
        for start in range(len(words) - _LEAST_COPIED + 1):
            stretch = words[start : start + _LEAST_COPIED]
            if sum(not word[0].isupper() for word in stretch) >= _LEAST_COPIED - 1 and " ".join(stretch) in source:
                return " ".join(stretch)
        is_whole = len(words) > 1 and not words[-1][0].isupper() and source.rstrip(".!? ") == run
        return run if is_whole else ""

    def _lost_names(self, source: str, translation: str) -> Iterator[str]:
        """A name may be translated, so it counts as lost only where the text shows that it should have stayed."""
        if self._source.writing.script != "Latn":
            stays = [name for name in _LATIN_NAME.findall(source) if not self._is_symbol(name)]
            lost = [name for name in stays if name.lower() not in translation.lower()]
        else:
            lost = [letter for letter in self._source_cues.label.findall(source) if letter not in translation]
            if not self._shares_script and self._source.writing.letter.search(translation):
                lost += [word for name in _NAME.findall(source) for word in _lost_parts(name, translation)]
        yield from (f"the name '{name}' is missing" for name in lost)


def _lost_parts(name: str, translation: str) -> list[str]:
    """Of a name that was carried over in part, the accented words, which no dictionary will have translated."""
    words = name.split()
    lost = [word for word in words if word not in translation]
    return [word for word in lost if not word.isascii()] if len(lost) < len(words) else []


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])


def _without_pairs(pattern: re.Pattern[str], text: str, counterpart: re.Pattern[str], other: str) -> tuple[str, str]:
    """不变 and "the same" answer each other, and so neither needs an answer nor can give another."""
    count = len(pattern.findall(text))
    count = count and min(count, len(counterpart.findall(other)))
    return (pattern.sub(_blank, text, count), counterpart.sub(_blank, other, count)) if count else (text, other)


def _unanswered_denial(cues: Cues, text: str, other_cues: Cues, other: str) -> re.Match[str] | None:
    """A word that denies, if `text` has more of them than `other` has words that could carry one."""
    denials = list(cues.denies.finditer(text))
    if not denials:
        return None
    carriers = (other_cues.denies, other_cues.may_deny, other_cues.implies)
    answers = len({match.start() for pattern in carriers for match in pattern.finditer(other)})
    # The 不 of 不穩定 answers "unsettled", and so cannot answer a "not" as well.
    answers = max(0, answers - len(cues.implies.findall(text)))
    # "No ferries" may become "ferries are suspended", but not if the suspension is in both.
    stops = 0 if cues.stops.search(text) else len(other_cues.stops.findall(other))
    # One denial may cover two things: "no wind or rain".
    repeated = len(other_cues.either.findall(other)) if other_cues.denies.search(other) else 0
    return denials[-1] if len(denials) > answers + stops + repeated else None


def _around(text: str, match: re.Match[str], width: int = 2) -> str:
    """The word, and in a script without spaces the characters after it."""
    words = text[match.start() : match.end()]
    return words if words.isascii() or len(words) > width else text[match.start() : match.start() + width + 1]
