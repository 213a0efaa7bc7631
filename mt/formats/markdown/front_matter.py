"""Front matter. It is a site's settings, so only the keys in `--fields` are translated."""

import json
import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import yaml

from mt.formats.inline import Inline, plain
from mt.formats.passages import Copy, Passage, Skipped, has_letters

_FRONT_MATTER = re.compile(
    r"---[ \t]*\r?\n(?:(?!\s*\n)|\s*\n(?=[\w-]+:))(?P<yaml>(?:.*\n)*?)(?:---|\.\.\.)[ \t\r]*$"
    r"|\+\+\+[ \t]*\r?\n(?P<toml>(?:.*\n)*?)\+\+\+[ \t\r]*$",
    re.MULTILINE,
)
_TOML_STRING = re.compile(r"""^([\w-]+) *= *("(?:[^"\\\n]|\\.)+"|'[^'\n]+')""", re.MULTILINE)
_SHOWN = frozenset({"title", "subtitle", "description", "summary", "excerpt", "linktitle", "sidebar_label"})
"""The keys that site generators show to readers."""


class _Entry(NamedTuple):
    key: str
    value: str
    start: int
    end: int


def length_of(source: str) -> int:
    match = _FRONT_MATTER.match(source)
    return match.end() if match else 0


def find_passages(source: str, fields: Sequence[str]) -> Iterator[Passage | Skipped]:
    if not (match := _FRONT_MATTER.match(re.sub(r"\r(?!\n)", "\n", source))):
        return
    language = str(match.lastgroup)
    offset = match.start(language)
    wanted = {field.strip() for field in fields}
    for key, value, start, end in (_yaml_entries if language == "yaml" else _toml_entries)(match[language]):
        if not has_letters((value,)):
            continue
        if key in wanted:
            yield Passage(offset + start, offset + end, (value.strip(),), _as_string)
        elif key.lower() in _SHOWN:
            yield Skipped(offset + start, f"'{key}' in the front matter; name it in --fields to translate it")


def _yaml_entries(text: str) -> Iterator[_Entry]:
    try:
        root = yaml.compose(text, yaml.SafeLoader)
    except (yaml.YAMLError, RecursionError):
        return
    for key, node in root.value if isinstance(root, yaml.MappingNode) else ():
        start, end = node.start_mark.index, node.end_mark.index
        # An alias has the place of its anchor, and to replace that would undefine it.
        if node.tag.endswith(":str") and isinstance(key.value, str) and not text.startswith("&", start):
            yield _Entry(key.value, node.value, start, start + len(text[start:end].rstrip()))


def _toml_entries(text: str) -> Iterator[_Entry]:
    for match in _TOML_STRING.finditer(text):
        with suppress(tomllib.TOMLDecodeError):
            yield _Entry(match[1], tomllib.loads(match[0])[match[1]], *match.span(2))


def _as_string(translation: Inline, copy: Copy) -> str:
    """A JSON string is also one in YAML and TOML."""
    return json.dumps(plain(translation), ensure_ascii=False)
