"""Finding the texts in HTML, whether a whole page or a block in Markdown."""

import re
from collections.abc import Iterable, Iterator
from html import escape, unescape

from mt.files.paragraphs import unwrap
from mt.formats.html.attributes import worded_attributes
from mt.formats.html.elements import OpenElements, is_inline, is_kept, opts_out
from mt.formats.html.events import TEMPLATE, Event, Value, values
from mt.formats.html.vocabulary import LAYOUT, ROLES, RUBY, VOID, is_block
from mt.formats.inline import Inline
from mt.formats.passages import Atom, Copy, Passage, Sentence, Skipped, has_letters, pair_up
from mt.formats.rereading import quoted

_WHY_KEPT = {"textarea": "which a textarea would submit", "mtext": "in a formula"}
_SPACE = " \t\r\n\f"
_START_TAG = re.compile(r"<[A-Za-z]")
_LINE_END = re.compile(r"[\r\n]+")
_SPACES = re.compile(r"[ \t\f]+")
_BREAKS = re.compile(r" ?[\r\n][ \r\n]*")
_CONTROL = re.compile(r"\{[%#]|<%(?!=)|<\?(?!=|php\s+echo)|\{\{[-~\s]*(?:[#/^!]|(?:else|end|if|range|with)\b)")
_ATTRIBUTE_ENTITY = re.compile(r"&#?\w+;|&#\w+")
_COMPONENT = re.compile(r"<[A-Z][a-z]")
_POSITIONS = frozenset({"x", "y", "dy"})
_READING = "rt"
"""The value of an atom that belongs to ruby."""


def tidy(text: str) -> str:
    """White space as a browser shows it."""
    return unwrap(_BREAKS.sub("\n", _SPACES.sub(" ", text)))


def find_passages(
    source: str, events: Iterable[Event], elements: OpenElements, keeps_ruby: bool = False
) -> Iterator[Passage | Skipped]:
    """Ruby gives the readings of the source's characters, so a translation drops it unless `keeps_ruby`."""
    run: list[Atom] = []
    for item in _walk(source, iter(events), elements):
        if isinstance(item, Atom):
            run.append(item._replace(value="") if keeps_ruby and item.value == _READING else item)
        elif item is not None:
            yield item
        elif run:
            yield from _passages(source, run)
            run = []
    yield from _passages(source, run)


def attribute_passages(source: str, tag: Event) -> Iterator[Passage]:
    if opts_out(tag) or not tag.attributes:
        return
    wanted = worded_attributes(tag, is_component=bool(_COMPONENT.match(source, tag.start)))
    for value in values(source, tag) if wanted else ():
        if value.name in wanted:
            yield from _attribute(source, value)


def tag_atom(tag: Event) -> Atom:
    role = ROLES.get(tag.name, "")
    if tag.name in LAYOUT or (is_block(tag.name) and not is_kept(tag)):
        return Atom("break", tag.start, tag.end)
    if tag.kind == "end" and tag.name not in VOID:
        return Atom("close", tag.start, tag.end, tag.name, role)
    if tag.kind == "start" and tag.name not in VOID:
        return Atom("open", tag.start, tag.end, tag.name, role)
    return Atom("empty", tag.start, tag.end, role=role)


def _walk(source: str, events: Iterator[Event], elements: OpenElements) -> Iterator[Atom | Passage | Skipped | None]:
    """The atoms of sentences, with `None` where one ends, and the passages in attributes and drawings."""
    word: int | None = None  # where the inline element being passed over began
    reading: int | None = None  # and where the reading in ruby did
    previous = None
    for event in events:
        yield from _skipped(source, event, previous)
        previous = event
        if reading is not None:
            if event.kind == "text" or (event.name != "ruby" and is_inline(event) and event.name != "rb"):
                continue
            yield Atom("empty", reading, event.start, _READING)
            reading = None
        inside = enter(event, elements)
        if word is not None and not (inside and elements.kept):
            yield Atom("word", word, event.end if inside else event.start)
            word = None
        if inside:
            continue
        if event.name in RUBY:
            if event.kind == "start" and event.name not in ("ruby", "rb"):
                reading = event.start
            else:
                yield Atom("empty", event.start, event.end, _READING)
            continue
        if event.kind in ("start", "single"):
            yield from attribute_passages(source, event)
        if event.kind == "start" and event.name == "svg" and not opts_out(event):
            yield from _drawing(source, event, events)
            continue
        if event.kind == "start" and event.name not in VOID:
            elements.open(event)
        if event.kind == "text":
            yield from _text_atoms(source, event.start, event.end)
        elif not (is_inline(event) or event.name == "!--"):
            yield None
        elif is_kept(event) and event.kind == "start" and event.name not in VOID:
            word = event.start
        else:
            if event.name == "tspan" and _POSITIONS.intersection(event.attributes):  # a new line of a label
                yield None
            yield tag_atom(event)


def _drawing(source: str, start: Event, events: Iterator[Event]) -> Iterator[Atom | Passage | Skipped]:
    """An SVG element is a picture in its sentence, and has texts of its own."""
    inner = []
    depth, end = 1, start.end
    for event in events:
        end = event.end
        if event.name == "svg":
            depth += {"start": 1, "end": -1}.get(event.kind, 0)
        if not depth:
            break
        inner.append(event._replace(name="g") if event.name == "svg" else event)
    yield Atom("empty", start.start, end, role="picture")
    yield from find_passages(source, inner, OpenElements())


def _skipped(source: str, event: Event, previous: Event | None) -> Iterator[Skipped]:
    if event.attributes.get("srcdoc") and not opts_out(event):
        yield Skipped(event.start, "the page inside an iframe's srcdoc")
    is_text_field = event.name == "input" and (event.attributes.get("type") or "text").lower() in ("text", "search")
    if is_text_field and not opts_out(event):
        for value in values(source, event):
            text = TEMPLATE.sub("", source[value.start : value.end])
            if value.name == "value" and has_letters((text,)):
                yield Skipped(event.start, f"{quoted(text)}, which a text field would submit")
    if event.kind == "text" and previous and previous.kind == "start" and previous.name in _WHY_KEPT:
        text = TEMPLATE.sub("", source[event.start : event.end])
        if has_letters((text,)) and not opts_out(previous):
            yield Skipped(event.start, f"{quoted(text)}, {_WHY_KEPT[previous.name]}")


def enter(event: Event, elements: OpenElements) -> bool:
    """Close what the event closes, and say whether it is part of a kept element."""
    if event.kind == "end":
        return elements.close(event.name)
    if event.kind in ("start", "single"):
        elements.make_way(event.name)
    if elements.kept and event.kind == "start" and event.name not in VOID:
        elements.open(event)
        if not elements.kept:  # translate="yes"
            elements.close(event.name)
            return False
    return elements.kept


def _text_atoms(source: str, start: int, end: int) -> Iterator[Atom | None]:
    """Template code that prints is a word. Code that branches must stay in its place, so it ends the sentence."""
    for match in TEMPLATE.finditer(source, start, end):
        yield Atom("text", start, match.start())
        yield None if _CONTROL.match(match[0]) else Atom("word", *match.span())
        start = match.end()
    yield Atom("text", start, end)


def _trim(source: str, atoms: list[Atom]) -> list[Atom]:
    """Leave out the white space and markup around the sentence."""
    pairs = pair_up(atoms)
    paired = {*pairs, *pairs.values()}

    def idle(index: int) -> bool:
        kind, start, end, value, _ = atoms[index]
        if value == _READING:
            return False
        return not source[start:end].strip(_SPACE) if kind == "text" else kind != "word" and index not in paired

    first, last = 0, len(atoms) - 1
    while first <= last:
        if idle(first):
            first += 1
        elif idle(last):
            last -= 1
        elif pairs.get(first) == last:
            first, last = first + 1, last - 1
        else:
            break
    atoms = atoms[first : last + 1]
    if atoms and (head := atoms[0]).kind == "text":
        atoms[0] = head._replace(start=head.end - len(source[head.start : head.end].lstrip(_SPACE)))
    if atoms and (tail := atoms[-1]).kind == "text":
        atoms[-1] = tail._replace(end=tail.start + len(source[tail.start : tail.end].rstrip(_SPACE)))
    return atoms


def _passages(source: str, run: list[Atom]) -> Iterator[Passage]:
    """An inline element that holds a block has its tags in different runs. They must not move, so they part texts."""
    pairs = pair_up(run)
    paired = {*pairs, *pairs.values()}
    block_follows = bool(run) and _START_TAG.match(source, run[-1].end)
    start, unclosed = 0, set()
    for index, atom in enumerate(run):
        if index in paired or atom.kind not in ("open", "close"):
            continue
        if atom.kind == "open" and not block_follows:
            unclosed.add(atom.value)
        elif atom.value not in unclosed:
            yield from _passage(source, run[start:index])
            start = index + 1
    yield from _passage(source, run[start:])


def _passage(source: str, run: list[Atom], value: Value | None = None) -> Iterator[Passage]:
    if not (atoms := _trim(source, run)):
        return
    decode = _unescape_attribute if value else unescape
    sentence = Sentence(
        [a._replace(value=decode(source[a.start : a.end])) if a.kind == "text" else a for a in atoms], tidy
    )
    start, end = atoms[0].start, atoms[-1].end

    def render(translation: Inline, copy: Copy) -> str:
        written = "".join(
            _escape(piece, value)
            if isinstance(piece, str)
            else copy(sentence.atoms[piece].start, sentence.atoms[piece].end)
            for piece in sentence.settle(translation)
            if isinstance(piece, str) or sentence.atoms[piece].value != _READING
        )
        return f'"{written}"' if value and not value.quote else written

    if has_letters(sentence.text):
        yield Passage(start, end, sentence.text, render)


def _attribute(source: str, value: Value) -> Iterator[Passage]:
    runs: list[list[Atom]] = [[]]
    for atom in _text_atoms(source, value.start, value.end):
        if atom:
            runs[-1].append(atom)
        else:
            runs.append([])
    # Quotes can only be added around a whole value.
    if value.quote or len(runs) == 1:
        for run in runs:
            yield from _passage(source, run, value)


def _unescape_attribute(text: str) -> str:
    """In an attribute, the `&copy` of `?a=1&copy=2` is no entity."""
    return _ATTRIBUTE_ENTITY.sub(lambda match: unescape(match[0]), text)


def _escape(text: str, value: Value | None) -> str:
    text = escape(_LINE_END.sub(" ", text), quote=False).replace("\xa0", "&#160;")
    if value is None:
        return text
    return text.replace("'", "&#39;") if value.quote == "'" else text.replace('"', "&quot;")
