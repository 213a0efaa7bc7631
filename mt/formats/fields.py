"""What the formats that take `--fields` have in common."""

from collections.abc import Callable, Iterable

from lexicons.errors import InputError

_MOST_LISTED = 40
_LONGEST_NAME = 60


class NothingChosenError(InputError):
    """A file of a kind that is as often a program's settings as a text has none of the fields.

    In a folder it is copied and named, and the run goes on.
    """


class Fields:
    """The names that were asked for, and which of them a file turns out to have. `*` stands for all."""

    def __init__(self, names: tuple[str, ...], spelling: Callable[[str], str] = str.strip) -> None:
        self._names = {name: spelling(name) for name in names}
        self.found: set[str] = set()

    def choose(self, keys: tuple[str, ...], by_star: bool = True) -> bool:
        """Whether the value that these keys lead to was asked for."""
        named = {name for name, field in self._names.items() if (by_star and field == "*") or _ends_with(keys, field)}
        self.found |= named
        return bool(named)

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(name for name in self._names if name not in self.found)


def _ends_with(keys: tuple[str, ...], field: str) -> bool:
    """A dot in a field may part two keys or belong to one."""
    return any(".".join(keys[-count:]) == field for count in range(1, field.count(".") + 2))


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def fields_error(wanted: tuple[str, ...], kind: str, present: Iterable[str]) -> InputError:
    """For a file that has none of the fields, with the names that the user can choose from."""
    names = [_printable(name) for name in dict.fromkeys(present)]
    listed = ", ".join(names[:_MOST_LISTED]) or "none"
    if len(names) > _MOST_LISTED:
        listed += f" and {len(names) - _MOST_LISTED} more"
    cause = f"nothing matches --fields {','.join(wanted)}" if wanted else "say what to translate with --fields"
    return InputError(f"{cause}; {kind}: {listed}")


def _printable(name: str) -> str:
    return "".join(sign if sign.isprintable() else " " for sign in name.strip()[:_LONGEST_NAME])
