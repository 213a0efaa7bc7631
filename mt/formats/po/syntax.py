"""The grammar of PO files, as msgfmt reads it. Libraries keep no offsets, and would rewrap and reorder the entries."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lexicons.errors import InputError
from mt.files.encoding import decode
from mt.formats.splicing import Source

_TOKEN = re.compile(
    r"""(?P<comment>\#[^\r\n]*)
    | (?P<keyword>domain|msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d{1,3}\s*\])?)
    | "(?P<string>(?:[^"\\\r\n]++|\\[ntrabfv\\"'?0-7]|\\x[0-9a-fA-F]|\\\r?\n)*+)"
    | \S""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2})+)|\\.")
_LINE_END = re.compile(r"[\r\n]")
_CONTINUATION = re.compile(r"(\\\\)|\\\r?\n")
_CHARACTERS = {"n": "\n", "t": "\t", "r": "\r", "a": "\a", "b": "\b", "f": "\f", "v": "\v", "\\": "\\", '"': '"'}
_ESCAPES = {character: f"\\{letter}" for letter, character in _CHARACTERS.items()}


@dataclass
class Field:
    """A keyword and its strings, which are still escaped."""

    start: int
    end: int
    strings: list[str] = field(default_factory=list)

    @property
    def raw(self) -> str:
        return "".join(self.strings)


@dataclass
class Entry:
    start: int
    """Of its first keyword."""
    comments: list[re.Match[str]]
    domain: str
    fields: dict[str, Field] = field(default_factory=dict)

    @property
    def answers(self) -> dict[str, Field]:
        return {name: value for name, value in self.fields.items() if name.startswith("msgstr")}

    @property
    def is_header(self) -> bool:
        return "msgctxt" not in self.fields and "msgstr" in self.fields and not self.fields["msgid"].raw

    @property
    def flag_comments(self) -> list[re.Match[str]]:
        return [comment for comment in self.comments if comment[0].startswith("#,")]

    @property
    def flags(self) -> list[str]:
        return [flag.strip() for comment in self.flag_comments for flag in comment[0][2:].split(",") if flag.strip()]


def read_entries(source: Source) -> list[Entry]:
    entries: list[Entry] = []
    domain = ""
    for keyword, value, comments in _statements(source):
        last = entries[-1] if entries else None
        if not value.strings:
            raise _error(source, value.start, f"{keyword} has no string; check quotes and backslashes")
        if keyword == "domain":
            domain = value.raw
        elif last and keyword in _followers(last):
            last.fields[keyword] = value
        elif keyword in ("msgctxt", "msgid") and (not last or last.answers):
            entries.append(Entry(value.start, comments, domain, {keyword: value}))
        else:
            raise _error(source, value.start, f"{keyword} is out of place in its entry")
    if entries and not entries[-1].answers:
        raise _error(source, entries[-1].start, "an entry needs msgstr, or msgid_plural with msgstr[0]")
    return entries


def _followers(entry: Entry) -> tuple[str, ...]:
    """The keywords that may go on with an entry."""
    if "msgid_plural" in entry.fields:
        return (f"msgstr[{len(entry.answers)}]",)
    if "msgstr" in entry.fields:
        return ()
    return ("msgid_plural", "msgstr") if "msgid" in entry.fields else ("msgid",)


def _statements(source: Source) -> Iterator[tuple[str, Field, list[re.Match[str]]]]:
    """Each keyword with its strings, and the comments before it."""
    statement: tuple[str, Field, list[re.Match[str]]] | None = None
    comments: list[re.Match[str]] = []
    for token in _TOKEN.finditer(source.text):
        if token["keyword"]:
            if statement:
                yield statement
            statement = "".join(token[0].split()), Field(*token.span()), comments
            comments = []
        elif token["string"] is not None and statement:
            statement[1].strings.append(_CONTINUATION.sub(r"\1", token["string"]))
            statement[1].end = token.end()
            comments = []
        elif not token["comment"]:
            problem = "expected msgid, msgstr or a quoted string; check quotes and backslashes"
            raise _error(source, token.start(), problem)
        elif token[0].startswith("#~"):  # The comments so far were those of an obsolete entry.
            comments = []
        elif not statement or _LINE_END.search(source.text, statement[1].end, token.start()):
            comments.append(token)  # One on the line of a string belongs to that string's entry.
    if statement:
        yield statement


def _error(source: Source, offset: int, problem: str) -> InputError:
    return InputError(f"{source.place(offset)}: not valid gettext PO: {problem}")


def unescape(value: Field, charset: str | None) -> str:
    def character(match: re.Match[str]) -> str:
        if not match[1]:
            return _CHARACTERS.get(match[0][1], match[0][1])
        data = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) % 256 for code in match[1].split("\\")[1:])
        return "".join(map(chr, data)) if data.isascii() else decode(data, charset or "utf-8")

    # String by string, or an escape at the end of one line could swallow a digit from the next.
    return "".join(_ESCAPE.sub(character, string) for string in value.strings)


def strings_of(text: str) -> list[str]:
    """Escaped, and one for each line, as gettext's tools write them."""

    def escape(match: re.Match[str]) -> str:
        return _ESCAPES.get(match[0]) or "".join(f"\\{byte:03o}" for byte in match[0].encode())

    strings = [re.sub(r'[\\"\x00-\x1f\x85\u2028\u2029]', escape, line) for line in re.findall(r".*\n|.+", text)]
    return strings if len(strings) == 1 else ["", *strings]


def statement(keyword: str, strings: list[str], newline: str) -> str:
    return f"{keyword} " + newline.join(f'"{string}"' for string in strings)
