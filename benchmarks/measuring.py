"""What the benchmarks share: running `mt` as a whole process, and printing a table."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple


class Run(NamedTuple):
    output: str
    seconds: float
    cpu_seconds: float
    megabytes: float

    def records(self) -> list[dict[str, Any]]:
        return [json.loads(line) for line in self.output.split("\n") if line]


def data_folder(description: str | None) -> Path:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--data", type=Path, required=True, help="the folder of corpora")
    return parser.parse_args().data


def run_mt(*arguments: object, text: str = "") -> Run:
    return run_command([sys.executable, "-m", "mt", *map(str, arguments)], text)


def run_command(command: Sequence[str], text: str) -> Run:
    """CPU time includes that of the processes that it starts."""
    with tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stdout:
        stdin.write(text.encode())
        stdin.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stdin, stdout=stdout, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        stdout.seek(0)
        return Run(stdout.read().decode(), seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    for row in (header, ["---"] * len(header), *rows):
        print("|", " | ".join(map(str, row)), "|")
