"""Spread jobs over threads or any executor, and stop promptly when interrupted."""

import os
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import (
    FIRST_COMPLETED,
    CancelledError,
    Executor,
    Future,
    ThreadPoolExecutor,
    wait,
)
from itertools import islice
from typing import Any

from .._engine.progress import BURST, Report

_AHEAD = 1024  # jobs handed to someone else's executor at a time


def available_cores() -> int:
    """Return the number of cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run_jobs(
    work: Callable[[Any, Report], Any],
    jobs: Iterable[Any],
    workers: int,
    executor: Executor | None,
) -> Generator[tuple[int, Any], None, None]:
    """Yield the index and the result of each job, as they finish."""
    stopped = threading.Event()

    def check(share: float) -> None:
        if stopped.is_set():
            raise CancelledError

    pool = executor or ThreadPoolExecutor(workers)
    ahead, report = (_AHEAD, _ignore) if executor else (4 * workers, check)
    waiting = enumerate(jobs)
    running: dict[Future[Any], int] = {}
    try:
        while True:
            for index, job in islice(waiting, ahead - len(running)):
                running[pool.submit(work, job, report)] = index
            if not running:
                return
            for future in wait(running, BURST, FIRST_COMPLETED).done:
                yield running.pop(future), future.result()
    finally:
        stopped.set()
        for future in running:
            future.cancel()
        if executor is None:
            pool.shutdown(wait=False)


def _ignore(share: float) -> None:
    """Report nothing: a job in another process cannot reach this one."""
