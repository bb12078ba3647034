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

_LOG = logging.getLogger(__name__)

# No progress bars in the book. Linear algebra gets one thread, because its idle
# threads spin, at the cost of the notebook running next door.
_KERNEL_SETTINGS = {"IET_PROGRESS": "0", "OPENBLAS_NUM_THREADS": "1"}


def run_all(paths: dict[str, Path], timeout: int) -> dict[str, nbformat.NotebookNode]:
    """Return the notebooks with their outputs. A failure is logged as a warning."""
    start = time.perf_counter()
    with ThreadPoolExecutor(max_workers=2) as pool:
        notebooks = list(pool.map(lambda name: _run(name, paths[name], timeout), paths))
    _LOG.info("%6.1f s  all %d notebooks", time.perf_counter() - start, len(paths))
    return dict(zip(paths, notebooks, strict=True))


def _run(name: str, path: Path, timeout: int) -> nbformat.NotebookNode:
    notebook: nbformat.NotebookNode = nbformat.read(path, as_version=4)
    # A reader may have saved the chapter after running it.
    notebook.metadata.pop("widgets", None)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = []
    client = NotebookClient(
        notebook,
        timeout=timeout,
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": str(path.parent)}},
        extra_arguments=["--log-level=ERROR"],
    )
    start = time.perf_counter()
    try:
        client.execute(env=os.environ | _KERNEL_SETTINGS)
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        _LOG.warning("%s failed: %s", name, strip_ansi(str(error)))
    _LOG.info("%6.1f s  %s", time.perf_counter() - start, name)
    return notebook
