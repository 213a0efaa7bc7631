import re
from functools import cache

import pytest

import mt


@cache
def legal():
    return mt.Translator(source="zh-Hant", target="en", domain="legal")


@pytest.mark.parametrize(
    ("order", "english"),
    [
        ("第二審訴訟費用由上訴人負擔。", "The second-instance litigation costs shall be borne by the appellant."),
        (
            "被告應給付原告新臺幣8,500元，及自民國一百零九年十一月二日起至清償日止，按年息5%計算之利息。",
            "The defendant shall pay the plaintiff 8,500 New Taiwan dollars, with interest at 5% a year from "
            "November 2, 2020 until the date of payment.",
        ),
    ],
)
def test_set_orders_need_no_review(order, english):
    result = legal().translate(order)
    assert (result.translation, result.needs_review) == (english, False)


@pytest.mark.parametrize(
    ("sentence", "pattern"),
    [
        ("兩造於民國98年6月1日簽訂租賃契約。", "Both parties sign.* lease on June 1, 2009"),
        ("承租人積欠租金新臺幣五十萬元。", r"lessee owe[sd] .*NT\$500,000"),
        ("這些證人否認上開主張。", "witnesses den(y|ied) .*contention"),
        ("原告解除系爭契約。", "plaintiff rescind(s|ed) "),
        ("被上訴人違反第12條第3項。", "appellee violate[sd] .*Article 12, paragraph 3"),
    ],
)
def test_other_sentences_take_the_transfer_route_with_the_domains_words_inflected(sentence, pattern):
    (segment,) = legal().translate(sentence).segments
    assert re.search(pattern, segment.translation)
    assert (segment.route, segment.warnings) == ("transfer", ())


def test_a_lexicon_alone_is_a_domain_in_both_directions(make_domain):
    folder = make_domain("", lexicon_tsv="zh | tag | en\n小輪 | Noun | launch")
    assert "launch" in mt.translate("我看見了小輪。", target="en", domain=folder)
    assert "小轮" in mt.translate("I saw the launch.", target="zh-Hans", domain=folder)
    assert "小轮" not in mt.translate("They will launch a rocket.", target="zh-Hans", domain=folder)


def test_the_users_glossary_wins_over_the_lexicon(tmp_path):
    (glossary := tmp_path / "terms.tsv").write_text("原告\tclaimant\n", encoding="utf-8")
    assert "claimant" in mt.translate("原告沒有到場。", target="en", domain="legal", glossary=glossary).lower()


@pytest.mark.parametrize(("row", "message"), [("小輪 | NUON | launch", "NOUN"), ("小輪 | NOUN", "both en and zh")])
def test_a_mistake_in_a_lexicon_is_located(make_domain, row, message):
    with pytest.raises(mt.DataError, match=f"lexicon.tsv:2.*{message}"):
        mt.Translator(target="en", domain=make_domain("", lexicon_tsv=f"zh | tag | en\n{row}"))
