"""Turn a chapter's source into the notebook that a student or an instructor gets."""

import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from nbformat import NotebookNode as Cell
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from .numbering import Numbering
from .pages import first_tag, headings, tags

_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
_FOLDS = {"hint": "Hint", "reveal": "Show the answer"}
_DOWNLOAD_LINK = re.compile(r'<a\s[^>]*href="[./]*downloads/[^>]*>(.*?)</a>', re.DOTALL)
_GUIDE_LINK = re.compile(r"\[([^][]*)\]\([\w./]*\bteaching\.md[^)]*\)")
_ANCHOR_LINK = re.compile(r'\]\(((?:[\w./-]+\.ipynb)?)#([\w-]+)(?: "[^"]*")?\)')


def for_readers(
    numbering: Numbering,
    page: Path,
    solutions: bool,
    links: Callable[[str], str] | None = None,
) -> Cell:
    """Return a chapter with its numbers, folds and answer cells, and no outputs.

    `links` rewrites the links in a cell's text, by default for JupyterLab.
    """
    links = links or partial(relink, page, guide=solutions)
    cells = [_fresh(cell, links) for cell in numbering.notebook(page).cells]
    cells = list(_with_answer_cells(cells))
    kept = [cell for cell in cells if solutions or "solution" not in tags(cell)]
    metadata = {"kernelspec": _KERNEL, "language_info": {"name": "python"}}
    notebook: Cell = new_notebook(cells=list(_folded(kept)), metadata=metadata)
    return notebook


def relink(page: Path, text: str, guide: bool) -> str:
    """Return a page's Markdown with the links that work in JupyterLab.

    Those to files that only the site has are dropped, and so are those to the teaching
    guide unless `guide`. A heading's anchor keeps the capitals and punctuation that the
    site takes out.
    """

    def to_heading(link: re.Match[str]) -> str:
        target = page.parent / link[1] if link[1] else page
        if not target.is_file():
            return link[0]
        anchors = _heading_anchors(target.resolve(), target.stat().st_mtime_ns)
        return f"]({link[1]}#{anchors.get(link[2], link[2])})"

    text = text if guide else _GUIDE_LINK.sub(r"\1", text)
    return _ANCHOR_LINK.sub(to_heading, _DOWNLOAD_LINK.sub(r"\1", text))


@cache
def _heading_anchors(page: Path, saved_at: int) -> dict[str, str]:
    """Return JupyterLab's anchor for each of the site's. `saved_at` keys the cache."""
    anchors = [heading.replace(" ", "-") for _, heading in headings(page)]
    return {re.sub(r"[^\w-]", "", name.lower()): quote(name) for name in anchors}


def _fresh(old: Cell, links: Callable[[str], str]) -> Cell:
    """Copy the text and tags alone: other metadata, and outputs, may hold answers."""
    cell: Cell
    if old.cell_type == "code":
        cell = new_code_cell(old.source)
        if "hide-input" in tags(old):
            cell.metadata["jupyter"] = {"source_hidden": True}
    else:
        cell = new_markdown_cell(links(old.source))
        if "attachments" in old:
            cell["attachments"] = old.attachments
    if tags(old):
        cell.metadata["tags"] = tags(old)
    cell["id"] = old.get("id", cell.id)
    return cell


def _with_answer_cells(cells: list[Cell]) -> Iterator[Cell]:
    """Add a place to answer after the question of each exercise that is not code."""
    waiting: list[Cell] = []
    for cell in cells:
        ends = {"starter", "hint", "solution", "exercise"} & set(tags(cell))
        if ends or (cell.cell_type == "markdown" and cell.source.startswith("#")):
            yield from waiting
            waiting = _answer_cells(cell) if "exercise" in tags(cell) else []
        yield cell
    yield from waiting


def _answer_cells(exercise: Cell) -> list[Cell]:
    def made(cell: Cell, name: str) -> Cell:
        cell["id"], cell.metadata["tags"] = f"{exercise.id[:50]}--{name}", ["answer"]
        return cell

    kind = re.search(r"\*(Pencil|Predict|Code), \w+\.\*", exercise.source)
    invitation = "*Double-click to write here.*"
    match kind and kind[1]:
        case "Code":
            return []
        case "Predict":
            guess = new_markdown_cell(f"**Your prediction, and why.** {invitation}")
            trial = new_code_cell("# Then try it here.")
            return [made(guess, "answer"), made(trial, "trial")]
    return [made(new_markdown_cell(f"**Your answer.** {invitation}"), "answer")]


def _folded(cells: list[Cell]) -> Iterator[Cell]:
    """Put hints and the outcomes of predictions out of sight, and label solutions."""

    def role(cell: Cell) -> tuple[str, str]:
        return first_tag(cell, ("solution", "hint", "reveal")), cell.cell_type

    previous = ""
    for (name, kind), (first, *rest) in groupby(cells, key=role):
        if kind == "markdown" and name == "solution" != previous:
            first.source = f"**Solution.**\n\n{first.source}"
        elif kind == "markdown" and name in _FOLDS:
            text, rest = "\n\n".join(cell.source for cell in (first, *rest)), []
            first.source = (
                f"<details>\n<summary>{_FOLDS[name]}</summary>\n\n{text}\n\n</details>"
            )
        yield from (first, *rest)
        previous = name
