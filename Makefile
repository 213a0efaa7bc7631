PYTHON ?= python3

.PHONY: demo test check clean

demo: .venv-demo/installed
	@cat examples/bulletin.en.txt
	@echo
	@.venv-demo/bin/mt translate examples/bulletin.en.txt --to zh-Hant --domain weather --strict

test: .venv/installed
	.venv/bin/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

check: .venv/installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

.venv-demo/installed: pyproject.toml
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/python -m pip install --quiet --editable .
	@touch $@

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/python -m pip install --quiet --editable '.[dev]'
	@touch $@

clean:
	rm -rf .venv .venv-demo build dist
