"""Teaching blames the right rule, shows what it would do, and can be taken back."""

import pytest

import mt
from sublanguages.authoring.creation import create_domain

CROSSED = """
sentence:
  - en: "the {pier} pier is closed from {number} {month} to {number2} {month2}"
    zh: "{pier}碼頭由{month2}{number}日至{month}{number2}日關閉"
    examples: [{en: the Central pier is closed from 3 June to 4 June, zh: 中環碼頭由6月3日至6月4日關閉}]
  - {en: "the fares change in {month}", zh: "票價於{month}調整"}
"""
TERMS = "class | en | zh\npier | Central | 中環\nmonth | June | 6月\nmonth | September | 9月\nmonth | October | 10月\n"
TAI_O = "The ferry to Tai O will leave.", "往大澳的渡輪將開出。"


@pytest.fixture
def ferries(tmp_path):
    create_domain(tmp_path / "starter")
    return tmp_path / "starter"


@pytest.fixture
def teach(cli):
    def call(folder, text, translation, *options):
        return cli("domain", "teach", folder, "--source", text, "--target", translation, *options)

    return call


def by_rules(folder, text, target="zh-Hant"):
    return mt.Translator(target=target, domain=folder, route="domain").translate(text).translation


@pytest.mark.parametrize(("pier", "name"), [("Central", "中環"), ("Stanley", "赤柱")])
def test_a_crossed_rule_is_mended_both_ways_and_its_words_are_left_alone(teach, make_domain, pier, name):
    folder = make_domain(CROSSED, TERMS, "names: [pier]")
    text = f"The {pier} pier is closed from 30 September to 1 October."
    out = teach(folder, text, f"{name}碼頭由9月30日至10月1日關閉。").out
    assert "Overriding rule" in out and "Overriding term" not in out
    english, chinese = "The Central pier is closed from 5 June to 2 September.", "中環碼頭由6月5日至9月2日關閉。"
    assert by_rules(folder, english) == chinese
    assert by_rules(folder, chinese, "en") == english
    assert by_rules(folder, "The fares change in September.") == "票價於9月調整。"


def test_a_dry_run_shows_the_rules_and_the_stored_sentences_that_would_change(teach, tmp_path, ferries):
    child = tmp_path / "child"
    child.mkdir()
    (child / "domain.yaml").write_text(f"format: 1\nextends: ../{ferries.name}\n")
    out = teach(child, "The ferry to Central is cancelled.", "往中區的渡輪現已取消。", "--dry-run").out
    assert "pier: Central = 中區" in out
    assert 'would become "往中區的渡輪將在5分鐘後開出" instead of "往中環的渡輪將在5分鐘後開出"' in out
    assert [path.name for path in child.iterdir()] == ["domain.yaml"]


def test_undo_takes_back_one_command_at_a_time_and_keeps_comments(cli, teach, ferries, tmp_path):
    teach(ferries, *TAI_O)
    with (ferries / "corrections.yaml").open("a", encoding="utf-8") as file:
        file.write("  # asked the operator\n")
    stored = (ferries / "corrections.yaml").read_bytes()
    rows = f"{TAI_O[0]}\t往太澳的渡輪將開出。\nThe ferry to Lamma will leave.\t往南丫的渡輪將開出。\n"
    (tmp_path / "pairs.tsv").write_text(rows, encoding="utf-8")
    cli("domain", "teach", ferries, tmp_path / "pairs.tsv")
    assert by_rules(ferries, TAI_O[0]) == "往太澳的渡輪將開出。"

    assert cli("domain", "undo", ferries).out.count("Forgot") == 2
    assert (ferries / "corrections.yaml").read_bytes() == stored
    assert by_rules(ferries, TAI_O[0]) == TAI_O[1]
    assert cli("domain", "undo", ferries).status == 0
    assert "nothing to undo" in cli("domain", "undo", ferries).err
    assert "New term" in teach(ferries, *TAI_O).out


def test_a_value_that_is_added_outside_any_sentence_is_queried(teach, ferries):
    assert "Query:" in teach(ferries, TAI_O[0], f"{TAI_O[1]}票價30元。").out


def test_a_term_that_fails_the_checks_is_queried(teach, ferries):
    assert "Query:" in teach(ferries, "pier 6", "7號碼頭", "--class", "pier").out
    assert "adds:" not in (ferries / "corrections.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("header", ["English,Chinese,Corrected", "Source,Translation,Correction", "英文,中文,修訂"])
@pytest.mark.parametrize("options", [[], ["--from", "en", "--to", "zh-Hant"]])
def test_the_corrected_column_is_taught_and_drafts_never_are(cli, ferries, tmp_path, header, options):
    rows = [header, f"{TAI_O[0]},往Tai O的渡輪將開出。,{TAI_O[1]}", "The ferry is full.,渡輪是滿的。,"]
    (tmp_path / "sheet.csv").write_text("\n".join(rows), encoding="utf-8")
    status, out, err = cli("domain", "teach", ferries, tmp_path / "sheet.csv", *options)
    assert status == 0 and "pier: Tai O = 大澳" in out and "Taught 1 of 1" in out
    assert "no correction are skipped: 1" in err


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.tsv", f"{TAI_O[0]}\t往Tai O的渡輪將開出。\t{TAI_O[1]}", "columns 2 and 3 are in the same language"),
        ("a.tsv", f"English\tChinese\tMary\n{TAI_O[0]}\t渡輪開出。\t{TAI_O[1]}", "columns 2 and 3"),
        ("a.jsonl", '{"source": "Fog.", "translation": "霧。", "segments": []}', "this is JSON"),
        ("a.txt", '{"source": "Fog.", "translation": "霧。", "segments": []}', "this is JSON"),
    ],
)
def test_a_file_that_leaves_doubt_is_refused(cli, ferries, tmp_path, name, text, cause):
    (tmp_path / name).write_text(text, encoding="utf-8")
    status, _, err = cli("domain", "teach", ferries, tmp_path / name)
    assert status == 1 and cause in err
    assert not (ferries / "corrections.yaml").exists()


def route(folder, text):
    return mt.Translator(target="zh-Hant", domain=folder).translate(text).segments[0].route


LATE = "The ferry to Central is 10 minutes late.", "往中環的渡輪延誤10分鐘。"


@pytest.mark.parametrize(
    ("text", "translation", "other"),
    [
        ("Change at Central for Central.", "往中環請在中環轉船。", "Change at Mui Wo for Central."),
        ("Central is shut.", "中環關閉，中環一帶擠塞。", "Mui Wo is shut."),
        (f"Sorry. {LATE[0]}", f"抱歉，{LATE[1]}", "The ferry to Mui Wo is 5 minutes late."),
        ("The fast ferry to Mui Wo will leave.", "往梅窩的快船將開出。", "The fast ferry to Central will leave."),
        ("It will call at Central.", "渡輪將停靠中環。", "It will call at Mui Wo."),
        ("Central is full, so go to Mui Wo.", "中環已滿座，請稍候。", "Cheung Chau is full, so go to Mui Wo."),
        ("Central is quite full today.", "中環今日已滿，請往長洲。", "Mui Wo is quite full today."),
    ],
    ids=["a tie", "an echo", "a guessed cut", "a reworded common word", "a pronoun", "a lost name", "an added name"],
)
def test_a_rule_that_its_pair_leaves_in_doubt_publishes_nothing(teach, ferries, tmp_path, text, translation, other):
    (tmp_path / "domain.yaml").write_text(f"format: 1\nextends: {ferries.name}\n")
    assert "unconfirmed" in teach(tmp_path, text, translation).out
    assert route(tmp_path, other) == "partial"


def test_a_second_pair_confirms_a_rule_unless_it_too_has_a_tie_and_undo_withdraws_that(cli, teach, make_domain):
    rule = 'sentence: {en: "from {pier} to {pier2}", zh: "由{pier}往{pier2}", trusted: no}'
    folder = make_domain(rule, f"{TERMS}pier | Tai O | 大澳\n")
    assert "Confirmed" not in teach(folder, "From Central to Central.", "由中環往中環。").out
    assert route(folder, "From Tai O to Central.") == "partial"
    assert "Confirmed  sentence: from {pier}" in teach(folder, "From Central to Tai O.", "由中環往大澳。").out
    assert route(folder, "From Tai O to Central.") == "domain"
    cli("domain", "undo", folder)
    assert route(folder, "From Tai O to Central.") == "partial"


def test_no_pair_confirms_what_a_pronoun_stands_for(teach, ferries):
    teach(ferries, "It will call at Central.", "渡輪將停靠中環。")
    assert "Confirmed" not in teach(ferries, "It will call at Mui Wo.", "渡輪將停靠梅窩。").out
    assert route(ferries, "It will call at Cheung Chau.") == "partial"


def test_the_words_beside_a_number_are_not_learned_for_every_number(teach, ferries):
    assert "the 2nd floor" in teach(ferries, "Central is on the 2nd floor.", "中環位於2樓。").out
    teach(ferries, "Central has 12 gates.", "中環有12個閘口。")
    teach(ferries, "Central has 1 gate.", "中環有1個閘口。")
    assert by_rules(ferries, "梅窩有1個閘口。\n梅窩有3個閘口。", "en") == "Mui Wo has 1 gate.\nMui Wo has 3 gates."


@pytest.fixture
def rooms(tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nlanguages: [en, fr]\nstyle: {fr: {date: 9 mai 2026}}\n")
    (tmp_path / "rules.yaml").write_text("sentence: {en: 'the {room} opens', fr: 'la {room} ouvre'}\n")
    (tmp_path / "terms.tsv").write_text("class\ten\tfr\nroom\tpool\tpiscine\nroom\thall\tsalle\n")
    return tmp_path


def test_a_kind_of_value_that_no_rule_has_yet_becomes_a_slot(teach, rooms):
    out = teach(rooms, "The pool is closed for 2 days.", "La piscine est fermée pendant 2 jours.").out
    assert "the {room} is closed for {duration} = la {room} est fermée pendant {duration}" in out
    assert by_rules(rooms, "The hall is closed for 1 day.", "fr").split()[-2:] == ["1", "jour."]


def test_a_date_in_another_style_is_named(teach, rooms):
    out = teach(rooms, "The pool closes on 1 May.", "La piscine ferme le 1er mai.").out
    assert 'holds for "1er mai" alone' in out and "also-date" in out


def test_the_corrected_column_is_found_under_a_french_header(cli, rooms):
    rows = "Anglais,Français,Corrigé\nThe cafe opens.,La café ouvre.,La cafétéria ouvre.\n"
    (rooms / "sheet.csv").write_text(rows, encoding="utf-8")
    assert "cafe = cafétéria" in cli("domain", "teach", rooms, rooms / "sheet.csv").out


def test_values_become_slots_and_no_correction_redefines_them(teach, ferries):
    out = teach(ferries, "Central reopens on 3 May at 11 pm.", "中環將於5月3日晚上11時重開。").out
    assert "New rule  sentence: {pier} reopens on {date} at {clock}" in out
    assert by_rules(ferries, "Mui Wo reopens on 30 September at 2 pm.") == "梅窩將於9月30日下午2時重開。"

    out = teach(ferries, "Central reopens on 4 May at 9 pm.", "中環將於五月四日晚上9時重開。").out
    assert "date:" not in out
    assert by_rules(ferries, "Mui Wo reopens on 5 May at 2 pm.") == "梅窩將於5月5日下午2時重開。"
    assert "Query:" in teach(ferries, "Central reopens on 1 September at 9 pm.", "中環將於10月1日晚上9時重開。").out
    assert "is built in" in teach(ferries, "Labour Day", "勞動節", "--class", "date").err


def test_a_new_name_in_a_built_in_list_goes_to_its_own_class(teach, make_domain):
    folder = make_domain('sentence: {en: "calling at {pier-list}", zh: "停靠{pier-list}"}', TERMS, "names: [pier]")
    assert "New term  pier: Stanley = 赤柱" in teach(folder, "Calling at Central and Stanley.", "停靠中環及赤柱。").out


def test_a_crossed_rule_is_mended_by_a_correction_whose_dates_are_in_another_style(teach, make_domain):
    crossed = 'sentence:\n  - {en: "the pier is closed from {date} to {date2}", zh: "碼頭由{date2}至{date}關閉"}\n'
    folder = make_domain(crossed, TERMS)
    teach(folder, "The pier is closed from 30 September to 1 October.", "碼頭由九月三十日至十月一日關閉。")
    assert by_rules(folder, "The pier is closed from 5 June to 2 July.") == "碼頭由6月5日至7月2日關閉。"


def drafted(folder, text):
    result = mt.Translator(source="en", target="zh-Hant", domain=folder).translate(text)
    return result.translation.replace(" ", ""), result.needs_review


def test_a_list_is_learned_for_any_number_of_items_and_its_latest_wording_wins(teach, ferries):
    three = "These piers are shut: - Central (gate 7) - Mui Wo (gate 1) - Central (gate 2)."
    for number, heading, gate in ((4, "以下", "號閘"), (5, "下列", "號入口"), (6, "以下", "號閘")):
        text = f"These piers are shut: - Mui Wo (gate {number}) - Central (gate 3)."
        teach(ferries, text, f"{heading}碼頭關閉：-梅窩（{number}{gate}） -中環（3{gate}）。")
        assert drafted(ferries, three) == (
            f"{heading}碼頭關閉：-中環（7{gate}）-梅窩（1{gate}）-中環（2{gate}）。",
            True,
        )


def test_a_known_name_with_a_word_added_on_one_side_is_no_trusted_name(teach, ferries):
    teach(ferries, "The ferry to North Central will leave.", "往中環的渡輪將開出。")
    assert drafted(ferries, "The fast ferry to North Central is cancelled.")[1]
