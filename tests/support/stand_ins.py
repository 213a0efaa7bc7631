"""Stand-ins for translation, so that a format is tested apart from any language."""

from io import BytesIO

from lexicons.languages import find_language
from mt.formats.document import Options
from mt.formats.inline import Tag


def round_trip(kind, data, translate, to):
    """The texts that a format finds in `data`, and the file that it writes with their translations."""
    document = kind(BytesIO(data.encode() if isinstance(data, str) else data), Options(find_language(to)))
    texts, out = list(document.texts()), BytesIO()
    document.write(map(translate, texts), out)
    return texts, out.getvalue().decode()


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
                levels[-1].append([Tag("open", piece.key), *inner, piece])
            else:
                levels[-1].append([piece])
        return tuple(part for group in reversed(levels[0]) for part in group)

    return translate


def mirrored(text):
    other = {"open": "close", "close": "open"}
    return [p if isinstance(p, str) else Tag(other.get(p.kind, p.kind), p.key) for p in reversed(text)]
