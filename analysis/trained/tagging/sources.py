"""What the languages' `sources.py` share in reading hints about words from outside the treebanks."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from lexicons.errors import DataError

_SHARE = 0.08
"""A tag rarer than this among a word's uses is left out of its class: it is as likely a slip as a reading."""


def ambiguity_classes(tagged: Iterable[tuple[str, str]], most: int = 3) -> dict[str, str]:
    """Each word's usual tags: the commonest, then the others in alphabetical order."""
    counts: dict[str, dict[str, int]] = defaultdict(dict)
    for (word, tag), count in Counter(tagged).most_common():
        if tag:
            counts[word][tag] = count
    classes = {}
    for word, tags in counts.items():
        floor = _SHARE * sum(tags.values())
        usual = [tag for tag, count in tags.items() if count >= floor][:most]
        classes[word] = "|".join(usual[:1] + sorted(usual[1:]))
    return classes


def require(package: str) -> ModuleType:
    package_file(package, "")
    return import_module(package)


def package_file(package: str, name: str) -> Path:
    """Found without importing the package, which would load its own models."""
    spec = find_spec(package)
    if not spec or not spec.origin:
        raise DataError(f"training needs {package}; install it with 'pip install {package}'")
    return Path(spec.origin).parent / name
