"""What the formats that take `--fields` have in common."""

from collections.abc import Iterable

from lexicons.errors import InputError

_MOST_LISTED = 40
_LONGEST_NAME = 60


class NothingChosenError(InputError):
    """A file of a kind that is as often a program's settings as a text has none of the fields.

    In a folder it is copied and named, and the run goes on.
    """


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
