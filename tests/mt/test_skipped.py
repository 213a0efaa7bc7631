"""Nothing is skipped in silence."""

from pathlib import Path

import pytest

from mt.formats.text import PlainText

WEATHER = ("translate", "--to", "zh-Hant", "--domain", "weather", "--strict")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    Path("docs").mkdir()
    Path("docs/a.txt").write_text("Fine.")


@pytest.mark.parametrize(
    ("name", "advice"),
    [("a.pdf", "export it as DOCX"), ("a.DOC", "save it as DOCX"), ("a.xls", "XLSX"), ("a.rst", "Markdown")],
)
def test_a_structured_ending_is_refused_by_name(cli, name, advice):
    Path(name).write_text("Fine.")
    status, out, err = cli(*WEATHER, name)
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert err.startswith(f"mt: {name}: {Path(name).suffix} is ")
    assert advice in err


@pytest.mark.parametrize(
    ("name", "content", "is_named"),
    [
        ("a.pdf", "%PDF\0", True),
        ("a.rtf", r"{\rtf1 Fine.}", True),
        ("README", "Fine.", True),
        ("map.svg", "<svg><text>Fine</text></svg>", True),
        ("icon.svg", "<svg><path/></svg>", False),
        ("site.css", "p { color: red }", False),
        ("a.bin", "\0\1text", False),
    ],
)
def test_a_copied_file_is_named_if_it_may_hold_text(cli, name, content, is_named):
    Path("docs", name).write_text(content)
    for options in ([], ["--json"]):
        status, _, err = cli(*WEATHER, "docs", "-o", "out", *options)
        assert status == (3 if is_named else 0)
        assert (f"mt: docs/{name}: left untranslated: " in err) == is_named
    assert sorted(path.name for path in Path("out").iterdir()) == sorted(["a.txt", "a.txt.jsonl", name])
    assert Path("out", name).read_text() == content


def test_what_a_document_skips_is_counted_and_named(cli, monkeypatch):
    monkeypatch.setattr(PlainText, "skipped", [f"chart {number}" for number in range(23)], raising=False)
    status, out, err = cli(*WEATHER, "docs/a.txt")
    assert (status, out) == (3, "天晴。")
    assert err.startswith("mt: docs/a.txt: left untranslated: chart 0\n")
    assert err.endswith("untranslated: 3 more\nsegments: 1 domain; 0 to review\nnamed above: 23 left untranslated\n")


@pytest.mark.parametrize(
    ("output", "status"), [("o.xlsx", 2), ("o.pdf", 2), ("o.po", 2), ("o.md", 0), ("o.zh", 0), ("o", 0)]
)
def test_the_output_cannot_promise_another_format(cli, output, status):
    assert cli(*WEATHER, "docs/a.txt", "-o", output).status == status
    assert Path(output).exists() == (status == 0)


def test_settings_in_a_folder_are_copied_and_named(cli):
    Path("docs/site.yml").write_text("theme: plain")
    status, _, err = cli(*WEATHER, "docs", "-o", "out")
    assert (status, Path("out/site.yml").read_text()) == (3, "theme: plain")
    assert "site.yml: left untranslated: say what to translate with --fields; keys that hold text: theme" in err
    assert cli(*WEATHER, "docs/site.yml").status == 1
