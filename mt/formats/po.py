"""gettext catalogues. polib checks the grammar, but it would rewrap and reorder, so translations are spliced in."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO

import polib

from lexicons.errors import InputError
from lexicons.languages.writing import Writing
from mt.files.encoding import decode
from mt.files.limits import check_paragraph, read_whole
from mt.files.paragraphs import split_lines
from mt.formats.document import Options
from mt.formats.inline import Inline, Tag, plain
from mt.formats.plurals import TWO_FORMS, PluralRule, plural_rule

_CHARSET = re.compile(rb'(?:"|\\n)Content-Type:[^"\r\n]{0,40}charset=([\w.:-]+)', re.I)
_STRING = r'"((?:[^"\\]|\\[ntrabfv\\"\'?0-7]|\\x[0-9a-fA-F])*)"'
_STATEMENT = re.compile(rf"(msgctxt|msgid_plural|msgid|msgstr(?:\[\d\])?)?\s*{_STRING}\s*(?:#.*)?")
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2})+)|\\.")

_CONVERSION = r"[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:hh|ll|[hlLqjzt])?(?:[diouxXeEfFgGaAcsrp@]|<PRI\w+>)"
_PERCENT = re.compile(rf"%%|%(?:\d+\$|\(\w+\))?{_CONVERSION}|% ?[a-zA-Z]?")
_UNNUMBERED = re.compile(rf"%%|(%{_CONVERSION})")
_NUMBERING_FLAGS = {f"{name}-format" for name in ("c", "objc", "php", "awk", "perl", "java-printf", "javascript")}
_PRINTF_FLAGS = {*_NUMBERING_FLAGS, "python-format"}

_KEY_IN_BRACKETS = re.compile(r" ?[(（]([&_][A-Za-z0-9])[)）]")
# Narrow enough to leave R&D, &amp;, file_name and addresses alone.
_KEY_IN_WORD = re.compile(
    r"(?<!\S)(?:[&_](?=[A-Za-z0-9])|[A-Z][a-z]*[&_](?=[a-z])|[a-z]+&(?=[a-z]))(?=[A-Za-z0-9'-]+[.:…?!,]*(?:\s|$))"
)
_LONGEST_LABEL = 80


@dataclass
class _Field:
    """A keyword's strings, still escaped, one for each of its lines."""

    strings: dict[int, str] = field(default_factory=dict)

    @property
    def raw(self) -> str:
        return "".join(self.strings.values())


@dataclass
class _Entry:
    start: int
    flags: set[str]
    flag_line: int | None
    fields: dict[str, _Field] = field(default_factory=dict)

    @property
    def answers(self) -> dict[str, _Field]:
        return {name: value for name, value in self.fields.items() if name.startswith("msgstr")}

    @property
    def is_header(self) -> bool:
        return "msgctxt" not in self.fields and "msgstr" in self.fields and not self.fields["msgid"].raw


class _Message:
    """A source string, taken apart into what is translated and what the program depends on."""

    def __init__(self, source: str, flags: set[str]) -> None:
        check_paragraph(len(source))
        self.source, self._flags = source, flags
        self._before, _, self._after = source.partition(source.strip()) if source.strip() else ("", "", "")
        label, self._key = _take_accelerator(source.strip())
        self.text, self._arguments = _tag_arguments(label)
        self.has_words = any(map(str.isalpha, _PERCENT.sub("", label) if flags & _PRINTF_FLAGS else label))

    def render(self, translation: Inline, writing: Writing) -> tuple[str, bool]:
        """The string, and whether it is unsafe for the program to use as it is."""
        if translation == self.text or not plain(translation).strip():
            return self.source, False
        order = [piece.key for piece in translation if isinstance(piece, Tag)]
        moved, arguments = order != sorted(order), self._arguments
        numbered = moved and bool(self._flags & _NUMBERING_FLAGS) and "*" not in "".join(arguments)
        if numbered:
            arguments = [f"%{number}${argument[1:]}" for number, argument in enumerate(arguments, start=1)]
        text = "".join(
            self._literal(piece) if isinstance(piece, str) else arguments[piece.key] for piece in translation
        )
        # msgfmt wants the same line breaks at the edges as the source has.
        text = _put_accelerator(text.strip(), self._key, writing)
        return self._before + text + self._after, moved and not numbered

    def _literal(self, text: str) -> str:
        text = re.sub(r"[\x00\x04\ud800-\udfff]", "", text)
        if not self._flags & _PRINTF_FLAGS:
            return text
        known = {"%%", *_PERCENT.findall(self.source)}
        return _PERCENT.sub(lambda match: match[0] if match[0] in known else f"%{match[0]}", text)


class Catalogue:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        charset = match[1].decode() if (match := _CHARSET.search(data)) else "CHARSET"
        self._charset = None if charset.upper() == "CHARSET" else charset
        self._lines = list(split_lines(options.decode(data, self._charset)))
        self._options = options
        self._newline = (_ending(self._lines[0]) if self._lines else "") or "\n"
        self._entries = _read_entries(self._lines)
        self._header = next((entry for entry in self._entries if entry.is_header), None)
        self._plurals, self._rule = self._plural_rule()
        self._work = [(entry, self._wanted(entry)) for entry in self._entries if entry.fields["msgid"].raw]

    def texts(self) -> Iterable[Inline]:
        return [message.text for _, wanted in self._work for message in wanted.values() if message.has_words]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        lines = list(self._lines)
        if lines and not _ending(lines[-1]):
            lines[-1] += self._newline
        for entry, wanted in self._work:
            self._fill(lines, entry, wanted, translations)
        self._write_header(lines)
        text = "".join(lines)
        out.write((text if not self._lines or _ending(self._lines[-1]) else text.removesuffix(self._newline)).encode())

    def _plural_rule(self) -> tuple[PluralRule, str | None]:
        """The rule, and the header to write for it. Existing plural translations go with the existing rule."""
        plurals = [entry for entry in self._entries if "msgid_plural" in entry.fields]
        used = [int(name[7]) + 1 for entry in plurals for name, value in entry.answers.items() if value.raw]
        header = self._header.fields["msgstr"].raw if self._header else ""
        usual = plural_rule(self._options.target)
        if stated := re.search(r"nplurals\s*=\s*([1-9])\s*;(?:\s*plural\s*=([^;\\]*))?", header):
            own = PluralRule(int(stated[1]), stated[2] or "")
            if used or own.is_like(usual):
                return own, None
        rule = TWO_FORMS if max(used, default=0) > usual.forms == 1 else usual
        return rule, rule.header if plurals or "Plural-Forms" in header else None

    def _wanted(self, entry: _Entry) -> dict[str, _Message]:
        """The source for each answer that is missing."""
        sources = {"msgstr": "msgid"}
        if "msgid_plural" in entry.fields:
            singular = self._plurals.singular
            sources = {f"msgstr[{n}]": "msgid" if n == singular else "msgid_plural" for n in range(self._plurals.forms)}
        return {
            name: _Message(_unescape(entry.fields[source], self._charset), entry.flags)
            for name, source in sources.items()
            if not entry.fields.get(name, _Field()).raw
        }

    def _fill(self, lines: list[str], entry: _Entry, wanted: dict[str, _Message], texts: Iterator[Inline]) -> None:
        answers, doubtful = {}, False
        for name, message in wanted.items():
            translation = next(texts) if message.has_words else message.text
            text, unsafe = message.render(translation, self._options.target.writing)
            # An entry without words stays empty, which gettext reads as the source; a plural needs every form.
            answers[name] = self._statement(name, text if message.has_words or name != "msgstr" else "")
            doubtful |= unsafe
        # The source's one plural cannot serve several, so a person has to inflect them.
        doubtful |= "msgid_plural" in entry.fields and bool(wanted) and self._plurals.has_several_plurals
        places = [index for value in entry.answers.values() for index in value.strings]
        for name, value in entry.answers.items():
            if value.raw:
                answers[name] = "".join(lines[index] for index in value.strings)
        if answers.keys() != entry.answers.keys() or wanted:
            _replace(lines, places, "".join(answers[name] for name in sorted(answers)))
        if doubtful and "fuzzy" not in entry.flags:
            self._mark_fuzzy(lines, entry)

    def _mark_fuzzy(self, lines: list[str], entry: _Entry) -> None:
        if entry.flag_line is None:
            lines[entry.start] = f"#, fuzzy{self._newline}{lines[entry.start]}"
        else:
            lines[entry.flag_line] = lines[entry.flag_line].replace("#,", "#, fuzzy,", 1)

    def _statement(self, keyword: str, text: str) -> str:
        strings = [_escape(part) for part in re.findall(r".*\n|.+", text)]
        return self._quoted(keyword, strings if len(strings) == 1 else ["", *strings])

    def _quoted(self, keyword: str, strings: list[str]) -> str:
        return f"{keyword} " + "".join(f'"{string}"{self._newline}' for string in strings)

    def _write_header(self, lines: list[str]) -> None:
        old = self._header.fields["msgstr"].strings if self._header else {}
        strings = _updated_header(list(old.values()), self._options, self._rule)
        if not self._header:
            lines.insert(0, self._quoted("msgid", [""]) + self._quoted("msgstr", strings) + self._newline)
        elif strings != list(old.values()):
            _replace(lines, list(old), self._quoted("msgstr", strings))


def _ending(line: str) -> str:
    return line[len(line.rstrip("\r\n")) :]


def _replace(lines: list[str], places: list[int], text: str) -> None:
    """Lines are emptied, not removed, so that the others keep their numbers."""
    for index in places:
        lines[index] = ""
    lines[places[0]] = text


def _syntax_error(index: int, problem: str) -> InputError:
    return InputError(f"line {index + 1}: not valid gettext PO: {problem}")


def _statements(lines: list[str]) -> dict[int, tuple[str, str]]:
    """The keyword, if any, and the string of each line that is not blank or a comment."""
    found = {}
    for index, line in enumerate(map(str.strip, lines)):
        if line and not line.startswith("#"):
            if not (match := _STATEMENT.fullmatch(line)):
                raise _syntax_error(index, "expected msgid, msgstr or a quoted string; check quotes and backslashes")
            found[index] = (match[1] or "", match[2])
    return found


def _check_order(statements: dict[int, tuple[str, str]], length: int) -> None:
    """polib sees only the keywords, as it trips over some valid comments and characters."""
    outline = "".join(f'{statements[index][0]} "x"\n' if index in statements else "\n" for index in range(length))
    try:
        polib.pofile(outline, encoding="utf-8")
    except OSError as error:
        line = int(match[1]) if (match := re.search(r"line (\d+)", str(error))) else 1
        raise _syntax_error(line - 1, "this line is out of place in its entry") from None


def _read_entries(lines: list[str]) -> list[_Entry]:
    statements = _statements(lines)
    _check_order(statements, len(lines))
    entries: list[_Entry] = []
    current, previous = _Field(), -1
    for index, (keyword, string) in statements.items():
        if keyword in ("msgctxt", "msgid") and (not entries or "msgid" in entries[-1].fields):
            entries.append(_new_entry(lines, range(previous + 1, index)))
        if keyword:
            if keyword in entries[-1].fields:
                raise _syntax_error(index, f"{keyword} comes twice")
            current = entries[-1].fields[keyword] = _Field()
        current.strings[index], previous = string, index
    for entry in entries:
        if not entry.answers or ("msgid_plural" in entry.fields) == ("msgstr" in entry.fields):
            raise _syntax_error(entry.start, "an entry needs msgstr, or msgid_plural with msgstr[0]")
    return entries


def _new_entry(lines: list[str], comments: range) -> _Entry:
    entry = _Entry(comments.stop, set(), None)
    for index in comments:
        line = lines[index].strip()
        if line.startswith("#~"):  # The flags so far were those of an obsolete entry.
            entry.flags, entry.flag_line = set(), None
        elif line.startswith("#,"):
            entry.flags.update(flag.strip() for flag in line[2:].split(","))
            entry.flag_line = index
    return entry


def _unescape(value: _Field, charset: str | None) -> str:
    def character(match: re.Match[str]) -> str:
        if not match[1]:
            return {"a": "\a", "'": "'", "?": "?"}.get(match[0][1]) or polib.unescape(match[0])
        data = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) % 256 for code in match[1].split("\\")[1:])
        return "".join(map(chr, data)) if data.isascii() else decode(data, charset or "utf-8")

    # String by string, or an escape at the end of one line could swallow a digit from the next.
    return "".join(_ESCAPE.sub(character, string) for string in value.strings.values())


def _escape(text: str) -> str:
    return re.sub(
        r"[\x00-\x1f\x85\u2028\u2029]",
        lambda match: "".join(f"\\{byte:03o}" for byte in match[0].encode()),
        polib.escape(text),
    )


def _updated_header(strings: list[str], options: Options, rule: str | None) -> list[str]:
    fields = {"Content-Type": "text/plain; charset=UTF-8"}
    stated = re.search(r"(?:^|\\n)Language:([^\\]*)", "".join(strings))
    if not (stated and options.is_target(stated[1])):
        fields["Language"] = options.target_tag.replace("-", "_")
    if rule:
        fields["Plural-Forms"] = rule
    for name, value in fields.items():
        strings = _with_field(strings, name, value)
    return strings


def _with_field(strings: list[str], name: str, value: str) -> list[str]:
    """Set one field of the header, and leave the others wrapped as they are."""
    whole, new = "".join(strings), f"{name}: {value}\\n"
    match = re.search(rf"(?:^|(?<=\\n)){name}:.*?(?:\\n|$)", whole, re.I)
    if not match:
        if whole and not whole.endswith("\\n"):
            strings = [*strings[:-1], strings[-1] + "\\n"]
        return [*(strings or [""]), new]
    result, start = [], 0
    for string in strings:
        before, after = string[: max(match.start() - start, 0)], string[max(match.end() - start, 0) :]
        changed = before + (new if start <= match.start() < start + len(string) else "") + after
        if changed or not string:
            result.append(changed)
        start += len(string)
    return result


def _tag_arguments(text: str) -> tuple[Inline, list[str]]:
    """Arguments taken by position become tags when there are several, so that a change of order shows."""
    matches = [match for match in _UNNUMBERED.finditer(text) if match[1]]
    if len(matches) < 2:
        return (text,), []
    pieces: list[str | Tag] = []
    start = 0
    for key, match in enumerate(matches):
        pieces += [text[start : match.start()], Tag("word", key)]
        start = match.end()
    return tuple(piece for piece in [*pieces, text[start:]] if piece), [match[0] for match in matches]


def _take_accelerator(label: str) -> tuple[str, str]:
    """The label without its keyboard accelerator, and the accelerator with its mark, such as `&F`."""
    if len(label) > _LONGEST_LABEL:
        return label, ""
    if match := _KEY_IN_BRACKETS.search(label):
        return label[: match.start()] + label[match.end() :], match[1]
    if len(matches := list(_KEY_IN_WORD.finditer(label))) == 1:
        mark = matches[0].end() - 1
        return label[:mark] + label[mark + 1 :], label[mark : mark + 2]
    return label, ""


def _put_accelerator(label: str, key: str, writing: Writing) -> str:
    """A spaced script marks the letter in a word. Failing that it is added in brackets, before any dots or colon."""
    if not key:
        return label
    if writing.is_spaced:
        for start in ("", r"[^\W\d_]+?"):  # An initial is best. A placeholder is not a word.
            if match := re.search(rf"(?<!\S){start}(?={key[1]}[^\W\d_]*[.:…?!,]*(?:\s|$))", label, re.I):
                return label[: match.end()] + key[0] + label[match.end() :]
    words = label.rstrip(".…:：")
    return f"{words}{' ' if writing.is_spaced else ''}({key.upper()}){label[len(words) :]}"
