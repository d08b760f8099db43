# QGIS's Python, which need not be the first on PATH.
PYTHON ?= /usr/bin/python3
TOOLS = .venv/bin
PLUGIN = __init__.py core host crs layers transform reports algorithms provider

# The publishing fields of metadata.txt, for `make zip`.
export AUTHOR EMAIL HOMEPAGE REPOSITORY TRACKER

.PHONY: bench demo lint reference setup-test test test-debian13 test-forky translations zip

demo:
	scripts/install_packages.sh run
	scripts/demo.sh

test: lint
	$(PYTHON) -m pytest tests

test-debian13:
	scripts/test_in_debian.sh trixie

test-forky:
	scripts/test_in_debian.sh forky

# mypy names a package after its folder, so it reads the checkout through a link.
# Of flake8-qgis, QGS1 is general and QGS4 is about Qt 6; QGS2 is experimental.
lint: setup-test $(TOOLS)/.installed
	$(TOOLS)/ruff check .
	$(TOOLS)/ruff format --check .
	link=$$(mktemp -d) && trap 'rm -r "$$link"' EXIT && ln -s "$$PWD" "$$link/geodesy_toolbox" && \
	    $(TOOLS)/mypy $(addprefix "$$link"/geodesy_toolbox/,$(PLUGIN) scripts)
	$(TOOLS)/flake8 --select=QGS1,QGS4 $(PLUGIN)
	$(TOOLS)/bandit --quiet --recursive $(PLUGIN)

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
