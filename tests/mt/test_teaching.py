import json
import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from mt.teaching.sentences import matching_parts
from mt.teaching.translations import Teacher
from sublanguages.authoring.creation import create_domain
from sublanguages.teaching.learner import BrokenExamples, Pair


@pytest.fixture
def ferries(tmp_path):
    create_domain(tmp_path / "ferries")
    return tmp_path / "ferries"


@pytest.fixture
def teach(cli, ferries):
    return lambda text, translation, *options: cli(
        "domain", "teach", ferries, "--source", text, "--target", translation, *options
    )


def said(folder, text, target="zh-Hant", **options):
    (segment,) = mt.Translator(target=target, domain=folder, **options).translate(text).segments
    return segment.translation, segment.route


def test_a_missing_term_is_added_and_serves_other_sentences_both_ways(teach, ferries):
    status, out, _ = teach("The ferry to Tai O will leave in 5 minutes.", "往大澳的渡輪將在5分鐘後開出。")
    assert (status, out.splitlines()) == (0, ["New term  pier: Tai O = 大澳", "The domain's examples still hold."])
    assert said(ferries, "The ferry to Tai O will leave in 5 minutes.")[1] == "memory"
    assert said(ferries, "The fast ferry to Tai O is cancelled.", "zh-Hans") == ("往大澳的高速船现已取消。", "domain")
    assert said(ferries, "往大澳的渡輪將開出。", "en") == ("The ferry to Tai O will leave.", "domain")


def test_several_terms_are_found_in_one_sentence(teach):
    out = teach(
        "The sampan from Po Toi to Stanley is cancelled due to rain.", "由於下雨，由蒲台往赤柱的舢舨現已取消。"
    ).out
    assert [line.partition("  ")[2] for line in out.splitlines()[:-1]] == [
        "vessel: sampan = 舢舨",
        "pier: Po Toi = 蒲台",
        "pier: Stanley = 赤柱",
        "cause: rain = 下雨",
    ]


def test_a_missing_rule_has_slots_for_what_is_known_and_borrows_their_agreement(teach, ferries):
    out = teach("The ferry to Central is delayed by 10 minutes.", "往中環的渡輪延誤10分鐘。").out
    assert "sentence: {service} is delayed by {number} {unit} = {service}延誤{number}{unit}" in out
    assert said(ferries, "往梅窩的高速船延誤1小時。", "en")[0] == "The fast ferry to Mui Wo is delayed by 1 hour."
    assert said(ferries, "往梅窩的高速船延誤2小時。", "en")[0] == "The fast ferry to Mui Wo is delayed by 2 hours."


def test_added_words_go_to_the_rule_and_not_to_the_term_beside_them(teach, ferries):
    assert (
        "Overriding rule  sentence: {service} will leave"
        in teach("The ferry to Central will leave.", "往中環的渡輪即將開出。").out
    )
    assert said(ferries, "The fast ferry to Mui Wo will leave.")[0] == "往梅窩的高速船即將開出。"


def test_part_of_a_new_name_is_not_taken_for_a_known_one(teach):
    assert (
        "pier: Central Star = 中環天星"
        in teach("The ferry to Central Star will leave.", "往中環天星的渡輪將開出。").out
    )


def test_a_new_synonym_is_understood_but_does_not_change_the_other_direction(teach, ferries):
    assert "vessel: ~launch = 渡輪" in teach("The launch to Central will leave.", "往中環的渡輪將開出。").out
    assert said(ferries, "往梅窩的渡輪將開出。", "en")[0] == "The ferry to Mui Wo will leave."


def test_a_change_that_breaks_examples_is_refused_and_names_them(teach, ferries):
    status, _, err = teach("The fast ferry to Central is cancelled.", "往中區的高速船現已取消。")
    assert status == 1
    assert "rules.yaml:17" in err and "from Central to Mui Wo" in err and "pier: Central = 中區" in err
    assert not (ferries / "corrections.yaml").exists()


def test_an_exception_is_narrowed_until_the_examples_hold(teach, ferries):
    assert teach("The fast ferry to Central is cancelled.", "往中區的高速船現已取消。", "--exception").status == 0
    assert said(ferries, "The ferry to Central is cancelled.")[0] == "往中區的渡輪現已取消。"
    assert said(ferries, "The ferry to Central will leave.")[0] == "往中環的渡輪將開出。"


def test_a_rule_that_would_undo_an_earlier_correction_is_narrowed(teach, ferries):
    teach("The ferry to Tai O will leave.", "往大澳的渡輪將開出。")
    assert "a wider rule would undo" in teach("The ferry to Tai O is cancelled.", "往大奧的渡輪現已取消。").out
    assert said(ferries, "The ferry to Tai O will leave.", route="domain")[0] == "往大澳的渡輪將開出。"
    assert said(ferries, "The ferry to Tai O is cancelled.", route="domain")[0] == "往大奧的渡輪現已取消。"


def test_teaching_a_sentence_again_replaces_what_was_learned_from_it(teach, ferries):
    teach("The ferry to Tai O will leave.", "往太澳的渡輪將開出。")
    assert "It replaces" in teach("The ferry to Tai O will leave.", "往大澳的渡輪將開出。").out
    assert said(ferries, "The ferry to Tai O is cancelled.")[0] == "往大澳的渡輪現已取消。"
    stored = (ferries / "corrections.yaml").read_bytes()
    assert "taught before" in teach("The ferry to Tai O will leave.", "往大澳的渡輪將開出。").out
    assert (ferries / "corrections.yaml").read_bytes() == stored


def test_no_rule_is_learned_from_a_translation_that_loses_a_number(teach, ferries):
    assert "3 minutes became 4分鐘" in teach("The ferry to Central is 3 minutes late.", "往中環的渡輪遲了4分鐘。").out
    assert "adds:" not in (ferries / "corrections.yaml").read_text(encoding="utf-8")


def test_a_house_style_overrides_the_parent_whatever_its_examples_say(cli, tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nextends: weather\n")
    out = cli("domain", "teach", tmp_path, "--source", "Showers.", "--target", "有陣雨。").out
    assert "Overriding term" in out
    assert "陣雨" in said(tmp_path, "Showers tomorrow.")[0]


def test_a_file_of_pairs_is_taught_row_by_row(cli, ferries, tmp_path):
    rows = [
        "往街渡碼頭的渡輪將開出。\tThe ferry to Kaito Pier will leave.",
        "往中環的渡輪現已取消。\tThe ferry to Town is cancelled.",
    ]
    (tmp_path / "pairs.tsv").write_text("\n".join(rows), encoding="utf-8")
    status, out, err = cli("domain", "teach", ferries, tmp_path / "pairs.tsv")
    assert status == 1 and "Taught 1 of 2" in out and "would break examples" in err
    assert said(ferries, "往街渡碼頭的渡輪將開出。", "en") == ("The ferry to Kaito Pier will leave.", "memory")


def test_comments_in_the_file_survive_and_an_installed_copy_has_the_corrections(cli, teach, ferries):
    teach("Sok Kwu Wan", "索罟灣")
    with (ferries / "corrections.yaml").open("a", encoding="utf-8") as file:
        file.write("  # checked with the operator")
    teach("hovercraft", "氣墊船", "--class", "vessel")
    assert "# checked with the operator\n" in (ferries / "corrections.yaml").read_text(encoding="utf-8")
    cli("domain", "install", ferries, "--name", "taught")
    assert said("taught", "The hovercraft to Sok Kwu Wan will leave.") == ("往索罟灣的氣墊船將開出。", "domain")
    assert "installed copy" in cli("domain", "teach", "taught", "--source", "Lamma", "--target", "南丫").err
    cli("domain", "remove", "taught")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--source", "Fog."], "--source with --target"),
        (["--source", "Fog.", "--target", " "], "the target has no words"),
        (["--source", "Fog.", "--target", "Mist."], "neither side is Traditional Chinese"),
        (["--source", "有霧。", "--target", "Fog.", "--to", "zh-Hant"], "swapped"),
        (["--source", "Fog.", "--target", "有霧。", "--to", "yue"], "has no yue"),
        (["--source", "fog", "--target", "霧", "--class", "couse"], "did you mean 'cause'"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(cli, ferries, arguments, cause):
    status, _, err = cli("domain", "teach", ferries, *arguments)
    assert status and cause in err
    assert not (ferries / "corrections.yaml").exists()


def test_a_shipped_domain_is_not_written_to(cli):
    assert "extends: weather" in cli("domain", "teach", "weather", "--source", "Fog.", "--target", "有霧。").err


def test_an_unknown_format_is_refused(ferries):
    (ferries / "corrections.yaml").write_text("format: 2\ncorrections: []\n")
    with pytest.raises(mt.DataError, match=r"corrections\.yaml:1: format 2"):
        mt.Translator(source="en", target="zh-Hant", domain=ferries)


def test_interactive_coverage_asks_for_the_most_frequent_first_and_offers_its_class(cli, ferries, tmp_path):
    lines = [
        "The sampan to Central will leave.",
        *["The ferry to Peng Chau will leave."] * 2,
        "The junk to Central will leave.",
    ]
    (tmp_path / "today.txt").write_text("\n".join(lines))
    out = cli(
        "domain", "coverage", ferries, tmp_path / "today.txt", "--interactive", stdin="坪洲\n\n舢舨\nvesel\n\nq\n"
    ).out
    assert out.index("Peng Chau (2×)") < out.index("sampan (1×)") < out.index("did you mean 'vessel'")
    routes = json.loads(cli("domain", "coverage", ferries, tmp_path / "today.txt", "--json").out)["routes"]
    assert routes["domain"]["segments"] == 3


def test_the_parts_of_a_notice_are_matched_across_joins_and_additions():
    drafts = ["渡輪取消", "巴士改道"]
    assert matching_parts(drafts, "渡輪現已取消，巴士須改道。") == ["渡輪現已取消", "巴士須改道。"]
    assert matching_parts(drafts, "渡輪現已取消。敬請留意最新消息。巴士須改道。") == ["渡輪現已取消。", "巴士須改道。"]


PIERS = {"Central": ["中環"], "Tai O": ["大澳", "大澳碼頭"], "Lamma": ["南丫", "南丫島"]}
FRAMES = {"will leave": ["將開出", "即將開出"], "is full": ["已滿座", "客滿"]}
pairs = st.tuples(*(st.sampled_from([(en, zh) for en in words for zh in words[en]]) for words in (PIERS, FRAMES))).map(
    lambda both: (f"The ferry to {both[0][0]} {both[1][0]}.", f"往{both[0][1]}的渡輪{both[1][1]}。")
)


@settings(max_examples=15)
@given(st.lists(pairs, min_size=1, max_size=5))
def test_whatever_is_taught_the_last_word_on_each_sentence_stands_and_the_domain_checks(tmp_path_factory, taught):
    folder = tmp_path_factory.mktemp("ferries") / "domain"
    create_domain(folder)
    teacher, latest = Teacher(folder), {}
    for text, translation in taught:
        try:
            teacher.teach(Pair(*teacher.languages(text, translation, None, None), text, translation))
            latest[text] = translation
        except BrokenExamples:
            pass
    for text, translation in latest.items():
        assert said(folder, text)[0] == translation
    assert said(folder, "The ferry to Central will leave in 5 minutes.")[0] == "往中環的渡輪將在5分鐘後開出。"
    shutil.rmtree(folder)
