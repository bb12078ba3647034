"""Checks for "Design a mixer"."""

from random import Random

import numpy as np

from ._judging import Attempt


def promise(answer: object) -> None:
    """Check the smallest value that covers a given percentage of the builds."""
    attempt, random = Attempt(answer), Random(0)
    # Where the share comes out whole, percent / 100 * size is whole in floats too.
    shares = [(10, 50), (10, 91), (7, 30), (20, 100), (8, 25), (9, 1), (1, 60)]
    shares += [(size, random.randint(2, 99)) for size in (11, 13, 17, 23, 29, 37)]
    for size, percent in [*shares, (200, 95)]:
        values = [random.uniform(0.01, 0.3) for _ in range(size)]
        builds = np.array(random.choices(values, k=size) if size > 20 else values)
        enough = [u for u in builds if 100 * np.sum(builds <= u) >= percent * size]
        attempt(builds=builds, percent=percent).expect_about(
            min(enough),
            f"Your value is wrong for {percent} percent of {size} builds. It must be "
            "one of the builds, and cover at least that share with as few as possible.",
        )
