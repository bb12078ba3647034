"""`python -m book._check`, run on a small book that is then changed."""

import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

import iet

ROOT = Path(__file__).parents[2]
CELLS = """\
import matplotlib.pyplot as plt
import iet

ratio = 1.5
cells = [iet.Exchange("3142", ratio).cells]
print(f"{float(iet.max_unmixed(4, ratio)):.1%}")"""
PROSE = "With $r = 1.5$ the longest piece is 41.5% of 65 cells, in Fig. 2."
PLOT = "cells = cells + [0]\nplt.plot([1, ratio], color='red')"
OTHER_LIBRARY = """
_max_unmixed = max_unmixed
max_unmixed = lambda pieces, ratio: _max_unmixed(pieces + 1, ratio)
"""


def write_page(root, name, change=("", "")):
    """Write the chapter in a folder of its own, with one text replaced by another."""
    first, prose, plot = (text.replace(*change) for text in (CELLS, PROSE, PLOT))
    # The expression empties a list that the next cell uses, and later replaces.
    ties = {"of 65": "cells.pop()", "is 41.5%": "iet.max_unmixed(4, ratio)"}
    ties = {"numbers": ties | {"r = 1.5": "code: ratio = 1.5"}}
    cells = [
        new_code_cell(first, id="first"),
        new_markdown_cell(prose, id="prose", metadata=ties),
        new_code_cell(f"{plot}\nprint(cells)\n999;  # hidden", id="plot"),
    ]
    path = root / "book" / name / "page.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=cells), path)
    return path


def check(root, names, *arguments):
    """Check the book that has these chapters. Return the status and the output."""
    files = "".join(f"\n  - file: book/{name}/page" for name in names)
    toc = f"format: jb-book\nroot: book/index\nchapters:{files}"
    (root / "_toc.yml").write_text(toc, encoding="utf-8")
    command = [sys.executable, "-X", "utf8", "-m", "book._check", f"--root={root}"]
    result = subprocess.run(
        [*command, "--jobs=1", *arguments],
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
    )
    return result.returncode, result.stdout + result.stderr


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    root = tmp_path_factory.mktemp("published")
    write_page(root, "same")
    (root / "book" / "index.md").write_text("# 20 chapters", encoding="utf-8")
    status, log = check(root, ["same"], "--renew")
    assert status == 0, log
    return root


@pytest.fixture
def book(published, tmp_path):
    return shutil.copytree(published, tmp_path / "copy")


@pytest.fixture(scope="module")
def failures(published, tmp_path_factory):
    """What one run says of each chapter, after a different change to each."""
    root = shutil.copytree(published, tmp_path_factory.mktemp("changed") / "copy")
    changes = {
        "parameter": ("ratio = 1.5", "ratio = 2.5"),
        "library": ("", ""),
        "crash": ("ratio = 1.5", "ratio = 1 / 0"),
    }
    for name, change in changes.items():
        write_page(root, name, change)
        shutil.copytree(root / "record" / "same", root / "record" / name)
    # A notebook imports from its own folder first.
    library = shutil.copytree(Path(iet.__file__).parent, root / "book/library/iet")
    with (library / "__init__.py").open("a", encoding="utf-8") as file:
        file.write(OTHER_LIBRARY)
    status, log = check(root, changes)
    assert status == 1, log
    assert log.splitlines()[-1].startswith("Your results do not match")
    return {
        name: log.split(f"_ book/{name}/page.ipynb _")[1].split("\n__")[0]
        for name in changes
    }


def test_the_record_has_the_outputs_untouched_by_expressions_and_the_versions(
    published,
):
    lines = (published / "record/same/page.txt").read_text("utf-8").splitlines()
    assert {"| 41.5%", "prose 1.5 41.5% 65 2", "| [65, 0]"} <= set(lines)
    assert "| 999" not in lines
    assert "numpy 2." in (published / "book/claims/published-with.txt").read_text(
        "utf-8"
    )


def test_a_reader_with_saved_outputs_stray_files_and_other_colors_agrees(book):
    path = write_page(book, "same", ("red", "blue"))
    notebook = nbformat.read(path, as_version=4)
    notebook.cells[0].outputs = [new_output("stream", text="saved earlier")]
    notebook.metadata.kernelspec = {"name": "elsewhere", "display_name": "Elsewhere"}
    nbformat.write(notebook, path)
    path.with_name("Untitled.ipynb").write_text("not even JSON", encoding="utf-8")
    status, log = check(book, ["same"])
    assert status == 0, log
    assert log.splitlines()[-1] == (
        "Your results equal the published ones: "
        "the outputs of 2 cells, and 2 numbers in the text verified by computation "
        "(1 more are settings found in the code, 0 are taken on trust, "
        "and 1 are only recorded, such as years, names and words)."
    )


def test_a_changed_parameter_fails_the_output_the_figure_and_the_prose(failures):
    for words in (
        "book/parameter/page.ipynb, cell 1 (id first",
        "old | 41.5%\n    new | 61.6%",
        "y 1 to 1.5,",
        "y 1 to 2.5,",
        "1.5: `code: ratio = 1.5` is on the page 0 times",
        "the text says 65, but `cells.pop()` is 203",
    ):
        assert words in failures["parameter"]


def test_a_changed_library_result_fails(failures):
    assert "old | 41.5%\n    new | 38.4%" in failures["library"]
    assert "the text says 41.5%, but" in failures["library"]
    assert "id plot" not in failures["library"]


def test_a_cell_that_raises_is_named(failures):
    assert "cell 1 (id first" in failures["crash"]
    assert "ZeroDivisionError" in failures["crash"]


def test_a_changed_prose_number_fails_and_renewing_does_not_excuse_it(book):
    write_page(book, "same", ("41.5%", "42.5%"))
    (book / "book" / "index.md").write_text("# 21 chapters", encoding="utf-8")
    status, log = check(book, ["same"], "--list")
    assert status == 1
    assert "old prose 1.5 41.5% 65 2\n    new prose 1.5 42.5% 65 2" in log
    assert "book/index.md:\n    old prose 20\n    new prose 21" in log
    status, log = check(book, ["same"], "--list", "--renew")
    assert status == 1
    assert "42.5%: not tied" in log


def test_a_page_outside_the_contents_is_refused(book):
    status, log = check(book, ["same"], str(write_page(book, "other")))
    assert status == 2
    assert "is not one of the pages that _toc.yml lists" in log
