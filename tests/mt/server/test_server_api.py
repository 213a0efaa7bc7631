import re
import socket
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from libretranslatepy import LibreTranslateAPI

import mt
from mt.server.offer import Offer
from sublanguages.format.catalogue import shipped_domains

WIND = {"q": "East force 4.", "source": "en", "target": "zt"}


def test_the_libretranslate_client_works(server):
    client = LibreTranslateAPI(server.url)
    assert client.translate("East force 4.", "en", "zt") == "東風4級。"
    assert client.translate("東風4級。", "auto", "en") == "East force 4."
    assert client.detect("今天多云，东风四级。") == [{"confidence": 100.0, "language": "zh-Hans"}]
    targets = {each["code"]: each["targets"] for each in client.languages()}
    assert targets["yue"] == targets["zh-YUE"] == ["en", "yue", "zh-YUE"]
    assert targets["en"] == ["en", "zh-Hans", "zh-Hant", "yue", "es", "de", "zh", "zh-CN", "zh-TW", "zh-HK", "zh-YUE"]
    assert "en" in targets["zh-CN"]


@pytest.mark.parametrize(
    "body",
    [
        {"json": WIND},
        {"data": WIND},
        {"params": WIND},
        {"files": {name: (None, value) for name, value in WIND.items()}},
        {"content": '\ufeff{"q": "East force 4.", "source": "en", "target": "zt"}'.encode()},
    ],
)
def test_every_kind_of_body(server, body):
    reply = server.client.post("/translate", **body)
    assert (reply.json(), reply.headers["x-needs-review"]) == ({"translatedText": "東風4級。"}, "0")


def test_a_form_with_raw_utf8_and_several_texts(server):
    reply = server.client.post("/translate", content="q=東風4級。&q=東風5級。&source=zt&target=en".encode())
    assert reply.json() == {"translatedText": ["East force 4.", "East force 5."]}


def test_each_text_of_a_list_is_detected(server):
    reply = server.post(q=["East force 4.", "東風4級。", "大致", ""], source="auto").json()
    assert reply["translatedText"] == ["東風4級。", "東風4級。", "大致", ""]
    detected = [(each["language"], each["confidence"]) for each in reply["detectedLanguage"]]
    assert detected == [("en", 100), ("zh-Hant", 100), ("zh-Hant", 100), ("en", 0)]


def test_a_short_text_that_is_taken_for_english_has_little_confidence(server):
    (found,) = server.client.post("/detect", json={"q": "Bonjour tout le monde"}).json()
    assert found["confidence"] < 70


def test_the_same_language_comes_back_unchanged(server):
    assert server.post(q="Any  text.", target="en").json() == {"translatedText": "Any  text."}


def test_one_script_of_chinese_is_converted_to_the_other(server):
    reply = server.post(q="東風4級。", source="zt", target="zh", domain="weather", alternatives=2)
    assert reply.json() == {"translatedText": "东风4级。", "alternatives": []}
    assert reply.headers["x-needs-review"] == "0"
    reply = server.post(q="<b>头发</b>很长", source="auto", format="html")
    assert (reply.json()["translatedText"], reply.headers["x-needs-review"]) == ("<b>頭髮</b>很長", "1")
    assert server.post(q="這裡", source="zh-TW", target="zh-HK").json()["translatedText"] == "這裏"
    assert (
        "zh-Hans"
        in next(each for each in server.client.get("/languages").json() if each["code"] == "zh-Hant")["targets"]
    )


@pytest.mark.parametrize(
    ("table", "terms"),
    [
        ("en,zh-Hant,zh-Hans\ntaxi,的士,出租车\n", [("的士", "出租车")]),
        ("en,zh-Hant,yue\ntaxi,計程車,的士\n", None),
        ("taxi,的士\n", None),
    ],
)
def test_a_glossary_serves_conversion_only_if_it_has_both_scripts(tmp_path, table, terms):
    (path := tmp_path / "terms.csv").write_text(table, encoding="utf-8")
    assert Offer.read(glossary=path).glossary.get(("zh-Hant", "zh-Hans")) == terms


def test_html_keeps_its_markup_and_is_detected_by_its_words(server):
    page = '<p class="a very long list of class names in plain English">{}</p><script>let rain;</script>'
    reply = server.post(q=page.format("東風4級。"), source="auto", target="en", format="html").json()
    assert reply["translatedText"] == page.format("East force 4.")
    assert reply["detectedLanguage"] == {"confidence": 100, "language": "zh-Hant"}


def test_alternatives_are_distinct_translations_by_other_routes(server):
    reply = server.post(q="Sunny periods in the afternoon.", alternatives=9).json()
    gloss = mt.Translator(source="en", target="zh-Hant", domain="weather", route="gloss")
    others = reply["alternatives"]
    assert len({reply["translatedText"], *others}) == len(others) + 1 > 1
    assert gloss.translate("Sunny periods in the afternoon.").translation in (reply["translatedText"], *others)
    assert server.post(q=["Sunny periods in the afternoon."], alternatives="1").json()["alternatives"] == [others[:1]]


def test_domain_glossary_and_memory(server):
    assert server.post(q="East force 4.", domain="Weather").headers["x-needs-review"] == "0"
    assert server.post(q="East force 4.", domain="").headers["x-needs-review"] == "1"
    assert "佐比亞" in server.post(q="Showers will affect Zorbia.").json()["translatedText"]
    assert server.post(q="小心梯級。", source="zt", target="en").json()["translatedText"] == "Mind the step."


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"q": ""}, "missing q parameter"),
        ({"q": ["a", 1]}, "a string or a list of strings"),
        ({"source": None}, "missing source parameter"),
        ({"target": ["en"]}, "target must be a string"),
        ({"target": "fr"}, "fr is not supported"),
        ({"source": "yue", "target": "de"}, "German (de) is not available as a target language from Cantonese"),
        ({"q": "东风", "source": "auto", "target": "yue"}, "is not available as a target language"),
        ({"format": "pdf"}, "pdf format is not supported"),
        ({"q": "<b>" * 300 + "Fine", "format": "html"}, "nested"),
        ({"alternatives": "some"}, "not a number"),
        (
            {"domain": str(shipped_domains()["weather"])},
            "use one of: weather, legal",
        ),
        ({"domain": "legal", "target": "yue"}, "does not translate en to yue"),
        ({"q": "a" * 100_001}, "request (100001) exceeds text limit (100000)"),
        ({"q": [""] * 5001}, "request (5001) exceeds text limit (5000)"),
    ],
)
def test_a_bad_parameter_is_named(server, fields, message):
    reply = server.post(**WIND | fields)
    assert reply.status_code == 400
    assert message in reply.json()["error"]
    assert "/" not in reply.json()["error"]


@pytest.mark.parametrize(
    ("kind", "body", "message"),
    [
        ("application/json", b'{"q": ', "Invalid JSON"),
        ("application/json", b"[]", "send an object"),
        pytest.param("application/json", b"[" * 100_000, "nested too deeply", id="nested"),
        ("application/json", b'{"q": "\\ud83d"}', "surrogate"),
        ("application/json", '{"q": "東風"}'.encode("big5"), "not UTF-8"),
        ("application/x-www-form-urlencoded", b"q=%AA%46", "not UTF-8"),
        ("multipart/form-data", b"q", "malformed"),
        ("multipart/form-data; boundary=x", b"q", "malformed"),
    ],
)
def test_a_malformed_body(server, kind, body, message):
    reply = server.client.post("/translate", content=body, headers={"content-type": kind})
    assert (reply.status_code, message in reply.json()["error"]) == (400, True)


@pytest.mark.parametrize(("address", "status"), [("/docs", 404), ("/openapi.json", 404), ("/translate", 405)])
def test_a_wrong_address_or_method(server, address, status):
    reply = server.client.get(address)
    assert (reply.status_code, list(reply.json())) == (status, ["error"])


@pytest.mark.parametrize(
    "unfinished",
    [b"Content-Length: 9000000000\r\n\r\n", b"Transfer-Encoding: chunked\r\n\r\nffffff\r\n" + b"a" * 1_300_000],
    ids=["declared", "undeclared"],
)
def test_an_oversized_body_is_refused_before_it_ends(server, unfinished):
    with socket.create_connection(("127.0.0.1", server.client.base_url.port), timeout=30) as connection:
        connection.sendall(b"POST /translate HTTP/1.1\r\nHost: localhost\r\n" + unfinished)
        assert connection.recv(100).startswith(b"HTTP/1.1 413")


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "localhost:5000", "origin": "http://localhost:5000"}, 200),
        ({"host": "[::1]:5000"}, 200),
        ({"host": "elsewhere.example", "origin": "http://elsewhere.example"}, 403),
        ({"host": "[broken"}, 403),
        ({"origin": "https://elsewhere.example"}, 403),
        ({"host": "localhost:5000", "origin": "http://localhost:8000"}, 403),
        ({"origin": "null"}, 403),
    ],
)
def test_other_sites_are_refused(server, headers, status):
    reply = server.client.post("/translate", data=WIND, headers=headers)
    assert reply.status_code == status
    assert "default-src 'none'" in reply.headers["content-security-policy"]
    assert "access-control-allow-origin" not in reply.headers


def test_an_admitted_site_may_read_replies(server):
    reply = server.client.post("/translate", json=WIND, headers={"origin": "https://desk.example"})
    assert reply.headers["access-control-allow-origin"] == "https://desk.example"


TAG = re.compile("</?b>")
PARTS = ["Fine. ", "East force 4. ", "<b>Rain</b> later. ", "12\t", "😀", " ", "\t", "\n"]


@settings(max_examples=20)
@given(st.lists(st.sampled_from(PARTS), min_size=1, max_size=7).map("".join))
def test_both_addresses_agree_with_the_python_api(server, weather, text):
    expected = weather().translate(text)
    assert server.post(q=text).json()["translatedText"] == expected.translation
    reply = server.post("/explain", q=text)
    lines = reply.json()["lines"]
    assert "\n".join("".join(piece["text"] for piece in line) for line in lines) == expected.translation.removesuffix(
        "\n"
    )
    segments = [(TAG.sub("", piece["text"]), piece["route"]) for line in lines for piece in line if "route" in piece]
    assert segments == [(TAG.sub("", each.translation), each.route) for each in expected.segments]
    assert str(Path(mt.__file__).parents[1]) not in reply.text


VALUES = st.recursive(st.none() | st.booleans() | st.integers() | st.text(max_size=5), st.lists, max_leaves=3)


@settings(max_examples=50)
@given(st.sampled_from(["q", "source", "target", "format", "alternatives", "domain", "api_key"]), VALUES)
def test_no_value_is_a_server_error(server, name, value):
    reply = server.post(**WIND | {name: value})
    assert (reply.status_code, next(iter(reply.json()))) in [(200, "translatedText"), (400, "error")]


def test_a_domain_brings_its_own_languages(start_server):
    served = start_server("--domain", Path(__file__).parents[3] / "examples" / "forecasts-en-fr")
    targets = {each["code"]: each["targets"] for each in served.client.get("/languages").json()}
    assert (targets["fr"], "fr" in targets["en"], "fr" in targets["de"]) == (["en", "fr"], True, False)
    assert served.post(q="Overcast.", target="fr").json() == {"translatedText": "Couvert."}
    reply = served.post(q="Couvert.", source="auto", target="en").json()
    assert (reply["translatedText"], reply["detectedLanguage"]["language"]) == ("Overcast.", "fr")
    assert "not available" in served.post(q="Couvert.", source="fr", target="de").json()["error"]


def test_a_language_that_is_not_served_is_detected_as_itself(server):
    text = "Le pont sera fermé pour la nuit."
    assert server.post("/detect", q=text).json()[0]["language"] == "fr"
    assert "from French (fr)" in server.post(q=text, source="auto").json()["error"]


def translate_file(server, name, content, **fields):
    fields = {"source": "en", "target": "zh-Hant", **fields}
    return server.client.post("/translate_file", files={"file": (name, content)}, data=fields)


def test_a_file_is_translated_and_fetched_as_an_attachment(server):
    reply = translate_file(server, "../天氣 1.md", "# East force 4\n\nTyphoon Zelda will weaken.\n", source="auto")
    assert reply.headers["X-Needs-Review"] == "1"
    fetched = server.client.get(reply.json()["translatedFileUrl"])
    assert fetched.text == "# 東風4級\n\n颱風Zelda會減弱。\n"
    assert fetched.headers["Content-Disposition"] == "attachment; filename*=UTF-8''%E5%A4%A9%E6%B0%A3_1_zh-Hant.md"
    assert server.client.get("/download_file/other.md").status_code == 404


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.pdf", "%PDF", "file format not supported"),
        ("a.docx", "no archive", "not a"),
        ("a.txt", "Fine. " * 20_000, "exceeds text limit"),
    ],
    ids=["format", "damage", "length"],
)
def test_a_file_that_cannot_be_translated_is_refused_with_its_cause(server, name, content, cause):
    reply = translate_file(server, name, content)
    assert reply.status_code == 400 and cause in reply.json()["error"]
    assert "missing file" in server.post("/translate_file").json()["error"]
