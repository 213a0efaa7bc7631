import os
import re
import signal
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

import httpx
import pytest


class Server(NamedTuple):
    url: str
    process: subprocess.Popen
    client: httpx.Client

    def post(self, address="/translate", **fields):
        return self.client.post(address, json={"source": "en", "target": "zh-Hant", **fields})


@contextmanager
def running(*options, **environment):
    command = [sys.executable, "-m", "mt", "serve", "--port", "0", "--jobs", "1", *map(str, options)]
    inherited = {name: value for name, value in os.environ.items() if name != "MT_API_KEY"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=inherited | environment) as process:
        try:
            first = process.stderr.readline()
            url = re.search(r"http://127\.0\.0\.1:\d+", first)
            assert url, first
            with httpx.Client(base_url=url[0], timeout=120, trust_env=False) as client:
                yield Server(url[0], process, client)
        finally:
            process.send_signal(signal.SIGTERM)
            process.wait(30)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    (folder / "terms.tsv").write_text("en\tzh-Hant\nZorbia\t佐比亞\n", encoding="utf-8")
    (folder / "memory.tsv").write_text("en\tzh-Hant\nMind the step.\t小心梯級。\n", encoding="utf-8")
    files = ("--glossary", folder / "terms.tsv", "--memory", folder / "memory.tsv")
    with running("--domain", "weather", "--domain", "legal", *files, "--allow-origin", "https://desk.example") as one:
        yield one


@pytest.fixture
def start_server():
    with ExitStack() as stack:
        yield lambda *options, **environment: stack.enter_context(running(*options, **environment))
