"""A sample book, with the real configuration and tools but tiny chapters."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from _tools.pages import Book

ROOT = Path(__file__).parents[2]

TOC = """\
format: jb-book
root: book/index
parts:
  - caption: A part
    chapters:
      - file: book/part/chapter
      - file: book/reference/api
      - file: book/reference/bibliography
"""
API = """\
# Reference

<a href="../../downloads/student-notebooks.zip">The kit</a>

```{eval-rst}
.. currentmodule:: fractions

.. autoclass:: Fraction
   :members: limit_denominator
```
"""
PLOT = """\
import matplotlib.pyplot as plt
print("printed first")
plt.plot([1, 2]);"""
TABLE = """\
from IPython.display import HTML
cells = "".join(f"<td>column{i}</td>" for i in range(20))
HTML(f'<a href="../index.ipynb">home</a><table><tr>{cells}</tr></table>')"""


def text(source, *tags):
    return new_markdown_cell(source, metadata={"tags": list(tags)})


def code(source, *tags, alt=None):
    image = {"mystnb": {"image": {"alt": alt}}} if alt else {}
    return new_code_cell(source, metadata={"tags": list(tags), **image})


class Sample:
    def __init__(self, root):
        self.book = Book(root)
        self.html = root / "_build" / "html"
        for name in ("_ext", "_static", "_tools"):
            shutil.copytree(ROOT / "book" / name, root / "book" / name)
        shutil.copy(ROOT / "_config.yml", root)
        (root / "_toc.yml").write_text(TOC, encoding="utf-8")
        (root / "book" / "part").mkdir()
        (root / "book" / "reference").mkdir()
        (root / "book" / "reference" / "api.md").write_text(API, encoding="utf-8")
        shutil.copy(ROOT / "book/reference/bibliography.md", root / "book/reference")
        self.write("index", "# Home\n\nOn to [the chapter](part/chapter.ipynb).")
        self.write(
            "part/chapter",
            "# A chapter\n\n$x^2$ [Novak](../reference/bibliography.md#novak-2009)",
            code(PLOT, alt="A rising line"),
            text("**A line.** It rises.", "caption"),
            code("chores = 'folded away'\nprint('in view')", "hide-input"),
            code(TABLE),
            code("long_line = " + " + ".join(["1000"] * 40) + "  # its very end"),
            code("for row in range(120): print(f'row{row}.')"),
            text("**Theorem.** It holds.", "statement"),
            text("**Where we differ.** It does not.", "difference"),
            text("## Exercises"),
            text("### Exercise 1: Multiply\n\n*Code, easy.* Do it.", "exercise"),
            code("answer = None", "starter"),
            text("Count in sevens.", "hint"),
            text("Take six sevens.", "solution"),
            code("print('product', 6 * 7)", "solution"),
        )

    def write(self, name, prose, *cells):
        """Write a notebook from its opening text and more cells, or their code."""
        cells = [code(cell) if isinstance(cell, str) else cell for cell in cells]
        kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
        notebook = new_notebook(
            cells=[text(prose), *cells], metadata={"kernelspec": kernel}
        )
        nbformat.write(notebook, self.book.folder / f"{name}.ipynb")

    def run(self, *arguments, repository=""):
        """Run `python -m book._tools`, and return its exit status and its output."""
        result = subprocess.run(
            [sys.executable, "-m", "book._tools", *arguments],
            cwd=self.book.root,
            env=os.environ | {"BOOK_REPOSITORY_URL": repository, "PYTHONUTF8": "1"},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        return result.returncode, result.stdout


@pytest.fixture
def sample(tmp_path):
    """A sample book to change and build."""
    return Sample(tmp_path)


@pytest.fixture(scope="session")
def built_sample(tmp_path_factory):
    """A sample book, built once. Leave its sources as they are."""
    sample = Sample(tmp_path_factory.mktemp("sample"))
    status, log = sample.run("site")
    assert status == 0, log
    return sample
