"""Reading the project's own data files: TSV tables and YAML, with the line of every entry."""

import json
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from lexicons.errors import DataError, Location, suggest

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_BREAK = re.compile(r"[\n\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]")
_COMMON_BIG5 = re.compile(rb"(?:[\xa1-\xc6].)|([\x80-\xff].)", re.S)


def read_data(path: Path) -> str:
    """The text of a data file, as an editor or a spreadsheet's "Unicode text" saves it."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from None
    try:
        text = raw.decode("utf-16" if raw.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except UnicodeDecodeError as error:
        if not _is_big5(raw):
            where = Location(str(path), raw.count(b"\n", 0, error.start) + 1)
            raise where.error("this is not UTF-8", "save the file as UTF-8") from None
        text = raw.decode("cp950")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _is_big5(raw: bytes) -> bool:
    """Mostly common characters, which GB 2312 cannot read. Any other legacy encoding would be a guess."""
    are_rare = list(map(bool, _COMMON_BIG5.findall(raw)))
    is_valid = "\ufffd" not in raw.decode("cp950", "replace") and "\ufffd" in raw.decode("gb2312", "replace")
    return is_valid and len(are_rare) > 3 and 10 * sum(are_rare) <= len(are_rare)


def _rows(path: Path) -> Iterable[tuple[int, list[str]]]:
    """Each with its line. Control characters, which come with pasted text and cannot be seen, are taken out."""
    if path.suffix not in (".csv", ".xlsx"):
        text = read_data(path)
        lines = map(_visible, text.split("\n")) if _CONTROL.search(text) else text.split("\n")
        return enumerate(([_unquoted(cell.strip()) for cell in line.rstrip().split("\t")] for line in lines), start=1)
    from lexicons.storage.sheets import csv_rows, workbook_rows

    rows = csv_rows(read_data(path), path) if path.suffix == ".csv" else workbook_rows(path)
    joined = ("\t".join(_visible(cell).replace("\t", " ").strip() for cell in cells) for _, cells in rows)
    return [(number, line.rstrip().split("\t")) for (number, _), line in zip(rows, joined, strict=True)]


def _visible(text: str) -> str:
    return _CONTROL.sub("", _BREAK.sub(" ", text))


def read_table(
    path: Path,
    required: Collection[str],
    optional: Collection[str] = (),
    report: Callable[[DataError], None] | None = None,
    rare: Collection[str] = (),
) -> Iterator[tuple[Location, dict[str, str]]]:
    """The rows of a TSV, CSV or XLSX file with a header line. Empty rows and `#` comments are skipped.

    A bad row is raised, or given to `report` and passed over. A `rare` column is in a row only if the row has it.
    """
    header: list[str] = []
    known = [*required, *optional]
    blank = dict.fromkeys(known, "")
    file = str(path)
    for number, cells in _rows(path):
        if not any(cells) or cells[0].startswith("#"):
            continue
        where = Location(file, number)
        if not header:
            header = _checked_header(cells, required, known, rare, where)
        elif len(cells) > len(header):
            error = where.error(f"{len(cells)} cells under {len(header)} columns", "remove the extra tab")
            if not report:
                raise error
            report(error)
        else:
            yield where, blank | dict(zip(header, cells, strict=False))


def _unquoted(cell: str) -> str:
    # Spreadsheets quote a cell that holds a comma or a quotation mark.
    return cell[1:-1].replace('""', '"') if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def _checked_header(
    cells: list[str], required: Collection[str], usual: list[str], rare: Collection[str], where: Location
) -> list[str]:
    known = [*usual, *rare]
    spelling = {name.lower(): name for name in known}
    header = [spelling.get(cell.lower(), cell) for cell in cells]
    for name in required:
        if name not in header:
            fix = f"start with a header of tab-separated columns: {', '.join(usual)}"
            raise where.error(f"there is no column '{name}'", fix)
    # A column of the user's own is passed over, but a slip in one of ours would lose data in silence.
    for name in header:
        alike = [other for other in known if other not in header and other[0] == name[:1].lower()]
        if name not in known and (meant := get_close_matches(name, alike, n=1, cutoff=0.5)):
            raise where.error(f"unknown column '{name}'", f"did you mean '{meant[0]}'?")
    return header


class Entry:
    """A piece of a YAML file that knows its line. Nothing in the file is ever run or constructed."""

    def __init__(self, node: yaml.Node, file: str) -> None:
        self._node = node
        self.where = Location(file, node.start_mark.line + 1)

    def text(self) -> str:
        if not isinstance(self._node, yaml.ScalarNode):
            raise self.where.error("expected text", "put it in double quotes")
        return str(self._node.value)

    def is_empty(self) -> bool:
        return not self._node.value

    def texts(self) -> list[str]:
        """The text values of a mapping, however wrong the rest of it is."""
        pairs = self._node.value if isinstance(self._node, yaml.MappingNode) else []
        return [value.value for _, value in pairs if isinstance(value, yaml.ScalarNode)]

    def number(self) -> float:
        try:
            return float(self.text())
        except ValueError:
            raise self.where.error(f"'{self.text()}' is not a number", "write one such as 0.5") from None

    def items(self) -> list["Entry"]:
        """The items of a list. A single value counts as a list of one."""
        if isinstance(self._node, yaml.SequenceNode):
            return [Entry(node, self.where.file) for node in self._node.value]
        return [self]

    def fields(self, required: Collection[str] = (), optional: Collection[str] | None = None) -> dict[str, "Entry"]:
        """The values of a mapping. Any key is allowed unless `optional` lists them."""
        if not isinstance(self._node, yaml.MappingNode):
            raise self.where.error("expected 'name: value' lines", "check the indentation and the colon")
        fields: dict[str, Entry] = {}
        for key_node, value in self._node.value:
            key = Entry(key_node, self.where.file)
            name = key.text()
            if name in fields:
                raise key.where.error(f"'{name}' is given twice", "merge the two, or start a new entry with '-'")
            if optional is not None and name not in required and name not in optional:
                raise key.where.error(f"unknown key '{name}'", suggest(name, [*required, *optional]))
            fields[name] = Entry(value, self.where.file)
        for name in required:
            if name not in fields:
                raise self.where.error(f"'{name}' is missing", f"add a line '{name}: ...'")
        return fields


def read_yaml(path: Path) -> Entry | None:
    """A YAML file's content, or None if it holds only comments."""
    return parse_yaml(read_data(path), path)


@cache
def read_plain_yaml(path: Path) -> dict[str, Any]:
    """One of the project's own files, with every value as text."""
    content: dict[str, Any] = yaml.load(read_data(path), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return content


def parse_yaml(text: str, path: Path) -> Entry | None:
    try:
        # Text pasted from a web page has no-break spaces, which look like the spaces that YAML needs.
        node = yaml.compose(text.replace("\xa0", " "), Loader=_Loader)
    except yaml.YAMLError as error:
        mark = getattr(error, "context_mark", None) or getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable")
        where = Location(str(path), mark.line + 1 if mark else 1)
        raise where.error(f"invalid YAML ({problem})", "check the indentation, and quote each template") from None
    return None if node is None else Entry(node, str(path))


def quoted(text: str) -> str:
    """`text` as a YAML value."""
    return json.dumps(text, ensure_ascii=False)
