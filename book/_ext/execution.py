"""Execute notebooks, two at a time, each in a kernel of its own."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
from myst_nb.core.render import strip_ansi
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from sphinx.util import logging

from book._tools import COLLECT_SELDOM, KERNEL_SETTINGS
from book._tools.pages import tags

_LOG = logging.getLogger(__name__)


def run_all(paths: dict[str, Path], timeout: int) -> dict[str, nbformat.NotebookNode]:
    """Return the notebooks with their outputs. A failure is logged as a warning."""
    start = time.perf_counter()
    # All are read at once, so that saving one during the build does no harm.
    notebooks = {name: nbformat.read(paths[name], as_version=4) for name in paths}
    with ThreadPoolExecutor(max_workers=2) as pool:
        list(pool.map(lambda n: _run(n, notebooks[n], paths[n].parent, timeout), paths))
    _LOG.info("%6.1f s  all %d notebooks", time.perf_counter() - start, len(paths))
    return notebooks


def _run(name: str, notebook: nbformat.NotebookNode, folder: Path, limit: int) -> None:
    # A reader may have saved the chapter after running it.
    notebook.metadata.pop("widgets", None)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for cell in code:
        cell.outputs = []
    if not code:
        return
    first = f"--IPKernelApp.exec_lines={COLLECT_SELDOM}"
    client = NotebookClient(
        notebook,
        timeout=limit,
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": str(folder)}},
        extra_arguments=["--log-level=ERROR", "--ext=dark_figures", first],
    )
    folders = [os.environ.get("PYTHONPATH"), str(Path(__file__).with_name("kernel"))]
    search_path = {"PYTHONPATH": os.pathsep.join(filter(None, folders))}
    start = time.perf_counter()
    try:
        client.execute(env=os.environ | KERNEL_SETTINGS | search_path)
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        _LOG.warning("%s failed: %s", name, strip_ansi(str(error)))
    else:
        # An error in displaying a result does not stop the cell.
        for cell in (cell for cell in code if "raises-exception" not in tags(cell)):
            for output in cell.outputs:
                if output.output_type == "error":
                    trace = strip_ansi("\n".join(output.traceback))
                    _LOG.warning("%s could not show a result: %s", name, trace)
    _LOG.info("%6.1f s  %s", time.perf_counter() - start, name)
