"""Self-checks for Appendix A."""

import sys
from typing import Any

import numpy as np

from ._checking import Wrong, expect

_STEP = (3, 4, 1, 6, 5, 2, 0)
_PERIOD = 12  # the step has cycles of 3 and 4 cells
_MOST_LINES = 50_000


def power(answer: Any) -> None:
    for n in (1, 2, 0, 5, 11, 10**18 + 7):
        right = np.arange(len(_STEP))
        for _ in range(n % _PERIOD):
            right = right[list(_STEP)]
        expect(_briefly(answer, n), right, f"For n = {n:,}, cells are out of place.")


def _briefly(answer: Any, n: int) -> Any:
    """Call the answer, and stop it if it takes the iterations one by one."""
    lines = iter(range(_MOST_LINES))

    def count(*event: Any) -> Any:
        if next(lines, None) is None:
            raise Wrong(
                f"For n = {n:,}, it takes too many steps. Can one step double n?"
            )
        return count

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        return answer(np.array(_STEP), n)
    finally:
        sys.settrace(previous)
