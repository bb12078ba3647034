"""The recipe for a new chapter in docs/architecture.md, followed step by step."""

import json
import re
import subprocess
import sys
from pathlib import Path

from nbformat.v4 import new_code_cell, new_markdown_cell

ROOT = Path(__file__).parents[2]
PAGE = "book/part/topic.ipynb"
PLOT = """\
import iet
from iet import plots

T = iet.Exchange("3142", ratio=1.5)
plots.spacetime(T, 100);"""
EXERCISE = "### Exercise 1: Cells\n\n*Pencil, easy.* How many cells are there?"
ANSWER = {"prompt": "Cells", "kind": "number", "value": "65", "check": "T.cells"}


def text(source, *tags, **metadata):
    return new_markdown_cell(source, metadata={"tags": list(tags), **metadata})


def check(sample, *options):
    command = [sys.executable, "-X", "utf8", "-m", "book._check", *options]
    root = sample.book.root
    result = subprocess.run(
        [*command, f"--root={root}", str(root / PAGE)],
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
    )
    return result.returncode, result.stdout + result.stderr


def test_a_chapter_written_to_the_recipe_builds_and_passes_the_check(sample):
    manual = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    recipe = manual.split("## Add a chapter")[1].split("\n## ")[0]
    steps = re.findall(rf"`make (\w+) PAGES={PAGE}`", recipe)
    assert steps == ["preview", "record", "check"]
    ties = json.loads(re.search(r'`"numbers": (.*?)`', recipe)[1])

    result = text(
        "At $r = 1.5$ it is back after 65 steps. Its first piece has 8 cells."
    )
    cells = [
        new_code_cell(PLOT, metadata={"mystnb": {"image": {"alt": "Stripes"}}}),
        text("**Stripes.**", "caption"),
        result,
        text("## Exercises"),
        text(EXERCISE, "exercise", answers=[ANSWER]),
        text("Make the lengths whole.", "hint"),
        text("$8 + 12 + 18 + 27 = 65$", "solution"),
    ]
    sample.write("part/topic", "# A topic", *cells)
    with (sample.book.root / "_toc.yml").open("a", encoding="utf-8") as contents:
        contents.write("      - file: book/part/topic\n")
    status, log = sample.run("preview", PAGE)
    assert status == 0, log

    # Someone who checks too soon is told what is missing, and shown no difference.
    status, log = check(sample, "--list")
    assert status == 1
    assert "has no record yet. Write one with `make record`." in log
    assert "(nothing)" not in log

    result.metadata.numbers = ties
    sample.write("part/topic", "# A topic", *cells)
    status, log = check(sample, "--renew")
    assert status == 1
    (key,) = re.findall(r'add "(.*?)": "EXPRESSION"', log)
    result.metadata.numbers[key] = "T.lengths[0] * T.cells"
    sample.write("part/topic", "# A topic", *cells)
    status, log = check(sample, "--renew")
    assert status == 0, log
    status, log = check(sample)
    assert status == 0, log
    assert "8 numbers in the text verified" in log
