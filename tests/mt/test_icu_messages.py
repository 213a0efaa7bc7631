import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicons.languages import find_language
from mt.formats.inline import Tag
from mt.formats.messages.icu import Choice, Count, Quoted, parse
from mt.pipeline.choices import Branches
from mt.results import Translation


def translated(paragraph, change=str.upper, to="zh-Hant"):
    message = Branches(paragraph if isinstance(paragraph, tuple) else (paragraph,), find_language(to))
    texts = [tuple(change(piece) if isinstance(piece, str) else piece for piece in text) for text in message.texts]
    inline, result = message.joined([(text, Translation("", "")) for text in texts])
    return inline, [warning for segment in result.segments for warning in segment.warnings]


def test_each_branch_is_translated(weather):
    result = weather().translate("{n, plural, =0 {Fine.} other {{w, select, a {A few showers.} other {Very hot.}}}}")
    assert result.translation == "{n, plural, =0 {天晴。} other {{w, select, a {有幾陣驟雨。} other {酷熱。}}}}"
    assert not result.needs_review


@pytest.mark.parametrize(
    ("source", "result"),
    [
        (
            "Got {N, plural, one {# file} other {# files}} #1.",
            "{N, plural, one {GOT # FILE '#'1.} other {GOT # FILES '#'1.}}",
        ),
        (
            "{N, plural, other {# by}} {M, plural, other {#}}",
            "{N, plural, other {{M, plural, other {{N, number} BY #}}}}",
        ),
        ("{N, select, other {it''s '{'a'}' {X}''}}", "{N, select, other {IT'S '{'A'}' {X}''}}"),
        ("a {0,choice,0#no file|1<{0} files}", "{0,choice,0#A NO FILE|1<A {0} FILES}"),
    ],
)
def test_branches_become_whole_sentences(source, result):
    assert translated(source) == ((result,), [])


def test_tags_stay_in_their_branch():
    word = Tag("word", 0)
    inline, warnings = translated(("Sent {N, plural, other {", word, " days}} ago"))
    assert inline == ("SENT {N, plural, other {", word, " DAYS}} AGO")
    assert warnings == ["this ICU message was translated piece by piece"]


@pytest.mark.parametrize("source", ["{n, plural, one {a} other {b}", "{n, plural, one a}", "{n, select,}"])
def test_a_malformed_message_is_kept_and_needs_review(weather, source):
    result = weather().translate(source)
    assert (result.translation, result.needs_review) == (source, True)


def test_a_branch_that_loses_its_argument_is_kept():
    inline, warnings = translated("{n, plural, other {# files}}", lambda text: "檔案")
    assert (inline, len(warnings)) == (("{n, plural, other {# files}}",), 1)


def test_forms_that_the_target_lacks_are_named():
    assert translated("{N, plural, other {#個}}", to="en")[1] == ["English needs a branch for: one"]
    assert translated("{N, plural, =1 {一個} other {#個}}", to="en")[1] == []


def shown(parts, branch):
    """What a reader sees if every choice takes this branch."""
    texts = []
    for part in parts:
        if isinstance(part, Choice):
            texts.append(shown(part.branches[branch].parts, branch))
        elif isinstance(part, Count):
            texts.append(f"{{{part.name}, number}}")
        elif isinstance(part, Quoted):
            texts.append(part.source[1:-1])
        else:
            texts.append(getattr(part, "source", part))
    return "".join(texts)


def with_choice(inner):
    choice = st.builds(
        "{{{}, one {{{}}} other {{{}}}}}".format, st.sampled_from(["n, plural", "m, plural", "g, select"]), inner, inner
    )
    return st.tuples(inner, choice, inner).map("".join)


@given(with_choice(st.recursive(st.sampled_from(["", "a ", " # ", "it's", " '' ", "{x}"]), with_choice, max_leaves=5)))
def test_a_message_shows_the_same_after_it_is_taken_apart(source):
    (result,), _ = translated(source, change=str)
    assert [shown(parse(result), n) for n in (0, 1)] == [shown(parse(source), n) for n in (0, 1)]
