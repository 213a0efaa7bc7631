import pytest

from analysis.chinese.cantonese import to_mandarin
from lexicons.languages.folding import fold


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("佢哋琴日冇返工", "他们昨天没有上班"),
        ("呢個系統唔係我嘅", "这个系统不是我的"),
        ("你點解唔食飯", "你为什么不吃饭"),
    ],
)
def test_cantonese_becomes_standard(text: str, expected: str) -> None:
    standard, offsets = to_mandarin(text)
    assert fold(standard) == expected
    assert (len(offsets), offsets[0], offsets[-1]) == (len(standard) + 1, 0, len(text))
    assert offsets == sorted(offsets)


@pytest.mark.parametrize("text", ["", "重點解決飲食問題，而家庭關係呢？", "他返回了食堂。"])
def test_standard_chinese_is_unchanged(text: str) -> None:
    assert to_mandarin(text) == (text, list(range(len(text) + 1)))
