"""The Markdown of MkDocs, Docusaurus, Hugo and wikis, and MDX."""

import re
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stand_ins import fake, mirrored

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.formats.document import Options
from mt.formats.markdown.page import Markdown, Mdx
from mt.formats.rereading import faulty_units


def each_dry(text, to="晴"):
    """Any word that is not `Dry` shows up as a mark that should not have been handed over."""
    return tuple(
        re.sub("[A-Za-z]+", lambda word: to if word[0] == "Dry" else "誤", p) if isinstance(p, str) else p for p in text
    )


def translated(source, translate=each_dry, kind=Markdown, fields=()):
    document, out = kind(BytesIO(source.encode()), Options(find_language("zh-Hant"), fields=fields)), BytesIO()
    document.write(map(translate, document.texts()), out)
    return out.getvalue().decode(), document.skipped


BLOCKS = [
    '!!! note "Dry"\n    Dry\n\n    - Dry\n\n    ???+ tip inline end\n        Dry\n\n            code',
    '=== "Dry"\n\n    Dry\n\n    ```sh\n    code\n    ```\n\n===+ "Dry"\n    Dry',
    '1.  Dry\n\n    !!! note "Dry"\n        Dry',
    ":::tip\nDry\n:::",
    ":::tip[Dry]{.wide}\nDry\n:::",
    "::: warning Dry\nDry\n:::",
    ":::{note}\n:class: wide\nDry\n:::",
    "::: package.module\n    options:\n      heading: no",
    "/// details | Dry\n    open: true\n\nDry\n///",
    '{{< notice kind="info"\n    title="Dry" >}}\nDry\n{{< /notice >}}',
    "{{< highlight go >}}\ncode\n\ncode\n{{< /highlight >}}",
    "{% if draft %}\nDry\n{% endif %}",
    "Dry\n$$\nx = y\n\nz\n$$",
    "Dry\nDry\n:   Dry\n\n    Dry\n:   Dry",
    "[^a]: Dry\n\n    Dry",
    "a.  Dry\nb.  Dry",
    "a. Dry\nb. Dry\n\nv) Dry\nw) Dry\n\nXL. Dry\nXLI. Dry",
    "Dry\n(a) Dry\n(b) Dry\n    (i) Dry\n    (ii) Dry",
    "1.  Dry\n\n    a.  Dry\n\n        b.  Dry\n        1.  Dry\n        2.  Dry",
    "*[HKO]: Dry",
    '--8<-- "notes.md"',
    "Dry\n{ .wide }",
    "## Dry ## {: #dry }",
    "{: .note }\nDry",
    "(some-label)=\n# Dry",
    '## Dry { #dry data-toc-label="x" }',
    '<figure markdown="span">\n  ![Dry](a.png){ width="300" }\n  <figcaption>Dry</figcaption>\n</figure>',
    "> [!NOTE] Dry\n> Dry",
]
SPANS = [
    "Dry",
    "$a^2$",
    r"\(f(x) = y\)",
    ":material-sun:{ .lg }",
    "[[Other page]]",
    "[[other|Dry]]",
    "++ctrl+c++",
    "==Dry==",
    "^^Dry^^",
    "{++Dry++}",
    "**Dry**{.red}",
    "[Dry]{.red}",
    "[Dry](a.md){ .md-button }",
    '[Dry]({{< ref "a b.md" >}})',
    "[Dry][package.Name]",
    "[`package.Name`][]",
    "{{< param version >}}",
    "{{% em %}}Dry{{% /em %}}",
    "{ref}`some label`",
    "`code`",
]


@pytest.mark.parametrize("source", [*BLOCKS, *(f"Dry {span} Dry" for span in SPANS)])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_markers_are_kept_and_prose_is_translated(source, line_end):
    source = source.replace("\n", line_end)
    assert translated(source) == (source.replace("Dry", "晴"), [])


@settings(max_examples=40)
@given(st.lists(st.sampled_from(BLOCKS), max_size=4), st.lists(st.sampled_from(SPANS), max_size=4))
def test_markers_survive_any_order_of_words(blocks, spans):
    source = "\n\n".join([*blocks, " Dry ".join(["Dry", *spans, "Dry"])])
    written, skipped = translated(source, lambda text: each_dry(mirrored(text)))
    assert not skipped
    assert all(part.replace("Dry", "晴") in written for part in (*blocks, *spans))


def test_prices_are_not_mathematics():
    assert translated("$5 Dry $6 Dry")[0] == "$5 晴 $6 晴"


def test_spans_that_come_together_stay_two():
    def without_words(text):
        return ("晴", *(piece for piece in text if not isinstance(piece, str)))

    assert translated("Set `width` of `table`", without_words)[0] == "晴`width` `table`"
    assert translated("A ==b== c", fake("晴"))[0] == "晴 ==晴== 晴"


def test_a_mark_that_cannot_be_spelt_becomes_html():
    assert translated("Dry^Dry^")[0] == "晴<sup>晴</sup>"


def test_a_large_image_is_no_long_line():
    source = f"Dry ![Dry](data:image/png;base64,{'A' * 1_000_001})"
    assert translated(source)[0] == source.replace("Dry", "晴")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("---\ntitle: Dry # why\nslug: dry\n---\n", '---\ntitle: "晴" # why\nslug: dry\n---\n'),
        ("---\ntitle: >\n  Dry\nslug: dry\n---\n", '---\ntitle: "晴"\nslug: dry\n---\n'),
        ("+++\ntitle = 'Dry'\n+++\n", '+++\ntitle = "晴"\n+++\n'),
    ],
)
def test_front_matter_is_named_or_translated_on_request(source, expected):
    kept, (notice,) = translated(source)
    assert kept == source
    assert notice.startswith("line 2: 'title'")
    assert translated(source, fields=("title",)) == (expected, [])


MDX = """\
import Tabs from '@theme/Tabs';
export const A = ({children}) => {
  const a = 1;

  return a;
};

# Dry {/* #dry */}

<Tabs onChange={(tab) => tab > 1}>
  <TabItem
    value="rain"
    label="Dry">
      Dry

      - Dry {props.count + 1} <Version /> \\{ \\<
  </TabItem>
</Tabs>

{/* some

words */}

<Note title="Dry" style={{color: "red"}}>Dry</Note> Dry

<CodeBlock>
some code
</CodeBlock>
"""


def test_mdx():
    assert translated(MDX, kind=Mdx) == (MDX.replace("Dry", "晴"), [])


def test_a_page_that_imports_is_mdx_whatever_its_name():
    assert translated(f"{MDX}\n<!-- more -->")[0] == MDX.replace("Dry", "晴") + "\n<!-- more -->"


def test_a_link_that_will_lose_its_heading_is_named():
    page = b"# Heavy rain\n# Fog {#fog}\n[a](#heavy-rain) [b](#fog)"
    (doubt,) = Markdown(BytesIO(page), Options(find_language("zh-Hant"))).doubts
    assert "#heavy-rain" in doubt


def test_text_in_javascript_is_named():
    assert translated("<Tabs values={[{label: 'Apple'}]} />", kind=Mdx)[1] == ["line 1: 'Apple', in JavaScript"]


def test_unclosed_braces_are_refused():
    with pytest.raises(InputError, match="never closed"):
        translated("{ Dry\n\n" * 100, kind=Mdx)


def test_a_translation_that_would_break_the_page_is_left_out_and_named():
    def translate(text):
        return ("晴",) if text == ("Dry",) else ("晴", *text, *text)

    written, skipped = translated("Dry\n\nWet `code`\n\nDry", translate)
    assert written == "晴\n\nWet `code`\n\n晴"
    assert skipped == ["line 3: 'Wet', whose translation could not be written without changing the markup"]


@given(st.sets(st.integers(0, 199)))
def test_no_faulty_text_is_written_however_many_there_are(faulty):
    found = set(faulty_units(range(200), faulty.isdisjoint))
    assert found == faulty if len(faulty) <= 2 else found >= faulty


def test_a_wrapped_line_that_begins_with_a_letter_is_no_item():
    assert translated("See\np. 5 here", lambda text: ("見第5頁",)) == ("見第5頁", [])


def test_a_reference_with_attributes_stays_a_link():
    assert translated("[Dry]{.red}\n\n[Dry]: a.md")[0] == "[晴][Dry]{.red}\n\n[Dry]: a.md"


def test_the_rest_of_a_quoted_fence_that_a_blank_line_cuts_is_kept_and_named():
    page = "> ```\n> code\n\n> more code\n> ```\n\nDry\n"
    notice = "line 4: 'more code', in a quoted fence that a blank line cuts"
    assert translated(page) == (page.replace("Dry", "晴"), [notice])
