"""A sentence with two readings goes to review, in any domain, unless the grammar says which is meant."""

import pytest

import mt

RULES = """
sentence:
  - {en: "{vessels} are delayed", zh: "{vessels}延誤"}
  - {en: "{pier} is closed", zh: "{pier}關閉"}
  - {en: "the {berth} is closed", zh: "{berth}關閉"}
  - {en: "the {road} is closed", zh: "{road}關閉"}
vessels:
  - {en: "{vessel}", zh: "{vessel}"}
  - {en: "{vessels} and {vessels2}", zh: "{vessels}及{vessels2}"}
  - {en: "{vessels} to {pier}", zh: "往{pier}的{vessels}", where: routed = yes}
"""
TERMS = """
class | en | zh
vessel | ferries | 渡輪|小輪
vessel | launches | 汽艇
pier | Central | 中環
berth | bridge | 駕駛台
road | bridge | 大橋
berth | ramp | 斜道
road | ramp | 上落斜道
"""
BOTH_OR_ONE = "Ferries and launches to Central are delayed."


@pytest.fixture
def translate(make_domain):
    def translated(text, rules=RULES, manifest="", source="en", target="zh-Hant"):
        domain = make_domain(rules, TERMS, manifest)
        (segment,) = mt.Translator(source=source, target=target, domain=domain).translate(text).segments
        return segment

    return translated


def test_an_open_attachment_is_listed_with_the_other_translation(translate):
    segment = translate(BOTH_OR_ONE)
    assert (segment.route, segment.unknown) == ("partial", (BOTH_OR_ONE[:-1],))
    both = segment.translation + "".join(segment.warnings)
    assert "往中環的渡輪及汽艇" in both
    assert "渡輪及往中環的汽艇" in both


def test_a_feature_settles_it(translate):
    segment = translate(BOTH_OR_ONE, RULES.replace('{vessels2}"}', '{vessels2}", where: vessels2.routed = no}'))
    assert (segment.translation, segment.needs_review) == ("往中環的渡輪及汽艇延誤。", False)


def test_a_word_with_two_senses_needs_review(translate):
    assert translate("The bridge is closed.").needs_review


@pytest.mark.parametrize(("weight", "needs_review"), [(2, True), (5, False)])
def test_only_a_clear_lead_settles_it(translate, weight, needs_review):
    segment = translate("The bridge is closed.", RULES.replace('{road}關閉"', f'{{road}}關閉", weight: {weight}'))
    assert (segment.translation, segment.needs_review) == ("大橋關閉。", needs_review)


@pytest.mark.parametrize(
    "text",
    ["Ferries to Central are delayed.", "Ferries and launches and ferries are delayed.", "The ramp is closed."],
    ids=["alternatives of a term", "brackets that change nothing", "a fuller wording"],
)
def test_other_wordings_are_no_rivals(translate, text):
    assert not translate(text).needs_review


@pytest.mark.parametrize(("manifest", "needs_review"), [("", True), ("topics: [pier]", False)])
def test_how_far_a_topic_reaches_is_no_ambiguity(translate, manifest, needs_review):
    segment = translate("往中環的渡輪及汽艇延誤。", manifest=manifest, source="zh-Hant", target="en")
    assert segment.needs_review == needs_review


def test_a_quoted_sentence_is_judged_too(translate):
    assert translate(f'"{BOTH_OR_ONE}"').unknown == (BOTH_OR_ONE[:-1],)
