import errno
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import docx
import pytest

from mt.pipeline.pipeline import Pipeline

WEATHER = ("translate", "--to", "zh-Hant", "--domain", "weather")
FILES = {
    "a.txt": ("East force 4.\r\n\r\nFine.", "東風4級。\r\n\r\n天晴。"),
    "b/page.html": ("<p>A few <b>showers</b>\nlater.</p>", "<p>稍後有幾陣<b>驟雨</b>。</p>"),
    "b/notes.md": ("# Outlook\n\n- [Showers](a.txt) later.\n", "# 展望\n\n- 稍後[有驟雨](a.txt)。\n"),
    "b/c/film.srt": tuple(f"1\n00:00:01,000 --> 00:00:02,000\n{text}\n" for text in ("East\nforce 4.", "東風4級。")),
    "days.csv": ("day,text\nFine,Fine.\n", "day,text\nFine,天晴。\n"),
    "days.json": ('{"day": "Fine", "text": "Fine."}', '{"day": "Fine", "text": "天晴。"}'),
    "logo.png": ("\0PNG", "\0PNG"),
    "empty.txt": ("", ""),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    for name, (text, _) in FILES.items():
        Path("docs", name).parent.mkdir(parents=True, exist_ok=True)
        Path("docs", name).write_bytes(text.encode())


def contents(root):
    return {
        path.relative_to(root).as_posix(): path.read_bytes().decode()
        for path in Path(root).rglob("*")
        if path.is_file()
    }


def forecasts(count):
    return "".join(f"Temperatures will range between {n} and {n + 5} degrees.\n" for n in range(count))


LONG = forecasts(20_000).replace("\n", " " * 400 + "\n")
"""Far more than is ever translated. The spaces fill a batch with few sentences, so that each ends soon."""


def start(*arguments, **streams):
    return subprocess.Popen([sys.executable, "-m", "mt", *WEATHER, *arguments], stderr=subprocess.PIPE, **streams)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_folder_is_mirrored(cli, jobs):
    status, out, err = cli(*WEATHER, "docs", "-o", "out", "--fields", "text", "--jobs", jobs)
    assert contents("out") == {name: translation for name, (_, translation) in FILES.items()}
    assert (status, out) == (0, "")
    assert err == "files: 7 translated, 1 copied as they were\nsegments: 8 domain; 0 to review\n"
    assert not list(Path("cache").rglob("run-*"))


def test_jobs_give_the_same_bytes_for_a_long_file(cli):
    Path("long.txt").write_text(forecasts(1000))
    one, two = (cli(*WEATHER, "long.txt", "--json", "--jobs", jobs).out for jobs in (1, 2))
    assert one == two
    assert json.loads(one.splitlines()[-1])["translation"] == "氣溫介乎999至1004度。"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "big5hkscs", "gb18030"])
def test_any_encoding_gives_the_same_result(cli, encoding):
    saved = "大致多雲，有幾陣驟雨。\r\n".encode(encoding)
    assert (
        cli("translate", "--to", "en", "--domain", "weather", stdin=saved).out
        == "Mainly cloudy with a few showers.\r\n"
    )


def test_a_word_file(cli):
    document = docx.Document()
    paragraph = document.add_paragraph("A few showers ")
    paragraph.add_run("later").bold = True
    document.sections[0].footer.paragraphs[0].text = "Outlook"
    document.save("in.docx")
    assert cli(*WEATHER, "in.docx", "-o", "out.docx").status == 0
    result = docx.Document("out.docx")
    assert [(run.text, run.bold) for run in result.paragraphs[0].runs] == [("稍後", True), ("有幾陣驟雨", None)]
    assert result.sections[0].footer.paragraphs[0].text == "展望"


@pytest.mark.parametrize("jobs", [1, 2])
def test_bad_files_are_named_and_the_rest_go_on(cli, jobs):
    Path("docs/0.docx").write_text("not a zip")
    Path("docs/1.txt").write_bytes(forecasts(2000).encode() + b"\0\1\2\3" * 50)
    status, _, err = cli(*WEATHER, "docs", "-o", "out", "--jobs", jobs)
    assert status == 1
    assert [line.split(": ")[1] for line in err.splitlines() if line.startswith("mt: ")] == [
        f"docs/{name}" for name in ("0.docx", "1.txt", "days.csv", "days.json")
    ]
    assert set(contents("out")) == set(FILES) - {"days.csv", "days.json"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["docs", "-o", "docs"], "would overwrite the input"),
        (["docs/a.txt", "-o", "docs/b/../a.txt"], "would overwrite the input"),
        (["docs/a.txt", "-o", "link.txt"], "would overwrite the input"),
        (["docs/a.txt", "docs/b/../a.txt", "-o", "out"], "would both be saved as"),
        (["docs"], "name a folder for the translations with -o"),
        (["docs", "-o", "docs/a.txt"], "a folder is needed"),
    ],
)
def test_input_is_never_overwritten(cli, arguments, message):
    Path("link.txt").symlink_to("docs/a.txt")
    before = contents("docs")
    status, _, err = cli(*WEATHER, *arguments)
    assert (status, message in err, contents("docs")) == (2, True, before)


def test_an_output_folder_inside_the_input_is_not_read_back(cli):
    for _ in range(2):
        assert cli(*WEATHER, "docs", "-o", "docs/zh", "--fields", "text").status == 0
    assert set(contents("docs/zh")) == set(FILES)


@pytest.mark.parametrize(("edit", "reused"), [("", True), ("Fine\t晴\n", False)])
def test_an_interrupted_run_goes_on_where_it_stopped(cli, monkeypatch, edit, reused):
    Path("long.txt").write_text(forecasts(1000))
    Path("terms.tsv").write_text("fog\t大霧\n", encoding="utf-8")
    command = (*WEATHER, "long.txt", "-o", "out/long.txt", "--glossary", "terms.tsv")
    calls, translate = [], Pipeline.translate

    def counted(self, texts):
        for text in texts:
            calls.append(text)
            if len(calls) == 900:
                raise KeyboardInterrupt
        return translate(self, texts)

    monkeypatch.setattr(Pipeline, "translate", counted)
    assert cli(*command).status == 130
    assert contents("out") == {}
    Path("terms.tsv").write_text("fog\t大霧\n" + edit, encoding="utf-8")
    assert cli(*command)[::2] == (0, "segments: 1000 domain; 0 to review\n")
    assert (len(calls) - 900 < 600) == reused
    assert contents("out") == {"long.txt": "".join(f"氣溫介乎{n}至{n + 5}度。\n" for n in range(1000))}


def test_a_full_disk_leaves_the_old_file(cli, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    Path("old.txt").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    status, _, err = cli(*WEATHER, "docs/a.txt", "-o", "old.txt")
    assert (status, Path("old.txt").read_text(), list(Path().glob(".*"))) == (1, "old", [])
    assert "cannot write old.txt: No space left on device" in err


def test_ctrl_c_stops_the_workers_quietly():
    Path("long.txt").write_text(LONG)
    with start("long.txt", "-o", "out/long.txt", "--jobs", "2", start_new_session=True) as process:
        while process.poll() is None and not any(path.stat().st_size for path in Path().glob("out/*")):
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read().strip(), process.wait(), contents("out")) == (b"", 130, {})


def test_a_closed_pipe_is_quiet():
    Path("long.txt").write_text(LONG)
    with start("long.txt", stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().decode().strip() == "氣溫介乎0至5度。"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_piped_lines_are_answered_as_they_come():
    with start("--from", "en", stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write(b"Fine.\n")
        assert process.stdout.readline().decode() == "天晴。\n"
