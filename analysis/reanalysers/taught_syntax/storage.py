"""syntax.yaml: what given trees have taught a domain."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import yaml

from analysis.reanalysers.taught_syntax.conventions import is_spoken, normalised
from analysis.reanalysers.taught_syntax.rules import UNSAVED, Rule, read_rule
from analysis.reanalysers.taught_syntax.tags import tags
from analysis.reanalysers.taught_syntax.trees import Bracket, split_trees
from lexicons.errors import DataError, Location, suggest
from lexicons.storage.tables import Entry, read_yaml

FILE_NAME, FORMAT = "syntax.yaml", 1
_HEADING = "# English syntax taught with 'mt domain teach --tree'. You may edit it, but comments are not kept.\n"


@dataclass(frozen=True)
class TaughtWord:
    """A use of a word that the lexicon did not offer."""

    word: str
    tag: str
    examples: tuple[str, ...] = field(default=(), compare=False)
    where: Location = field(default=UNSAVED, compare=False)

    def __str__(self) -> str:
        return f"'{self.word}' can be {self.tag}"


@dataclass(frozen=True)
class Attachment:
    """A dependency to prefer where the rules allow several. Words are lemmas; an empty `dependent` is any."""

    head: str
    marker: str
    dependent: str
    examples: tuple[str, ...] = field(default=(), compare=False)
    where: Location = field(default=UNSAVED, compare=False)

    def __str__(self) -> str:
        return f"'{self.marker} {self.dependent or '...'}".replace("' ", "'") + f"' goes with '{self.head}'"


Lesson = Rule | TaughtWord | Attachment


@dataclass(frozen=True)
class Example:
    written: str
    tree: Bracket = field(compare=False)
    where: Location = field(default=UNSAVED, compare=False)

    @property
    def key(self) -> str:
        return sentence_key([word.text for word in self.tree.words()])


def sentence_key(words: Sequence[str]) -> str:
    """The same however a sentence is cut into words, capitalised or punctuated."""
    return "".join(filter(is_spoken, "".join(words).lower()))


@dataclass
class Syntax:
    rules: list[Rule] = field(default_factory=list)
    words: list[TaughtWord] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)

    def __add__(self, other: "Syntax") -> "Syntax":
        return Syntax(
            self.rules + other.rules,
            self.words + other.words,
            self.attachments + other.attachments,
            self.examples + other.examples,
        )


def read_examples(text: str, where: Location) -> list[Example]:
    return [Example(written, normalised(tree), tree.where) for written, tree in split_trees(text, where)]


def read_all(paths: Sequence[Path]) -> Syntax:
    return sum(map(read_syntax, paths), Syntax())


def read_syntax(path: Path) -> Syntax:
    syntax = Syntax()
    if (content := read_yaml(path)) is None:
        return syntax
    version = content.fields(["format"])["format"]
    if version.text() != str(FORMAT):
        raise version.where.error(f"format {version.text()} is not known", f"this version of mt reads format {FORMAT}")
    sections = content.fields(["format"], ["rules", "lexicon", "words", "attachments", "examples"])

    def entries(name: str) -> list[Entry]:
        return [] if name not in sections or _is_blank(sections[name]) else sections[name].items()

    for entry in (*entries("rules"), *entries("lexicon")):
        fields = entry.fields(["rule"], ["from"])
        syntax.rules.append(read_rule(fields["rule"].text(), fields["rule"].where, _sources(fields)))
    for entry in entries("words"):
        fields = entry.fields(["word", "tag"], ["from"])
        if (tag := fields["tag"].text()) not in tags():
            raise fields["tag"].where.error(f"unknown tag '{tag}'", suggest(tag, tags()))
        syntax.words.append(TaughtWord(fields["word"].text().lower(), tag, _sources(fields), entry.where))
    for entry in entries("attachments"):
        fields = entry.fields(["head"], ["marker", "dependent", "from"])
        head, marker, dependent = (fields[key].text().lower() if key in fields else "" for key in _ATTACHMENT)
        syntax.attachments.append(Attachment(head, marker, dependent, _sources(fields), entry.where))
    for entry in entries("examples"):
        syntax.examples += read_examples(entry.text(), entry.where)
    return syntax


_ATTACHMENT = ("head", "marker", "dependent")


def _is_blank(section: Entry) -> bool:
    """Whether the last entry under a heading has been deleted."""
    try:
        return not section.text()
    except DataError:
        return False


def _sources(fields: dict[str, Entry]) -> tuple[str, ...]:
    return tuple(item.text() for item in fields["from"].items()) if "from" in fields else ()


def syntax_text(syntax: Syntax) -> str:
    def row(lesson: Lesson, **fields: str) -> dict[str, object]:
        return {name: value for name, value in (*fields.items(), ("from", list(lesson.examples))) if value}

    sections = {
        "format": FORMAT,
        "rules": [row(rule, rule=str(rule)) for rule in syntax.rules if not rule.is_lexical],
        "lexicon": [row(rule, rule=str(rule)) for rule in syntax.rules if rule.is_lexical],
        "words": [row(word, word=word.word, tag=word.tag) for word in syntax.words],
        "attachments": [row(each, **{key: getattr(each, key) for key in _ATTACHMENT}) for each in syntax.attachments],
        "examples": [example.written for example in syntax.examples],
    }
    filled = {name: section for name, section in sections.items() if section}
    return _HEADING + yaml.safe_dump(filled, allow_unicode=True, sort_keys=False, width=10_000)
