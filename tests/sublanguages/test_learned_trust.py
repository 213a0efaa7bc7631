"""What a learned grammar vouches for, from sentences that are aligned by hand."""

import pytest

from lexicons.languages import find_language
from sublanguages.learning.association import Association
from sublanguages.learning.clauses import Clauses
from sublanguages.learning.constituents import Constituents
from sublanguages.learning.cycles import without_cycles
from sublanguages.learning.evidence import Evidence
from sublanguages.learning.induction import Induction
from sublanguages.learning.linking import Aligned
from sublanguages.learning.naming import Naming
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.trust import Trust
from sublanguages.learning.units import Unit

LANGUAGES = find_language("en"), find_language("fr")
THINGS = {"snow": "neige", "rain": "pluie", "drizzle": "bruine", "hail": "grêle", "mist": "brume"}


def pair(first, second, links=None):
    """Links are as "0-1 1-0", and word for word if none are given."""
    sides = [tuple(Unit(word.lower(), word) for word in side.split()) for side in (first, second)]
    if links is None:
        return Aligned(*sides, frozenset((place, place) for place in range(min(map(len, sides)))))
    return Aligned(*sides, frozenset(tuple(map(int, link.split("-"))) for link in links.split()))


def sides(aligned):
    return tuple(" ".join(unit.key for unit in side) for side in aligned[:2])


def rule(aligned, times, category="sentence"):
    return LearnedRule(category, aligned, range(times))


def verdicts(rules, corpus):
    trust = Trust(rules, Evidence(corpus, LANGUAGES), LANGUAGES)
    return [trust.is_borne_out(number) for number in range(len(rules))]


@pytest.fixture
def spells():
    plain = [pair(*words) for words in THINGS.items()]
    return plain + [pair(f"spells of {one}", f"{other} passagère", "0-1 2-0") for one, other in THINGS.items()]


def test_a_word_gets_all_of_the_translation_that_always_comes_with_it():
    corpus = [pair(f"the northeast {thing}", f"nord est {THINGS[thing]}", "0-0 1-1 2-2") for thing in THINGS]
    for point in (("north", "nord"), ("east", "est")):
        corpus += [pair(f"{point[0]} {thing}", f"{point[1]} {THINGS[thing]}") for thing in THINGS]
    assert Association(corpus, {"the"}).relinked(corpus[0]).links == {(1, 0), (1, 1), (2, 2)}


def test_a_sentence_is_cut_only_at_a_pause_that_no_link_crosses():
    apart = pair("rain , wind later", "pluie , vent ensuite")
    crossed = pair("rain , wind later", "ensuite pluie , vent", "0-1 1-2 2-3 3-0")
    assert [sides(clause.aligned) for clause in Clauses([apart]).all] == [
        ("rain", "pluie"),
        ("wind later", "vent ensuite"),
    ]
    assert len(Clauses([apart, crossed]).all) == 3


@pytest.mark.parametrize(
    ("links", "parts"),
    [
        ("0-3 1-4 2-1 3-2 4-0", ["oak house", "mill lane", "leeds"]),
        ("0-3 1-4 3-2 4-0", ["oak house mill lane leeds"]),  # "Mill" might be part of either name
    ],
)
def test_an_address_that_runs_backwards_is_cut_between_linked_words(links, parts):
    address = pair("Oak House Mill Lane Leeds", "L m l o h", links)
    assert [sides(clause.aligned)[0] for clause in Clauses([address]).all] == parts


def test_a_coordination_is_no_filler():
    sentence = pair("heavy snow or rain", "forte neige ou pluie")
    whole = rule(sentence, 1)
    fillers = {" ".join(whole.keys_in(span)[0]) for span in Constituents([sentence], LANGUAGES).of(whole)}
    assert {"snow", "rain"} <= fillers
    assert not any("or" in filler.split() for filler in fillers)


def test_a_class_is_named_for_what_it_holds():
    times = {"today": "aujourd'hui", "tonight": "ce-soir", "tomorrow": "demain", "later": "ensuite"}
    corpus = [pair(f"{thing} {time}", f"{THINGS[thing]} {times[time]}") for thing in THINGS for time in times]
    evidence = Evidence(corpus, LANGUAGES)
    induction = Induction(Clauses(corpus).as_rules(), evidence, Constituents(corpus, LANGUAGES))
    list(induction.run())
    rules = Naming(LANGUAGES[0], lambda unit: evidence.is_content(unit, 0)).named(induction.rules, {})
    assert [each.classes for each in rules if each.slots] == [["snow-etc", "time"]]


def test_a_rule_of_optional_slots_still_reads_each_alone():
    slots = (Unit("{a}", is_optional=True), Unit("{b}", is_optional=True))
    forms = without_cycles([rule(Aligned(slots, slots, frozenset([(0, 0), (1, 1)])), 3)])
    assert [[unit.is_optional for unit in form.aligned.first] for form in forms] == [[False, True], [True, False]]


def test_an_added_word_is_not_trusted_however_often_it_was_added(spells):
    added = rule(pair("snow", "neige passagère"), 9)
    assert verdicts([rule(spells[0], 2), added], spells) == [True, False]


def test_a_bracket_may_not_be_dropped(spells):
    kept, dropped = pair("( snow )", "( neige )"), pair("( snow )", "neige", "1-0")
    assert verdicts([rule(kept, 2), rule(dropped, 3)], spells) == [True, False]


@pytest.mark.parametrize(
    ("rival", "times", "wanted"),
    [
        (("Mill Lane", "chemin Meunier"), 5, [False, False]),
        (("Mill Lane", "chemin Meunier"), 1, [True, False]),
        (("Lane", "allée Moulin"), 5, [False, False]),
        (("Mill Ln", "allée Moulin"), 5, [True, True]),
    ],
)
def test_a_name_has_one_translation_but_may_have_two_spellings(rival, times, wanted):
    rules = [rule(pair("Mill Lane", "allée Moulin"), 12), rule(pair(*rival), times)]
    assert verdicts(rules, [each.aligned for each in rules]) == wanted


def test_a_rule_is_not_written_backwards_if_its_second_side_mostly_means_something_else():
    usual = [pair(f"road{letter}", f"numéro route{letter}", "0-1") for letter in "abcdefghijkl"]
    rules = [rule(pair("flat", "numéro"), 2), rule(usual[0], 2)]
    trust = Trust(rules, Evidence([*usual, rules[0].aligned], LANGUAGES), LANGUAGES)
    assert [trust.is_reversible(0), trust.is_reversible(1)] == [False, True]


def test_half_of_a_usual_term_is_not_trusted():
    whole = pair("flurries", "averses de neige", "0-0 0-2")
    half = pair("flurries tonight", "neige ce-soir")
    corpus = [whole, half, pair("tonight", "ce-soir")]
    assert verdicts([rule(whole, 20), rule(half, 5)], corpus) == [True, False]
    assert verdicts([rule(half, 5)], corpus) == [True]


def test_a_longer_name_may_not_drop_a_common_one():
    county, town = pair("Kent", "Cantium"), pair("Dover Kent", "Douvres")
    assert verdicts([rule(county, 20), rule(town, 5)], [county, town]) == [True, False]


def test_a_word_that_echoes_some_first_conjuncts_is_not_trusted_after_all(spells):
    plain = rule(pair("{x} or {y}", "{x} ou {y}"), 3)
    echoing = rule(pair("{x} or {z}", "{x} ou de {z}", "0-0 1-1 2-3"), 3)
    complete = rule(pair("of {x} or {y}", "de {x} ou de {y}", "0-0 1-1 2-2 3-4"), 3)
    assert verdicts([plain, echoing, complete], spells) == [True, False, True]


def test_moving_a_slot_past_a_conjunction_that_became_a_comma_takes_more_pairs(spells):
    moved = pair("{x} {t} , {y}", "{t} {x} et {y}", "0-1 1-0 3-3")
    assert [verdicts([rule(moved, times)], spells) for times in (3, 4)] == [[False], [True]]
