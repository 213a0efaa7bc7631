import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from stand_ins import fake, opened, round_trip, swapping, written

from lexicons.errors import InputError
from mt.formats.yaml import Yaml

DAYS = """# Prévisions 🌧
days:
  - text: {0}  # plain
    id: Fog
  - text: &a '{0}'
  - {{text: "{0}", n: 1}}
  - text: [{0}, true, 0x1F, !include Fog]
  - text: |-  # literal
      {0}

  - text: >
      {0}
  - text: *a
  - text: :Fog
---
text: !!str {0}
"""


def run(source, translate, *fields):
    return round_trip(Yaml, source, translate, "zh-HK", fields=fields)[1]


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_comments_and_styles_stay(newline):
    source = DAYS.replace("\n", newline)
    assert run(source.format("Fog"), fake("霧"), "text") == source.format("霧")


def test_a_locale_file_needs_no_fields():
    assert run("en:\n  pier:\n    name: Fog\n", fake("no")) == 'zh-HK:\n  pier:\n    name: "no"\n'


def test_what_stays_untranslated_is_named():
    document = opened(Yaml, "id: &a Fog\ntext: [*a, '%s of %d']", "zh-HK", fields=("text",))
    assert written(document, swapping("x"))[1].endswith("'%s of %d']")
    assert [each.split()[2] for each in document.skipped] == ["*a", "its"]


@pytest.mark.parametrize(
    ("source", "cause"), [("a: Fog", "keys that hold text: a$"), ("a:\n  - b\n c: d", "line 3"), ("[" * 999, "nest")]
)
def test_faults(source, cause):
    with pytest.raises(InputError, match=cause):
        run(source, fake(""))


@settings(max_examples=60)
@given(st.text(st.sampled_from("好a:# ,[{'\"\\\n\t-&*!|>\x85\u2028\x7f"), max_size=6))
def test_any_translation_reads_back(words):
    text = f"a{words}b"
    old, new = (list(yaml.parse(each)) for each in (DAYS.format("Fog"), run(DAYS.format("Fog"), fake(text), "text")))
    assert list(map(type, old)) == list(map(type, new))
    assert sum(getattr(event, "value", "").strip() == text for event in new) == 7
