"""Derive the course kit from the chapters: notebooks for students and instructors."""

import re
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import nbformat

from .api import expand_autodoc
from .pages import Book, headings, tags

_DOWNLOAD_LINK = re.compile(r'<a\s[^>]*href="[./]*downloads/[^>]*>(.*?)</a>', re.DOTALL)

_README = """\
# {title}: {audience} notebooks

{solutions}

The notebooks need Python 3.11 or later, JupyterLab and the book's package, `iet`.
{install}

Then run `jupyter lab` in this folder, open a chapter and choose *Run All Cells*: the
figures are computed as you read. Keep the folders as they are, because the chapters
link to each other.

## Contents

{contents}

{footer}
"""
_SOLUTIONS = {
    "student": "Each exercise has a folded hint. The solutions are left out.",
    "instructor": "Each exercise has a folded hint and a worked solution.",
}
_INSTALL_FROM_COPY = """\
In a copy of the book's repository, run

    pip install . jupyterlab"""
_INSTALL_FROM_URL = """\
Install them with

    pip install "iet-mixing @ git+{url}" jupyterlab"""


def write_kits(book: Book, folder: Path, repository: str = "") -> None:
    """Write student-notebooks.zip and instructor-notebooks.zip in a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for audience in _SOLUTIONS:
        top = f"{audience}-notebooks"
        with ZipFile(folder / f"{top}.zip", "w", ZIP_DEFLATED) as archive:
            archive.writestr(f"{top}/README.md", _readme(book, audience, repository))
            for path in sorted(book.root.glob("LICENSE*")):
                archive.write(path, f"{top}/{path.name}")
            for path in book.files():
                name = path.relative_to(book.folder).as_posix()
                archive.writestr(f"{top}/{name}", _convert(path, audience))


def _convert(path: Path, audience: str) -> str | bytes:
    if path.suffix == ".ipynb":
        return _notebook(path, audience)
    if path.suffix == ".md":
        return _markdown(path.read_text(encoding="utf-8"))
    return path.read_bytes()


def _notebook(path: Path, audience: str) -> str:
    notebook = nbformat.read(path, as_version=4)
    if audience == "student":
        notebook.cells = [c for c in notebook.cells if "solution" not in tags(c)]
    previous: list[str] = []
    for cell in notebook.cells:
        if "solution" in tags(cell):
            cell.metadata.pop("jupyter", None)
        if cell.cell_type == "markdown":
            cell.source = _markdown(cell.source)
            if "hint" in tags(cell):
                cell.metadata.pop("jupyter", None)
                cell.source = (
                    f"<details>\n<summary>Hint</summary>\n\n{cell.source}\n\n</details>"
                )
            elif "solution" in tags(cell) and "solution" not in previous:
                cell.source = f"**Solution.**\n\n{cell.source}"
        previous = tags(cell)
    return str(nbformat.writes(notebook))


def _markdown(text: str) -> str:
    """Replace what only the site can show: links to the kit itself, and autodoc."""
    return expand_autodoc(_DOWNLOAD_LINK.sub(r"\1", text))


def _readme(book: Book, audience: str, repository: str) -> str:
    contents = []
    for caption, pages in book.parts.items():
        links = [
            f"- [{headings(page)[0][1]}]({page.relative_to(book.folder).as_posix()})"
            for page in pages
        ]
        contents += [f"**{caption or 'Start here'}**", "\n".join(links)]
    install = _INSTALL_FROM_URL if repository else _INSTALL_FROM_COPY
    return _README.format(
        title=book.config["title"],
        audience=audience,
        solutions=_SOLUTIONS[audience],
        install=install.format(url=repository),
        contents="\n\n".join(contents),
        footer=book.config["html"]["extra_footer"],
    )
