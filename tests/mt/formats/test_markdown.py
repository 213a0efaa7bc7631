import io
import re

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from stand_ins import mirrored

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.formats.document import Options
from mt.formats.markdown.page import Markdown


def load(source):
    return Markdown(io.BytesIO(source.encode()), Options(find_language("zh-Hant")))


def translate(source, word="晴", change=lambda text: text):
    document, out = load(source), io.BytesIO()
    texts = [
        tuple(re.sub(" ?[A-Za-z]+ ?", lambda m: word or m[0], p) if isinstance(p, str) else p for p in change(text))
        for text in document.texts()
    ]
    document.write(iter(texts), out)
    return out.getvalue().decode()


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("---\na: b\n---\n# Dry {#dry}\n\n    code\n", "---\na: b\n---\n# 晴 {#dry}\n\n    code\n"),
        ("+++\na = 1\n+++\nDry `x` <http://a.b>", "+++\na = 1\n+++\n晴`x` <http://a.b>"),
        ("> - [x] Dry\r\n>   dry  \r\n>   dry\r\n", "> - [x] 晴晴  \r\n>   晴\r\n"),
        ("[Dry] ![Dry][]\n\n[dry]: /a 'T'", "[晴][Dry] ![晴][Dry]\n\n[dry]: /a 'T'"),
        ("| Dry | `a\\|b` dry |\n|--|--|\n", "| 晴 | `a\\|b`晴 |\n|--|--|\n"),
        ("Dry[^a]\n\n[^a]: Dry\n[^b]: Dry", "晴[^a]\n\n[^a]: 晴\n[^b]: 晴"),
        ("Dry _dry_ dry", "晴*晴*晴"),
        ("**Dry。** dry", "**晴**。晴"),
        ("Dry **「dry」** dry", "晴<strong>「晴」</strong>晴"),
        ("Dry <kbd>Tab</kbd> <img alt='Dry'>", "晴<kbd>Tab</kbd> <img alt='晴'>"),
        ("> <p>Dry\n> dry</p>\n", "> <p>晴晴</p>\n"),
        ("<div translate=no>\n\nDry\n\n</div>\n\nDry", "<div translate=no>\n\nDry\n\n</div>\n\n晴"),
    ],
)
def test_only_text_changes(source, expected):
    assert translate(source) == expected
    assert translate(source, "") == source


def test_placeholders_are_not_escaped():
    kept = r"{user_name} %1$s C:\Users\me https://a.b/~c_d?e=1&f=2"
    assert translate("Dry", f"*晴* {kept}") == rf"\*晴\* {kept}"


def test_deep_nesting_is_refused():
    with pytest.raises(InputError, match="nested"):
        load(">" * 500 + " Dry")


def structure(source):
    html = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source)
    html = re.sub(r' alt="[^"]*"| /(?=>)|<wbr>', "", html).replace("del>", "s>")
    return sorted(re.findall(r"<[^>]*>", html))


SPANS = "dry|_dry_|**dry.**|~~dry~~|*a **b** c*|`x`|[dry](/a)|[ref]|![dry](/b)|<b>dry</b>|a <!-- c -->"
LINES = st.lists(st.sampled_from(SPANS.split("|")), min_size=1, max_size=4).map(" ".join)
SHAPES = ["{}\n{}", "# {}\n{}", "> {}  \n> {}", "- {}\\\n  {}", "{}\n===\n1. {}", "| {} | x |\n|-|-|\n| y | {} |"]
BLOCKS = st.builds(str.format, st.sampled_from(SHAPES), LINES, LINES)
HOSTILE = [*"晴。*_`[]<>!\\|#-=~(: \n", "1. ", "<i>", "&amp;", "[ref]", "](/c)", "```", "**", "~~"]


@seed(1)
@settings(deadline=None, database=None, max_examples=200)
@given(st.lists(BLOCKS, max_size=3), st.lists(st.sampled_from(HOSTILE), max_size=3).map("".join), st.booleans())
def test_structure_is_unchanged(blocks, noise, leading):
    source = "\n\n".join([*blocks, "[ref]: /r\n"])
    assert structure(translate(source, f"{noise}晴" if leading else f"晴{noise}", mirrored)) == structure(source)
