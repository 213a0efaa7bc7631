"""Stand-ins for translation, so that a format is tested apart from any language."""

import re
from io import BytesIO

from lexicons.languages import find_language
from mt.formats.document import Options, write_document
from mt.results import Segment, Translation


def round_trip(kind, data, translate, to, route="domain", **options):
    """The texts that a format finds in `data`, and the file that it writes with their translations."""
    return written(opened(kind, data, to, **options), translate, route)


def opened(kind, data, to, **options):
    return kind(BytesIO(data.encode() if isinstance(data, str) else data), Options(find_language(to), **options))


def written(document, translate, route="domain"):
    texts, out = list(document.texts()), BytesIO()
    result = Translation("", "", (Segment("", "", route),))
    write_document(document, ((translate(text), result) for text in texts), out)
    return texts, out.getvalue().decode()


def swapping(words):
    """For a program's string: its arguments in the opposite order, each after `words`."""

    def translate(text):
        arguments = re.findall(r"\{\d+\|(?:[^{}]|\{[^{}]*\})+\}|%(?:\d\$|\(\w+\))?[sd]|\{\w+\}", text[0])
        return ("".join(words + argument for argument in reversed(arguments)) or words,)

    return translate


def fake(words):
    """Put `words` for every string, and reverse the order of siblings at every level."""

    def translate(text):
        levels = [[]]
        for piece in text:
            if isinstance(piece, str):
                levels[-1].append([words])
            elif piece.kind == "open":
                levels.append([])
            elif piece.kind == "close":
                inner = [part for group in reversed(levels.pop()) for part in group]
                levels[-1].append([piece._replace(kind="open"), *inner, piece])
            else:
                levels[-1].append([piece])
        return tuple(part for group in reversed(levels[0]) for part in group)

    return translate


def mirrored(text):
    other = {"open": "close", "close": "open"}
    return [p if isinstance(p, str) else p._replace(kind=other.get(p.kind, p.kind)) for p in reversed(text)]
