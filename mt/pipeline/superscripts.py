"""Superscripts and subscripts: powers, formulas, the endings of ordinals, and the marks of footnotes."""

import re
from collections.abc import Sequence

from mt.formats.inline import plain
from mt.pipeline.lifting import Item, Markup, depth_change, pieces_of

SCRIPT_ROLES = ("superscript", "subscript")
_LONGEST = 12
"""Items in one superscript. Anything longer is prose in small print."""
_LOOK_BACK = 40
_WORD = re.compile(r"[^\W\d_]{3}|[^\W\d_\x00-\u2e7f]")
_ORDINAL_ENDING = re.compile(r"st|nd|rd|th|er|re|ère|ème|[eºª]", re.IGNORECASE)
_DEGREE_SIGNS = ("o", "O", "0", "º", "°")
_SCALE = re.compile(r" ?[CF](?![A-Za-z])")
_NUMBER = re.compile(r"(?:\b[A-Za-z]+)?\d+(?:[.,:]\d+)*$", re.ASCII)
_SYMBOL = re.compile(r"(?<![A-Za-z'’])[A-Za-zα-ω]$")
_UNIT = re.compile(r"(?<![A-Za-z])(?:[kcdm]m|ft|yd|mi)$")
_POWER = re.compile(r"[-−]?[123]")
_FORMULA_START = re.compile(r"[A-Za-z0-9α-ω]+$")
_FORMULA_REST = re.compile(r"[A-Za-z0-9]*")


def with_scripts_bound(items: Sequence[Item]) -> list[Item]:
    """With each superscript or subscript that is not prose bound to what it follows."""
    done: list[Item] = []
    waiting = list(reversed(items))
    while waiting:
        length = _script_length(waiting)
        if not length:
            done.append(waiting.pop())
            continue
        script = [waiting.pop() for _ in range(length)]
        _bind(script, done, waiting)
    return [item for item in done if item]


def _script_length(waiting: Sequence[Item]) -> int:
    """How many of the next items make a superscript or subscript that has no word to translate."""
    first = waiting[-1]
    if isinstance(first, str) or first.kind != "open" or first.role not in SCRIPT_ROLES:
        return 0
    depth = 0
    for length, item in enumerate(reversed(waiting[-_LONGEST:]), 1):
        depth += depth_change(item)
        if _WORD.search(item) if isinstance(item, str) else item.kind == "break":
            return 0
        if not depth:
            return length
    return 0


def _bind(script: list[Item], done: list[Item], waiting: list[Item]) -> None:
    opening = script[0]
    assert isinstance(opening, Markup)
    text = plain(tuple(item for item in script if isinstance(item, str)))
    before = done[-1] if done else ""
    after = waiting[-1] if waiting else ""
    if isinstance(before, str) and before[-1:].isdigit() and (reading := _read_with_number(text, after)):
        # The translation has no use for raising it.
        tags = pieces_of(item for item in script if not isinstance(item, str))
        done += [reading, Markup("empty", tags)]
        return

    if isinstance(before, str) and (base := _base(before[-_LOOK_BACK:], text, opening.role)):
        done[-1] = before.removesuffix(base)
        word: list[Item] = [base, *script]
    elif isinstance(before, Markup) and before.kind == "word":
        word = [done.pop(), *script]
    else:
        done.append(Markup("empty", pieces_of(script), "superscript"))
        return
    if opening.role == "subscript" and after and isinstance(after, str):
        rest = _FORMULA_REST.match(after)  # the O of H₂O
        assert rest is not None
        word.append(rest[0])
        waiting[-1] = after[rest.end() :]
        if not waiting[-1]:
            waiting.pop()
    done.append(Markup("word", pieces_of(word)))


def _read_with_number(script: str, after: Item) -> str:
    """The st of 1st, or the o that people raise for the sign of degrees."""
    if script in _DEGREE_SIGNS and isinstance(after, str) and _SCALE.match(after):
        return "°"
    return script if _ORDINAL_ENDING.fullmatch(script) else ""


def _base(before: str, script: str, role: str) -> str:
    """The end of `before` that makes one untranslated word with the script: the 10 of 10⁶, the km of km²."""
    if role == "subscript":
        base = _FORMULA_START.search(before)
    else:
        base = _NUMBER.search(before) or _SYMBOL.search(before)
        if not base and _POWER.fullmatch(script):
            base = _UNIT.search(before)
    return base[0] if base else ""
