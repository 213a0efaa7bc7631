"""What a learned domain makes of its values, and of sentences that no rule matches."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from analysis.text.passage import Passage
from lexicons.errors import Location
from lexicons.languages import find_language
from lexicons.values import Style, Writer, reader_of
from mt.pipeline.checks.agreement import disagreements
from mt.training.domain import learn_into
from sublanguages.engine.figures import with_wide_figures
from sublanguages.engine.pieces import Sentence
from sublanguages.engine.precedents import Precedents
from sublanguages.engine.zones import Zones
from sublanguages.format.phrases import PhraseRow, PhraseTable
from sublanguages.learning.words import Segmenter
from transfer.lattice import Phrase, Wording

STREETS = {"Oak Street": "橡樹街", "Mill Road": "磨坊道", "Pond Road": "池塘道", "Hill Street": "山街"}
TOWNS = {"Red Bay": "紅灣", "Stone Gate": "石門", "Long Field": "長田"}
WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


def learned(folder, pairs, language):
    learn_into(folder, list(pairs), [], (find_language("en"), find_language(language)))
    return folder


@pytest.fixture(scope="module")
def addresses(tmp_path_factory):
    chooser = random.Random(0)

    def address():
        street, town, number = chooser.choice(list(STREETS)), chooser.choice(list(TOWNS)), chooser.randint(2, 90)
        return f"{number} {street}, {town}", f"{TOWNS[town]}{STREETS[street]}{number}號".translate(WIDE)

    folder = learned(tmp_path_factory.mktemp("addresses"), (address() for _ in range(30)), "zh-Hant")
    return mt.Translator(source="en", target="zh-Hant", domain=folder)


def test_figures_are_as_wide_as_the_pairs_have_them(addresses):
    assert addresses.translate("141 Oak Street, Red Bay").translation == "紅灣橡樹街１４１號"


@pytest.mark.parametrize(("number", "kept"), [("4-6", "４-６"), ("12A", "１２Ａ")])
def test_a_draft_turns_neither_a_range_nor_a_code_round(addresses, number, kept):
    result = addresses.translate(f"{number} Oak Street, Mill Road, Red Bay")
    assert kept in result.translation.replace(" ", "") and result.needs_review


def test_two_sentences_that_the_rules_have_as_one_are_read_together(tmp_path):
    events = {"Repairs": "Travaux", "Filming": "Tournage", "Markets": "Marchés"}
    states = {"open": "Ouvert", "closed": "Fermé", "quiet": "Calme"}
    pairs = [
        (f"{event} until noon then {state}.", f"{events[event]} jusqu'à midi. {states[state]} ensuite.")
        for event in events
        for state in states
    ]
    pairs += [(f"{word}.", f"{french}.") for word, french in (events | states).items()]
    (english, french), *others = pairs
    folder = learned(tmp_path, [*others, *((f"{one} Quiet.", f"{other} Calme.") for one, other in others)], "fr")
    result = mt.Translator(source="fr", target="en", domain=folder).translate(f"{french} Calme.")
    assert [segment.translation for segment in result.segments] == [english, "Quiet."]


def test_dates_are_padded_only_if_the_pairs_pad_them(tmp_path):
    days = [(3, "May", 5), *((day, "November", 11) for day in range(10, 30)), (7, "June", 6)]
    pairs = ((f"Closed on {day} {name}.", f"{month}月{day}日關閉。") for day, name, month in days)
    folder = learned(tmp_path, [*pairs, ("Closed on 8 April.", "04月08日關閉。")], "zh-Hant")
    translator = mt.Translator(source="en", target="zh-Hant", domain=folder)
    assert translator.translate("Closed on 2 March.").translation == "3月2日關閉。"


def test_of_two_overlapping_words_the_commoner_one_is_kept_whole():
    segmenter = Segmenter(["生命可贵", "保护生命", "研究生命"], find_language("zh-Hans"))
    assert segmenter.inner_places("学生命") == {2}


def test_wide_figures_spare_words_and_terms_and_keep_two_numbers_apart():
    phrases = map(Phrase.of, ["B座", "3", "5", "iPhone 12", "MTR"])
    widened = [phrase.text for phrase in with_wide_figures(list(phrases), kept={"iPhone 12"})]
    assert widened == ["Ｂ座", "３", " ５", "iPhone 12", "MTR"]


@given(st.lists(st.sampled_from(["a", "b", ":", "(", ")"]), min_size=1, max_size=40), st.booleans())
def test_every_token_has_a_zone_and_no_moving_span_holds_half_a_bracket(keys, keeps_order):
    keys = ["(", *(key for key in keys if key not in "()"), ")", *keys]
    closing = keys.index(")")
    zones = Zones(Sentence(keys, pieces={}, ranges=[], breaks=[], unknown=[]), [keeps_order] * len(keys))
    assert all(zones.has((place, place + 1)) for place in range(len(keys)))
    assert all((start == 0) == (start <= closing < end) for start, end in zones.spans() if zones.may_move((start, end)))


def test_rows_that_cannot_be_learned_from_are_named(cli, tmp_path):
    rows = ["Gate 4 is open.\t4號閘口開放。", "Use the 大堂.\t請用大堂。", "Ring\x07 twice.\t請按鈴兩次。"]
    (tmp_path / "pairs.tsv").write_text("\n".join(rows), encoding="utf-8")
    outcome = cli("domain", "learn", tmp_path / "pairs.tsv", "--from", "en", "--to", "zh-Hant", "-o", tmp_path / "out")
    assert "Passed over 1 row with Chinese characters on the English side, such as 'Use the 大堂.'." in outcome.out
    assert "Passed over 1 row with control characters" in outcome.out


def test_rules_that_compose_into_less_than_the_pairs_said_lead_to_review():
    whole = PhraseRow("billets de train ou de bus", ("train or bus tickets",), 0.1, 5)
    table = PhraseTable.of([whole, PhraseRow("billets", ("tickets",), 0.1, 9)], turns=[])
    learned_wording, users_wording = (Wording("kind", "bus", target, Location("", 1)) for target in ("bus", "coach"))
    precedents = Precedents(table, {learned_wording[:3]: 3}, find_language("fr"), find_language("en"))

    def warnings(translation, wording=learned_wording):
        return list(precedents.warnings(Passage("Billets de train ou de bus ici"), translation, [wording]))

    assert warnings("Trains or buses here") == [
        "the pairs translate 'Billets de train ou de bus' as 'train or bus tickets'"
    ]
    assert not warnings("Tickets for the train or the bus here")
    assert not warnings("Train or coach tickets here", users_wording)


def test_a_list_of_dates_in_figures_shares_a_month_only_if_all_have_it():
    english = find_language("en")
    style = Style()
    style.add(reader_of(english), "date", ["1, 8, 15/12"])
    written = [
        Writer(english, style).write(reader_of(english).read(text)[0])
        for text in ("1 Oct, 24 Dec, 31 Dec", "24 Dec, 31 Dec")
    ]
    assert written == ["1/10, 24/12, 31/12", "24, 31/12"]


@pytest.mark.parametrize(
    ("text", "verb"),
    [
        ("Due to works, the east door of Oak Hall near the pond are shut.", "are"),
        ("All doors of Oak Hall which was shut is open again.", "was"),
        ("The east door of Oak Hall is shut, and the others are open.", None),
        ("The east door of Oak Hall and its gate are shut.", None),
        ("Part of the doors of Oak Hall are shut.", None),
        ("The status of the doors is unknown.", None),
        ("A number of doors are shut.", None),
    ],
)
def test_a_verb_far_from_its_subject_must_agree_with_it(text, verb):
    expected = [f"'{verb}' may not agree with its subject"] if verb else []
    assert disagreements(text, find_language("en")) == expected


ODDS = ["4", "4-6", "12A", "3 pm", "$5", "2 May", "to", "and", "-", ",", "(", ")", "B", "Oak Street", "Red Bay"]


@settings(max_examples=40)
@given(st.lists(st.sampled_from(ODDS), max_size=7))
def test_a_draft_is_found_for_any_jumble_and_keeps_its_codes(addresses, words):
    result = addresses.translate(" ".join(["Mill Road", *words, "Stone Gate"]))
    assert result.translation.count("１２Ａ") == words.count("12A")
