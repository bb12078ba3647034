"""Run a notebook under nbval, and collect what the check needs from that one run."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat
import pytest
from nbval.plugin import IPyNbCell, IPyNbFile, NbCellError

from book._tools import COLLECT_SELDOM, KERNEL_SETTINGS

from . import record, ties
from .page import Page
from .record import Record

_INLINE = {"MPLBACKEND": "module://matplotlib_inline.backend_inline"}
_PROBE = f"{__package__}.probe"


class CellFailed(Exception):
    """A cell raised an exception, or ran out of time."""


def run(
    page: Page, parent: pytest.Collector
) -> tuple[Record, dict[ties.Question, Any]]:
    """Return the outputs of a notebook's cells, and the values of its expressions."""
    notebook = IPyNbFile.from_parent(parent, path=page.path)
    items = list(notebook.collect())
    with pytest.MonkeyPatch.context() as patch:
        for name, value in (KERNEL_SETTINGS | _INLINE).items():
            patch.setenv(name, value)
        patch.setattr(parent.config.option, "nbval_current_env", True)
        notebook.setup()
    try:
        folder = str(Path(__file__).parents[_PROBE.count(".")])
        load = (
            f"import sys; sys.path.append({folder!r}); import {_PROBE}; sys.path.pop()"
        )
        _execute(notebook, COLLECT_SELDOM)
        _execute(notebook, f"exec({load!r}, {{}})")
        _call(notebook, "start", record.FIGURE)
        outputs = dict(_outputs(page, notebook, items))
        questions = ties.questions(page)
        values = json.loads(_call(notebook, "answer", questions).splitlines()[-1])
    finally:
        notebook.teardown()
    return outputs, dict(zip(questions, values, strict=True))


def _outputs(
    page: Page, notebook: IPyNbFile, items: list[IPyNbCell]
) -> Iterator[tuple[str, list[str]]]:
    code = [cell for cell in page.cells if cell.is_code]
    for cell, item in zip(code, items, strict=True):
        # The record is the reference, and not what a reader may have saved.
        item.cell.update(outputs=[], execution_count=None)
        try:
            item.runtest()
        except NbCellError as error:
            trace = re.sub(r"\x1b\[[\d;]*m", "", error.inner_traceback or "")
            raise CellFailed(f"{page.name}, {cell}: {error}\n{trace}") from None
        _call(notebook, "remember", cell.index)
        if "nbval-ignore-output" not in cell.tags:
            yield cell.id, record.output_lines(item.test_outputs)


def _call(notebook: IPyNbFile, function: str, argument: object) -> str:
    module = f"__import__('sys').modules[{_PROBE!r}]"
    return _execute(notebook, f"{module}.{function}({argument!r})")


def _execute(notebook: IPyNbFile, source: str) -> str:
    cell, options = nbformat.v4.new_code_cell(source), defaultdict[str, bool](bool)
    item = IPyNbCell.from_parent(
        notebook, name="probe", cell_num=0, cell=cell, options=options
    )
    try:
        item.runtest()
    except NbCellError as error:
        raise CellFailed(f"The check itself failed: {error.inner_traceback}") from None
    return "".join(out.text for out in item.test_outputs if out.get("name") == "stdout")
