"""Long work in short bursts, so that it shows progress and hears Ctrl-C."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

Report: TypeAlias = Callable[[float], None]  # takes the share of the work just done

BURST = 0.05  # seconds
MAX_BURST = 1 << 16  # steps, which bounds the memory that a burst takes
BAR_DELAY = 1.0  # seconds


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
