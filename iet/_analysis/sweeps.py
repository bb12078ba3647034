"""Run many orders with the same cuts."""

import math
from collections.abc import Iterable
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import replace
from functools import partial

import numpy as np

from .._engine.layout import Layout
from .._engine.measuring import is_short, measure, measure_orders
from .._engine.progress import Report, available_cores, progress, run_jobs
from .._engine.words import Array
from .._guards import limits
from .._guards.checks import quote, whole_number
from .._inputs.orders import OrderLike
from .._inputs.ratios import LengthsLike, NumberLike, parse_lengths, parse_ratio
from .._model.coloring import ColoringLike
from .._model.exchange import Exchange
from .._model.placing import place
from .._version import __version__
from .order_lists import read_orders
from .sweep_result import Sweep

_JOB = 40_000_000  # stripes moved in one job, at most: some tens of milliseconds


def sweep(
    pieces: int,
    ratio: NumberLike | None = None,
    iterations: int = 100,
    orders: str | Iterable[OrderLike] = "irreducible",
    *,
    lengths: LengthsLike | None = None,
    coloring: ColoringLike = None,
    keep: int | Iterable[int] | None = None,
    mix_norm: bool = False,
    workers: int | None = None,
    executor: Executor | None = None,
) -> Sweep:
    """Return U_n and C_n for every order of so many pieces, or for chosen ones.

    ``orders`` is ``"irreducible"``, ``"all"`` or a list of orders; rows always come in
    lexicographic order. ``ratio``, ``lengths`` and ``coloring`` are as for
    :class:`Exchange`. ``keep`` names the iterations to record, by default all from 0.
    ``mix_norm=True`` records :attr:`State.mix_norm` too. With up to nine colors that at
    most doubles the time to n = 100. In a long run keep few iterations, or see
    :meth:`Exchange.mix` for the cost.

    The work runs on ``workers`` threads, by default one for each core, or on any
    ``concurrent.futures.Executor``. The result is the same either way.

    >>> s = sweep(4, ratio=1.5, iterations=50, keep=[2, 50])
    >>> s
    <Sweep: 13 orders of 4 pieces, to n = 50>
    >>> s.orders[3].tolist(), s.interfaces[3].tolist()
    ([3, 1, 4, 2], [6, 25])
    """
    pieces = whole_number(pieces, "The number of pieces", least=1)
    iterations = whole_number(iterations, "The number of iterations")
    kept = _kept(keep, iterations, pieces)
    if workers is None:
        workers = available_cores()
    workers = whole_number(workers, "The number of workers", least=1)
    if executor is not None and not isinstance(executor, Executor):
        raise TypeError(
            "executor must be a concurrent.futures.Executor; "
            "for Dask, pass client.get_executor()."
        )
    ratio = None if ratio is None else parse_ratio(ratio)
    lengths = None if lengths is None else parse_lengths(lengths)
    identity = Exchange(range(1, pieces + 1), ratio, lengths=lengths, coloring=coloring)
    layout, _ = place(identity, last := int(kept[-1]))
    limits.HISTORY.check((len(kept) - 1) * pieces, layout.words.bits)
    rows = read_orders(orders, pieces, len(kept))

    kinds = (np.float64, np.int64, np.float64)[: 3 if mix_norm else 2]
    tables: list[Array] = [np.empty((len(rows), len(kept)), kind) for kind in kinds]
    size = _job_size(layout, last, len(rows), workers)
    jobs = (rows[start : start + size] for start in range(0, len(rows), size))
    work = partial(_measure, layout, kept, bool(mix_norm))
    results = run_jobs(work, jobs, workers, executor)
    with progress("Sweeping") as report, closing(results):
        for index, measures in results:
            for table, values in zip(tables, measures, strict=False):
                table[index * size : (index + 1) * size] = values
            report(size / len(rows))
    origin = (identity.ratio, identity.lengths, identity.coloring, __version__)
    return Sweep(
        rows, kept, tables[0], tables[1], tables[2] if mix_norm else None, *origin
    )


def _kept(keep: int | Iterable[int] | None, iterations: int, pieces: int) -> Array:
    if keep is None:
        limits.HISTORY.check(iterations * pieces)
        return np.arange(iterations + 1)
    if isinstance(keep, range):  # which takes no memory, however long it is
        limits.HISTORY.check((len(keep[: limits.KEPT.most]) - 1) * pieces)
    chosen: set[int] = set()
    for value in keep if isinstance(keep, Iterable) else [keep]:
        n = limits.KEPT.read(value)
        if n > iterations:
            raise ValueError(
                f"Cannot keep iteration {quote(n)} of a run of {iterations}. "
                "Raise iterations, or leave it out of keep."
            )
        limits.HISTORY.check(len(chosen) * pieces)
        chosen.add(n)
    if not chosen:
        raise ValueError("keep is empty. Name at least one iteration, or leave it out.")
    return np.array(sorted(chosen))


def _job_size(layout: Layout, n: int, orders: int, workers: int) -> int:
    """Return how many orders go in a job: few enough to be brief, and to share out."""
    if not is_short(layout, n):
        return 1
    stripes = n * len(layout.order) // 2 + len(layout.colors) + 200
    cost = (n + 1) * stripes * layout.words.bits // 32
    shared = max(math.ceil(orders / (4 * workers)), _JOB // 20 // cost)
    return max(min(_JOB // cost, shared), 1)


def _measure(
    layout: Layout, kept: Array, mix_norm: bool, orders: Array, report: Report
) -> tuple[Array, Array, Array | None]:
    if is_short(layout, int(kept[-1])):
        measures = measure_orders(layout, orders - 1, kept, mix_norm)
    else:
        layout = replace(layout, order=tuple((orders[0] - 1).tolist()))
        measures = measure(layout, kept, mix_norm, report)
    return layout.words.fractions(measures.longest), *measures[1:]
