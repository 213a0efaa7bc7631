import pytest
from chromium import watched_page
from playwright.sync_api import expect


@pytest.fixture
def page(browser, server):
    with watched_page(browser, server.url) as page:
        expect(page.locator("#domain")).to_have_value("weather")
        yield page


def test_translating_reviewing_and_copying(page):
    page.fill("#text", "East force 4.\n\nMind the step. The keeper sold his boat.")
    expect(page.locator("#status")).to_have_text("1 of 3 sentences to review")
    segments, explanation = page.locator(".segment"), page.locator("#explanation")
    assert [each.get_attribute("data-route") for each in segments.all()] == ["domain", "memory", "transfer"]
    assert [each.get_attribute("data-label") for each in segments.all()] == [None, None, "transfer"]

    segments.first.click()
    expect(explanation).to_contain_text("weather/rules/")
    page.keyboard.press("ArrowRight")
    expect(explanation).to_contain_text("this translation was approved")
    page.click("#next")
    expect(explanation).to_contain_text("The keeper sold his boat.")
    page.click("#copy")
    expect(page.locator("#copy")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").startswith("東風4級。\n\n小心梯級。")

    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_markup_stays_text_and_choices_follow_each_other(page):
    markup = '<img src="x" onerror="document.title=1"> & <i>rain</i>'
    page.fill("#text", markup)
    page.locator(".segment").first.click()
    expect(page.locator("#translation")).to_contain_text("</i>")
    expect(page.locator("#explanation h2")).to_contain_text('<img src="x" onerror="document.title=1">')
    assert page.locator("main img, main i").count() == 0

    page.fill("#text", "East force 4.")
    expect(page.locator("#translation")).to_have_text("東風4級。")
    page.click("#swap")
    expect(page.locator("#translation")).to_have_text("East force 4.")
    page.select_option("#source", "auto")
    page.fill("#text", "Fine.")
    expect(page.locator("#error")).to_contain_text("already in English")

    page.fill("#text", "")
    page.select_option("#target", "de")
    expect(page.locator("#domain")).to_have_value("")
    page.select_option("#target", "yue")
    page.reload()
    expect(page.locator("#target")).to_have_value("yue")
    expect(page.locator("#domain")).to_have_value("weather")
