"""`mt review SHEET`, in a browser and over HTTP."""

import re
import signal
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx
import pytest
from chromium import watched_page
from office import LAMMA, SETTLED_RIGHT, TAI_O, TAI_O_RIGHT, TRANSLATE, output
from playwright.sync_api import expect

from mt.review.sheets import read_sheet

UNTRUSTED = """sentence:
  - en: "{service} is full"
    zh: "{service}已滿座"
    trusted: no
    examples: [{en: the ferry to Central is full, zh: 往中環的渡輪已滿座}]
"""


@contextmanager
def running(sheet):
    command = [sys.executable, "-m", "mt", "review", sheet, "--no-browser"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            first = process.stderr.readline()
            url = re.search(r"http://127\.0\.0\.1:\d+/\?token=\S+", first)
            assert url, first
            yield url[0], process
        finally:
            process.kill()


@pytest.fixture
def start(cli):
    def started(sheet):
        cli(*TRANSLATE, "--review", sheet)
        return stack.enter_context(running(sheet))

    with ExitStack() as stack:
        yield started


def answers(sheet):
    return {entry.source: (entry.correction, entry.approval) for entry in read_sheet(Path(sheet))}


def test_the_whole_loop_by_keyboard_with_undo_a_second_tab_and_a_dropped_file(browser, start):
    Path("ferries/rules").mkdir()
    Path("ferries/rules/learned.yaml").write_text(UNTRUSTED, encoding="utf-8")
    url, process = start("review.xlsx")
    with watched_page(browser, url) as page, watched_page(browser, url) as other:
        rows = page.locator("#grid > li")
        expect(rows.first.locator("mark")).to_have_text(["Tai O", "Tai O"])
        other.fill("#text", TAI_O_RIGHT.replace("大澳", "太澳"))
        page.click("#explain")
        expect(page.locator("#explanation")).to_contain_text("rules.yaml")
        page.keyboard.press("Escape")

        page.fill("#text", TAI_O_RIGHT.replace("10", "15"))
        expect(page.locator("#doubts")).to_contain_text("10")
        page.fill("#text", "往")
        input_method = page.context.new_cdp_session(page)
        input_method.send("Input.imeSetComposition", {"text": "daao", "selectionStart": 4, "selectionEnd": 4})
        page.keyboard.press("Control+Enter")
        input_method.send("Input.insertText", {"text": TAI_O_RIGHT[1:]})
        expect(page.locator("#text")).to_have_value(TAI_O_RIGHT)
        expect(rows.first).to_have_attribute("data-state", "open")
        page.keyboard.press("Control+Enter")
        expect(rows.first).to_contain_text("Learned Tai O = 大澳")
        expect(rows.nth(1)).to_contain_text(SETTLED_RIGHT)
        expect(rows.nth(2).locator("#text")).to_be_focused()

        other.press("#text", "Control+Enter")
        expect(other.locator("#conflict")).to_contain_text(TAI_O_RIGHT)
        expect(other.locator("#text")).to_have_value(re.compile("太澳"))

        page.click(".undo")
        expect(rows.nth(1)).to_have_attribute("data-state", "open")
        assert "大澳" not in Path("ferries/corrections.yaml").read_text(encoding="utf-8")
        rows.first.click()
        page.fill("#text", TAI_O_RIGHT)
        page.click("#save")
        expect(page.locator("#progress")).to_contain_text("2 of 3")

        page.click("[data-tab=rules]")
        expect(page.locator("#rule-list")).to_contain_text("往中環的渡輪已滿座")
        page.click("#rule-list button")
        expect(page.locator("#rule-list button")).to_have_text("Undo")

        page.click("[data-tab=files]")
        notice = b"The ferry to <img src=x> Po Toi will leave.\nThe ferry to Tai O is full.\n"
        page.set_input_files("#chooser", {"name": "c.txt", "mimeType": "text/plain", "buffer": notice})
        dropped = page.locator("#file-list li", has_text="c.txt")
        expect(dropped).to_contain_text("1 to review")
        with page.expect_download() as download:
            dropped.locator("a").click()
        assert download.value.path().read_text(encoding="utf-8").endswith("往大澳的渡輪已滿座。\n")

        page.click("[data-tab=rows]")
        page.select_option("#language", "zh-Hans")
        expect(rows.first).to_contain_text("请核对「Lamma」")
        assert rows.count() == 2 and page.locator("main img").count() == 0
        page.set_viewport_size({"width": 360, "height": 740})
        assert page.evaluate("document.documentElement.scrollWidth") == 360

        process.send_signal(signal.SIGTERM)
        assert process.wait(60) == 0
    assert answers("review.xlsx")[TAI_O] == (TAI_O_RIGHT, "yes") and len(answers("review.xlsx")) == 4
    assert "<b>大澳</b>" in output("b.html")


def test_only_its_own_page_is_answered_and_what_was_acknowledged_survives_a_kill(start, cli):
    url, process = start("review.tsv")
    base, token = url.split("/?token=")
    with httpx.Client(base_url=base, params={"token": token}, trust_env=False, timeout=60) as client:
        assert client.get("/", params={"token": ""}).status_code == 403
        assert client.get("/api/rows", params={"token": "other"}).status_code == 403
        assert client.post("/api/files/write", headers={"Origin": "https://other.example"}).status_code == 403
        assert client.post("/api/files", params={"name": "../a.txt"}, content=LAMMA).status_code == 400
        assert client.get("/api/file", params={"name": "../review.tsv"}).status_code == 404
        assert "has this review open" in cli("review", "review.tsv", "--apply").err

        first, _, third = (row["key"] for row in client.get("/api/rows").json()["rows"])
        for key, text in ((first, TAI_O_RIGHT), (third, "往南丫的渡輪將於3時開出{{1}}。")):
            assert client.post("/api/save", json={"key": key, "version": 0, "text": text}).status_code == 200
    process.kill()
    process.wait()
    out = cli("review", "review.tsv", "--apply").out
    assert "1 applied before, 1 queried" in out and TAI_O_RIGHT in output("a.txt")
    assert answers("review.tsv")[LAMMA] == ("往南丫的渡輪將於3時開出{{1}}。", "")
