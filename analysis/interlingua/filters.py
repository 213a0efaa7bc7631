"""The principles, as filters on D-structures. Parsing and generation both overgenerate and leave the rest to these.

They apply cyclically: a clause inside another has passed them already.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from analysis.interlingua.structures import Argument, Clause, Dependent, Phrase, concord, tags_of
from lexicons.interlingua.cells import ANY, ATOMS, cells, in_any_case
from lexicons.interlingua.entries import SILENT
from lexicons.interlingua.frames import ADJECTIVE, FINITE, NOMINAL, PLACE, PREDICATE, SUBJECT
from lexicons.interlingua.lcs import PATH, kinds_of
from lexicons.interlingua.parameters import Parameters

PROJECTED = "projection"


def theta(clause: Clause, parameters: Parameters) -> bool:
    """Each role has one argument, of the kind that the verb selects, and nothing is left without a role."""
    if any(isinstance(each, Clause) or each.category not in ("P", "ADV", "V") for each in clause.adjuncts):
        return False
    fillers = {argument.variable: argument for argument in clause.arguments}
    for slot in clause.slots:
        if (argument := fillers.get(slot.variable)) is None:
            if not slot.is_optional:
                return False
        elif clause.verb.conditions and not clause.verb.suits(tags_of(argument.filler), slot.variable):
            return False
        elif isinstance(argument.filler, Phrase):
            meaning = argument.filler.entry.meaning
            if meaning is None or (argument.way.kind == PLACE and meaning.type != slot.type):
                return False
    moves = clause.verb.meaning is not None and any(part.primitive == "GO:loc" for part in clause.verb.meaning.walk())
    for adjunct in clause.adjuncts:
        if isinstance(adjunct, Clause) or not adjunct.entry.meaning:
            return False
        if adjunct.entry.meaning.type == PATH and not moves and not adjunct.entry.constant.startswith("FROM"):
            return False
    return True


def case(clause: Clause, parameters: Parameters) -> bool:
    """Each noun phrase gets a case from a governor, and can have that case."""
    for argument in clause.arguments:
        filler, way = argument.filler, argument.way
        if isinstance(filler, Phrase) and way.kind in NOMINAL:
            governor = "P" if way.preposition or argument.is_marked else "V"
            is_ungoverned = way.kind == SUBJECT and clause.way.kind not in FINITE and clause.way.preposition != "acc"
            if is_ungoverned != (filler.entry.constant == "PRO") or governor not in parameters.governors:
                return False
            if not concord(filler) & assigned(argument, clause, parameters):
                return False
    return all(_has_case_inside(each, parameters) for each in clause.dependents if isinstance(each, Phrase))


def agreement(clause: Clause, parameters: Parameters) -> bool:
    """The finite verb and a predicate adjective agree with what they are said of."""
    if not clause.agreement & subject_cells(clause):
        return False
    adjectives = (each.filler for each in clause.arguments if each.way.kind == ADJECTIVE)
    return all(each.head.cells & described(clause) for each in adjectives if isinstance(each, Phrase) and each.head)


def binding(clause: Clause, parameters: Parameters) -> bool:
    """An anaphor is bound by the subject of its clause and agrees with it, and a pronoun is not bound by it."""
    subject = clause.subject
    if subject and subject.entry.constant == "SELF":
        return False
    antecedent, arguments = antecedent_of(clause), [each.filler for each in clause.arguments]
    objects = (each.object if isinstance(each, Phrase) and each.category == "P" else each for each in clause.dependents)
    for each in objects:
        if not isinstance(each, Phrase) or each is antecedent or each.head is None:
            continue
        if each.entry.constant == "SELF":
            if antecedent is None or not in_any_case(each.head.cells) & agreeing(antecedent):
                return False
        elif each.head.is_bound or (antecedent and each in arguments and _are_one_participant(each, antecedent)):
            return False
    return True


def bounding(clause: Clause, parameters: Parameters) -> bool:
    """No step of a movement crosses two bounding nodes, and its trace is of a category that may leave one."""
    if clause.fronted is None:
        return True
    if clause.fronted.category not in parameters.traces or (path := _path(clause, clause.fronted)) is None:
        return False
    # The trace of a subject is not properly governed across a complementiser, unless subjects may be empty anyway.
    lowest = path[-1]
    marker = lowest.complementiser if isinstance(lowest, Clause) and lowest.subject is clause.fronted else None
    if marker and marker.word != SILENT and lowest is not clause and not parameters.has_empty_subjects:
        return False
    crossed = 0
    for above, node in reversed(list(zip([None, *path], path, strict=False))):
        crossed += ("I" if isinstance(node, Clause) else node.category) in parameters.bounding_nodes
        if crossed > 1:
            return False
        if isinstance(node, Clause) and above is not None:
            # The specifier of a complement's C is a place to stop on the way, unless a question word has taken it.
            is_free = isinstance(above, Clause) and "question" not in node.features
            crossed = (0 if is_free else crossed) + ("C" in parameters.bounding_nodes)
            if not isinstance(above, Clause):  # nothing leaves an adjunct
                return False
    return True


FILTERS: dict[str, Callable[[Clause, Parameters], bool]] = {
    "theta": theta,
    "case": case,
    "agreement": agreement,
    "binding": binding,
    "bounding": bounding,
}


def filtered(clauses: Iterable[Clause], parameters: Parameters, left: Counter[str]) -> list[Clause]:
    """`left` counts the structures that each filter leaves."""
    survivors = list(clauses)
    left[PROJECTED] += len(survivors)
    for name, holds in FILTERS.items():
        survivors = [clause for clause in survivors if holds(clause, parameters)]
        left[name] += len(survivors)
    return survivors


def assigned(argument: Argument, clause: Clause, parameters: Parameters) -> int:
    """The cells of the case that an argument is given."""
    kind = argument.way.kind
    if kind == SUBJECT:
        return ATOMS["nom"] if clause.way.kind in FINITE else ATOMS["acc"] if clause.way.preposition == "acc" else ANY
    if argument.is_marked:
        return ATOMS[parameters.linking[""]]
    return cells(parameters.predicate_case if kind == PREDICATE else kind) if kind in NOMINAL else ANY


def governed(phrase: Phrase) -> int:
    """The cells of the case that a preposition or genitive marker gives."""
    kinds = [way.kind for slot in phrase.entry.frame.slots for way in slot.ways if way.kind in NOMINAL]
    return cells("|".join(kinds))


def agreeing(noun: Phrase) -> int:
    """Its person, number and gender. Nouns joined by `and` are plural."""
    own = in_any_case(concord(noun))
    for each in noun.right:
        if isinstance(each, Phrase) and each.category == "K" and each.entry.constant == "AND":
            other = agreeing(each.object) if isinstance(each.object, Phrase) else own
            person = next(
                each for each in ("1", "2", "3") if not all(side & ~ATOMS[each] for side in (own, other)) or each == "3"
            )
            return cells(f"pl {person} {'m' if (own | other) & ATOMS['m'] else 'f'}")
    return own


def subject_cells(clause: Clause) -> int:
    """With no subject, the third person singular. `There` leaves agreement to the noun after the verb."""
    subject = clause.subject
    if subject and "transparent" in subject.entry.flags:
        nouns = (each.filler for each in clause.arguments if each.way.kind == PREDICATE)
        subject = next((noun for noun in nouns if isinstance(noun, Phrase)), subject)
    return agreeing(subject) if subject else cells("3 sg")


def antecedent_of(clause: Clause) -> Phrase | None:
    """The subject, or what would be the subject if an operator had not given it another case."""
    lifted = (each.filler for each in clause.arguments if each.variable == "x" and clause.operators)
    return clause.subject or next((each for each in lifted if isinstance(each, Phrase)), None)


def described(clause: Clause) -> int:
    """The cells of what a predicate adjective is said of: the direct object if there is one."""
    objects = (each.filler for each in clause.arguments if each.variable and each.way == ("acc", ""))
    noun = next((each for each in objects if isinstance(each, Phrase)), antecedent_of(clause))
    return agreeing(noun) if noun else cells("3 sg m|n")


def _are_one_participant(one: Phrase, other: Phrase) -> bool:
    """Two words for the speaker, or for the hearer, cannot but overlap."""
    both = (kinds_of(one.entry.constant), kinds_of(other.entry.constant))
    return "hearer" in both[0] & both[1] or ("participant" in both[0] and both[0] == both[1])


def _has_case_inside(phrase: Phrase, parameters: Parameters) -> bool:
    for each in phrase.dependents:
        if isinstance(each, Phrase):
            if each.category == "N" and phrase.category in ("P", "D"):
                if phrase.category not in parameters.governors or not concord(each) & governed(phrase):
                    return False
            elif each.category == "N" == phrase.category and not concord(each) & ATOMS["gen"]:
                return False
            if not _has_case_inside(each, parameters):
                return False
    return True


def _path(top: Dependent, target: Dependent) -> list[Dependent] | None:
    """The nodes from `top` down to the one that has `target` as a dependent."""
    paths: Iterator[list[Dependent] | None] = ([] if each is target else _path(each, target) for each in top.dependents)
    return next(([top, *path] for path in paths if path is not None), None)
