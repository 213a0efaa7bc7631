"""Where accepted translations go: into the domain if it can be taught, and otherwise into a memory."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from lexicons.errors import UsageError
from lexicons.languages import Language, find_language
from mt.batch.edits import file_digest
from mt.recipes.settings import Settings
from mt.review.rows import Row, key_of
from mt.review.tmx import Approved, read_tmx, write_tmx
from mt.teaching.taught import Taught
from mt.teaching.translations import Teacher
from sublanguages.format.catalogue import find_own_domain
from sublanguages.format.corrections import CORRECTIONS
from sublanguages.teaching.learner import Pair


class Store(Protocol):
    @property
    def path(self) -> Path: ...

    def find(self, row: Row) -> str | None:
        """The approved translation."""

    def add(self, row: Row, text: str, generalise: bool) -> Taught: ...

    def remove(self, row: Row) -> None: ...

    def pairs(self) -> Sequence[Approved]: ...


class DomainStore(NamedTuple):
    path: Path
    teacher: Teacher
    target: Language

    def find(self, row: Row) -> str | None:
        earlier = self.teacher.earlier(self._pair(row, ""))
        return earlier.translation if earlier else None

    def add(self, row: Row, text: str, generalise: bool) -> Taught:
        """A reviewer cannot be sent to change the domain's examples, so a rule that would break one is narrowed."""
        return self.teacher.teach(self._pair(row, text), as_exception=True, generalise=generalise)

    def remove(self, row: Row) -> None:
        if earlier := self.teacher.earlier(self._pair(row, "")):
            self.teacher.forget([earlier])

    def pairs(self) -> list[Approved]:
        corrections = (each for each in self.teacher.domain.corrections if each.serves(each.source, self.target))
        return [Approved(each.source.tag, each.text, each.translation) for each in corrections]

    def _pair(self, row: Row, text: str) -> Pair:
        source = self.teacher.domain.manifest.variety(find_language(row.language))
        return Pair(source, self.target, row.source, text)


class MemoryStore:
    def __init__(self, path: Path, target: Language) -> None:
        self.path = path
        self._target = target
        self._pairs = {key_of(pair.source): pair for pair in read_tmx(path)} if path.is_file() else {}
        self._is_saved = True

    def find(self, row: Row) -> str | None:
        return self._pairs[row.key].translation if row.key in self._pairs else None

    def add(self, row: Row, text: str, generalise: bool) -> Taught:
        """It is on disk only after `save`."""
        is_new = self.find(row) != text
        if is_new:
            self._pairs.pop(row.key, None)  # the later entry wins, so it goes last
            self._pairs[row.key] = Approved(row.language, row.source, text)
            self._is_saved = False
        return Taught(is_new)

    def remove(self, row: Row) -> None:
        self._pairs.pop(row.key, None)
        self._is_saved = False

    def pairs(self) -> list[Approved]:
        return list(self._pairs.values())

    def save(self) -> None:
        if not self._is_saved:
            write_tmx(self.path, self.pairs(), self._target.tag)
            self._is_saved = True


def memory_for(sheet: Path, target: Language) -> MemoryStore:
    return MemoryStore(_memory_path(sheet, target), target)


def store_digest(settings: Settings, sheet: Path) -> str:
    """It changes when anything is approved."""
    corrections = settings.domain and file_digest(settings.domain / CORRECTIONS)
    return f"{corrections} {file_digest(_memory_path(sheet, settings.target))}"


def _memory_path(sheet: Path, target: Language) -> Path:
    return sheet.with_name(f"{sheet.stem}.{target.tag}.tmx")


def domain_store(settings: Settings) -> DomainStore | None:
    """A run that names a route leaves a domain's corrections out, so they would not reach its files."""
    if settings.domain is None or settings.route:
        return None
    try:
        folder = find_own_domain(settings.domain)
    except UsageError:
        return None
    return DomainStore(folder, Teacher(folder), settings.target)
