"""Add to a built site all that a course needs: slides, strips, kit and downloads."""

import re
from collections.abc import Mapping
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from . import kit, notebooks, slides, strips
from .numbering import Numbering
from .pages import Book

_INSTALL = """\
**To run this notebook** you need Python 3.11 to 3.14 and the book's package, `iet`, \
which is not the one of that name on PyPI. Download `student-notebooks.zip` from the \
site's page *Run the notebooks*, unzip it, and in its folder run

```
pip install -r requirements.txt
jupyter lab
```

This notebook is in that folder too, as `{name}`, where its links work."""
_BESIDE = """ It imports `{package}`, a folder of the zip, and runs only beside it."""


def publish(book: Book, html: Path, executed: Mapping[str, NotebookNode]) -> None:
    """Write html/downloads, and the notebook behind each page's download button.

    `executed` has each notebook with its outputs, under its name in _toc.yml.
    """
    numbering, downloads = Numbering(book), html / "downloads"
    downloads.mkdir(exist_ok=True)
    if slides.script(book).is_file():
        deck = slides.deck(book, executed)
        (downloads / kit.SLIDES).write_text(deck, encoding="utf-8")
    write_kit(book, downloads)
    for page in book.pages:
        if page.suffix == ".ipynb":
            target = html / "_sources" / page.relative_to(book.root)
            target.parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(download(book, numbering, page), target)


def write_kit(book: Book, downloads: Path) -> None:
    """Write what needs no notebook to be executed: the strips and the two zips."""
    downloads.mkdir(parents=True, exist_ok=True)
    strips.write_sheet(downloads / kit.STRIPS)
    kit.write_kits(book, downloads)


def download(book: Book, numbering: Numbering, page: Path) -> NotebookNode:
    """Return a student's notebook, with a first cell that says what to install."""
    notebook = notebooks.for_readers(numbering, page, solutions=False)
    code = "\n".join(c.source for c in notebook.cells if c.cell_type == "code")
    imported = re.findall(r"^(?:import|from) (\w+)", code, re.MULTILINE)
    local = sorted({name for name in imported if (page.parent / name).is_dir()})
    text = _INSTALL.format(name=page.relative_to(book.folder).as_posix())
    text += "".join(_BESIDE.format(package=name) for name in local)
    notebook.cells.insert(0, nbformat.v4.new_markdown_cell(text, id="install"))
    return notebook
