import os
import signal
import subprocess
import sys
import time

import pytest
from distributed import Client, LocalCluster

from mt.batch.cluster import cluster_workers
from mt.batch.parcel import Parcel
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings

STYLE = "class\ten\tzh\nprecipitation\tshowers\t陣雨\n"


@pytest.fixture(scope="module")
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster) as client:
        yield client


@pytest.fixture
def options(tmp_path):
    """A domain that extends another of the user's own, which extends a shipped one; and a glossary."""
    for name, parent in (("style", "weather"), ("desk", "../style")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "domain.yaml").write_text(f"format: 1\nextends: {parent}\n")
    (tmp_path / "style" / "terms.tsv").write_text(STYLE, encoding="utf-8")
    (tmp_path / "terms.tsv").write_text("high ground\t山上\n", encoding="utf-8")
    return ["--from", "en", "--to", "zh-Hant", "--domain", tmp_path / "desk", "--glossary", tmp_path / "terms.tsv"]


def worker_in_mid_batch(client):
    return next((worker for worker, stacks in client.call_stack().items() if "translate_batch" in str(stacks)), None)


def test_a_worker_is_killed_in_mid_batch_and_the_output_is_still_the_same(cli, client, options, tmp_path):
    lines = (
        f"East force {n % 9 + 1}, occasionally force 6 on high ground. Showers. Up to {n} degrees.\n"
        for n in range(700)
    )
    (tmp_path / "in.txt").write_text("".join(lines).replace("Up to", "Temperatures will be around"))
    command = [sys.executable, "-m", "mt", "translate", tmp_path / "in.txt", *options]
    pids = client.run(os.getpid)
    with subprocess.Popen([*command, "-o", tmp_path / "out.txt", "--scheduler", client.scheduler.address]) as run:
        while not (busy := worker_in_mid_batch(client)):
            assert run.poll() is None
            time.sleep(0.02)
        os.kill(pids[busy], signal.SIGKILL)
    output = (tmp_path / "out.txt").read_bytes()
    assert run.returncode == 0 and pids[busy] not in client.run(os.getpid).values()
    assert output == cli("translate", tmp_path / "in.txt", *options).out.encode()
    assert output.count("陣雨".encode()) == output.count("山上".encode()) == 700


def test_a_closed_pipe_is_not_blamed_on_the_scheduler(client):
    settings = Settings.read("en", "zh-Hant", "weather")
    with pytest.raises(BrokenPipeError), cluster_workers(settings, client.scheduler.address):
        raise BrokenPipeError


def test_the_domain_travels_as_data(options, tmp_path):
    parcel = Parcel.of(Settings.read("en", "zh-Hant", tmp_path / "desk"))
    for name in ("style", "desk"):
        (tmp_path / name).rename(tmp_path / f"no-{name}")
    settings = parcel.opened(tmp_path / "elsewhere")
    assert "陣雨" in Pipelines(settings)[settings.source].translate([("Showers.",)])[0].result.translation


def test_an_address_that_is_none_is_named(cli):
    status, _, err = cli("translate", "--to", "zh", "--scheduler", "carrier-pigeon://loft", stdin="Fog.")
    assert status == 1 and err.startswith("mt: cannot reach a Dask scheduler at carrier-pigeon://loft")


def test_jobs_and_a_scheduler_do_not_go_together(cli):
    assert cli("translate", "--to", "zh", "--scheduler", "tcp://127.0.0.1:1", "--jobs", "2").status == 2
