"""PropBank's frame files: which case role each numbered argument of each sense is."""

import lzma
import tarfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from lexicons.errors import InputError
from lexicons.storage.tables import read_table


class Roleset(NamedTuple):
    verbs: list[str]
    roles: dict[str, str]
    """By label, such as ARG0."""
    group: str
    """Its VerbNet class without the subclass, or ""."""


def archived(path: Path, suffix: str) -> Iterator[tuple[str, bytes]]:
    """The name and content of each file in an archive whose name ends in `suffix`."""
    try:
        with tarfile.open(path) as archive:
            for member in archive:
                if member.name.endswith(suffix) and (file := archive.extractfile(member)):
                    yield member.name, file.read()
    except (OSError, EOFError, tarfile.TarError, lzma.LZMAError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or 'not a readable archive'}") from None


class Rolesets:
    def __init__(self, data: Path) -> None:
        table = read_table(Path(__file__).with_name("propbank.tsv"), ["labels", "role"])
        self._mapping = [(frozenset(row["labels"].split()), row["role"]) for _, row in table]
        self.senses: dict[str, Roleset] = {}
        for _, content in sorted(archived(data / "roles" / "propbank-frames.tar.xz", ".xml")):
            try:
                frames = ElementTree.fromstring(content)
            except ElementTree.ParseError:
                continue  # its arguments are then mapped by number alone
            self.senses |= {element.get("id", ""): self._roleset(element) for element in frames.iter("roleset")}

    def role(self, sense: str, label: str) -> str:
        """The case role of an argument or a modifier, or "" if it has none."""
        roleset = self.senses.get(sense)
        return (roleset.roles.get(label) if roleset else None) or self._mapped({label})

    def _mapped(self, labels: set[str]) -> str:
        return next((role for known, role in self._mapping if known & labels), "")

    def _roleset(self, element: ElementTree.Element) -> Roleset:
        roles, groups = {}, []
        for role in element.iter("role"):
            label = f"ARG{role.get('n')}"
            links = [link for link in role.iter("rolelink") if link.get("resource") == "VerbNet"]
            # A sense is linked to several classes. "Break a leg" must not make every breaker an experiencer.
            votes = Counter((link.text or "").strip().lower() for link in links)
            names = [name for name, count in votes.items() if 2 * count > len(links)]
            names += [role.get("f", "").upper(), element.get("id", "")]
            roles[label] = self._mapped({label, *names, *(f"{name}:{label}" for name in names)})
            groups += [link.get("class", "").partition("-")[0] for link in links]
        verbs = [(alias.text or "").replace("_", " ") for alias in element.iter("alias") if alias.get("pos") == "v"]
        return Roleset(verbs, roles, groups[0] if groups else "")
