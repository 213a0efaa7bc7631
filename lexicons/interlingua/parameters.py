"""A language's parameters. docs/interlingua.md says what each one sets."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import Entry, read_yaml

_REQUIRED = (
    *("categories", "head final", "specifiers", "complements", "adjuncts", "moved specifiers", "moved adjuncts"),
    *("governors", "proper governors", "bounding nodes", "traces", "empty subjects", "fronting", "verb to I"),
    *("verb to C", "linking", "tenses", "auxiliaries", "agent", "clause", "noun phrase"),
)
_OPTIONAL = (
    *("obligatory specifiers", "inversion", "support", "unmarked", "case markers", "doubling", "enclitic hosts"),
    *("negative concord", "manner", "commas", "names", "predicate case"),
)


class Condition(NamedTuple):
    """Written as tags that must all hold. `a|b` wants either, and `!a` its absence."""

    wanted: tuple[frozenset[str], ...] = ()
    unwanted: frozenset[str] = frozenset()

    @classmethod
    def read(cls, tags: Sequence[str]) -> "Condition":
        wanted = tuple(frozenset(tag.split("|")) for tag in tags if tag[0] != "!")
        return cls(wanted, frozenset(each for tag in tags if tag[0] == "!" for each in tag[1:].split("|")))

    def holds(self, tags: Set[str]) -> bool:
        return self.unwanted.isdisjoint(tags) and not any(each.isdisjoint(tags) for each in self.wanted)


class Inflection(NamedTuple):
    """How some features of a clause are expressed: by a form of the verb, an auxiliary, or both."""

    features: frozenset[str]
    form: str
    auxiliary: str
    governs: str
    """The way in which the auxiliary takes the next verb."""
    when: Condition


@dataclass(frozen=True)
class Parameters:
    categories: Sequence[str]
    head_final: Set[str]
    specifiers: Mapping[str, Sequence[str]]
    """Base-generated and moved."""
    obligatory_specifiers: Set[str]
    complements: Mapping[str, Sequence[Sequence[str]]]
    adjuncts: Mapping[tuple[str, str], Sequence[str]]
    """By category and site, such as `left-max`. Base-generated and moved."""
    governors: Set[str]
    proper_governors: Set[str]
    bounding_nodes: Set[str]
    traces: Set[str]
    has_empty_subjects: bool
    fronting: Set[str]
    verb_to_i: str
    verb_to_c: str
    inversion: Set[str]
    linking: Mapping[str, str]
    tenses: Sequence[Inflection]
    auxiliaries: Sequence[Inflection]
    support: str
    unmarked: Set[str]
    agent: str
    predicate_case: str
    case_markers: Mapping[str, tuple[str, Condition]]
    doubling: Set[str]
    enclitic_hosts: Set[str]
    has_negative_concord: bool
    manner: str
    clause: Sequence[frozenset[str]]
    noun_phrase: Sequence[frozenset[str]]
    commas: Set[str]
    names: str


def place_in(order: Sequence[frozenset[str]], tags: Set[str]) -> int:
    """The place whose description fits and says most. What fits none goes to `other`."""
    fitting = [place for place, wanted in enumerate(order) if wanted <= tags]
    return max(fitting, key=lambda place: len(order[place])) if fitting else order.index(frozenset({"other"}))


def read_parameters(path: Path) -> Parameters:
    content = read_yaml(path)
    assert content is not None
    fields = content.fields(_REQUIRED, _OPTIONAL)

    def text(name: str, otherwise: str = "") -> str:
        return fields[name].text() if name in fields else otherwise

    def texts(name: str) -> list[str]:
        return _texts(fields[name]) if name in fields else []

    def table(*names: str) -> list[tuple[str, Entry]]:
        return [row for name in names if name in fields for row in fields[name].fields().items()]

    specifiers: dict[str, list[str]] = {}
    for category, entry in table("specifiers", "moved specifiers"):
        specifiers[category] = list(dict.fromkeys([*specifiers.get(category, ()), *_texts(entry)]))
    adjuncts: dict[tuple[str, str], list[str]] = {}
    for category, sites in table("adjuncts", "moved adjuncts"):
        valid = [f"{side}-{level}" for side in ("left", "right", "free") for level in ("min", "max")]
        for site, entry in sites.fields((), valid).items():
            for side in {site.replace("free", "left"), site.replace("free", "right")}:
                adjuncts[category, side] = list(dict.fromkeys([*adjuncts.get((category, side), ()), *_texts(entry)]))
    markers = {case: entry.text().split() for case, entry in table("case markers")}
    return Parameters(
        categories=texts("categories"),
        head_final=set(texts("head final")),
        specifiers=specifiers,
        obligatory_specifiers=set(texts("obligatory specifiers")),
        complements={category: [each.split() for each in _texts(entry)] for category, entry in table("complements")},
        adjuncts=adjuncts,
        governors=set(texts("governors")),
        proper_governors=set(texts("proper governors")),
        bounding_nodes=set(texts("bounding nodes")),
        traces=set(texts("traces")),
        has_empty_subjects=text("empty subjects") == "yes",
        fronting=set(texts("fronting")),
        verb_to_i=text("verb to I"),
        verb_to_c=text("verb to C"),
        inversion=set(texts("inversion")),
        linking={"" if name == "preposition" else name: entry.text() for name, entry in table("linking")},
        tenses=list(map(_inflection, fields["tenses"].items())),
        auxiliaries=list(map(_inflection, fields["auxiliaries"].items())),
        support=text("support"),
        unmarked=set(texts("unmarked")),
        agent=text("agent"),
        predicate_case=text("predicate case", "nom"),
        case_markers={case: (word, Condition.read(tags)) for case, (word, *tags) in markers.items()},
        doubling=set(texts("doubling")),
        enclitic_hosts=set(texts("enclitic hosts")),
        has_negative_concord=text("negative concord") == "yes",
        manner=text("manner"),
        clause=[frozenset(place.split()) for place in texts("clause")],
        noun_phrase=[frozenset(place.split()) for place in texts("noun phrase")],
        commas=set(texts("commas")),
        names=text("names"),
    )


def _texts(entry: Entry) -> list[str]:
    return [item.text() for item in entry.items()]


def _inflection(entry: Entry) -> Inflection:
    given = {name: value.text() for name, value in entry.fields(["means"], ["form", "aux", "governs", "when"]).items()}
    form, auxiliary, governs = (given.get(name, "") for name in ("form", "aux", "governs"))
    when = Condition.read(given.get("when", "").split())
    return Inflection(frozenset(given["means"].split()), form, auxiliary, governs, when)
