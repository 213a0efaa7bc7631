import io
import tracemalloc
from itertools import chain, repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicons.errors import InputError, UsageError
from lexicons.languages import find_language
from mt.files.encoding import check_encoding, decode, stream_lines
from mt.files.paragraphs import split_lines

TRADITIONAL = ["明天多雲，有幾陣雨。", "上午天晴乾燥", "ferry\t渡輪\r\npier\t碼頭\r\n"]
SIMPLIFIED = ["明天多云，有几阵雨。", "ferry\t渡轮\npier\t码头\n"]
WESTERN = ["It’s fine.", "Up to 25°C", "“Hello”", "The café is open.\r", "£5 – £9"]
SAVED = [
    *((text, codec) for text in TRADITIONAL for codec in ("cp950", "gb18030", "utf-16-le", "utf-16-be", "utf-32")),
    *((text, codec) for text in SIMPLIFIED for codec in ("gb18030", "utf-8-sig", "utf-16")),
    *((text, codec) for text in WESTERN for codec in ("cp1252", "utf-8", "utf-16-le", "utf-16-be")),
    ("It’s the council’s “final” offer, and the ferry will not run on Sunday.", "gbk"),
    *((text, "utf-8") for text in ("да", "5 µΩ", "θɪ", "ΔΩ", "גשם")),
    ("Fermé jusqu’à lundi, à cause des fortes marées.", "cp1252"),
    *(("Завтра будет дождь и сильный ветер.", codec) for codec in ("cp1251", "koi8-r")),
    *(("明日は雨が降るでしょう。", codec) for codec in ("cp932", "euc_jp")),
    ("내일은 비가 오겠습니다.", "cp949"),
    ("من المتوقع هطول أمطار غزيرة غدا.", "cp1256"),
    ("מחר צפוי גשם כבד בצפון הארץ.", "cp1255"),
    ("佢哋今日喺深水埗等我。", "big5hkscs"),
    ("船票是€5，約翰‧史密斯說的。", "cp950"),
]


class Pipe:
    def __init__(self, chunks):
        self.chunks = iter(chunks)

    def read1(self, size):
        return next(self.chunks, b"")

    def read(self, size=-1):
        raise AssertionError("this would wait for more than has arrived")


@pytest.mark.parametrize(("text", "codec"), SAVED)
def test_a_short_file_reads_as_the_clean_one(text, codec):
    assert decode(text.encode(codec)) == text
    assert "".join(stream_lines(io.BytesIO(text.encode(codec)))) == text


@pytest.mark.parametrize(("text", "codec", "tag"), [("ללא", "cp1255", "he"), ("Śnieg i wiatr", "cp1250", "pl")])
def test_a_known_language_settles_a_doubt(text, codec, tag):
    assert decode(text.encode(codec), languages=[find_language(tag)]) == text


def test_the_order_of_trust():
    assert decode("雨".encode("utf-16"), "big5") == "雨"
    assert decode("é".encode(), "latin-1") == "Ã©"
    assert decode("雨".encode(), declared="big5") == "雨"
    assert decode("埗".encode("big5hkscs"), declared="big5") == "埗"
    assert decode("雲".encode("gbk"), declared="gb2312") == "雲"
    assert decode("症状".encode("gbk"), declared="gbk") == "症状"
    assert decode(b"\x93", declared="iso-8859-1") == "“"
    assert decode("明天有雨。".encode("big5"), declared="utf-8") == "明天有雨。"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("\n路祭".encode("big5"), "line 2: the text could be big5 or gb18030"),
        *((f"<p>{word}</p>".encode("gbk"), "line 1: the text could be gb18030 or big5") for word in ("绑匪", "拜伦")),
        *((f"<p>\n{word}".encode("gbk"), "line 2: the text could be utf-8 or gb18030") for word in ("症状", "訂票")),
        ("明天有雨。\n天晴".encode() + b"\xff", "line 2: a byte is not UTF-8"),
        ("It’s fine.\nIt".encode() + b"\x92s wet.", "line 2: a byte is not UTF-8"),
        ("Завтра будет дождь.\nСнег".encode() + b"\xff", "line 2: a byte is not UTF-8"),
        ("ללא".encode("cp1255"), "line 1"),
    ],
)
def test_doubt_is_an_error(data, message):
    for read in (decode, lambda data: list(stream_lines(io.BytesIO(data)))):
        with pytest.raises(InputError, match=f"{message}.*--encoding"):
            read(data)


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", bytes(range(256)), bytes(8), b"\0\1\2", b"a\0b"])
def test_binary_data_is_refused(data):
    with pytest.raises(InputError, match="this is a binary file"):
        decode(data)


@pytest.mark.parametrize("name", ["klingon", "base64", ""])
def test_an_unknown_name_lists_the_usual_ones(name):
    with pytest.raises(UsageError, match="gb18030"):
        check_encoding(name)


@pytest.mark.parametrize("line", ["a\n", "雨\n"])
def test_a_line_flows_before_the_next_arrives(line):
    pipe = Pipe([line.encode(), b"later"])
    assert next(stream_lines(pipe)) == line
    assert list(pipe.chunks) == [b"later"]


def test_memory_stays_flat_until_a_late_chinese_line():
    chunks = chain(repeat((b"x" * 999 + b"\n") * 60, 100), ["明天有雨。".encode("big5")])
    tracemalloc.start()
    chinese = [line for line in stream_lines(Pipe(chunks)) if not line.isascii()]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert chinese == ["明天有雨。"]
    assert peak < 2_000_000


@pytest.mark.parametrize("piece", ["x", "雨"])
def test_an_endless_line_is_refused(piece):
    with pytest.raises(InputError, match="over the limit"):
        list(stream_lines(Pipe(repeat(piece.encode() * 60_000))))


@given(
    st.text("ab 雨😀\r\n\x0c\x85\u2028"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    st.integers(1, 9),
)
def test_lines_are_the_same_however_the_bytes_arrive(text, codec, size):
    data = text.encode(codec)
    pipe = Pipe(data[start : start + size] for start in range(0, len(data), size))
    assert list(stream_lines(pipe)) == list(split_lines(text))


@given(st.binary())
def test_any_bytes_give_text_or_an_input_error(data):
    try:
        decode(data).encode()
    except InputError as error:
        assert "binary" in str(error) or "--encoding" in str(error)
