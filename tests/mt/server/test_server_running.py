import asyncio
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError

import pytest
from libretranslatepy import LibreTranslateAPI

from lexicons.languages import find_language
from mt.server.guard import Access
from mt.server.jobs import Choice, Detect, Translate
from mt.server.offer import Offer
from mt.server.pool import Pool
from mt.server.refusal import Refusal
from mt.server.running import exposure_warning

ENDLESS = "".join(f"The old keeper of lighthouse {number} sold us the boat that he built. " for number in range(13_000))
CHOICE = Choice(find_language("en"), find_language("zh-Hant"), None)


def test_a_key_then_a_long_request_then_ctrl_c(start_server):
    server = start_server("--domain", "weather", "--char-limit", 1_000_000, MT_API_KEY="sésame")
    for key, status in ((None, 400), ("wrong", 403)):
        with pytest.raises(HTTPError) as refusal:
            LibreTranslateAPI(server.url, key).detect("Fine.")
        assert refusal.value.code == status
    assert server.post("/explain", q="Fine.").status_code == 400

    with ThreadPoolExecutor() as threads:
        long = threads.submit(server.post, q=ENDLESS, api_key="sésame")
        for _ in range(30):
            assert LibreTranslateAPI(server.url, "sésame").translate("East force 4.", "en", "zt") == "東風4級。"
        assert not long.done()
        server.process.send_signal(signal.SIGINT)
        assert long.result().status_code == 503
    assert server.process.wait(30) == 130
    assert server.process.stderr.read() == ""  # which ends only when every worker has


def test_workers_are_replaced_when_they_die_and_stopped_when_the_client_leaves(monkeypatch):
    started, start = [], asyncio.create_subprocess_exec

    async def recording(*arguments, **options):
        started.append(await start(*arguments, **options))
        return started[-1]

    async def until_started(count):
        while len(started) < count:
            await asyncio.sleep(0.01)
        return started[-1]

    async def scenario():
        pool = Pool(Offer.read(), 1)
        try:
            short = asyncio.create_task(pool.run(Detect("Fine.")))
            (await until_started(1)).kill()
            assert await short == [{"confidence": 100, "language": "en"}]

            deadly = asyncio.create_task(pool.run(Translate([ENDLESS], CHOICE)))
            for count in (3, 4):
                (await until_started(count)).kill()
            with pytest.raises(Refusal, match="died twice"):
                await deadly

            unwanted = asyncio.create_task(pool.run(Translate([ENDLESS], CHOICE)))
            worker = await until_started(5)
            unwanted.cancel()
            assert await asyncio.wait_for(worker.wait(), 30) != 0
        finally:
            await pool.close()

    monkeypatch.setattr(asyncio, "create_subprocess_exec", recording)
    asyncio.run(scenario())
    assert all(worker.returncode is not None for worker in started)


def test_a_domain_that_breaks_later_is_not_located_for_the_client(make_domain, capfd):
    folder = make_domain("sentence:\n  - {en: all aboard, zh: 請上船}\n")
    offer = Offer.read([str(folder)])
    (folder / "rules.yaml").write_text("sentence: [", encoding="utf-8")

    async def scenario():
        pool = Pool(offer, 1)
        try:
            await pool.run(Translate(["All aboard."], CHOICE))
        finally:
            await pool.close()

    with pytest.raises(Refusal) as refusal:
        asyncio.run(scenario())
    assert (refusal.value.status, "rules.yaml" in refusal.value.message) == (500, False)
    assert "rules.yaml" in capfd.readouterr().err


def test_a_port_in_use(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        outcome = cli("serve", "--port", port)
    assert outcome == (1, "", f"mt: port {port} is in use; stop what is using it, or choose another with --port\n")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--domain", "nowhere"], "unknown domain"),
        (["--glossary", "absent.tsv"], "absent.tsv"),
        (["--api-key", ""], "the API key is empty"),
        (["--allow-origin", "*"], "not an origin"),
    ],
)
def test_a_mistake_stops_it_from_starting(cli, options, message):
    status, _, err = cli("serve", "--port", 0, *options)
    assert status and message in err and err.count("\n") == 1


def test_a_missing_extra(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    status, _, err = cli("serve", "--port", 0)
    assert status == 1 and err.endswith("pip install 'transfer-mt[server]'\n") and err.count("\n") == 1


def test_only_an_open_server_with_no_key_is_warned_of():
    assert "MT_API_KEY" in exposure_warning("0.0.0.0", Access())
    assert not exposure_warning("0.0.0.0", Access("key"))
    assert not exposure_warning("::1", Access())


def test_other_commands_do_not_load_the_server():
    check = "import sys, mt.cli; sys.exit(bool({'mt.server', 'fastapi', 'uvicorn', 'asyncio'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0
