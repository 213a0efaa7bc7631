import importlib
import sys

from lexicons.storage import compiling


def test_a_new_function_can_call_one_that_came_from_the_cache(tmp_path, monkeypatch):
    source = "from lexicons.storage.compiling import compiled\n@compiled\ndef twice(x):\n    return 2 * x\n"
    (tmp_path / "doubling.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    assert importlib.import_module("doubling").twice(2) == 4
    twice = importlib.reload(sys.modules["doubling"]).twice
    assert twice(3) == 6
    assert twice.stats.cache_hits
    assert compiling.numba.njit(lambda x: twice(x) + 1)(4) == 9
