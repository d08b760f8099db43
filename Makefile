# QGIS's Python, which need not be the first on PATH.
PYTHON ?= /usr/bin/python3
TOOLS = .venv/bin
PLUGIN = __init__.py core formats host crs layers transform jobs reports algorithms provider

# The publishing fields of metadata.txt, for `make zip`.
export AUTHOR EMAIL HOMEPAGE REPOSITORY TRACKER

.PHONY: bench demo lint reference setup-test test test-conda test-debian13 test-forky \
    test-gdal33 translations zip

demo:
	scripts/install_packages.sh run
	scripts/demo.sh

test: lint
	$(PYTHON) -m pytest tests

# `make test` has run the tests that one version is enough for.
test-conda: setup-test
	scripts/test_in_conda.sh qgis-3.44 -m pytest tests -m "not one_version"

test-gdal33:
	scripts/test_in_conda.sh gdal-3.3 -m pytest tests/test_gdal_calls.py

test-debian13:
	scripts/test_in_debian.sh trixie

test-forky:
	scripts/test_in_debian.sh forky

# mypy names a package after its folder, so it reads the checkout through a link.
# Of flake8-qgis, QGS1 is general and QGS4 is about Qt 6; QGS2 is experimental.
# The plugin repository blocks a zip in which Bandit or detect-secrets finds anything.
lint: setup-test $(TOOLS)/.installed
	$(TOOLS)/ruff check .
	$(TOOLS)/ruff format --check .
	link=$$(mktemp -d) && trap 'rm -r "$$link"' EXIT && ln -s "$$PWD" "$$link/geodesy_toolbox" && \
	    $(TOOLS)/mypy $(addprefix "$$link"/geodesy_toolbox/,$(PLUGIN) scripts)
	$(TOOLS)/flake8 --select=QGS1,QGS4 $(PLUGIN)
	$(TOOLS)/bandit --quiet --recursive $(PLUGIN)
	zip=$$(mktemp -d) && trap 'rm -r "$$zip"' EXIT && \
	    $(PYTHON) -m zipfile --extract "$$($(PYTHON) scripts/build_zip.py "$$zip" 2>/dev/null)" "$$zip" && \
	    find "$$zip"/geodesy_toolbox -type f -exec $(TOOLS)/detect-secrets-hook --no-verify {} +

# SUITE=forky runs it in that root, as test-forky does.
bench: setup-test
	$(if $(SUITE),scripts/test_in_debian.sh $(SUITE),$(PYTHON)) scripts/bench/run.py $(PART)

zip:
	python3 scripts/build_zip.py dist

reference: setup-test
	$(PYTHON) scripts/reference.py

translations: setup-test
	$(PYTHON) scripts/translations.py

setup-test:
	scripts/install_packages.sh test

$(TOOLS)/.installed: requirements-lint.txt | setup-test
	$(PYTHON) -m venv --system-site-packages .venv
	$(TOOLS)/pip install --quiet --requirement requirements-lint.txt
	touch $@
