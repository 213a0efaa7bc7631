import re

import pysubs2
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from stand_ins import fake, opened, round_trip, written

from lexicons.errors import InputError
from mt.formats.inline import plain
from mt.formats.subtitles import SubRip, SubStation, WebVtt


def run(data, translate, to="zh-Hant", kind=SubRip):
    return round_trip(kind, data, translate, to)


TIME = "00:00:01,000 --> 00:00:02,000"
SRT = f"""7
{TIME} X1:4
{{\\an8}}<i>The ferry leaves
at noon.</i>

8
{TIME}
- Is it <b>very</b> <font color="red">late</font>?
- No.

9
{TIME}
♪ 123 ♪
"""
VTT = """WEBVTT Harbour
Kind: captions

STYLE
::cue { color: red }

opening scene
00:01.000 --> 00:02.000 line:0
<v Ann Lee>Fish &amp; <c.loud>hot</c>
chips

NOTE check
this one

00:03.000 --> 00:04.000
One <00:03.200>two <00:03.600>three
"""


def test_texts_are_whole_cues_or_turns():
    texts, out = run(SRT, lambda text: text)
    assert [plain(text) for text in texts] == ["The ferry leaves at noon.", "Is it very late?", "No."]
    assert out == SRT


def test_webvtt_keeps_all_but_the_text():
    texts, out = run(VTT, fake("甲<"), kind=WebVtt)
    assert [plain(text) for text in texts] == ["Fish & hot chips", "One two three"]
    assert out == VTT.replace("Fish &amp; <c.loud>hot</c>\nchips", "甲&lt;<c.loud>甲&lt;</c>甲&lt;").replace(
        "One <00:03.200>two <00:03.600>three", "甲&lt;<00:03.200>甲&lt;<00:03.600>甲&lt;"
    )


@pytest.mark.parametrize(
    ("words", "wrapped"),
    [
        ("很短，一行。", "很短，一行。"),
        ("渡輪將於中午開出，票價為１，２００元，請準時。", "渡輪將於中午開出，\r\n票價為１，２００元，請準時。"),
        ("長" * 30, "長" * 30),
    ],
)
def test_wrapping(words, wrapped):
    assert run(f"1\r\n{TIME}\r\nOne\r\ntwo", fake(words))[1] == f"1\r\n{TIME}\r\n{wrapped}"


ASS = r"""[Script Info]
Title: Harbour

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
Comment: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,Check this
Dialogue: 0,0:00:01.00,0:00:02.00,Default,Ann,0,0,0,,{\pos(1,2)}Yes, it is\N{\i1}very{\i0} late
Dialogue: 0,0:00:03.00,0:00:04.00,Default,,0,0,0,,- Why?\N- Fog.
Dialogue: 0,0:00:03.00,0:00:04.00,Default,,0,0,0,,{\p1}m 0 0 l 9 9{\p0}
"""


def test_substation():
    texts, out = run(ASS, fake("{甲"), kind=SubStation)
    assert [plain(text) for text in texts] == ["Yes, it is very late", "Why?", "Fog."]
    assert out == ASS.replace(r"Yes, it is\N{\i1}very{\i0} late", r"(甲{\i1}(甲{\i0}(甲").replace(
        r"Why?\N- Fog.", r"(甲\N- (甲"
    )
    with pytest.raises(InputError, match="line 10: a Dialogue line needs 10 fields"):
        run(ASS + "Dialogue: 0,Fog", fake(""), kind=SubStation)


def test_a_translation_that_would_add_markup_is_not_written():
    document = opened(SubRip, f"1\n{TIME}\nFog", "zh-Hant")
    assert written(document, fake("<i>霧"))[1] == f"1\n{TIME}\nFog"
    assert document.skipped == ["line 3: the translation does not have the source's markup"]


def test_sloppy_file():
    sloppy = f"\n\n0:00:01.0-->0:00:02.5\nX\n2\n{TIME}\n\nX\n\n\n\n{TIME}\nX"
    assert run(sloppy, fake("好"))[1] == sloppy.replace("X", "好")


@pytest.mark.parametrize("kind", [SubRip, WebVtt])
def test_other_files_are_refused(kind):
    with pytest.raises(InputError, match=r"not a \w+ subtitle file"):
        run("Dear Ann,\nhello.\n", fake(""), kind=kind)


@seed(1)
@settings(max_examples=150, deadline=None, database=None)
@given(st.lists(st.sampled_from([*"好，。 \n\r\0\u2028&>-7", "-->", "\n\n", "很長的一句說話"])).map("".join))
def test_structure_is_unchanged(words):
    for source, kind, name in [(SRT, SubRip, "srt"), (VTT, WebVtt, "vtt")]:
        out = run(source, fake(words), kind=kind)[1]
        for pattern in [r".*-->.*", r"\n\s*\n", r"<[^>]*>|\{.*?\}"]:
            assert sorted(re.findall(pattern, out)) == sorted(re.findall(pattern, source))
        old, new = ([(cue.start, cue.end) for cue in pysubs2.SSAFile.from_string(text, name)] for text in (source, out))
        assert old == new
