PYTHON ?= python3
BIN ?= .venv/bin

.PHONY: run test lint encoder

run: $(BIN)/callcode
	$(BIN)/callcode serve $(ARGS)

# Files run in the order found. By default the slow ones, which have few tests, would all come last.
test: $(BIN)/pytest
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder $(ARGS)

# Trains the encoder on the corpus, then fits the starter's confidence. A stopped run goes on from build/encoder.
encoder: $(BIN)/callcode
	$(BIN)/pip install -e '.[train]'
	$(BIN)/python -m callcode.training.starter.encoder.fine_tune build/encoder $(ARGS)
	$(BIN)/python -m callcode.training.starter.calibration.fit

# mypy cannot follow setuptools' package-dir, so it reads the folders through links.
lint: $(BIN)/mypy
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p build/typing/callcode
	for layer in rules model training serve; do ln -sfn ../../../$$layer build/typing/callcode/$$layer; done
	MYPYPATH=build/typing $(BIN)/mypy -p callcode

.venv/bin/python:
	$(PYTHON) -m venv .venv

.venv/bin/callcode: pyproject.toml | .venv/bin/python
	.venv/bin/pip install -e .
	touch $@

.venv/bin/pytest: pyproject.toml | .venv/bin/python
	.venv/bin/pip install -e '.[test]'
	touch $@

.venv/bin/mypy: pyproject.toml | .venv/bin/python
	.venv/bin/pip install -e '.[test,lint]'
	touch $@ .venv/bin/pytest
