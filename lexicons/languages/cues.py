"""The words of a language that the checks look for."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from lexicons.languages import Language
from lexicons.languages.folders import read_description

_NEVER = "(?!)"


def _compiled(pattern: str) -> re.Pattern[str]:
    """A pattern may run over several lines of its file, each new one beginning with `|`."""
    return re.compile(pattern.replace(" |", "|"))


class Cues:
    def __init__(self, data: Mapping[str, Any]) -> None:
        self.is_described = bool(data)
        self.idioms = _compiled(data.get("idioms", _NEVER))
        self.denies = _compiled(data.get("denies", _NEVER))
        self.may_deny = _compiled(data.get("may-deny", _NEVER))
        self.implies = _compiled(data.get("implies", _NEVER))
        self.stops = _compiled(data.get("stops", _NEVER))
        self.equivalents = {name: _compiled(pattern) for name, pattern in data.get("equivalents", {}).items()}
        self.label = _compiled(rf"\b{data.get('labels', _NEVER)} ([A-Z])\b(?!['’.&/-]\w)")
        self.either = _compiled(data.get("either", _NEVER))
        self.counts = _compiled(data.get("counts", _NEVER))
        self.inverts = _compiled(data.get("inverts", "/"))
        self.refers = _compiled(data.get("refers", _NEVER))
        self.disagrees = re.compile(data.get("disagrees", _NEVER), re.VERBOSE | re.IGNORECASE)
        self.roles = {word: role for role in ("from", "to") for word in data.get(role, ["-"] if role == "to" else [])}
        self.joins = frozenset(data.get("joins", "(),"))
        self.contrasts = {
            group: {name: _compiled(pattern) for name, pattern in members.items()}
            for group, members in data.get("contrasts", {}).items()
        }
        self.numbers = {int(number): _compiled(pattern) for number, pattern in data.get("numbers", {}).items()}
        self.doubts = {warning: _compiled(pattern) for warning, pattern in data.get("doubts", {}).items()}


@cache
def cues_of(language: Language) -> Cues:
    return Cues(read_description(language, "checks.yaml"))


def missing_checks(language: Language) -> list[str]:
    """What cannot be checked in a language, for want of its words."""
    return [] if cues_of(language).is_described else ["negations", "numbers in words"]
