"""Writing a learned domain into a folder in which the user may have edited files, or added some.

An edited file is never written again, and the rules that it began with are not offered again, so that a deletion or
a correction holds. `models/learned.json` remembers what each file began as.
"""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import Location, UsageError
from lexicons.storage.tables import quoted, read_data
from sublanguages.format.catalogue import MANIFEST
from sublanguages.format.corrections import CORRECTIONS
from sublanguages.format.domain import FORMAT, GOAL
from sublanguages.learning.learner import Learned
from sublanguages.learning.notation import Written, as_table, as_yaml, classes_in, words_in
from transfer.synchronous.rules import BUILT_IN, NUMBER

RECORD, _RECORD_FORMAT = "models/learned.json", 1
RULES, RARE, TERMS = "rules/learned.yaml", "rules/rare.yaml", "terms/learned.tsv"
_HEADINGS = {
    RULES: "Learned rules, the commonest of each class first. Read these: what they match needs no review.",
    RARE: "Rules that the pairs do not bear out. What they match goes to review, until you remove 'trusted: no'.",
    TERMS: "Learned and listed terms, the commonest of each class first. One that is not trusted leads to review.",
}
_PHRASE = "phrase"
"""The class in which older learned folders keep their phrases."""
_BALANCE = "{source: 0.4, ngram: 0.6, bonus: 0.6}"
_MOSTLY = 0.6


class _File(NamedTuple):
    digest: str
    rules: Sequence[Written]


class LearnedFolder:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        if folder.exists() and not (folder / RECORD).is_file() and (folder.is_file() or any(folder.iterdir())):
            raise UsageError(f"{folder} is not a domain that was learned; name a new or empty folder")
        self._earlier = _read_record(folder / RECORD)
        self.edited = sorted(name for name, file in self._earlier.items() if _digest(self._text(name)) != file.digest)
        """Files that were changed or deleted since they were learned."""

    def _text(self, name: str) -> str:
        return read_data(self._folder / name) if (self._folder / name).is_file() else ""

    def earlier_classes(self) -> dict[str, set[str]]:
        """The words of each class's members, as they were last learned."""
        classes: dict[str, set[str]] = {}
        for rule in (rule for file in self._earlier.values() for rule in file.rules if rule.category != _PHRASE):
            words = (word for word in rule.first.replace("\\", "").split() if not word.startswith("{"))
            classes.setdefault(rule.category, set()).add(" ".join(words))
        return classes

    def files(self, learned: Learned) -> dict[str, str | None]:
        """The contents to write, by name. None means that the file is no longer needed."""
        placed: dict[str, list[Written]] = {}
        for rule in self._rules(learned):
            placed.setdefault(self._free_name(_home_of(rule)), []).append(rule)
        texts = {name: _contents(name, rules, learned.columns) for name, rules in placed.items()}
        settings = {MANIFEST: "\n".join(_manifest(learned)) + "\n"}
        if learned.comma:
            join = f"- {{{learned.columns[1]}: {quoted(learned.comma)}}}"
            settings["joins.yaml"] = f"# Two sentences may be run together with a comma.\n{join}\n"
        texts |= {name: text for name, text in settings.items() if self._is_ours(name)}
        record = {name: self._earlier[name] for name in self.edited}
        record |= {name: _File(_digest(text), placed.get(name, ())) for name, text in texts.items()}
        return dict.fromkeys(self._earlier.keys() - record.keys()) | texts | {RECORD: _dump_record(record)}

    def _is_ours(self, name: str) -> bool:
        return name not in self.edited and (name in self._earlier or not (self._folder / name).exists())

    def _free_name(self, name: str) -> str:
        numbered = (name.replace(".", f"-{number}.") if number > 1 else name for number in count(1))
        return next(filter(self._is_ours, numbered))

    def _rules(self, learned: Learned) -> list[Written]:
        offered = {rule[:2] for name in self.edited for rule in self._earlier[name].rules}
        rejected = [rule for name in self.edited for rule in _missing_from(self._text(name), self._earlier[name].rules)]
        rules = [rule for rule in learned.rules if rule[:2] not in offered]
        rules = [rule for rule in rules if not any(_would_restore(rule, old) for old in rejected)]
        patterns = ("rules*", "rules/*", "terms*", "terms/*", CORRECTIONS)
        paths = (path for pattern in patterns for path in self._folder.glob(pattern))
        names = (path.relative_to(self._folder).as_posix() for path in paths if path.suffix in (".yaml", ".tsv"))
        theirs = "\n".join(self._text(name) for name in names if not self._is_ours(name))
        defined = {*BUILT_IN, *(line.partition("\t")[0].partition(":")[0] for line in theirs.split("\n"))}
        # The user's files may name a class that was not learned this time. It stays as it was.
        old = [rule for name, file in self._earlier.items() if name not in self.edited for rule in file.rules]
        wanted = set(classes_in(theirs)) - {NUMBER}
        if MANIFEST in self.edited:
            settings = re.findall(r"^(?:names|open|fragments|patchwork):(.*)", self._text(MANIFEST), re.MULTILINE)
            wanted.update(re.findall(r"[\w-]+", " ".join(settings)))
        while kept := [rule for rule in old if rule.category in wanted - {each.category for each in rules}]:
            rules += kept
            wanted.update(name for rule in kept for name in rule.classes)
        while True:  # and a class that the user removed takes the new rules that need it along
            known = defined | {rule.category for rule in rules}
            if len(usable := [rule for rule in rules if known.issuperset(rule.classes)]) == len(rules):
                order = {name: place for place, name in enumerate(dict.fromkeys([GOAL, *(r.category for r in rules)]))}
                return sorted(rules, key=lambda rule: order[rule.category])
            rules = usable


def _missing_from(text: str, rules: Sequence[Written]) -> list[Written]:
    """Those that the user changed or deleted."""
    return [rule for rule in rules if not all(side in text or quoted(side) in text for side in rule[1:3])]


def _would_restore(new: Written, rejected: Written) -> bool:
    """Whether it reads much the same words, or has both sides of the rejected rule inside it."""
    ours, theirs = ([words_in(side) for side in rule[1:3]] for rule in (new, rejected))
    is_part = ours[0] <= theirs[0] and len(ours[0]) > _MOSTLY * len(theirs[0])
    return bool(theirs[0]) and (is_part or (theirs[0] <= ours[0] and theirs[1] <= ours[1]))


def _home_of(rule: Written) -> str:
    return TERMS if not rule.classes and rule.category != GOAL else RULES if rule.is_trusted else RARE


def _contents(name: str, rules: Sequence[Written], columns: tuple[str, str]) -> str:
    lines = as_table(rules, columns) if name.endswith(".tsv") else as_yaml(rules, columns)
    return "\n".join([f"# {_HEADINGS[_home_of(rules[0])]}", *lines]) + "\n"


def _manifest(learned: Learned) -> Iterator[str]:
    manifest = learned.manifest
    yield f"format: {FORMAT}\ndescription: Learned from {learned.sentences} sentences"
    yield f"languages: [{', '.join(map(quoted, manifest.languages))}]"
    if "zh" in learned.columns:
        yield f"script: {manifest.script}"
    settings = {"names": manifest.name_classes, "fragments": manifest.fragments}
    yield from (f"{setting}: [{', '.join(classes)}]" for setting, classes in settings.items() if classes)
    if styles := {column: kinds for column, kinds in manifest.styles.items() if kinds}:
        yield "\n# How the pairs write their values.\nstyle:"
    for column, kinds in styles.items():
        yield f"  {column}:"
        yield from (f"    {kind}: [{', '.join(map(quoted, examples))}]" for kind, examples in kinds.items())
    yield "\nbalance:"
    yield from (f"  {column}: {_BALANCE}" for column in learned.columns)


def _digest(text: str) -> str:
    return sha256(text.replace("\r\n", "\n").encode()).hexdigest()


def _read_record(path: Path) -> dict[str, _File]:
    if not path.is_file():
        return {}
    try:
        record = json.loads(read_data(path))
        if record["format"] == _RECORD_FORMAT:
            files = record["files"].items()
            return {
                name: _File(file["digest"], [Written(*row) for row in file["rules"]])
                for name, file in files
                if _is_inside(name)
            }
    except (ValueError, KeyError, TypeError, AttributeError):
        pass
    raise Location(str(path), 1).error(f"not a record of format {_RECORD_FORMAT}", "learn into a new folder")


def _is_inside(name: str) -> bool:
    return not Path(name).is_absolute() and ".." not in Path(name).parts


def _dump_record(files: Mapping[str, _File]) -> str:
    rows = {
        name: {"digest": file.digest, "rules": [rule[:-1] for rule in file.rules]}
        for name, file in sorted(files.items())
    }
    return json.dumps({"format": _RECORD_FORMAT, "files": rows}, ensure_ascii=False) + "\n"
