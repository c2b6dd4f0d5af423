VENV ?= .venv
DIST = dist
PYTHON = /usr/bin/python3
# The workers fill the cores, so threads of BLAS would only wait for each other.
PYTEST = OPENBLAS_NUM_THREADS=1 $(VENV)/bin/python -m pytest -n auto --dist worksteal
export VENV
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo test test-slow test-oldest test-other types pyqt6 lint zip languages desktop pictures bench

demo: ## Run the example survey; leaves a GeoPackage, a project and a map in build/demo
	@scripts/environments/setup.sh run
	$(PYTHON) scripts/demo.py build/demo

test: ## Run the tests in this machine's QGIS, on all its cores
	@scripts/environments/setup.sh test
	$(PYTEST) -m "not slow" $(PYTEST_ARGS)

test-slow: ## Run the simulations, fuzz tests and other long runs that `test` leaves out
	@scripts/environments/setup.sh test
	$(PYTEST) -m slow $(PYTEST_ARGS)

test-oldest: ## Run the core's tests on Python 3.9 with the oldest libraries
	@scripts/environments/oldest.sh $(PYTEST_ARGS)

test-other: ## Run the tests in a chroot of Debian RELEASE=bookworm, trixie or sid (needs root)
	scripts/environments/other_debian.sh $(PYTEST_ARGS)

types: ## mypy on core/, against the typed libraries of requirements-types.txt
	@scripts/environments/types.sh

pyqt6: ## Check the Qt names, the PDF and the manual against PyQt6
	@scripts/environments/pyqt6.sh

lint: types pyqt6 ## ruff on everything; mypy and Bandit on the source
	@scripts/environments/setup.sh test
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	@# The checkout may have any name, and mypy needs an importable one.
	@rm -rf build/lint && mkdir -p build/lint/covaria
	@cp -r __init__.py core plugin processing build/lint/covaria && cp -r scripts build/lint
	cd build/lint && $(abspath $(VENV))/bin/mypy --config-file ../../pyproject.toml \
		--cache-dir ../mypy covaria scripts
	$(VENV)/bin/bandit -q -r __init__.py core plugin processing

languages: ## Update i18n/*.ts from the source, and compile them
	@scripts/environments/setup.sh languages
	$(PYTHON) scripts/translations.py

desktop: ## Follow the tutorial in the QGIS desktop under Xvfb; screenshots in build/desktop
ifdef RELEASE
	scripts/environments/other_debian.sh --desktop $(LANGUAGES)
else
	@scripts/environments/setup.sh desktop
	$(PYTHON) scripts/desktop.py build/desktop $(LANGUAGES)
endif

pictures: demo desktop ## Redraw the manual's pictures, and rewrite its reference page
	$(PYTHON) scripts/pictures.py
	$(PYTHON) scripts/reference.py

bench: ## Time the benchmark cases; BENCH_ARGS may name some of them
	@scripts/environments/setup.sh run
	$(PYTHON) scripts/bench.py $(BENCH_ARGS)

zip: ## Write dist/covaria-<version>.zip; for plugins.qgis.org give EMAIL, REPOSITORY, TRACKER, HOMEPAGE
	$(PYTHON) scripts/package.py "$(DIST)"
