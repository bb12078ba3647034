"""Write the students' notebooks for Colab, which has nothing but the one file."""

import re
import tomllib
from importlib.metadata import version
from pathlib import Path
from urllib.parse import urljoin
from zipfile import ZIP_DEFLATED, ZipFile

import nbformat
from nbformat import NotebookNode
from packaging.requirements import Requirement

from . import notebooks
from .numbering import Numbering
from .pages import Book
from .wheel import project_folder

_INSTALL = """\
# @title Run this cell first. It fetches the book's package, unless that is here.
import subprocess
import sys
from importlib import invalidate_caches, metadata, util

if not util.find_spec("iet"):
    needed = {needed!r}
    missing = [f"{{name}}=={{number}}" for name, number in needed.items()
               if not any(metadata.distributions(name=name))]
    # Without --no-deps, pip would go on to change packages that Colab depends on.
    for words in filter(None, [missing, ["--no-deps", "--no-index", {wheel!r}]]):
        pip = [sys.executable, "-m", "pip", "install", *words]
        done = subprocess.run(pip, capture_output=True, text=True, errors="replace")
        if done.returncode:
            raise RuntimeError(f"Could not install {{words[-1]}}\\n{{done.stderr}}")
    invalidate_caches()"""
_FETCH_CLAIMS = """

if not util.find_spec("claims"):
    from shutil import unpack_archive
    from urllib.request import urlretrieve

    unpack_archive(urlretrieve({address!r})[0], format="zip")
    invalidate_caches()"""
# An address within the book, in a Markdown link, with any title, or in an HTML link.
_ADDRESS = re.compile(
    r'(?:(?<=\]\()|(?<=href="))(#|[\w./-]+\.(?:ipynb|md)\b|[./]*downloads/)'
    r'([\w#.-]*)(?: "[^"]*"(?=\)))?'
)


def write(book: Book, site: str, downloads: Path, folder: Path) -> None:
    """Write the notebooks in `folder`, and what they fetch in the site's `downloads`.

    `site` is the address of the built site. The wheel must be in `downloads` already.
    """
    with ZipFile(downloads / "claims.zip", "w", ZIP_DEFLATED) as archive:
        for path in sorted({*book.files()} - {*book.pages}):
            archive.write(path, path.relative_to(book.folder))
        archive.writestr("claims/site.txt", f"{site}/book")
    text = (project_folder(book.root) / "pyproject.toml").read_text(encoding="utf-8")
    needed = map(Requirement, tomllib.loads(text)["project"]["dependencies"])
    wheel = max(downloads.glob("*.whl"), key=lambda path: path.stat().st_mtime)
    install = _INSTALL.format(
        needed={each.name: version(each.name) for each in needed},
        wheel=f"{site}/downloads/{wheel.name}",
    )
    numbering = Numbering(book)
    for page in (page for page in book.pages if page.suffix == ".ipynb"):
        notebook = _convert(book, numbering, page, site)
        first = nbformat.v4.new_code_cell(install, id="install")
        first.metadata["cellView"] = "form"
        if any(
            re.search(r"(?m)^(import|from) claims", c.source) for c in notebook.cells
        ):
            first.source += _FETCH_CLAIMS.format(address=f"{site}/downloads/claims.zip")
        notebook.cells.insert(0, first)
        target = folder / page.relative_to(book.folder)
        target.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(notebook, target)


def _convert(book: Book, numbering: Numbering, page: Path, site: str) -> NotebookNode:
    """Return a student's notebook whose links lead to its own cells, or to the site."""
    cells = numbering.notebook(page).cells
    labeled = {
        f"#{anchor}": f"#scrollTo={cells[index].id}"
        for index, anchors in numbering.anchors(page).items()
        for anchor in anchors
    }

    def lead(link: re.Match[str]) -> str:
        if link[1].endswith("downloads/"):
            return f"{site}/downloads/{link[2]}"
        target = re.sub(r"\.(ipynb|md)$", ".html", link[1]) + link[2]
        return labeled.get(target) or urljoin(f"{site}/{book.name(page)}.html", target)

    notebook = notebooks.for_readers(
        numbering, page, solutions=False, links=lambda text: _ADDRESS.sub(lead, text)
    )
    # Each output has a frame to itself, so these menus could not reach the claims.
    notebook.cells = [c for c in notebook.cells if c.source != "claims.filters()"]
    for cell in notebook.cells:
        cell.metadata["id"] = cell.id
        if cell.metadata.pop("jupyter", None):  # Colab folds a cell only as a form
            cell.source = f"# @title Code\n{cell.source}"
            cell.metadata["cellView"] = "form"
    return notebook
