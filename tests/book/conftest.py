"""A sample book, with the real configuration and tools but tiny chapters."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from book._tools.pages import Book

ROOT = Path(__file__).parents[2]

TOC = """\
format: jb-book
root: book/index
parts:
  - caption: A part
    chapters:
      - file: book/part/chapter
      - file: book/reference/running
      - file: book/reference/api
      - file: book/reference/glossary
      - file: book/reference/bibliography
"""
API = """\
# Reference

<a href="../../downloads/student-notebooks.zip">The kit</a>
explains [the exercise](../part/chapter.ipynb#multiply).

```{eval-rst}
.. currentmodule:: iet

.. autofunction:: is_rotation
```
"""
GLOSSARY = """\
# Glossary

[**Seam**](../part/chapter.ipynb). Where pieces are rejoined.

[**Period**](../part/chapter.ipynb). The time to return.
"""
BIBLIOGRAPHY = """\
# Bibliography

<div id="novak-2009"></div>

## Novak 2009

## Wang 2018
"""
REFERENCE = {
    "running": "# Running",
    "api": API,
    "glossary": GLOSSARY,
    "bibliography": BIBLIOGRAPHY,
}
PLOT = """\
import matplotlib.pyplot as plt
print("printed first")
plt.plot([1, 2]);"""
TABLE = """\
from IPython.display import HTML
cells = "".join(f"<td>column{i}</td>" for i in range(20))
HTML(f'<a href="../index.ipynb">home</a><table><tr>{cells}</tr></table>')"""
COMPUTED_TABLE = """\
from IPython.display import Markdown
Markdown("| ratio $r$ | cells |\\n|---:|---:|\\n| 1.5 | 65 |")"""
ANSWERS = [
    {"prompt": "The product $6 \\times 7$", "kind": "number", "value": "42"},
    {"prompt": "It is", "kind": "choice", "options": ["odd", "even"], "value": "even"},
    {"prompt": "Quoted", "kind": "text", "value": '"><b>', "check": "secret"},
]


def text(source, *tags, **metadata):
    return new_markdown_cell(source, metadata={"tags": list(tags), **metadata})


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
        for name, words in REFERENCE.items():
            (root / f"book/reference/{name}.md").write_text(words, encoding="utf-8")
        self.write(
            "index",
            "# Home\n\nOn to [the chapter](part/chapter.ipynb), "
            "or [the figure](part/chapter.ipynb#rising). "
            '<a href="downloads/cutting-and-shuffling.pdf">The PDF</a>',
        )
        self.write(
            "part/chapter",
            "# A chapter\n\n$x^2$ [Novak](../reference/bibliography.md#novak-2009)",
            code("import math", "hide-input"),
            code(PLOT, alt="A rising line"),
            text("**A line.** It rises.", "caption", label="rising"),
            code("chores = 'folded away'\nprint('in view')", "hide-input"),
            code(TABLE),
            code("long_line = " + " + ".join(["1000"] * 40) + "  # its very end"),
            code("for row in range(120): print(f'row{row}.')"),
            text("## Seams\n\n`seam`, $seam$, seams and a seam.", formerly=["joints"]),
            code(COMPUTED_TABLE, "hide-input"),
            text("**Computed.** One row.", "table-caption"),
            text("Before the table.\n\n| a | b |\n|---|---|\n| 1 | 2 |"),
            text("**Typed.** One row too.", "table-caption"),
            text("Does [the theorem](#holds) hold?"),
            text("Indeed it does.", "reveal"),
            text("As predicted.", "reveal"),
            text("**Theorem.** It holds.", "statement", label="holds"),
            text("**Where we differ.** It does not.", "difference"),
            text("## Exercises"),
            text(
                "### Exercise 1: Multiply\n\n*Code, easy.* Do it.",
                "exercise",
                label="multiply",
                answers=ANSWERS,
            ),
            code("answer = None\nprint('Run it', 'again.')", "starter"),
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
            env=os.environ
            | {"BOOK_REPOSITORY_URL": repository, "PYTHONIOENCODING": "utf-8"},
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
def new_sample(tmp_path_factory):
    """Make a sample book, for a fixture that several tests share."""
    return lambda: Sample(tmp_path_factory.mktemp("sample"))


@pytest.fixture(scope="session")
def built_sample(new_sample):
    """A sample book that a reader has worked in, built once. Leave it as it is."""
    sample = new_sample()
    sample.write("part/Untitled", "No title, and [no target](gone.ipynb).", "1 / 0")
    (sample.book.folder / "notes.md").write_text("My notes.", encoding="utf-8")
    path = sample.book.folder / "part" / "chapter.ipynb"
    saved = nbformat.read(path, as_version=4)
    for cell in saved.cells:
        if cell.cell_type == "code":
            cell.outputs = [new_output("stream", name="stderr", text="saved earlier")]
            cell.execution_count = 1
    nbformat.write(saved, path)
    status, log = sample.run("site")
    assert status == 0, log
    return sample
