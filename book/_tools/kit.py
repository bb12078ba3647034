"""The site's downloads: a zip for students, one for instructors, and each notebook."""

import re
from collections.abc import Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import nbformat
from nbformat import NotebookNode

from . import notebooks, slides, strips, wheel
from .api import expand_autodoc
from .numbering import Numbering
from .pages import Book, headings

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
#: The files for the lecture room, which the instructor's zip has if the site does.
SLIDES, STRIPS = "slides.html", "strips.pdf"

_GUIDE = "reference/teaching.md"
_REQUIREMENTS = """\
# In this folder: pip install -r requirements.txt
# The book's package comes from the file beside this one. The project on PyPI that is
# called iet is unrelated.
./{wheel}
{tools}

# The versions with which the book was built. If one has no release for your Python,
# delete the next line.
--constraint versions.txt
"""
_README = """\
# {title}: {audience} notebooks

{summary}

You need Python 3.11 to 3.14. In this folder, run

    python3 -m venv .venv       # on Windows: py -m venv .venv
    . .venv/bin/activate        # on Windows: .venv\\Scripts\\activate
    pip install -r requirements.txt
    jupyter lab

Another day, only the second and the last line are needed. Open a chapter and choose
*Run All Cells*: the figures are computed as you read. The first run is slow, because it
compiles the book's package, `iet`. Keep the folders as they are, because the chapters
link to each other. [Run the notebooks](reference/running.md) has more help.

## Contents

{contents}

{footer}
"""
_SUMMARIES = {
    "student": """\
Each exercise has a place for your answer and a folded hint. The solutions are left
out.""",
    "instructor": """\
Each exercise has a folded hint and a worked solution. The
[teaching guide](reference/teaching.md) takes you from here to graded homework.""",
}
_TOOLS = {
    "student": ["ipykernel", "jupyterlab"],
    "instructor": ["ipykernel", "jupyterlab", "nbgrader"],
}


def publish(book: Book, html: Path, executed: Mapping[str, NotebookNode]) -> None:
    """Write html/downloads, and the notebook behind each page's download button.

    `executed` has each notebook with its outputs, under its name in _toc.yml.
    """
    numbering, downloads = Numbering(book), html / "downloads"
    downloads.mkdir(exist_ok=True)
    if slides.script(book).is_file():
        deck = slides.deck(book, executed)
        (downloads / SLIDES).write_text(deck, encoding="utf-8")
    write_kits(book, downloads)
    for page in book.pages:
        if page.suffix == ".ipynb":
            target = html / "_sources" / page.relative_to(book.root)
            target.parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(download(book, numbering, page), target)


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


def write_kits(book: Book, folder: Path) -> None:
    """Write what needs no notebook to be executed: the strips, the wheel, the zips."""
    project, numbering = wheel.project_folder(book.root), Numbering(book)
    wheel_name, package = wheel.build_wheel(project)
    folder.mkdir(parents=True, exist_ok=True)
    strips.write_sheet(folder / STRIPS)
    (folder / wheel_name).write_bytes(package)
    for audience, tools in _TOOLS.items():
        wanted = _REQUIREMENTS.format(wheel=wheel_name, tools="\n".join(tools))
        files: dict[str, str | bytes] = {
            "README.md": _readme(book, numbering, audience),
            "requirements.txt": wanted,
            "versions.txt": (project / "requirements-dev.txt").read_bytes(),
            wheel_name: package,
        }
        for path in [book.root / "LICENSE", book.root / "LICENSE-TEXT"]:
            if path.is_file():
                files[path.name] = path.read_bytes()
        for path in book.files():
            name = path.relative_to(book.folder).as_posix()
            files[name] = _convert(numbering, path, audience)
        if audience == "instructor":
            files |= _for_teaching(book, folder)
        else:
            files.pop(_GUIDE, None)
        top = f"{audience}-notebooks"
        with ZipFile(folder / f"{top}.zip", "w", ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(f"{top}/{name}", content)


def _for_teaching(book: Book, downloads: Path) -> dict[str, bytes]:
    homework = sorted((book.folder / "_homework").glob("*.py"))
    room = [downloads / name for name in (SLIDES, STRIPS)]
    return {f"homework/{path.name}": path.read_bytes() for path in homework} | {
        path.name: path.read_bytes() for path in room if path.is_file()
    }


def _convert(numbering: Numbering, path: Path, audience: str) -> str | bytes:
    if path.suffix == ".ipynb":
        notebook = notebooks.for_readers(numbering, path, audience == "instructor")
        return str(nbformat.writes(notebook))
    if path.suffix == ".md":
        text = numbering.references(path, path.read_text(encoding="utf-8"))
        return expand_autodoc(notebooks.relink(path, text, audience == "instructor"))
    return path.read_bytes()


def _readme(book: Book, numbering: Numbering, audience: str) -> str:
    def link(page: Path) -> str:
        title = numbering.title(page, headings(page)[0][1])
        return f"- [{title}]({page.relative_to(book.folder).as_posix()})"

    left_out = book.folder / _GUIDE if audience == "student" else None
    contents = [
        f"**{caption or 'Start here'}**\n\n"
        + "\n".join(link(page) for page in pages if page != left_out)
        for caption, pages in book.parts.items()
    ]
    return _README.format(
        title=book.config["title"],
        audience=audience,
        summary=_SUMMARIES[audience],
        contents="\n\n".join(contents),
        footer=book.config["html"]["extra_footer"],
    )
