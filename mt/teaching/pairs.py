"""Corrections as a user gives them: two texts, or a file of them, with or without their languages."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lexicons.languages import find_language
from mt.memory.finished import read_approved
from mt.recipes.settings import named_language
from mt.teaching.taught import Taught
from mt.teaching.translations import Teacher
from sublanguages.format.domain import GOAL
from sublanguages.teaching.learner import Pair


class Course(NamedTuple):
    """A teacher, and what the user said of all the pairs."""

    teacher: Teacher
    source: str | None
    target: str | None
    category: str = GOAL
    as_exception: bool = False

    def teach(self, text: str, translation: str) -> Taught:
        source, target = self.teacher.languages(text, translation, self.source, self.target)
        return self.teacher.teach(Pair(source, target, text, translation, self.category), self.as_exception)


def read_corrections(
    path: Path, course: Course, encoding: str | None, warn: Callable[[str], None]
) -> list[tuple[str, str]]:
    """With no language named, the first column is the source."""
    given, listed = named_language(course.source), course.teacher.domain.manifest.listed()
    if course.target:
        return read_approved(path, given, find_language(course.target), encoding, unambiguous=True, warn=warn)
    others = [language for language in listed if language.family != (given or listed[0]).family]
    return read_approved(
        path, given, (others or listed)[0], encoding, ordered=given is None, unambiguous=True, warn=warn
    )
