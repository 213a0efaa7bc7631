import pytest

from analysis.trained.analyser import load_analyser

SENTENCES = {
    "en": [("The ferry left before the storm.", []), ("", []), ("We sell green tea.", [(8, 17)])],
    "zh": [("渡轮在风暴之前离开了。", []), ("", []), ("我们卖绿茶。", [(3, 5)])],
}


@pytest.mark.parametrize("family", SENTENCES)
def test_plain_sentences_are_analysed_alike_in_a_batch_and_by_the_narrow_search(family):
    analyser = load_analyser(family)
    singly = [analyser.analyse(*sentence) for sentence in SENTENCES[family]]
    assert analyser.analyse_all(SENTENCES[family]) == singly
    assert analyser.narrowed(family).analyse_all(SENTENCES[family]) == singly
