import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.formats.inline import Tag, plain
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        ("<b>A few showers</b> <i>later</i>.", "<i>稍後</i><b>有幾陣驟雨</b>。"),
        ("<b>East force 4.</b> Fine.", "<b>東風4級。</b>天晴。"),
        ("Occasionally force <b>6</b> on <a>high ground</a>.", "<a>高地</a>間中<b>6</b>級。"),
        (
            "A cold front will <b>reach <i>Fujian</i></b> <u>today</u>.",
            "一道冷鋒會在<u>今日</u><b>抵達<i>福建</i></b>。",
        ),
        ("<b>Zorblat</b> drinks <i>water</i>.", "<b>佐布拉特</b>喝<i>水</i>。"),
    ],
)
def test_tags_come_back_around_the_right_words(weather, english, chinese):
    assert weather().translate(english).translation == chinese


def test_tags_in_english(weather):
    result = weather("zh-Hant", "en").translate("<b>一股偏東氣流</b>會在<i>明日</i>影響福建。")
    assert result.translation == "<b>An easterly airstream</b> will affect Fujian <i>tomorrow</i>."


def test_markup_that_loses_its_words_is_a_warning(weather):
    result = weather().translate("Showers in <a>the</a> <b>morning</b>.")
    assert result.segments[0].warnings == ("some markup has no words to go around",)


words = st.sampled_from([" Showers", " later", ". ", " East force 4", ", ", " the", " Zorb", " in Guam", "\n", " %s"])
trees = st.recursive(
    words | st.sampled_from([("word",), ("empty",), ("break",)]), lambda inner: st.lists(inner, max_size=4)
)


def flattened(tree, pieces):
    key = len(pieces)
    if isinstance(tree, list):
        pieces.append(Tag("open", key))
        for child in tree:
            flattened(child, pieces)
        pieces.append(Tag("close", key))
    else:
        pieces.append(tree if isinstance(tree, str) else Tag(tree[0], key))
    return pieces


def is_break(piece):
    return isinstance(piece, Tag) and piece.kind == "break"


def parents(inline):
    """Each tag with the element that it stands in. A word moves with the sentence, so it may leave its element."""
    found, stack = [], []
    for tag in (piece for piece in inline if isinstance(piece, Tag)):
        if tag.kind == "close":
            assert stack.pop() == tag.key
        found.append((tag, () if tag.kind == "word" else tuple(stack)))
        stack += [tag.key] if tag.kind == "open" else []
    return sorted(found)


@pytest.fixture(scope="module")
def pipeline():
    settings = Settings.read("en", "zh-Hant", "weather")
    return Pipelines(settings)[settings.source]


@given(st.lists(trees, max_size=5))
def test_structure_is_unchanged_and_markup_changes_no_word(pipeline, tree):
    source = tuple(flattened(tree, []))
    translation = pipeline.translate([source])[0].inline
    assert parents(translation) == parents(source)
    bare = tuple(piece for piece in source if isinstance(piece, str) or piece.kind in ("word", "break"))
    assert list(filter(is_break, translation)) == list(filter(is_break, source))
    assert plain(translation) == plain(pipeline.translate([bare])[0].inline)
