"""Checks for "Design a mixer"."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ._checking import expect


def promise(answer: Callable[[NDArray[np.float64], int], object]) -> None:
    """Check the smallest value that covers a given percentage of the builds."""
    random = np.random.default_rng(0)
    for size, percent in ((10, 50), (10, 91), (7, 30), (20, 100), (200, 95)):
        builds = random.uniform(0.005, 0.05, size)
        enough = [u for u in builds if 100 * np.sum(builds <= u) >= percent * size]
        expect(
            answer(builds, percent),
            min(enough),
            f"Your value is wrong for {percent} percent of {size} builds. It must be "
            "one of the builds, and cover at least that share with as few as possible.",
            tolerance=1e-12,
        )
