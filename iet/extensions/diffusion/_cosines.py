"""Fields and their shuffles in the orthonormal basis 1 and sqrt(2) cos(k pi x)."""

import math
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import fft, linalg

from ... import Exchange, State
from .._toolkit import BURST, Array, progress

Floats: TypeAlias = NDArray[np.float64]
_SMALL = 700  # rows that take under a second
_PROGRAM = """
import numpy as np
np.savez("pairs.npz", *np.linalg.eig(np.load("matrix.npy")))
"""


def concentrations(state: State) -> Floats:
    colors = state.colors
    return np.asarray((colors - 1) / max(colors.max() - 1, 1))


def sample_count(cosines: int) -> int:
    return max(1024, 1 << (2 * cosines).bit_length())


def damping_of(cosines: int, peclet: float) -> Floats:
    return np.asarray(np.exp(-((np.pi * np.arange(cosines)) ** 2) / peclet))


def sample_field(amplitudes: NDArray[Any], size: int) -> NDArray[Any]:
    return np.asarray(math.sqrt(size) * fft.idct(amplitudes, n=size, norm="ortho"))


def amplitudes_of(state: State, cosines: int) -> Floats:
    levels, waves = concentrations(state), np.pi * np.arange(1, cosines)
    rest = np.sin(np.outer(waves, state.edges[1:-1])) @ -np.diff(levels)
    return np.array([levels @ state.widths, *(math.sqrt(2) * rest / waves)])


def shuffle_matrix(exchange: Exchange, cosines: int) -> Floats:
    """Return how much of cosine j there is in cosine k after a shuffle, at [j, k].

    A piece that moves x to y adds the integral of 2 cos(j pi y) cos(k pi x) dx, whose
    antiderivative is taken at the two ends of every piece.
    """
    lengths, order = np.array(exchange.lengths, float), np.array(exchange.order) - 1
    stops, arrivals = lengths.cumsum(), lengths[order].cumsum()[order.argsort()]
    x, y = np.append(stops, stops - lengths), np.append(arrivals, arrivals - lengths)
    signs = np.repeat([1, -1], len(lengths))
    waves = np.pi * np.arange(1, cosines)[:, None]

    across = (signs * waves * np.sin(waves * y)) @ np.cos(waves * x).T
    across -= (signs * np.cos(waves * y)) @ (waves * np.sin(waves * x)).T
    gaps = waves**2 - waves.T**2
    np.fill_diagonal(gaps, np.inf)
    own = (x * np.cos(waves * (y - x)) + np.sin(waves * (x + y)) / (2 * waves)) @ signs
    # A shuffle keeps the mean, and leaves a uniform field as it is.
    return np.asarray(linalg.block_diag(1.0, 2 * across / gaps + np.diag(own)))


def eigenpairs(matrix: Array) -> tuple[Array, ...]:
    """Return the eigenvalues and the eigenvectors, as ``numpy.linalg.eig`` does.

    LAPACK hears no Ctrl-C, and a thread that is left in it goes on using every core. So
    a large matrix goes to a process of its own, which can be ended.
    """
    if len(matrix) <= _SMALL:
        return tuple(np.linalg.eig(matrix))
    paths = os.pathsep.join(str(Path(path).resolve()) for path in sys.path)
    with TemporaryDirectory() as folder, progress("Solving") as report:
        np.save(Path(folder, "matrix.npy"), matrix)
        with subprocess.Popen(
            [sys.executable, "-c", _PROGRAM],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": paths},
            stderr=subprocess.DEVNULL,
        ) as solver:
            try:
                while solver.poll() is None:
                    time.sleep(BURST)
                    report(0)
            finally:
                solver.kill()
        if solver.returncode:  # solve it here, so that any error names its cause
            return tuple(np.linalg.eig(matrix))
        with np.load(Path(folder, "pairs.npz")) as pairs:
            return tuple(pairs.values())
