"""Headless Chromium, for the tests of pages."""

import os
import shutil
from contextlib import contextmanager
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect, sync_playwright

NAMES = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
expect.set_options(timeout=30_000)


@contextmanager
def launched():
    if not (path := next(filter(None, map(shutil.which, NAMES)), None)):
        pytest.skip("no Chromium found; put it on PATH or name it in $CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])


@contextmanager
def watched_page(browser, url):
    """It must load nothing from elsewhere, and neither throw nor break its own content security policy."""
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page, faults = context.new_page(), []
        page.on("request", lambda request: request.url.startswith(urljoin(url, "/")) or faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.goto(url)
        yield page
        assert not faults
