# Every target sets up .venv first. `make help` lists them.

PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
RUN := $(BIN)/python -m

# Each is written last, so that a step that fails is taken again.
INSTALLED := .venv/installed
BUILT := _build/built

below = $(foreach entry,$(wildcard $1/*),$(entry) $(call below,$(entry)))
SOURCES := _config.yml _toc.yml $(filter %.py %.ipynb %.md %.js %.css %.svg %.png,\
	$(call below,book) $(call below,iet))

define build_site
@rm -f $(BUILT)
$(RUN) book._tools site
@touch $(BUILT)
endef

.PHONY: book test test-install lab pdf kit preview lint bench setup clean help
.NOTPARALLEL:

book: $(INSTALLED) ## execute every notebook; build the site and the course kit
	$(build_site)

test: $(BUILT) ## run the tests and doctests, and every notebook under nbval
	$(RUN) pytest
	OPENBLAS_NUM_THREADS=1 $(RUN) pytest --nbval-lax --numprocesses 2 --dist loadscope book

test-install: $(INSTALLED) ## try the wheel, a git URL and the kit in clean environments
	$(RUN) pytest -m install tests/test_install.py

lab: $(INSTALLED) ## open the chapters in JupyterLab
	$(RUN) jupyterlab book/index.ipynb

pdf: $(BUILT) ## print the whole book as one PDF (needs Chromium)
	$(RUN) book._tools pdf

kit: $(INSTALLED) ## write the student and instructor notebooks alone
	$(RUN) book._tools kit

preview: $(INSTALLED) ## build a few pages: make preview PAGES=book/results/order.ipynb
	$(RUN) book._tools preview $(PAGES)

lint: $(INSTALLED) ## run ruff and mypy
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) mypy

bench: $(INSTALLED) ## time the engine against the paper's cell array
	$(RUN) benchmarks

setup: $(INSTALLED) ## only create .venv and install into it

clean: ## remove what was built, but not .venv
	rm -rf _build build dist

help: ## show this list
	@sed -n 's/^\([a-z-]*\):.*## /\1: /p' Makefile

$(BUILT): $(INSTALLED) $(SOURCES)
	$(build_site)

$(INSTALLED): requirements.txt pyproject.toml
	@rm -f $@
	@$(PYTHON) -c "import sys; sys.version_info >= (3, 11) or sys.exit('Python 3.11 or later is needed. Name one with: make PYTHON=python3.11')"
	@$(RUN) pip --version >/dev/null 2>&1 || $(PYTHON) -m venv --clear .venv
	$(RUN) pip install --requirement requirements.txt
	$(RUN) pip install --no-deps --editable .
	@touch $@
