"""A run says where to look, and loses no edit that was made in its output."""

import pytest

from sublanguages.authoring.creation import create_domain

KNOWN, UNKNOWN = "The ferry to Central will leave.", "The ferry to Zorbia will leave."


@pytest.fixture
def translate(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    create_domain(tmp_path / "ferries")
    (tmp_path / "in").mkdir()
    return lambda: cli("translate", "in", "-o", "out", "--to", "zh-Hant", "--domain", "ferries")


def test_the_summary_names_the_first_places_to_review(translate, tmp_path):
    (tmp_path / "in" / "a.html").write_text(f"<p>{KNOWN}</p>\n\n<p>The <b>ferry</b> to\nZorbia will leave.</p>")
    (tmp_path / "in" / "b.txt").write_text(f"{KNOWN}\n" + f"{UNKNOWN}\n" * 6)
    lines = translate().err.splitlines()
    assert lines[:2] == [f"to review: in/a.html:3: {UNKNOWN}", f"to review: in/b.txt:2: {UNKNOWN}"]
    assert lines[5] == "to review: 2 more; --review SHEET lists them all"


def test_an_edited_output_is_kept_and_an_untouched_one_is_not(translate, tmp_path):
    (tmp_path / "in" / "a.txt").write_text(KNOWN)
    translate()
    (tmp_path / "in" / "a.txt").write_text(UNKNOWN)
    assert "kept" not in translate().err
    for number in (1, 2):
        (tmp_path / "out" / "a.txt").write_text(f"edit {number}")
        assert f"kept as out/a.kept-{number}.txt" in translate().err.replace("\\", "/")
    assert [path.read_text() for path in sorted((tmp_path / "out").glob("*.kept-*"))] == ["edit 1", "edit 2"]
    assert "kept" not in translate().err
