PYTHON ?= python3

.PHONY: demo test test-neural check clean

demo: .venv-demo/installed
	@cat examples/bulletin.en.txt
	@echo
	@.venv-demo/bin/mt translate examples/bulletin.en.txt --to zh-Hant --domain weather --strict

# Many tests start mt as a process. Where Python is set to keep no bytecode, each would compile the source again.
test: .venv/installed
	.venv/bin/python -m compileall -q mt sublanguages generation transfer analysis lexicons
	.venv/bin/pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

# The neural route on real weights. Only this target needs PyTorch, to convert them, and a download.
test-neural: .venv/installed build/t5-small/mt.yaml
	.venv/bin/pytest tests/real_model/check_t5.py

build/t5-small/mt.yaml:
	$(PYTHON) -m venv build/converter
	build/converter/bin/python -m pip install --quiet torch==2.13.0 transformers ctranslate2 sentencepiece protobuf
	build/converter/bin/ct2-transformers-converter --model google-t5/t5-small --copy_files spiece.model \
		--quantization int8 --output_dir $(@D) --force
	printf 'source: en\ntarget: de\nprefix: "translate English to German: "\n' > $@

check: .venv/installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

.venv-demo/installed: pyproject.toml
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/python -m pip install --quiet --editable .
	@touch $@

# pip would compile the bytecode on one core. Like pip, this passes over a package's file that does not compile.
.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/python -m pip install --quiet --no-compile --editable '.[dev]'
	-.venv/bin/python -m compileall -qq -j 0 .venv/lib
	@touch $@

clean:
	rm -rf .venv .venv-demo build dist
