"""Filling in a catalogue's empty answers. An entry is fuzzy exactly when it needs review, and a comment says why."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import BinaryIO

from mt.files.limits import read_whole
from mt.formats.document import Assessed, Options
from mt.formats.inline import Inline
from mt.formats.messages.accelerators import put_accelerator, take_accelerator
from mt.formats.messages.grammars import is_grammar
from mt.formats.messages.message import GUESSED, MISMATCHED, Message
from mt.formats.po.header import choose_plural_rule, stated_language, updated_header
from mt.formats.po.syntax import Entry, read_entries, statement, strings_of, unescape
from mt.formats.splicing import Edit, Source

_CHARSET = re.compile(rb'(?:"|\\n)Content-Type:[^"\r\n]{0,40}charset=([\w.:-]+)', re.I)
_NOTE = "# mt: "
_SEVERAL_PLURALS = "the source's one plural stands for several, which have to be inflected"
_TAKEN_FOR_CODE = "its words are all taken for code"
_UNREAD_WORD = re.compile(r"^(?!.*</).*?(?:<[a-z][a-z-]{2,30}>|\b[a-z]{4,30}=%)", re.S)
# In a command's help, a tab keeps an option apart from its description while that is translated.
_OPTION_COLUMN = re.compile(r"^( *-\S+(?: \S+){0,6})(?=  +\S)", re.M)


@dataclass
class _Question:
    """The source of one missing answer."""

    message: Message
    accelerator: str
    has_columns: bool


class Catalogue:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        charset = match[1].decode() if (match := _CHARSET.search(data)) else "CHARSET"
        self._charset = None if charset.upper() == "CHARSET" else charset
        self._source = Source(options.decode(data, self._charset))
        self._options = options
        self.skipped: list[str] = []
        self.doubts: list[str] = []
        self._edits: list[Edit] = []
        self._work: list[tuple[Entry, dict[str, _Question], bool]] = []
        for entries in _by_header(list(read_entries(self._source))):
            self._plan(entries)

    def texts(self) -> Iterable[Inline]:
        messages = (question.message for _, questions, _ in self._work for question in questions.values())
        return [message.text for message in messages if message.has_words]

    def fill(self, translations: Iterator[Assessed], out: BinaryIO) -> None:
        for entry, questions, needs_inflecting in self._work:
            self._fill(entry, questions, needs_inflecting, translations)
        text = self._source.edited(self._edits)
        read_entries(Source(text))  # What is written must read again.
        out.write(text.encode())

    def _plan(self, entries: list[Entry]) -> None:
        """For the entries under one header."""
        header = next((entry for entry in entries if entry.is_header), None)
        plurals, rule = choose_plural_rule(header, entries, self._options)
        self._write_header(header, entries, rule)
        self.doubts += self._options.region_doubts(stated_language(header))
        for entry in entries:
            if not entry.fields["msgid"].raw:
                continue
            sources = {"msgstr": "msgid"}
            if is_plural := "msgid_plural" in entry.fields:
                forms = range(plurals.forms)
                sources = {f"msgstr[{n}]": "msgid" if n == plurals.singular else "msgid_plural" for n in forms}
            missing = [name for name in sources if not (name in entry.fields and entry.fields[name].raw)]
            if missing:
                questions = {name: self._question(entry, sources[name]) for name in missing}
                self._work.append((entry, questions, is_plural and plurals.has_several_plurals))
            elif "fuzzy" in entry.flags:
                self.doubts.append(f"{self._source.place(entry.start)}: the entry was fuzzy already, and is kept")

    def _question(self, entry: Entry, keyword: str) -> _Question:
        source = unescape(entry.fields[keyword], self._charset)
        label, accelerator = take_accelerator(source.strip())
        source = source.replace(source.strip(), label, 1)
        has_columns = "\t" not in source
        if has_columns:
            source = _OPTION_COLUMN.sub("\\1\t", source)
        stated = [flag.removesuffix("-format").removeprefix("possible-") for flag in entry.flags]
        grammars = tuple(filter(is_grammar, stated)) or GUESSED
        return _Question(Message(source, (*grammars, "option")), accelerator, has_columns)

    def _fill(
        self, entry: Entry, questions: dict[str, _Question], needs_inflecting: bool, translations: Iterator[Assessed]
    ) -> None:
        answers: dict[str, str] = {}
        reasons: list[str] = []
        faults = [_SEVERAL_PLURALS] if needs_inflecting else []
        for name, question in questions.items():
            message = question.message
            translation = next(translations) if message.has_words else Assessed(message.text)
            text, fault = message.render(translation.text)
            # An entry without words stays empty, which gettext reads as the source; a plural needs every form.
            answers[name] = self._finished(text, question) if message.has_words or name != "msgstr" else ""
            reasons += translation.reasons
            faults += [fault] if fault else []
            if not translation.reasons and text == message.source and _UNREAD_WORD.search(text):
                faults.append(_TAKEN_FOR_CODE)
        if cause := next((fault for fault in faults if fault in (MISMATCHED, _TAKEN_FOR_CODE)), None):
            self.skipped.append(f"{self._source.place(entry.start)}: {cause}")
            answers = dict.fromkeys(answers, "")
        elif any(answers.values()):
            if faults and not reasons:  # Otherwise it is counted among the segments to review.
                self.doubts.append(f"{self._source.place(entry.start)}: {faults[0]}")
            self._mark(entry, list(dict.fromkeys([*reasons, *faults])))
        self._write_answers(entry, answers)

    def _finished(self, text: str, question: _Question) -> str:
        if question.has_columns:
            text = text.replace("\t  ", "  ")
        label = put_accelerator(text.strip(), question.accelerator, self._options.target.writing)
        return text.replace(text.strip(), label, 1)

    def _write_answers(self, entry: Entry, answers: dict[str, str]) -> None:
        source, old = self._source, entry.answers
        statements = {name: source.text[answer.start : answer.end] for name, answer in old.items() if answer.raw}
        statements |= {name: statement(name, strings_of(text), source.newline) for name, text in answers.items()}
        places = list(old.values())
        text = source.newline.join(statements[name] for name in sorted(statements))
        self._edits.append(Edit(places[0].start, places[-1].end, text))

    def _mark(self, entry: Entry, reasons: list[str]) -> None:
        newline = self._source.newline
        notes = "".join(f"{_NOTE}{' '.join(reason.split())}{newline}" for reason in reasons)
        first = entry.comments[0].start() if entry.comments else entry.start
        self._edits.append(Edit(first, first, notes))
        self._edits += [self._removal(comment) for comment in entry.comments if comment[0].startswith(_NOTE)]
        # Where some forms of a plural were there, the flag may be about those.
        is_fuzzy = bool(reasons) or ("fuzzy" in entry.flags and any(each.raw for each in entry.answers.values()))
        if is_fuzzy == ("fuzzy" in entry.flags):
            return
        flags = ["fuzzy", *entry.flags] if is_fuzzy else [flag for flag in entry.flags if flag != "fuzzy"]
        later = (comment.start() for comment in entry.comments if comment[0].startswith(("#,", "#|")))
        place = next(later, entry.start)
        self._edits.append(Edit(place, place, f"#, {', '.join(flags)}{newline}" if flags else ""))
        self._edits += map(self._removal, entry.flag_comments)

    def _removal(self, comment: re.Match[str]) -> Edit:
        is_crlf = self._source.text.startswith("\r\n", comment.end())
        return Edit(comment.start(), comment.end() + (2 if is_crlf else 1), "")

    def _write_header(self, header: Entry | None, entries: list[Entry], rule: str | None) -> None:
        newline = self._source.newline
        strings = updated_header(header, self._options, rule)
        text = statement("msgstr", strings, newline)
        if header is None:
            start = 0
            if entries and entries[0].domain:
                start = entries[0].comments[0].start() if entries[0].comments else entries[0].start
            self._edits.append(Edit(start, start, f'msgid ""{newline}{text}{newline}{newline}'))
        elif strings != (old := header.fields["msgstr"]).strings:
            self._edits.append(Edit(old.start, old.end, text))


def _by_header(entries: list[Entry]) -> list[list[Entry]]:
    """A domain with no header shares the first. `msgfmt -o` joins all domains, and would refuse a second one."""
    groups: dict[str, list[Entry]] = {entry.domain: [] for entry in entries if entry.is_header}
    if not groups:
        return [entries]
    first = next(iter(groups.values()))
    for entry in entries:
        groups.get(entry.domain, first).append(entry)
    return list(groups.values())
