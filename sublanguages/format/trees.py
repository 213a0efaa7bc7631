"""What a domain has been taught about structure: corrected parses, and rules learned from given trees."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from sublanguages.format.domain import Domain
from sublanguages.format.mistakes import Mistakes

if TYPE_CHECKING:
    from analysis.trained.analyser import Reanalyser


def checked_examples(paths: Sequence[Path], mistakes: Mistakes) -> list[Path]:
    if not paths:
        return []
    from analysis.reanalysers.examples.reading import read_examples

    return _checked(paths, read_examples, mistakes)


def checked_syntax(path: Path, mistakes: Mistakes) -> list[Path]:
    if not path.is_file():
        return []
    from analysis.reanalysers.taught_syntax.storage import read_syntax

    return _checked([path], read_syntax, mistakes)


def _checked(paths: Sequence[Path], read: Callable[[Path], object], mistakes: Mistakes) -> list[Path]:
    """The files are read now so that a mistake shows before any work is done."""
    for path in paths:
        with mistakes:
            read(path)
    return list(paths)


def taught_reanalysers(domain: Domain, family: str) -> "list[Reanalyser]":
    """In the order in which they run. A stored tree has the last word."""
    stages: list[Reanalyser] = []
    if domain.syntax and family == "en":
        from analysis.reanalysers.taught_syntax.reanalyser import SyntaxReanalyser

        stages.append(SyntaxReanalyser(domain.syntax))
    if domain.examples:
        from analysis.reanalysers.examples.reanalyser import ExampleReanalyser

        stages.append(ExampleReanalyser(domain.examples, family))
    return stages
