"""Learning a domain from made-up library notices."""

import random
import re
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.cli import run
from mt.pipeline.checks.stutters import stutters
from sublanguages.learning.cycles import without_cycles
from sublanguages.learning.linking import Aligned
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.spans import tight_spans
from sublanguages.learning.units import Unit, typed

BRANCHES = {"Oak Hill": "橡山", "Red Bay": "紅灣", "Long Pond": "長塘", "Stone Gate": "石門", "Mill Lane": "磨坊里"}
ROOMS = {"reading room": "閱覽室", "car park": "停車場", "main hall": "大堂", "garden": "花園"}
CAUSES = {"repairs": "維修", "cleaning": "清潔", "an exhibition": "展覽"}
MONTHS = {"March": "3月", "July": "7月"}


def notices(count):
    chooser = random.Random(0)
    for _ in range(count):
        branch, room, cause, month = (chooser.choice(list(table)) for table in (BRANCHES, ROOMS, CAUSES, MONTHS))
        day, books = chooser.randint(1, 28), chooser.randint(2, 9)
        english = f"The {room} at {branch} is closed for {cause}. The doors will open on {day} {month}."
        chinese = f"{BRANCHES[branch]}的{ROOMS[room]}因{CAUSES[cause]}關閉，大門將於{MONTHS[month]}{day}日開放。"
        if chooser.random() < 0.4:
            english, chinese = f"{english} Readers may borrow {books} books.", f"{chinese}讀者可借{books}本書。"
        yield english, chinese


def write(path, pairs):
    path.write_text("".join(f"{one}\t{other}\n" for one, other in pairs), encoding="utf-8")
    return path


def learning(pairs, folder):
    return ["domain", "learn", str(pairs), "--from", "en", "--to", "zh-Hant", "-o", str(folder)]


@pytest.fixture(scope="module")
def learned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("library")
    noise = [
        ("Readers may borrow 4 books.", "讀者可借7本書。"),
        ("Readers may borrow 4 books.", "讀者可借4本書。另外，今晚的音樂會改在對面的學校舉行，歡迎各位參加。"),
    ]
    pairs = write(folder / "pairs.tsv", [*notices(45), *noise])
    terms = write(folder / "terms.tsv", [("Elm Park", "榆園"), ("Red Bay", "紅灣")])
    assert run([*learning(pairs, folder / "domain"), "--terms", str(terms)]) == 0
    return folder


@pytest.fixture
def copy(learned, tmp_path):
    return shutil.copytree(learned, tmp_path / "copy")


def translated(folder, text, source="en", target="zh-Hant"):
    return mt.Translator(source=source, target=target, domain=folder / "domain").translate(text)


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        (
            "The garden at Elm Park is closed for cleaning. The doors will open on 30 December.",
            "榆園的花園因清潔關閉，大門將於12月30日開放。",
        ),
        ("Readers may borrow 4 books.", "讀者可借4本書。"),
    ],
)
def test_unseen_names_dates_and_numbers_work_both_ways_in_spite_of_noise(learned, english, chinese):
    there, back = translated(learned, english), translated(learned, chinese, "zh-Hant", "en")
    assert (there.translation, back.translation) == (chinese, english)
    assert not there.needs_review and not back.needs_review


def test_an_unlisted_name_is_learned_whole(learned):
    assert "name\tMill Lane\t磨坊里\tyes\n" in (learned / "domain/terms/learned.tsv").read_text(encoding="utf-8")


def test_the_rules_are_few_and_pass_the_check(learned, cli):
    assert 3 <= (learned / "domain/rules/learned.yaml").read_text(encoding="utf-8").count("- en:") <= 5
    assert cli("domain", "check", learned / "domain").status == 0


@pytest.mark.parametrize(
    ("english", "kept", "unknown"),
    [
        ("The garden at Fox Wood is closed for cleaning.", "Fox Wood的花園", "Fox Wood"),
        ("The garden will open on 2 May.", "花園.*5月2日", "garden"),
    ],
)
def test_what_no_rule_matches_is_marked_for_review(learned, english, kept, unknown):
    (segment,) = translated(learned, english).segments
    assert re.search(kept, segment.translation)
    assert segment.route == "partial"
    assert unknown in " ".join(segment.unknown) and english[:-1] not in segment.unknown


def test_learning_again_keeps_corrections_and_deletions_and_adds_what_is_new(copy, cli):
    terms = copy / "domain/terms/learned.tsv"
    edited = re.sub(".*Mill Lane.*\n", "", terms.read_text(encoding="utf-8")).replace("石門", "石閘")
    terms.write_text(edited, encoding="utf-8")
    new = ("The garden at Fox Wood is closed for repairs.", "狐林的花園因維修關閉。")
    outcome = cli(*learning(write(copy / "pairs.tsv", [*notices(60), new]), copy / "domain"))
    assert "Kept your changes to terms/learned.tsv" in outcome.out
    assert re.search(r"zh-Hant to en: BLEU \d+\.\d\. \d+% would need no review", outcome.out)
    assert terms.read_text(encoding="utf-8") == edited
    stone, fox, mill = (
        translated(copy, f"The garden at {branch} is closed for cleaning.")
        for branch in ("Stone Gate", "Fox Wood", "Mill Lane")
    )
    assert (stone.translation, fox.translation) == ("石閘的花園因清潔關閉。", "狐林的花園因清潔關閉。")
    assert mill.needs_review
    assert fox.needs_review  # one pair does not vouch for a new name


def test_the_same_pairs_give_the_same_files(learned, copy, cli):
    assert cli(*learning(copy / "pairs.tsv", copy / "domain"), "--terms", copy / "terms.tsv").status == 0
    first, second = ({p.name: p.read_bytes() for p in each.rglob("*") if p.is_file()} for each in (learned, copy))
    assert first == second


def test_a_folder_of_other_things_is_refused(copy, cli):
    outcome = cli(*learning(copy / "pairs.tsv", copy))
    assert outcome.status == 2
    assert "not a domain that was learned" in outcome.err


def test_nothing_is_written_while_the_users_own_file_has_a_mistake(copy, cli):
    (copy / "domain/rules/ours.yaml").write_text('sentence:\n  - {en: "(a", zh: b}\n', encoding="utf-8")
    before = (copy / "domain/terms/learned.tsv").read_bytes()
    outcome = cli(*learning(copy / "pairs.tsv", copy / "domain"))
    assert outcome.status == 1
    assert f"{copy / 'domain/rules/ours.yaml'}:2" in outcome.err
    assert (copy / "domain/terms/learned.tsv").read_bytes() == before


def learned_from(pairs, folder, target="zh-Hant"):
    arguments = ["domain", "learn", str(write(folder / "pairs.tsv", pairs)), "--from", "en", "--to", target]
    assert run([*arguments, "-o", str(folder / "domain")]) == 0
    return folder


@pytest.fixture(scope="module")
def french(tmp_path_factory):
    """No dictionary or parser knows the pair."""
    towns = {"Dover": "Douvres", "London": "Londres", "Geneva": "Genève", "Brussels": "Bruxelles", "Vienna": "Vienne"}
    pairs = []
    for number, (one, other) in enumerate((one, other) for one in towns for other in towns if one != other):
        hour = 1 + number % 5
        pairs.append(
            (
                f"The coach for {one} leaves on {3 + number} March at {hour}:15 pm.",
                f"Le car pour {towns[one]} part le {3 + number} mars à {hour + 12} h 15.",
            )
        )
        pairs.append((f"Roads are icy in {one} and {other}.", f"Routes verglacées à {towns[one]} et {towns[other]}."))
    return learned_from(pairs, tmp_path_factory.mktemp("coaches"), "fr")


@pytest.mark.parametrize(
    ("english", "wanted"),
    [
        ("The coach for Dover leaves on 9 August at 7:40 am.", "Le car pour Douvres part le 9 août à 7 h 40."),
        ("Roads are icy in Vienna, Dover and Geneva.", "Routes verglacées à Vienne, Douvres et Genève."),
    ],
)
def test_new_months_mornings_and_longer_lists_follow_in_any_pair(french, english, wanted):
    there, back = translated(french, english, "en", "fr"), translated(french, wanted, "fr", "en")
    assert (there.translation, back.translation) == (wanted, english)
    assert not there.needs_review


def test_no_rule_vouches_for_what_a_pronoun_stood_for(tmp_path):
    things = {"lift": "升降機", "pool": "泳池", "canteen": "飯堂"}
    pairs = [
        (f"The {thing} is closed on {day} May.", f"{things[thing]}於5月{day}日關閉。")
        for thing in things
        for day in (3, 4)
    ]
    pairs += [
        (f"The pool is being cleaned. It opens at {hour} pm.", f"泳池正在清潔。泳池於下午{hour}時開放。")
        for hour in (2, 3)
    ]
    assert translated(learned_from(pairs, tmp_path), "The lift is closed on 9 May. It opens at 4 pm.").needs_review


def test_a_house_with_two_styles_writes_the_one_that_goes_with_the_source(tmp_path):
    pairs = [(f"Doors open at {hour}:30pm.", f"下午{hour}:30開門。") for hour in range(1, 6)]
    pairs += [(f"Doors open at {hour}:15 p.m.", f"下午{hour}時15分開門。") for hour in range(1, 5)]
    learned_from(pairs, tmp_path)
    outputs = [translated(tmp_path, f"Doors open at {time}").translation for time in ("2:45pm.", "2:45 p.m.")]
    assert [output.rstrip("。") for output in outputs] == ["下午2:45開門", "下午2時45分開門"]


def test_a_damaged_table_of_phrases_is_named(copy):
    (copy / "domain/models/phrases.en-zh.tsv").write_text("garden\n", encoding="utf-8")
    with pytest.raises(mt.DataError, match=r"phrases\.en-zh\.tsv:1"):
        translated(copy, "The garden will open on 2 May.")


@given(st.permutations(range(6)))
def test_a_filler_and_its_frame_are_each_other_translated(order):
    first, second = ([Unit(word, word) for word in words] for words in ("abcdef", ["ABCDEF"[n] for n in order]))
    aligned = Aligned(tuple(first), tuple(second), frozenset((place, other) for other, place in enumerate(order)))
    rule = LearnedRule("sentence", aligned, [0])
    for span in tight_spans(aligned, 6):
        filler, frame = rule.part(span, "x"), rule.with_slots([(span, "x")])
        assert sorted(filler.keys[0]) == sorted(key.lower() for key in filler.keys[1])
        assert len(frame.slots) == 1
        assert [typed(side) for side in frame.aligned[:2]] == [typed(first), typed(second)]


def test_of_two_classes_that_are_each_others_members_the_rarer_rule_goes():
    def member(category, other, support):
        slot = (Unit(f"{{{other}}}"),)
        return LearnedRule(category, Aligned(slot, slot, frozenset([(0, 0)])), range(support))

    common = member("a", "b", 5)
    assert list(without_cycles([member("b", "a", 1), common])) == [common]


@pytest.mark.parametrize(
    ("source", "output", "warnings"),
    [
        ("Chance of showers.", "Risque d'averses d'averses.", ["'d'averses' is repeated"]),
        ("Chance of snow.", "Risque de de neige.", ["'de' is repeated"]),
        ("Chance of showers.", "Risque d'averses.", []),
        ("Go on, go on, stop.", "Allez-y, allez-y, arrêtez.", []),
    ],
)
def test_words_that_come_twice_running_are_noticed(source, output, warnings):
    assert stutters(source, output) == warnings


def test_an_elided_word_before_a_slot_is_learned_in_full(tmp_path):
    things = {"showers": "averses", "storms": "orages", "snow": "neige"}
    pairs = [
        (f"Risk of {thing} on {day} May.", f"Risque d'{things[thing]} le {day} mai.")
        for thing in ("showers", "storms")
        for day in (3, 4)
    ]
    terms = write(tmp_path / "terms.tsv", things.items())
    arguments = ["domain", "learn", str(write(tmp_path / "pairs.tsv", pairs)), "--from", "en", "--to", "fr"]
    assert run([*arguments, "--terms", str(terms), "-o", str(tmp_path / "domain")]) == 0
    assert translated(tmp_path, "Risk of snow on 9 June.", "en", "fr").translation == "Risque de neige le 9 juin."


def test_a_name_that_the_list_gives_twice_needs_review(learned, tmp_path):
    terms = write(tmp_path / "terms.tsv", [("Red Bay", "紅灣"), ("Elm Park", "榆園"), ("Elm Park Pool", "榆園")])
    assert run([*learning(learned / "pairs.tsv", tmp_path / "domain"), "--terms", str(terms)]) == 0
    assert translated(tmp_path, "榆園的花園因清潔關閉。", "zh-Hant", "en").needs_review
    assert translated(tmp_path, "The garden at Elm Park Pool is closed for cleaning.").needs_review
    assert not translated(tmp_path, "The garden at Elm Park is closed for cleaning.").needs_review
    assert not translated(tmp_path, "紅灣的花園因清潔關閉。", "zh-Hant", "en").needs_review


def test_meteo_translates_a_winter_forecast_both_ways():
    english, french = "Low minus 33. Risk of frostbite.", "Minimum moins 33. Risque d'engelures."
    there = mt.Translator(source="en", target="fr", domain="meteo").translate(english)
    assert (there.translation, there.needs_review) == (french, False)
    assert mt.translate(french, source="fr", target="en", domain="meteo") == english
