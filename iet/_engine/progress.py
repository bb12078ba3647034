"""Long work in short bursts or jobs, so that it shows progress and hears Ctrl-C."""

import os
import threading
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    CancelledError,
    Executor,
    Future,
    ThreadPoolExecutor,
    wait,
)
from contextlib import contextmanager
from itertools import islice
from typing import Any, TypeAlias

Report: TypeAlias = Callable[[float], None]  # takes the share of the work just done

BURST = 0.05  # seconds
MAX_BURST = 1 << 16  # steps, which bounds the memory that a burst takes
BAR_DELAY = 1.0  # seconds
_AHEAD = 1024  # jobs handed to someone else's executor at a time


@contextmanager
def progress(description: str) -> Iterator[Report]:
    """Give a way to report progress; a bar appears only once the work proves long.

    Setting the environment variable IET_PROGRESS to 0 turns bars off.
    """
    began, done = time.monotonic(), 0.0
    wanted = os.environ.get("IET_PROGRESS") != "0"
    bar: Any = None

    def report(share: float) -> None:
        nonlocal bar, done
        done = min(done + share, 1.0)
        if bar is not None:
            bar.update(done - bar.n)
        elif wanted and done < 0.9 and time.monotonic() - began > BAR_DELAY:
            from tqdm.auto import tqdm  # in a notebook, this loads ipywidgets

            layout = "{l_bar}{bar}| {remaining} left"
            bar = tqdm(
                desc=description,
                total=1,
                initial=done,
                leave=False,
                disable=None,
                bar_format=layout,
            )

    try:
        yield report
    finally:
        if bar is not None:
            bar.n = bar.total  # or a notebook keeps the bar, in red, as a failure
            bar.close()


def bursts(steps: int, report: Report) -> Iterator[tuple[int, int]]:
    """Yield ranges that cover the steps, each sized to take about ``BURST``."""
    start, size = 0, 16
    while start < steps:
        stop, began = min(start + size, steps), time.monotonic()
        yield start, stop
        report((stop - start) / steps)
        quick = time.monotonic() - began < BURST
        start, size = stop, min(4 * size, MAX_BURST) if quick else max(size // 2, 1)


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
