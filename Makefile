# Every target sets up the virtual environment that it needs.
PYTHON ?= python3
DEV := .venv/bin
DEMO := .venv-demo/bin
# Notebooks and runs go in parallel, one to a core, so BLAS keeps to one thread.
ONE_THREAD := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

.PHONY: demo test lint export

demo: $(DEMO)/.ready
	$(DEMO)/python -m msqn

test: $(DEV)/.ready
	$(ONE_THREAD) $(DEV)/pytest -n auto --durations=5

lint: $(DEV)/.ready
	$(DEV)/ruff check .
	$(DEV)/mypy

export: $(DEV)/.ready
	$(DEV)/nbdev-export

$(DEMO)/.ready: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv-demo
	$(DEMO)/pip install --quiet --editable ".[plot]"
	touch $@

$(DEV)/.ready: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv
	$(DEV)/pip install --quiet --editable ".[dev,sklearn,torch,dask,bench]"
	touch $@
