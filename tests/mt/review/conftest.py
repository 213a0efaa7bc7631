import pytest
from office import furnish


@pytest.fixture(autouse=True)
def _office(tmp_path, monkeypatch):
    folder = tmp_path / "office"
    furnish(folder)
    monkeypatch.chdir(folder)
