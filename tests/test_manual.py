"""The manual's commands are run, its synopses are checked against the command line, and its links are followed."""

import os
import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
_MARK = "-- next command --"


def blocks(page, kind):
    return re.findall(f"```{kind}\n(.*?)```", PAGES[page].read_text(encoding="utf-8"), re.DOTALL)


def pages_with(kind):
    return [page for page in PAGES if blocks(page, kind)]


def run_script(script, folder):
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "MT_DOMAINS": str(folder / "installed"),
    }
    return subprocess.run(["bash", "-c", script], cwd=folder, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize("page", pages_with("console"))
def test_each_session_prints_what_the_page_shows(page, tmp_path):
    """A line of `...` stands for any lines. The summary on standard error need not be shown."""
    for name in ("examples", "docs/tutorial"):
        shutil.copytree(ROOT / name, tmp_path / name)
    with socket.create_server(("127.0.0.1", 0)) as free:
        session = re.sub(r"(?<=[ :])5000\b", str(free.getsockname()[1]), "".join(blocks(page, "console")))
    if "$ curl" in session and not shutil.which("curl"):
        pytest.skip("curl is not installed")
    steps = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE)
    script = "exec 2>&1\n" + "".join(f"{command}\necho '{_MARK}'\n" for command, _ in steps)
    outputs = run_script(script, tmp_path).stdout.replace(f"{tmp_path}/", "").split(f"{_MARK}\n")
    for (command, shown), output in zip(steps, outputs[:-1], strict=True):
        pattern = "".join("(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown.splitlines())
        printed = re.sub(r"(?m)^(?:segments|to review): .*\n", "", output.rstrip("\n") + "\n").lstrip("\n")
        assert re.fullmatch(pattern, printed), f"{command}\n{output}"


def test_the_tutorial_prints_what_it_says(tmp_path):
    shutil.copytree(ROOT / "docs" / "tutorial", tmp_path / "copy")
    run, shown = (
        run_script("set -e\n" + "".join(blocks("tutorial.md", "sh")), tmp_path / "copy"),
        blocks("tutorial.md", "text"),
    )
    assert run.returncode == 0, run.stderr
    assert shown and [text for text in shown if text not in run.stdout] == []


@pytest.mark.parametrize("page", pages_with("python"))
def test_the_python_runs(page, capsys):
    """A comment after `print` is what it prints."""
    for block in blocks(page, "python"):
        exec(block, {})
        assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", block)


def test_every_command_and_option_that_is_named_exists(cli):
    named = {}
    for page, path in PAGES.items():
        text = re.sub(r"\n {4,}", " ", path.read_text(encoding="utf-8"))
        for words, rest in re.findall(r"(?m)(?:^|`|[$|] )mt ((?:domain |train )?[a-z]+)([^`\n|#]*)", text):
            named.setdefault(words, set()).update((option, page) for option in re.findall(r" \[?(--?[a-z-]+)", rest))
    assert len(named) > 20
    for words, options in named.items():
        status, out, _ = cli(*words.split(), "--help")
        assert status == 0, words
        assert [each for each in options if not re.search(rf"(?<![\w-]){each[0]}\b", out)] == [], words


@pytest.mark.parametrize("page", PAGES)
def test_links_and_paths_lead_somewhere(page):
    text = PAGES[page].read_text(encoding="utf-8")
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = PAGES[page].parent / file if file else PAGES[page]
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], anchor
    packages = "mt|sublanguages|generation|transfer|analysis|lexicons|benchmarks"
    assert [
        path
        for path in re.findall(rf"[` ]((?:{packages})/[\w./*-]*)[` ]", text)
        if not any(ROOT.glob(path.rstrip("/")))
    ] == []
