"""`mt domain new` and `mt domain check`."""

import re

import pytest

import mt

TERMS = "class | en | zh\npier | Central | 中環\n"


def findings(outcome):
    return re.findall(r"(\w+\.\w+:\d+): (error|warning): ", outcome.out)


def test_a_new_domain_works_and_is_not_listed(cli, tmp_path):
    assert cli("domain", "new", tmp_path / "a" / "b").status == 0
    outcome = cli("domain", "check", tmp_path / "a" / "b")
    assert (outcome.status, findings(outcome)) == (0, [])
    text = "The ferry to Central will leave in 5 minutes."
    assert mt.translate(text, target="zh-Hant", domain=tmp_path / "a" / "b") == "往中環的渡輪將在5分鐘後開出。"
    assert "Ferry" not in cli("domain", "list").out


def test_new_overwrites_nothing(cli, tmp_path):
    (tmp_path / "terms.tsv").write_text("mine")
    assert cli("domain", "new", tmp_path).status == 2
    assert cli("domain", "new", tmp_path / "terms.tsv").status == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize("name", ["weather", "legal", "meteo"])
def test_shipped_domains_pass(cli, name):
    assert cli("domain", "check", name).status == 0


def test_one_run_reports_everything(cli, make_domain):
    rules = """
    sentence:
      - {en: "to {peir}", zh: "往{peir}"}
      - {en: "{vessel} from {pier}", zh: "由{pier}"}
      - en: "at {pier}"
        zh: "在{pier}"
        examples:
          - {en: at Central, zh: 在中環}
          - {en: at Central, zh: 在梅窩}
          - {en: at Central}
    spare:
      - {en: spare, zh: 備用}
    """
    terms = (
        "class | en | zh | zh-Hant\npier | Central | 中環\nvessel | ferry\npier | Tai O |  | 大澳\na | b | c | d | e\n"
    )
    outcome = cli("domain", "check", make_domain(rules, terms, "open: [quay]"))
    errors = ["domain.yaml:3", *(f"rules.yaml:{n}" for n in (2, 3, 8, 8, 9)), *(f"terms.tsv:{n}" for n in (3, 4, 5))]
    assert outcome.status == 1
    assert [where for where, level in findings(outcome) if level == "error"] == errors
    assert [where for where, level in findings(outcome) if level == "warning"] == ["rules.yaml:11"]


def test_an_unreadable_file_is_the_only_one_blamed(cli, make_domain):
    assert findings(cli("domain", "check", make_domain('sentence: "', TERMS))) == [("rules.yaml:1", "error")]


def test_a_cycle_is_found_without_examples(cli, make_domain):
    outcome = cli("domain", "check", make_domain('sentence: {en: "{sentence}", zh: "{sentence}"}'))
    assert outcome.status == 1
    assert "nothing but itself" in outcome.out


@pytest.mark.parametrize("setting", ["fragments: [pier]", "patchwork: pier"])
def test_other_roots_and_one_way_rules(cli, make_domain, setting):
    rules = "sentence: {en: ~ahoy, zh: 你好, examples: [{en: Ahoy, zh: 你好}]}"
    assert findings(cli("domain", "check", make_domain(rules, TERMS, setting))) == []


def test_heavy_ambiguity_is_a_warning(cli, make_domain):
    english = " ".join(["red"] * 24 + ["blue"])
    rules = f"""
    sentence:
      - {{en: red, zh: 紅}}
      - {{en: blue, zh: 藍}}
      - {{en: "{{sentence}} {{sentence2}}", zh: "{{sentence}}{{sentence2}}"}}
      - en: "{{sentence}} {{sentence2}}"
        zh: "{{sentence2}}{{sentence}}"
        weight: 0.00001
        examples: [{{en: {english}, zh: {"紅" * 11}藍{"紅" * 13}}}]
    """
    outcome = cli("domain", "check", make_domain(rules))
    assert (outcome.status, findings(outcome)) == (0, [("rules.yaml:8", "warning")] * 2)


@pytest.mark.parametrize("space", ["\xa0", "\u3000"])
def test_spaces_that_are_pasted_or_typed_in_chinese(cli, make_domain, space):
    template = f"{{number}}{space}{{pier}}"
    rules = f'sentence:\xa0{{en: "{template}", zh: "{template}", examples: [{{en: 5 Central, zh: 5中環}}]}}'
    assert findings(cli("domain", "check", make_domain(rules, TERMS))) == []


@pytest.mark.parametrize(
    ("english", "chinese", "example"),
    [
        ("{pier} will [not] close", "{pier}將[不會]關閉", "{en: Central will close, zh: 中環將關閉}"),
        ("{pier} is (open|closed)", "{pier}(開放|關閉)", "{en: Central is closed, zh: 中環關閉}"),
    ],
)
def test_a_choice_on_both_sides_is_warned_of_and_fails_its_example(cli, make_domain, english, chinese, example):
    rule = f'sentence:\n  - en: "{english}"\n    zh: "{chinese}"\n'
    assert findings(cli("domain", "check", make_domain(rule, TERMS))) == [("rules.yaml:2", "warning")]
    outcome = cli("domain", "check", make_domain(f"{rule}    examples: [{example}]", TERMS))
    assert outcome.status == 1 and "comes out as" in outcome.out


def test_a_negation_that_may_be_absent_on_one_side_alone_is_warned_of(cli, make_domain):
    folder = make_domain('sentence: {en: "the pier is [not] open", zh: "碼頭開放"}', "class | en | zh\n")
    assert "may or may not have a negation" in cli("domain", "check", folder).out


def test_an_example_that_is_possible_but_not_chosen_is_a_warning(cli, make_domain):
    rule = 'sentence: {en: "{pier} is shut", zh: "{pier}(關閉|封閉)", examples: [{en: Central is shut, zh: 中環封閉}]}'
    outcome = cli("domain", "check", make_domain(rule, TERMS))
    assert outcome.status == 0 and 'comes out as "中環關閉", not "中環封閉"' in outcome.out
