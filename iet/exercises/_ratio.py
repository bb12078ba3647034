"""Self-checks for the chapter on the length ratio."""

from typing import Any

import numpy as np

from .._analysis.sweeps import sweep
from ._checking import expect


def typical(answer: Any) -> None:
    for pieces, ratio in ((5, 1.2), (4, 1.35), (6, 1.1)):
        expect(
            answer(pieces, ratio),
            np.median(sweep(pieces, ratio, 100, keep=100).unmixed),
            f"The value for N = {pieces} and r = {ratio} is off. It should be one "
            "number between 0 and 1: a median, of irreducible orders, at n = 100 only.",
            tolerance=1e-9,
        )
