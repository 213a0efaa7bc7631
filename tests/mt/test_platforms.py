"""What differs on Windows or between versions of a library, with a stand-in for the difference."""

import concurrent.futures.process
import errno
import os
from importlib.metadata import version
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest

import mt
from mt.batch import cluster, workers
from mt.cli import with_wildcards_expanded
from mt.server import pool
from mt.server.parameters import Parameters
from mt.server.refusal import Refusal


def test_wildcards_are_expanded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("b[1].txt", "a.txt"):
        (tmp_path / name).touch()
    typed = ["translate", "*.txt", "b[1]*", "*.md", "--fields", "*"]
    assert with_wildcards_expanded(typed) == ["translate", "a.txt", "b[1].txt", "b[1].txt", "*.md", "--fields", "*"]


def test_windows_gets_no_more_workers_than_it_allows(monkeypatch):
    executor = MagicMock()
    monkeypatch.setattr(concurrent.futures.process, "ProcessPoolExecutor", executor)
    monkeypatch.setattr(workers, "gc", MagicMock())
    monkeypatch.setattr(workers, "_pipelines", None)
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="win32"))
    with workers.start_workers(MagicMock(), 100):
        assert executor.call_args.args == (61,)


def test_a_worker_that_windows_has_ended_already(monkeypatch):
    kill = MagicMock(side_effect=PermissionError)
    monkeypatch.setattr(pool, "os", SimpleNamespace(kill=kill))
    pool._stop(SimpleNamespace(returncode=None, pid="dead"))
    kill.assert_called_once()


def test_a_cache_that_another_process_holds_is_passed_over(monkeypatch):
    from numba.core import caching

    from lexicons.storage.compiling import _QuickCache

    cache = _QuickCache(with_wildcards_expanded)
    monkeypatch.setattr(
        cache, "_load_overload", MagicMock(side_effect=OSError(errno.EACCES, os.strerror(errno.EACCES)))
    )
    monkeypatch.setattr(caching, "os", SimpleNamespace(name="nt"))
    assert cache.load_overload(None, None) is None


@pytest.mark.parametrize("package", ["distributed", "opencc"])
def test_a_cluster_of_another_version_is_named(package):
    client = MagicMock()
    client.run = lambda _, name: {"w1": "1.1.9" if name == package else version(name)}
    client.run_on_scheduler = lambda _, name: version(name)
    client.__exit__.return_value = False
    message = f"the worker w1 has {package} 1.1.9 and this is"
    with pytest.raises(mt.MtError, match=message), cluster._connected(lambda *_, **__: client, "a"):
        pass


def test_the_limit_of_a_server_is_for_each_text():
    assert Parameters({"q": ["abc", "def"]}, char_limit=3).texts() == ["abc", "def"]
    with pytest.raises(Refusal, match=r"\(4\) exceeds"):
        Parameters({"q": ["a", "abcd"]}, char_limit=3).texts()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"text": ["Fine."]}, "text must be a str, not list; translate one text at a time"),
        ({"glossary": {"a": "b"}}, "glossary must be the name of a file or folder, not dict; write the pairs"),
        ({"target": ["zh"]}, "target must be a str, not list"),
    ],
)
def test_an_argument_of_the_wrong_type_is_named(arguments, message):
    with pytest.raises(mt.MtError, match=message) as error:
        mt.translate(**{"text": "Fine.", "target": "zh-Hant", "domain": "weather", **arguments})
    assert isinstance(error.value, TypeError)
