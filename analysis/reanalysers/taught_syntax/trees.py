"""Reading Penn-style brackets."""

import re
from dataclasses import dataclass, field

from analysis.reanalysers.taught_syntax.rules import Values, read_values
from lexicons.errors import Location

_DEEPEST = 60
_TOKEN = re.compile(r"\(\s*((?:[^\s()\[\]]|\[[^\[\]()]*\])*)|\)|[^\s()]+")
_LABEL = re.compile(r"(-[A-Z]+-|S-MAJ|[^-=/]+|[-=/]+)((?:[-=]\w+)*)(?:/(\w+))?")
_SILENT = re.compile(r"(\*(?:[A-Za-z?]+\*?)?|_+|t(?=[-_]\d))(?:[-_](\d+))?")
_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "``": '"', "''": '"'}


@dataclass
class Bracket:
    """A phrase, a word with or without its tag, or something silent."""

    label: str
    where: Location
    daughters: list["Bracket"] = field(default_factory=list)
    text: str = ""
    silent: str = ""
    """How an empty element was written, such as `*T*`."""
    values: Values = ()
    functions: tuple[str, ...] = ()
    index: str = ""
    slash: str = ""
    place: int = -1
    """Of a word, among the sentence's."""

    @property
    def is_trace(self) -> bool:
        """Whether it marks what has moved, rather than an unspoken subject or conjunction."""
        return self.silent.upper() in ("*T*", "*T", "T") or self.silent.startswith("_")

    def nodes(self) -> list["Bracket"]:
        return [self, *(node for daughter in self.daughters for node in daughter.nodes())]

    def words(self) -> list["Bracket"]:
        return [node for node in self.nodes() if node.text]

    def sentence(self) -> str:
        return re.sub(r" (?=[.,;:?!)]+(?: |$)|n't\b|'(?:s|re|ve|ll|d|m)\b)", "", " ".join(w.text for w in self.words()))


def split_trees(text: str, where: Location) -> list[tuple[str, Bracket]]:
    """Each tree in the text, as it was written and as it is read. Lines that begin with # are comments."""
    text = re.sub(r"(?m)^[ \t]*#.*", "", text.replace("\ufeff", ""))
    trees: list[tuple[str, Bracket]] = []
    unclosed: list[Bracket] = []
    start = 0
    for match in _TOKEN.finditer(text):
        here = Location(where.file, where.line + text.count("\n", 0, match.start()))
        if match[1] is not None:
            start = start if unclosed else match.start()
            unclosed.append(_opened(match[1], here))
            if len(unclosed) > _DEEPEST:
                raise here.error(f"the tree is more than {_DEEPEST} brackets deep", "teach a shorter sentence")
        elif not unclosed:
            raise here.error(f"'{match[0]}' is outside the brackets", "write a tree such as (S (NP it) (VP rains))")
        elif match[0] != ")":
            unclosed[-1].daughters.append(_leaf(match[0], unclosed[-1], here))
        elif not (closed := unclosed.pop()).daughters:
            raise here.error(f"the bracket '{closed.label}' is empty", "give it a label and at least one word")
        elif unclosed:
            unclosed[-1].daughters.append(closed)
        else:
            trees.append((" ".join(text[start : match.end()].split()), closed))
    if unclosed:
        raise unclosed[-1].where.error(f"the bracket '{unclosed[-1].label}' is never closed", "add a ')'")
    return trees


def _opened(written: str, where: Location) -> Bracket:
    values = read_values(" ".join(re.findall(r"\[(.*?)\]", written, re.DOTALL)), where)
    bare = re.sub(r"\[.*?\]", "", written, flags=re.DOTALL).upper()
    label, suffixes, slash = match.groups("") if (match := _LABEL.fullmatch(bare)) else (bare, "", "")
    parts = re.findall(r"\w+", suffixes)
    index = next(filter(str.isdecimal, parts), "")
    return Bracket(label, where, values=values, functions=tuple(parts), index=index, slash=slash)


def _leaf(written: str, mother: Bracket, where: Location) -> Bracket:
    if match := _SILENT.fullmatch(written):
        return Bracket("", where, silent=match[1], index=match[2] or "")
    if mother.label == "-NONE-" or (written == "0" and mother.label.startswith(("WH", "SBAR"))):
        return Bracket("", where, silent=written)
    return Bracket("", where, text=_ESCAPES.get(written, written))


def escaped(word: str) -> str:
    return word.replace("(", "-LRB-").replace(")", "-RRB-")
