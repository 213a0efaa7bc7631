"""Runs of one class that both sides join as a list, so that a list of three follows from lists of two."""

from collections.abc import Iterator

from lexicons.languages import Language
from lexicons.values import reader_of
from lexicons.values.scanning import keys_of
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.spans import Span
from transfer.synchronous.rules import LIST, RANGE


class Lists:
    def __init__(self, languages: tuple[Language, Language]) -> None:
        self._links = [links_of(language) for language in languages]

    def found_in(self, rule: LearnedRule) -> LearnedRule:
        return rule.with_slots(list(self._runs(rule)))

    def _runs(self, rule: LearnedRule) -> Iterator[tuple[Span, str]]:
        places = list(rule.slots.items())
        while places:
            run = [places.pop(0)]
            links: list[str] = []
            while places and links[-1:] in ([], ["comma"]) and (link := self._link(rule, run[-1], places[0])):
                links.append(link)
                run.append(places.pop(0))
            span = Span(run[0][0], run[-1][0] + 1, run[0][1], run[-1][1] + 1)
            is_closed = all(
                (span.start <= one < span.end) == (span.first <= other < span.last) for one, other in rule.aligned.links
            )
            name = rule.keys[0][span.start][1:-1]
            if (
                links
                and (links[-1] != "comma" or len(links) > 1)
                and is_closed
                and ":" not in name
                and not name.endswith((LIST, RANGE))
            ):
                yield span, name + LIST

    def _link(self, rule: LearnedRule, last: tuple[int, int], following: tuple[int, int]) -> str | None:
        first = rule.aligned.first
        if (
            first[last[0]].key != first[following[0]].key
            or first[last[0]].is_optional
            or first[following[0]].is_optional
        ):
            return None
        gaps = (self._links[side].get(rule.keys[side][last[side] + 1 : following[side]]) for side in range(2))
        links = set(gaps)
        return links.pop() if len(links) == 1 else None


def links_of(language: Language) -> dict[tuple[str, ...], str]:
    words = (word for word in reader_of(language).spellings.words if word.slot == "link")
    links = {tuple(keys_of(word.text)): word.key for word in words if word.key in ("comma", "and", "or")}
    if not language.writing.is_spaced:  # there the other comma parts clauses
        del links[(",",)]
    return links
