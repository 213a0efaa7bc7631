"""Outside its grammar, a domain still lends its terms and its n-gram model."""

import re

import pytest

import mt
from lexicons.language_models.ngrams import NgramModel
from lexicons.languages import find_language
from transfer.terms.steering import Steering

RULES = 'sentence:\n  - {en: "{vessel} {act} on {weekday}", zh: "{vessel}星期{weekday}{act}"}'
TERMS = """
class | en | en:past | zh
vessel | launches |  | 小輪
vessel | tenders |  | 接駁艇
act | call|~leave | called | 停靠
weekday | Monday |  | 一
"""


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("My uncle painted the old launch.", "小輪"),
        ("Nobody wanted those tenders.", "接駁艇"),
        ("The old ship was calling when we arrived.", "停靠"),
        ("My uncle will leave the city.", "離開"),
        ("She answered the call.", "電話"),
        ("My uncle came on Monday.", "(星期|週|周)一"),
    ],
)
def test_a_term_is_used_in_any_inflection_but_only_where_it_fits(make_domain, text, wanted):
    translator = mt.Translator(source="en", target="zh-Hant", domain=make_domain(RULES, TERMS))
    (segment,) = translator.translate(text).segments
    assert segment.route == "transfer"
    assert re.search(wanted, segment.translation)


def test_a_shower_is_no_bath_in_the_weather_domain(weather):
    assert "驟雨" in weather().translate("Nobody in our village enjoyed the shower").translation


def test_the_ngram_model_says_which_words_are_familiar():
    steering = Steering([], NgramModel.train([list("码头关闭")], order=3), find_language("zh-Hant"))
    assert [steering.is_familiar(word) for word in ("码头", "关头", "头")] == [True, False, False]
