"""A domain that has nothing to do with weather, written as a user would write one."""

import pytest

import mt

RULES = """
sentence:
  - en: "{article} {vessel} to {pier} (will leave|~leaves) [in {number} minutes]"
    zh: "{article}往{pier}的{vessel}將[在{number}分鐘後]開出"
    where: [article.measure = vessel.measure, kind = departure]
  - en: "~it will then call at {pier}"
    zh: "再停{pier}"
    where: [kind = call, bound = yes]
  - en: "it will then call at {pier}"
    zh: "該船再停{pier}"
    where: kind = call
    weight: 0.01
"""
TERMS = """
class | en | zh | zh-Hans | features
article | a | 一艘 |  | measure=艘
article | a | 一班 |  | measure=班
vessel | ferry|~boat | 渡輪 | 轮渡 | measure=班
vessel | launch | 小輪 |  | measure=艘
pier | Central | 中環
pier | Mui Wo | 梅窩
"""


@pytest.fixture
def ferries(make_domain):
    folder = make_domain(
        RULES,
        TERMS,
        "open: [pier]",
        joins_yaml='- {first: departure, second: call, zh: "，"}',
        cantonese_tsv="zh | yue\n的 | 嘅\n將 | 就嚟|~就快\n",
    )
    return lambda source, target, text: mt.Translator(source=source, target=target, domain=folder).translate(text)


@pytest.mark.parametrize(
    ("language", "english", "chinese"),
    [
        ("zh-Hant", "A ferry to Central will leave in 5 minutes.", "一班往中環的渡輪將在5分鐘後開出。"),
        ("zh-Hant", "A launch to Mui Wo will leave.", "一艘往梅窩的小輪將開出。"),
        ("zh-Hans", "A ferry to Mui Wo will leave.", "一班往梅窝的轮渡将开出。"),
        ("yue", "A ferry to Central will leave.", "一班往中環嘅渡輪就嚟開出。"),
    ],
)
def test_one_grammar_runs_both_ways(ferries, language, english, chinese):
    assert ferries("en", language, english).translation == chinese
    assert ferries(language, "en", chinese).translation == english
    assert not ferries("en", language, english).needs_review


def test_wordings_that_are_only_understood(ferries):
    assert ferries("en", "zh-Hant", "a boat to central leaves").translation == "一班往中環的渡輪將開出"
    assert ferries("yue", "en", "一班往中環的渡輪就快開出").translation == "A ferry to Central will leave"


def test_the_wrong_classifier_is_not_the_domains_language(ferries):
    assert ferries("zh-Hant", "en", "一艘往中環的渡輪將開出。").needs_review


def test_a_dropped_subject_needs_a_sentence_to_lean_on(ferries):
    joined = ferries("en", "zh-Hant", "A ferry to Central will leave. It will then call at Mui Wo.")
    assert [segment.translation for segment in joined.segments] == ["一班往中環的渡輪將開出，", "再停梅窩。"]
    assert ferries("en", "zh-Hant", "It will then call at Mui Wo.").translation == "該船再停梅窩。"


def test_an_unknown_name_fills_an_open_slot(ferries):
    (segment,) = ferries("en", "zh-Hant", "A ferry to Po Toi will leave.").segments
    assert (segment.translation, segment.route, segment.unknown) == (
        "一班往Po Toi的渡輪將開出。",
        "partial",
        ("Po Toi",),
    )


def test_training_learns_the_offices_wording(make_domain, cli, tmp_path):
    folder = make_domain('sentence: {en: "{pier} is closed", zh: "{pier}(關閉|暫停服務)"}', TERMS)
    assert mt.translate("Mui Wo is closed.", target="zh-Hant", domain=folder) == "梅窩關閉。"
    (tmp_path / "pairs.tsv").write_text("Central is closed.\t中環暫停服務。\n", encoding="utf-8")
    assert cli("train", "domain", folder, tmp_path / "pairs.tsv", "--from", "en", "--to", "zh-Hant").status == 0
    assert mt.translate("Mui Wo is closed.", target="zh-Hant", domain=folder) == "梅窩暫停服務。"
    assert "sentence\t{pier} is closed\t{pier} 暫停服務\t1\n" in (folder / "models/counts.en-zh.tsv").read_text("utf-8")


def test_a_rule_that_loses_a_fact_is_caught_by_the_checks(make_domain):
    folder = make_domain('sentence: {en: "no ferry for 10 km", zh: "有渡輪"}')
    (segment,) = mt.Translator(target="zh-Hant", domain=folder).translate("No ferry for 10 km.").segments
    assert segment.warnings == ("the measure 10 km is missing", "a negation is missing: No")
    assert segment.needs_review


GOOD = 'sentence:\n  - en: "{pier}"\n    zh: "{pier}"\n'


@pytest.mark.parametrize(
    ("rules", "terms", "message"),
    [
        (GOOD + '  - en: "to {peir}"\n    zh: "{peir}"', TERMS, "rules.yaml:4: .*class 'peir'; did you mean 'pier'"),
        (
            GOOD + '  - en: "to {pier}"\n    zh: "往"',
            TERMS,
            r"rules.yaml:4: en has a wording with just \{pier\} and zh",
        ),
        (GOOD + "  - en: {pier}\n    zh: x", TERMS, "rules.yaml:4: expected text; put it in double quotes"),
        (GOOD + '  - en: "a\n', TERMS, "rules.yaml:4: invalid YAML"),
        (GOOD + "    wieght: 2", TERMS, "rules.yaml:4: unknown key 'wieght'; did you mean 'weight'"),
        (GOOD + "    weight: 0", TERMS, "rules.yaml:4: a weight must be above 0"),
        (GOOD + "    where: ship.size = big", TERMS, "rules.yaml:4: 'ship' in .* is not part of this rule"),
        (GOOD + '    en: "again"', TERMS, "rules.yaml:4: 'en' is given twice"),
        (GOOD + 'pier: {en: "{sentence}", zh: "{sentence}"}', TERMS, r"rules.yaml:\d: .* nothing but itself"),
        (GOOD + "    zh-Hans: !!python/object/apply:os.getcwd []", TERMS, "rules.yaml:4: expected text"),
        (GOOD, TERMS + "pier | Tai O\n", "terms.tsv:8: there is nothing to translate into"),
        (GOOD, TERMS + "pier | Tai O | 大澳 |  | big\n", "terms.tsv:8: cannot read the features 'big'"),
        (GOOD, TERMS + "pier | a | b |  |  | c\n", "terms.tsv:8: 6 cells under 5 columns"),
        (GOOD, "class | en | zn\n", "terms.tsv:1: unknown column 'zn'"),
        ('pier: {en: "a", zh: "甲"}', "", "domain.yaml:1: no rule or term has the class 'sentence'"),
    ],
)
def test_a_mistake_is_reported_with_file_line_and_fix(make_domain, rules, terms, message):
    with pytest.raises(mt.DataError, match=message) as caught:
        mt.Translator(source="en", target="zh-Hant", domain=make_domain(rules, terms))
    assert "; " in str(caught.value)
    assert "\n" not in str(caught.value)


def test_terms_as_a_spreadsheet_saves_them(make_domain):
    folder = make_domain(GOOD)
    table = 'Class\tEN\tzh\tRemarks\r\n\t\t\t\r\npier\t"Mui Wo, east"\t梅窩東\tnew in May\r\n'
    (folder / "terms.tsv").write_bytes(table.encode("utf-16"))
    assert mt.translate("Mui Wo, east", target="zh-Hant", domain=folder) == "梅窩東"


def test_a_later_format_is_refused(make_domain):
    with pytest.raises(mt.DataError, match=r"domain\.yaml:1: format 2 is not known"):
        mt.Translator(target="en", domain=make_domain(GOOD, TERMS, domain_yaml="format: 2\nnew: thing"))
