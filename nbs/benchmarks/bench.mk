# `make bench` measures what is missing or out of date; nbs/benchmarks/plan.ipynb lists what BENCH may hold.
BENCH ?=

.PHONY: bench

bench: .venv-bench/bin/.ready
	@.venv-bench/bin/python -c "from msqn.benchmarks._plan import main; main()" --folder nbs/benchmarks/results $(BENCH)

.venv-bench/bin/.ready: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv-bench
	$(@D)/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	touch $@
