"""Give tagged cells their form on the page: figures, boxes and folds.

MyST-NB ignores the tags of Markdown cells, so the form is given by raw HTML cells
placed around them. Such a pair cannot span a heading, which opens a new section.
"""

import re
from collections.abc import Iterator
from copy import deepcopy
from itertools import groupby

import nbformat
from docutils import nodes
from nbformat import NotebookNode as Cell
from sphinx.application import Sphinx

from _tools.pages import tags

_BOXES = ("statement", "difference")
_FOLDS = ("hint", "solution")
_PICTURES = {"image/png", "image/jpeg", "image/svg+xml", "text/html", "text/markdown"}
_LINK_TO_SOURCE = re.compile(r'(href="[^":#]+)\.(?:ipynb|md)(?=["#])')


def lay_out(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """Return an executed notebook with the HTML that its tags ask for."""
    for number, cell in enumerate(notebook.cells, start=1):
        cell.metadata["number"] = number
        _link_to_pages(cell)
    cells = []
    for fold, run in groupby(notebook.cells, key=_fold_of):
        body = list(_figures_and_boxes(list(run)))
        cells += _fold(fold, fold.capitalize(), body) if fold else body
    for index, cell in enumerate(cells):
        cell["id"] = str(index)
    notebook.cells = cells
    # Warnings then cite line 3 of the author's cell 12 as line 120003.
    notebook.metadata["source_map"] = [
        10_000 * cell.metadata.get("number", 0) for cell in cells
    ]
    notebook.nbformat_minor = max(notebook.nbformat_minor, 5)
    return notebook


def mark_exercises(app: Sphinx, document: nodes.document) -> None:
    """Give the class `exercise` to each section that is one."""
    for section in document.findall(nodes.section):
        if re.match(r"Exercise \d+:", section[0].astext()):
            section["classes"].append("exercise")


def unwrap_raw_cells(app: Sphinx, document: nodes.document) -> None:
    """Drop the classes for which Sphinx would put each raw cell in its own div."""
    for raw in document.findall(nodes.raw):
        if "mime_type" not in raw.parent.attributes:
            raw["classes"] = []


def drop_jupyterlab_anchors(app: Sphinx, document: nodes.document) -> None:
    """Drop each empty div that gives JupyterLab the anchor a heading has here."""
    for raw in list(document.findall(nodes.raw)):
        anchor = re.fullmatch(r'<div id="(.+)"></div>', raw.astext().strip())
        if anchor and anchor[1] in document.ids:
            raw.parent.remove(raw)


def _fold_of(cell: Cell) -> str:
    return next((tag for tag in _FOLDS if tag in tags(cell)), "")


def _figures_and_boxes(cells: list[Cell]) -> Iterator[Cell]:
    remaining = cells[::-1]
    while remaining:
        cell = remaining.pop()
        if cell.cell_type == "code":
            captioned = remaining and "caption" in tags(remaining[-1])
            yield from _code(cell, remaining.pop() if captioned else None)
        elif box := next((t for t in (*_BOXES, "caption") if t in tags(cell)), ""):
            yield from _wrap("div", [cell], f'class="{box}" role="note"')
        else:
            yield cell


def _code(cell: Cell, caption: Cell | None) -> Iterator[Cell]:
    """Yield the source, what it printed, and then its picture with the caption."""
    hidden = "hide-input" in tags(cell)
    cell.metadata["tags"] = [tag for tag in tags(cell) if tag != "hide-input"]
    printed, shown = cell.outputs, []
    if caption and any(map(_is_picture, cell.outputs)):
        printed = [output for output in cell.outputs if not _is_picture(output)]
        shown = [output for output in cell.outputs if _is_picture(output)]
    elif caption:
        printed, shown = [], cell.outputs

    if hidden:
        yield from _fold("source", "Code", [_copy(cell, [])])
        if printed:
            yield _copy(cell, printed, "remove-input")
    else:
        yield _copy(cell, printed)
    if caption:
        picture = _copy(cell, shown, "remove-input")
        yield from _wrap("figure", [picture, *_wrap("figcaption", [caption])])


def _is_picture(output: nbformat.NotebookNode) -> bool:
    return bool(_PICTURES & set(output.get("data", ())))


def _copy(cell: Cell, outputs: list[nbformat.NotebookNode], *more_tags: str) -> Cell:
    copy = deepcopy(cell)
    copy.outputs = outputs
    copy.metadata.tags += more_tags
    return copy


def _fold(kind: str, label: str, cells: list[Cell]) -> list[Cell]:
    summary = _html(f"<summary>{label}</summary>")
    return _wrap("details", [summary, *cells], f'class="fold {kind}"')


def _wrap(element: str, cells: list[Cell], attributes: str = "") -> list[Cell]:
    opening = f"{element} {attributes}".strip()
    return [_html(f"<{opening}>"), *cells, _html(f"</{element}>")]


def _html(text: str) -> Cell:
    cell: Cell = nbformat.v4.new_raw_cell(text, metadata={"format": "text/html"})
    return cell


def _link_to_pages(cell: Cell) -> None:
    """Point links in HTML outputs, written for JupyterLab, at the built pages."""
    for output in cell.get("outputs", ()):
        data = output.get("data", {})
        if "text/html" in data:
            data["text/html"] = _LINK_TO_SOURCE.sub(r"\1.html", data["text/html"])
