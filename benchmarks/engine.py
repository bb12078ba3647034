"""Time the engine beside the cell array, and check that they agree."""

import _thread
import contextlib
import multiprocessing
import os
import platform
import signal
import threading
import time
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numba
import numpy as np
import psutil  # type: ignore[import-untyped]

import iet
from iet._engine import measuring, stripes
from iet._engine.layout import Layout
from iet._engine.measuring import measure_orders
from iet._engine.progress import available_cores
from iet._model.placing import place

from . import cell_array

SAMPLED_ITERATIONS = 3000
SAMPLED_EVERY = 10  # orders


def timed(work: Callable[[], Any]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def side_by_side(*works: Callable[[], Any], rounds: int) -> list[float]:
    """Return the best time of each, which leaves compiling out.

    All run equally often, and in turns, so that all meet the same load.
    """
    times = [[timed(work) for work in works] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def _watch_memory(work: Callable[[], Any]) -> tuple[float, float]:
    process, peak, began = psutil.Process(), 0, time.perf_counter()
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(work)
        while not running.done():
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.005)
    running.result()
    return time.perf_counter() - began, peak / 1e6


def time_and_memory(work: Callable[[], Any]) -> tuple[float, float]:
    """Return the seconds and the peak megabytes of a new process that does the work."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_watch_memory, work).result()


def show(work: str, measured: str, target: str, met: bool) -> None:
    print(f"{work}\n    {measured}\n    target {target}: {'met' if met else 'MISSED'}")


def long_run() -> None:
    exchange, n = iet.Exchange("25413", "1.35"), 10**5
    work = partial(exchange.mix, n)
    baseline = partial(cell_array.mix, exchange, SAMPLED_ITERATIONS)
    history = work()
    ours = np.array([history.unmixed, history.interfaces])
    np.testing.assert_array_equal(ours[:, 1 : SAMPLED_ITERATIONS + 1], baseline())
    real = partial(iet.Exchange("25413", "2^(1/5)").mix, n)
    fast, slow, root = side_by_side(work, baseline, real, rounds=7)
    slow *= n / SAMPLED_ITERATIONS
    show(
        "U_n and C_n at every n: 25413, r = 1.35, n = 10^5",
        f"cell array {slow:.0f} s (scaled from n = {SAMPLED_ITERATIONS:,}), "
        f"iet {fast:.3f} s: {slow / fast:,.0f}x, same answers",
        "300x (aim 1,000x)",
        slow / fast >= 300,
    )
    show(
        "The same with r = 2^(1/5)",
        f"{root:.3f} s: {root / fast:.1f}x the time",
        "at most 10x (aim 3x)",
        root / fast <= 10,
    )


def tenfold(exchange: iet.Exchange, n: int) -> tuple[float, float]:
    """Return the times of n iterations and of ten times as many.

    One short run would fit in a quiet moment, where the long one cannot, so ten are
    timed together.
    """

    def ten_short_runs() -> None:
        for _ in range(10):
            exchange.mix(n)

    ten, long = side_by_side(ten_short_runs, partial(exchange.mix, 10 * n), rounds=3)
    return ten / 10, long


def sweep_of_seven() -> None:
    result = (work := partial(iet.sweep, 7, "1.2", 100, workers=2))()
    sample = [iet.Exchange(order, "1.2") for order in result.orders[::SAMPLED_EVERY]]
    with ThreadPoolExecutor(2) as pool:

        def baseline() -> list[Any]:
            return list(pool.map(partial(cell_array.mix, n=100), sample))

        cells = baseline()
        fast, slow = side_by_side(work, baseline, rounds=15)
    slow *= len(result.orders) / len(sample)
    ours = np.stack([result.unmixed, result.interfaces], axis=1)
    np.testing.assert_array_equal(ours[::SAMPLED_EVERY, :, 1:], cells)
    show(
        "All irreducible orders of 7, r = 1.2, n = 100, both on 2 threads",
        f"cell array {slow:.1f} s (scaled from {len(sample)} orders), "
        f"iet {fast:.3f} s: {slow / fast:,.0f}x, same answers",
        "300x (aim 1,000x)",
        slow / fast >= 300,
    )


def blending() -> None:
    work = partial(iet.sweep, 7, "1.2", 100, workers=2)
    plain, blended = side_by_side(work, partial(work, mix_norm=True), rounds=25)
    show(
        "The same sweep with the mix-norm",
        f"{plain:.3f} s to {blended:.3f} s: {blended / plain:.2f}x the time",
        "at most 2x",
        blended / plain <= 2,
    )


def sweep_profile() -> None:
    """Split the sweep's time by leaving out one part after another."""
    orders, keep = iet.irreducible_orders(7) - 1, np.arange(101)
    layout, _ = place(iet.Exchange("1234567", "1.2"), 100)
    blank = replace(layout, widths=(layout.words.cells,), colors=(1,))

    def in_jobs(layout: Layout, keep: Any) -> None:
        for job in np.array_split(orders, 8):
            measure_orders(layout, job, keep)

    def whole_and_kernel() -> tuple[float, float]:
        """Time both in one run, since two runs may differ by more than they do."""
        kernel, spent = stripes.shuffle_stripes, []

        def watched(*arguments: Any) -> int:
            began = time.perf_counter()
            count = kernel(*arguments)
            spent.append(time.perf_counter() - began)
            return count

        with patch.object(measuring, "shuffle_stripes", watched):
            return timed(partial(iet.sweep, 7, "1.2", 100, workers=1)), sum(spent)

    nanoseconds = 1e9 / (100 * len(orders))
    whole, inside = nanoseconds * np.array(min(whole_and_kernel() for _ in range(15)))
    parts = [(layout, keep), (layout, keep[-1:]), (blank, keep[-1:])]
    times = side_by_side(*(partial(in_jobs, *part) for part in parts), rounds=15)
    shuffles, fixed = np.array(times[1:]) / times[0]
    print(
        f"One iteration of that sweep, on 1 thread: {whole:.0f} ns, of which "
        f"{whole - inside:.0f} in Python and NumPy\n"
        f"    Of the kernel: {fixed:.0%} to join the pieces, {shuffles - fixed:.0%} to "
        f"find the cuts and move the stripes, {1 - shuffles:.0%} for the longest"
    )


def worst_order() -> None:
    """Search all orders of 5 and 6 for the slowest, and scale those and 52341 up."""
    orders = [*iet.all_orders(5), *iet.all_orders(6)]
    exchanges = [iet.Exchange(order, "pi/3") for order in orders]
    exchanges[0].mix(10**4)
    exchanges.sort(key=lambda T: side_by_side(partial(T.mix, 10**4), rounds=2))
    growth = {}
    for T in (iet.Exchange("52341", "pi/3"), *exchanges[-3:]):
        for n in (10**4, 10**5):
            short, long = tenfold(T, n)
            growth[f"{iet.format_order(T.order)} from n = {n:,}"] = long / short
    show(
        "Ten times the iterations at r = pi/3: 52341 and the slowest orders of 5 and 6",
        "\n    ".join(f"{case}: {factor:.1f}x" for case, factor in growth.items()),
        "at most 25x (aim 12x)",
        max(growth.values()) <= 25,
    )


def single_steps(exchange: iet.Exchange) -> None:
    x = Fraction(1, 7)
    for _ in range(1000):
        x = exchange(x)


def short_orbits(exchange: iet.Exchange, n: int) -> None:
    """Start each orbit where the last one ended, so that no cache holds the start."""
    x = Fraction(1, 7)
    for _ in range(500):
        x = exchange.orbit(x, n)[-1]


def irrational() -> None:
    for name, method, arguments, most in (
        ("state(10**5)", iet.Exchange.state, (10**5,), 8),
        ("x = T(x), 1,000 times,", single_steps, (), 10),
        ("500 orbits of 2 steps", short_orbits, (2,), 10),
        ("500 orbits of 20 steps", short_orbits, (20,), 10),
        ('orbit("1/7", 10**5)', iet.Exchange.orbit, ("1/7", 10**5), 10),
    ):
        for ratio in ("2^(1/5)", "pi/3"):
            fraction, real = (
                partial(method, iet.Exchange("25413", r), *arguments)
                for r in ("1.3571", ratio)
            )
            fast, slow = side_by_side(fraction, real, rounds=5)
            show(
                f"{name} for 25413: r = {ratio} against r = 1.3571",
                f"{slow:.3f} s against {fast:.3f} s: {slow / fast:.1f}x the time",
                f"at most {most}x (aim 3x)",
                slow / fast <= most,
            )


def schedule() -> None:
    random, cells = np.random.default_rng(0), 10**6
    steps = []
    for _ in range(1000):
        order, cuts = random.permutation(6) + 1, random.choice(cells - 1, 5, False) + 1
        steps.append(iet.Exchange(order, lengths=np.diff([0, *sorted(cuts), cells])))
    (seconds,) = side_by_side(
        lambda: iet.Schedule(steps, "halves").mix(1000, mix_norm=True), rounds=5
    )
    show(
        "A schedule of 1,000 different steps on one grid, with the mix-norm",
        f"{seconds:.2f} s",
        "about a second",
        seconds < 1,
    )


def scaling() -> None:
    exchange = iet.Exchange("25413", "1.3571")
    short, long = tenfold(exchange, 10**5)
    history, state = exchange.mix(10**6), exchange.state(10**6)
    np.testing.assert_equal(history.interfaces[-1], state.interfaces)
    np.testing.assert_allclose(history.unmixed[-1], state.unmixed, rtol=1e-15)
    _, megabytes = time_and_memory(partial(exchange.mix, 10**6))
    show(
        "From n = 10^5 to 10^6 at r = 1.3571",
        f"{short:.3f} s to {long:.2f} s: {long / short:.1f}x, {megabytes:.0f} MB",
        "at most 20x (aim 12x), under 1 GB",
        long / short <= 20 and megabytes < 1000,
    )


def counting() -> None:
    exchange, peaks = iet.Exchange("25413", "1.3571"), []
    exchange.count_interfaces(1)
    for n in (10**6, 10**8):
        tracemalloc.start()
        seconds = timed(partial(exchange.count_interfaces, n))
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    show(
        "count_interfaces(10**8)",
        f"{seconds:.1f} s; allocates {peaks[1]:.1f} MB, and {peaks[0]:.1f} MB at 10**6",
        "constant memory",
        peaks[1] < 1.5 * peaks[0],
    )


def census() -> None:
    seconds, megabytes = time_and_memory(partial(iet.sweep, 10, "1.2", 50, keep=50))
    show(
        f"U_50 for all {iet.count_irreducible(10):,} irreducible orders of 10, r = 1.2",
        f"{seconds:.0f} s, {megabytes:.0f} MB",
        "under 1 GB (aim one minute)",
        megabytes < 1000,
    )


def interrupting() -> None:
    exchange = iet.Exchange("25413", "1.3571")
    delays = []
    for work in (
        partial(exchange.mix, 10**7),
        partial(exchange.count_interfaces, 10**10),
        partial(iet.sweep, 10, "1.2", 50, keep=50),
    ):
        timer = threading.Timer(1, _thread.interrupt_main)
        began = time.perf_counter()
        timer.start()
        with contextlib.suppress(KeyboardInterrupt):
            work()
            timer.cancel()
        delays.append(time.perf_counter() - began - 1)
    show(
        "Ctrl-C one second into mix, count_interfaces and sweep",
        f"stopped after {', '.join(f'{delay:.2f} s' for delay in delays)}",
        "about a second",
        max(delays) < 1,
    )


def processor() -> str:
    details = Path("/proc/cpuinfo")
    lines = details.read_text("utf-8").splitlines() if details.exists() else []
    names = (line.partition(": ")[2] for line in lines if line.startswith("model name"))
    return next(names, platform.processor() or platform.machine())


def main() -> None:
    os.environ["IET_PROGRESS"] = "0"
    signal.signal(signal.SIGINT, signal.default_int_handler)
    print(
        f"{processor()}, {available_cores()} cores, {platform.system()}, "
        f"Python {platform.python_version()}, NumPy {np.__version__}, "
        f"Numba {numba.__version__}"
    )
    for benchmark in (
        long_run,
        sweep_of_seven,
        blending,
        sweep_profile,
        scaling,
        worst_order,
        irrational,
        schedule,
        counting,
        census,
        interrupting,
    ):
        benchmark()
