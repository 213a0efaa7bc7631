"""The built-in list of any class, as ordinary rules: "A, B and C", and 甲、乙及丙."""

from collections.abc import Iterator

from lexicons.errors import Location
from lexicons.languages import Language
from lexicons.values import Style, Writer, reader_of
from transfer.synchronous.rules import LIST, Rule
from transfer.synchronous.template import escaped, read_template

_WHERE = Location("", 0)


def list_rules(member: str, source: Language, target: Language, style: Style) -> Iterator[Rule]:
    """`style` is the target's."""
    whole, commas = member + LIST, f"{member}{LIST}-start"

    def rule(category: str, first: str, link: str = "") -> Rule:
        read, written = (_read(source, link), escaped(Writer(target, style).link("number", link))) if link else ("", "")
        templates = {source.family: read, target.family: written}
        last = f"{{{member}}}" if link else ""
        sides = {column: read_template(f"{{{first}}}{text}{last}", _WHERE) for column, text in templates.items()}
        return Rule(category, sides, _WHERE)

    yield rule(commas, member)
    yield rule(commas, commas, "comma")
    yield rule(whole, commas)
    yield rule(whole, commas, "and")
    yield rule(whole, commas, "or")


def _read(language: Language, link: str) -> str:
    words = [word.text for word in reader_of(language).spellings.words if word.slot == "link" and word.key == link]
    if link == "comma" and not language.writing.is_spaced:  # there the other comma parts clauses
        words = [Writer(language).link("number", link)]
    return f" ({'|'.join(map(escaped, words))}) "
