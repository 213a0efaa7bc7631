"""`mt serve` on loopback: many clients at once, and short requests while long ones run."""

import http.client
import json
import re
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from itertools import cycle, islice
from typing import NamedTuple

from measuring import data_folder, print_table

import mt

CLIENTS, REQUESTS = 20, 5_000
SHORT_REQUESTS, LONG_CLIENTS, LONG_CHARACTERS = 500, 4, 50_000


class Case(NamedTuple):
    source: str
    target: str
    text: str
    expected: str


class Reply(NamedTuple):
    outcome: str
    seconds: float


@contextmanager
def server() -> Iterator[int]:
    command = [sys.executable, "-m", "mt", "serve", "--port", "0", "--domain", "weather"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            if not (port := re.search(r":(\d+) ", line := process.stderr.readline())):
                sys.exit(line)
            threading.Thread(target=sys.stderr.writelines, args=[process.stderr], daemon=True).start()
            yield int(port[1])
        finally:
            process.terminate()
            process.wait()


def cases(source: str, target: str, texts: Sequence[str]) -> list[Case]:
    translator = mt.Translator(source=source, target=target, domain="weather")
    return [Case(source, target, text, translator.translate(text).translation) for text in dict.fromkeys(texts)]


def client(port: int, asked: Sequence[Case]) -> list[Reply]:
    replies = []
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=600)) as connection:
        for case in asked:
            body, start = (
                json.dumps({"q": case.text, "source": case.source, "target": case.target}),
                time.perf_counter(),
            )
            try:
                connection.request("POST", "/translate", body, {"Content-Type": "application/json"})
                answer = json.load(connection.getresponse())["translatedText"]
                outcome = "right" if answer == case.expected else "wrong"
            except (OSError, http.client.HTTPException, KeyError, ValueError):
                connection.close()
                outcome = "error"
            replies.append(Reply(outcome, time.perf_counter() - start))
    return replies


def load(port: int, pool: Sequence[Case], clients: int, requests: int) -> tuple[list[Reply], float]:
    asked, start = list(islice(cycle(pool), requests)), time.perf_counter()
    with ThreadPoolExecutor(clients) as threads:
        shares = list(threads.map(lambda first: client(port, asked[first::clients]), range(clients)))
    return [reply for share in shares for reply in share], time.perf_counter() - start


def row(name: str, replies: Sequence[Reply], seconds: float) -> list[object]:
    outcomes, times = [each.outcome for each in replies], sorted(1000 * each.seconds for each in replies)
    latencies = statistics.median(times), times[len(times) * 99 // 100], times[-1]
    counts = [f"{outcomes.count(each):,}" for each in ("right", "wrong", "error")]
    return [name, *counts, f"{len(replies) / seconds:.1f}", *(f"{each:,.0f} ms" for each in latencies)]


def beside_long_requests(port: int, short: Sequence[Case], long: Case) -> list[list[object]]:
    """Each long client asks again and again until the short requests are done."""
    done, start = threading.Event(), time.perf_counter()

    def keep_asking() -> list[Reply]:
        replies = []
        while not done.is_set():
            replies += client(port, [long])
        return replies

    with ThreadPoolExecutor(LONG_CLIENTS) as threads:
        running = [threads.submit(keep_asking) for _ in range(LONG_CLIENTS)]
        time.sleep(2)  # for their workers to load
        measured = load(port, short, 1, SHORT_REQUESTS)
        done.set()
        replies = [reply for each in running for reply in each.result()]
    return [
        row(f"1 client, beside {LONG_CLIENTS} with long requests", *measured),
        row(f"Those long requests, of {len(long.text):,} characters", replies, time.perf_counter() - start),
    ]


def main() -> None:
    lines = (data_folder(__doc__) / "weather" / "dev.tsv").read_text(encoding="utf-8").splitlines()
    english, chinese = zip(*(line.split("\t")[:2] for line in lines), strict=True)
    pairs = zip(cases("en", "zh-Hant", english), cases("zh-Hant", "en", chinese), strict=False)
    short = [case for pair in pairs for case in pair]
    [long] = cases("en", "zh-Hant", ["\n".join(islice(cycle(english), LONG_CHARACTERS))[:LONG_CHARACTERS]])
    print(f"{len(short)} different texts, of {statistics.mean(len(each.text) for each in short):.0f} characters each\n")
    with server() as port:
        table = [
            row(f"{CLIENTS} clients, from a new server", *load(port, short, CLIENTS, REQUESTS)),
            row("1 client", *load(port, short, 1, SHORT_REQUESTS)),
            *beside_long_requests(port, short, long),
        ]
    print_table(["Load", "Right", "Wrong", "Errors", "Per second", "Median", "99th percentile", "Slowest"], table)
    sys.exit(any(wrong != "0" or errors != "0" for _, _, wrong, errors, *_ in table))


if __name__ == "__main__":
    main()
