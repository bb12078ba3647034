"""Give tagged cells their form on the page: figures, boxes and folds.

MyST-NB ignores the tags of Markdown cells, so the form is given by raw HTML cells
placed around them. Such a pair cannot span a heading, which opens a new section.
"""

import re
from collections.abc import Iterator
from copy import deepcopy
from html import escape
from itertools import groupby

import nbformat
from nbformat import NotebookNode as Cell
from nbformat.v4 import new_markdown_cell, new_output

from book._tools.pages import first_tag, tags

from . import answers
from .answers import raw_html

_BOXES = ("statement", "difference")
_CAPTIONS = ("caption", "table-caption")
_DARK_PNG = "application/x.dark-png"  # from kernel/dark_figures.py
_FOLDS = {"hint": "Hint", "solution": "Solution", "reveal": "Show the answer"}
_PICTURES = {"image/png", "image/jpeg", "image/svg+xml", "text/html", "text/markdown"}
_LINK_TO_SOURCE = re.compile(r'(href="[^":#]+)\.(?:ipynb|md)(?=["#])')
_LAST_TABLE = re.compile(r"^(?:\|.*\n?)+\s*\Z", re.MULTILINE)
_NEEDS_PYTHON = re.compile(r"\*Code, |\*Predict, [^`]*`")
_WHERE_TO_RUN = (
    '<span class="unprinted">This page cannot run code. '
    "[Open this chapter as a notebook](/book/reference/running.md) to try yours.</span>"
)


def lay_out(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """Return an executed notebook with the HTML that its tags ask for."""
    for number, cell in enumerate(notebook.cells, start=1):
        cell.metadata["number"] = number
        _link_to_pages(cell)
    cells: list[Cell] = []
    answerable = _with_ways_to_answer(notebook.cells)
    for fold, run in groupby(answerable, key=lambda cell: first_tag(cell, _FOLDS)):
        body = list(_blocks(list(run), opening=not cells))
        cells += _fold(fold, _FOLDS[fold], body) if fold else body
    cells = [part for cell in cells for part in _by_theme(cell)]
    for index, cell in enumerate(cells):
        cell["id"] = str(index)
    notebook.cells = cells
    # Warnings then cite line 3 of the author's cell 12 as line 120003.
    notebook.metadata["source_map"] = [
        10_000 * cell.metadata.get("number", 0) for cell in cells
    ]
    notebook.nbformat_minor = max(notebook.nbformat_minor, 5)
    return notebook


def _with_ways_to_answer(cells: list[Cell]) -> Iterator[Cell]:
    """Yield the cells, and after an exercise and its starters, where to answer it."""
    ways: list[Cell] = []
    for cell in cells:
        if "starter" in tags(cell):
            cell.outputs = []  # they ask the reader to run the cell again
        else:
            yield from ways
            ways = []
        yield cell
        if "exercise" in tags(cell) and _NEEDS_PYTHON.search(cell.source):
            ways.append(new_markdown_cell(_WHERE_TO_RUN))
        if "answers" in cell.metadata:
            ways += answers.boxes(cell.metadata.answers, cell.metadata.number)
    yield from ways


def _blocks(cells: list[Cell], opening: bool) -> Iterator[Cell]:
    """Yield the cells as figures, tables and boxes.

    Hidden code that shows nothing shares the fold of hidden code right after it. At the
    opening of a page it waits, so that the reader meets a result first.
    """
    remaining = cells[::-1]
    waiting: list[Cell] = []
    while remaining:
        cell = remaining.pop()
        captioned = remaining and first_tag(remaining[-1], _CAPTIONS)
        caption = remaining.pop() if captioned else None
        if cell.cell_type == "code":
            if "hide-input" in tags(cell):
                waiting.append(_copy(cell, []))
                if not cell.outputs and not caption:
                    continue
            label = "Code" if "hide-input" in tags(cell) else "Setup code"
            if waiting and not opening and label != "Code":
                yield from _fold("source", label, waiting)
                waiting = []
            yield from _code(cell, caption)
            yield from _fold("source", label, waiting)
            waiting, opening = [], False
            continue
        if not opening:
            yield from _fold("source", "Setup code", waiting)
            waiting = []
        yield from _text(cell, caption)
    yield from _fold("source", "Setup code", waiting)


def _text(cell: Cell, caption: Cell | None) -> Iterator[Cell]:
    """Yield a Markdown cell. A caption belongs to the table that ends it."""
    if caption:
        table, found = deepcopy(cell), _LAST_TABLE.search(cell.source)
        start = found.start() if found else 0
        cell.source, table.source = cell.source[:start], cell.source[start:]
    if box := first_tag(cell, _BOXES):
        yield from _wrap("div", [*_marks(cell), cell], f'class="{box}" role="note"')
    else:
        yield from [*_marks(cell), cell]
    if caption:
        yield from _figure(table, caption)


def _code(cell: Cell, caption: Cell | None) -> Iterator[Cell]:
    """Yield the source unless it is hidden, what it printed, and then its picture."""
    printed, shown = cell.outputs, []
    if caption and any(map(_is_picture, cell.outputs)):
        printed = [output for output in cell.outputs if not _is_picture(output)]
        shown = [output for output in cell.outputs if _is_picture(output)]
    elif caption:
        printed, shown = [], cell.outputs

    yield from _marks(cell)
    if "hide-input" not in tags(cell):
        yield _copy(cell, printed)
    elif printed:
        yield _copy(cell, printed, "remove-input")
    if caption:
        yield from _figure(_copy(cell, shown, "remove-input"), caption)


def _figure(content: Cell, caption: Cell) -> list[Cell]:
    """Return a picture over its caption, or a table under it."""
    words = _wrap("figcaption", [caption])
    if "caption" in tags(caption):
        return _wrap("figure", [*_marks(caption), content, *words])
    return _wrap("figure", [*words, *_marks(caption), content], 'class="tabular"')


def _by_theme(cell: Cell) -> Iterator[Cell]:
    """Yield a cell in parts, so that each picture has a cell tagged with its theme."""
    outputs = cell.get("outputs", [])
    drawn_twice = [_DARK_PNG in output.get("data", ()) for output in outputs]
    if not any(drawn_twice):
        yield cell
        return
    first = drawn_twice.index(True)
    if first or "remove-input" not in tags(cell):
        yield _copy(cell, outputs[:first])
    both = outputs[first]
    for tag, kind in (("on-light", "image/png"), ("on-dark", _DARK_PNG)):
        size = {"image/png": both.metadata.get(kind, {})}
        picture = new_output(
            "display_data", {"image/png": both.data[kind]}, metadata=size
        )
        yield _copy(cell, [picture], "remove-input", tag)
    if rest := outputs[first + 1 :]:
        yield from _by_theme(_copy(cell, rest, "remove-input"))


def _marks(cell: Cell) -> list[Cell]:
    """Return the anchors of a cell, as empty elements."""
    names = cell.metadata.get("anchors", ())
    return [raw_html(f'<div class="anchor" id="{escape(x)}"></div>') for x in names]


def _is_picture(output: nbformat.NotebookNode) -> bool:
    return bool(_PICTURES & set(output.get("data", ())))


def _copy(cell: Cell, outputs: list[nbformat.NotebookNode], *more_tags: str) -> Cell:
    copy = deepcopy(cell)
    copy.outputs = outputs
    kept = [tag for tag in tags(cell) if tag != "hide-input"]
    copy.metadata["tags"] = list(dict.fromkeys([*kept, *more_tags]))
    return copy


def _fold(kind: str, label: str, cells: list[Cell]) -> list[Cell]:
    summary = raw_html(f"<summary>{label}</summary>")
    return cells and _wrap("details", [summary, *cells], f'class="fold {kind}"')


def _wrap(element: str, cells: list[Cell], attributes: str = "") -> list[Cell]:
    opening = f"{element} {attributes}".strip()
    return [raw_html(f"<{opening}>"), *cells, raw_html(f"</{element}>")]


def _link_to_pages(cell: Cell) -> None:
    """Point links in HTML outputs, written for JupyterLab, at the built pages."""
    for output in cell.get("outputs", ()):
        data = output.get("data", {})
        if "text/html" in data:
            data["text/html"] = _LINK_TO_SOURCE.sub(r"\1.html", data["text/html"])
