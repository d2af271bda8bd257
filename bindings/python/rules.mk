# The tests and the benchmarks of the Python package, in a virtual environment of their own.

PYTHON ?= python3
# The checkout, or a wheel of it.
PYTHON_PACKAGE = .
VENV = $(BUILD)/venv
PIP_INSTALL = $(VENV)/bin/python -m pip install --quiet --disable-pip-version-check
PYTHON_SOURCES := pyproject.toml $(wildcard include/*.h) \
    $(shell find bindings/python/backend bindings/python/lbcert -name '*.py')

.PHONY: test-python bench-python bench-fit bench-repair

test-python:
	@if $(PYTHON) -c 'import ensurepip, sys, venv; sys.exit(sys.version_info < (3, 10))' \
	    2>/dev/null; then \
	    $(MAKE) --no-print-directory $(VENV)/lbcert.stamp && $(VENV)/bin/python -m pytest -q; \
	else \
	    echo "Skipped the Python tests: they need $(PYTHON), 3.10 or later, with venv and pip."; \
	    test -z "$$CI"; \
	fi

bench-python bench-fit bench-repair: bench-%: $(VENV)/lbcert.stamp
	$(VENV)/bin/python benches/$*.py

bench-repair: $(VENV)/highs.stamp

$(VENV)/highs.stamp: $(VENV)/requirements.stamp
	$(PIP_INSTALL) 'highspy>=1.10'
	touch $@

$(VENV)/requirements.stamp: bindings/python/requirements-test.txt
	$(PYTHON) -m venv --clear $(VENV)
	$(PIP_INSTALL) -r $<
	touch $@

$(VENV)/lbcert.stamp: $(VENV)/requirements.stamp $(SOURCES) $(wildcard src/bin/lbcert/*) \
    $(PYTHON_SOURCES)
	$(PIP_INSTALL) $(PYTHON_PACKAGE)
	touch $@
