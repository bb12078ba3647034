"""Builds of one protocol, with misplaced cuts, and how they fare by either measure."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import cycle, islice, repeat
from typing import Any, Literal, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from ... import Coloring, Exchange, Schedule, State
from .._toolkit import (
    ColoringLike,
    Layout,
    Number,
    NumberLike,
    limits,
    parse_coloring,
    parse_number,
    parse_threshold,
    progress,
    quote,
    require_exchange,
    whole_number,
)

CELLS = 2**50  # a misplaced cut lies on this lattice, where its run is exact
_FINEST = Fraction(1, 10**12)  # a smaller tolerance would be lost on that lattice

Measure: TypeAlias = Literal["unmixed", "mix_norm"]
Protocol = TypeVar("Protocol", Exchange, Schedule)
_CLOSE = 1e-6  # a measure so near its target, relatively, is compared without rounding


@dataclass(frozen=True, eq=False, repr=False)
class Design:
    """A protocol, and how it fares as drawn and as built.

    Its mix-norms are relative to n = 0.
    """

    #: The protocol as drawn.
    exchange: Exchange | Schedule
    #: U after the last iteration, with every cut in its place.
    unmixed: float
    #: The first n at which the drawing's measure is below the target, or None.
    mixing_time: int | None
    #: The measure after the last iteration, for each build.
    builds: NDArray[np.float64]
    #: The share of the builds that pass.
    success: float
    #: What the target applies to: "unmixed", which is U, or "mix_norm".
    measure: Measure = "unmixed"
    #: The mix-norm after the last iteration, with every cut in its place.
    mix_norm: float = math.nan
    #: U after the last iteration, for each build.
    built_unmixed: NDArray[np.float64] | None = None
    #: The mix-norm after the last iteration, for each build.
    built_mix_norm: NDArray[np.float64] | None = None

    def __repr__(self) -> str:
        drawn = f"U = {self.unmixed:.2%}"
        if self.measure == "mix_norm":
            drawn = f"relative mix-norm {self.mix_norm:.3f}"
        return (
            f"<{self.exchange!r}: {drawn} as drawn, "
            f"{self.success:.1%} of {len(self.builds):,} builds pass>"
        )


def misplace(
    exchange: Protocol, tolerance: NumberLike, *, trials: int = 200, seed: int = 0
) -> list[Protocol]:
    """Return builds of an exchange, with each cut off by at most the tolerance.

    One seed gives the same errors to every exchange of as many pieces, in proportion
    to the tolerance, so that comparisons are fair. A ``coloring`` stays where it is.
    In a :class:`~iet.Schedule`, each of the ``steps`` gets errors of its own.

    >>> (build,) = misplace(Exchange("21", ratio=1), 0.01, trials=1)
    >>> round(float(build.cuts[0]), 4)
    0.5027
    """
    trials = limits.TRIALS.read(trials, least=1)
    return list(builds_of(exchange, parse_tolerance(tolerance), trials, seed))


def builds_of(
    drawing: Exchange | Schedule, slack: float, trials: int, seed: int
) -> Iterator[Any]:
    """Return the builds one at a time, since those of a schedule are large."""
    steps = steps_of(drawing)
    random = np.random.default_rng([whole_number(seed, "The seed")])
    for k, step in enumerate(steps, start=1):
        limits.DESIGN_PIECES.check(step.pieces)
        check_room(step, slack, f" of step {k}" if len(steps) > 1 else "")
    places = [np.array(step.cuts, float) for step in steps]

    def built(step: Exchange, cuts: NDArray[np.float64]) -> Exchange:
        errors = slack * random.uniform(-1, 1, (1, len(cuts)))
        (lengths,) = misplaced_lengths(cuts, errors)
        return Exchange(step.order, lengths=lengths, coloring=step.coloring)

    if not slack:
        return repeat(drawing, trials)
    runs = (list(map(built, steps, places)) for _ in range(trials))
    if isinstance(drawing, Schedule):
        return (Schedule(run, drawing.coloring) for run in runs)
    return (run[0] for run in runs)


def steps_of(protocol: Exchange | Schedule) -> tuple[Exchange, ...]:
    if isinstance(protocol, Schedule):
        return protocol.steps
    return (require_exchange(protocol),)


def parse_tolerance(tolerance: NumberLike) -> float:
    slack = parse_number(tolerance, "the tolerance")
    if slack != 0 and not _FINEST <= slack < Fraction(1, 2):
        raise ValueError(
            "The tolerance is a fraction of the segment, either 0 or from 1e-12 to "
            f"below 0.5, unlike {quote(tolerance)}: for 0.1 percent, write 0.001."
        )
    return float(slack)


def has_room(exchange: Exchange, slack: float) -> bool:
    """Return whether no build can have two cuts that meet or change places."""
    return not slack or float(min(exchange.lengths)) > 2 * slack + 4 / CELLS


def check_room(exchange: Exchange, slack: float, where: str = "") -> None:
    if not has_room(exchange, slack):
        raise ValueError(
            f"With a tolerance of {slack:g}, two cuts could cross: the shortest piece"
            f"{where} is {float(min(exchange.lengths)):.3g} long. Use a tolerance "
            "below half of that, fewer pieces, or lengths that are more alike."
        )


def cost_of(layout: Layout, n: int) -> int:
    """Return about how many stripes of 64 bits one run moves."""
    stripes = n * len(layout.order) // 2 + len(layout.colors) + 100
    return n * stripes * max(layout.words.bits // 64, 1) ** 2


def draw_errors(builds: int, pieces: int, seed: list[int]) -> NDArray[np.float64]:
    """Return the error of each cut of each build, in units of the tolerance."""
    return np.random.default_rng(seed).uniform(-1, 1, (builds, pieces - 1))


def misplaced_lengths(
    places: NDArray[np.float64], errors: NDArray[np.float64]
) -> list[list[int]]:
    """Return the lengths, in cells, for each row of errors in the cuts' places."""
    cuts = np.floor((places + errors) * CELLS).astype(np.int64)
    return list(np.diff(cuts, prepend=0, append=CELLS).tolist())


def assess(
    exchange: Exchange | Schedule,
    iterations: int,
    target: NumberLike,
    tolerance: NumberLike = 0.001,
    *,
    trials: int = 200,
    seed: int = 0,
    measure: Measure = "unmixed",
    coloring: ColoringLike = None,
) -> Design:
    """Return how one protocol fares, on the builds that :func:`misplace` makes.

    The target is for U, or with ``measure="mix_norm"`` for the mix-norm relative to
    n = 0. A ``coloring`` replaces the protocol's own. A measure that equals the target
    exactly is not below it.

    A :class:`~iet.Schedule` sets its blades anew at each iteration, so it gets new
    errors each time, even when it starts over. That takes about 0.2 ms a step a build.

    >>> design = assess(Exchange("3142", 1.5), 2, target=0.25)
    >>> round(design.unmixed, 4), design.mixing_time, design.success
    (0.2308, 2, 1.0)
    >>> assess(Exchange("3142", 1.5), 2, target=0.25, measure="mix_norm").success
    0.0
    """
    n = limits.DESIGN_ITERATIONS.read(iterations, least=1)
    trials, slack = limits.TRIALS.read(trials, least=1), parse_tolerance(tolerance)
    drawing = _recolored(exchange, parse_coloring(coloring))
    level = parse_target(target, measure, drawing)
    whole = drawing
    if isinstance(drawing, Schedule):
        whole = Schedule(list(islice(cycle(drawing.steps), n)), drawing.coloring)
    builds = builds_of(whole, slack, trials, seed)
    drawn = _outcome(drawing, n, measure, level)
    time = _mixing_time(drawing, n, measure, level)
    built = np.empty((3, trials))
    with progress("Building") as report:
        for k, build in enumerate(builds):
            built[:, k] = _outcome(build, n, measure, level) if slack else drawn
            report(1 / trials)
    built.flags.writeable = False
    unmixed, norms, passed = built
    judged = unmixed if measure == "unmixed" else norms
    success = float(passed.mean())
    return Design(
        drawing, drawn[0], time, judged, success, measure, drawn[1], unmixed, norms
    )


def parse_target(
    target: NumberLike, measure: Measure, protocol: Exchange | Schedule
) -> Number:
    """Return the level that a measure of the protocol must get below."""
    if not isinstance(measure, str) or measure not in ("unmixed", "mix_norm"):
        raise ValueError(
            f'The measure is "unmixed" or "mix_norm", not {quote(measure)}.'
        )
    if measure == "unmixed":
        return parse_threshold(target)
    if protocol.state(0).interfaces == 0:
        raise ValueError("One color has no mix-norm to lower. Start with two or more.")
    level = parse_number(target, "the target")
    if not 0 < level <= 1:
        raise ValueError(
            "A target for the mix-norm is a share of its value at n = 0, above 0 and "
            f"at most 1, unlike {quote(target)}: for a fifth, write 0.2."
        )
    return level


def _recolored(
    protocol: Exchange | Schedule, coloring: Coloring | None
) -> Exchange | Schedule:
    first = steps_of(protocol)[0]
    if coloring is None:
        return protocol
    if isinstance(protocol, Schedule):
        return Schedule(protocol.steps, coloring)
    if first.ratio is None:
        return Exchange(first.order, lengths=first.lengths, coloring=coloring)
    return Exchange(first.order, first.ratio, coloring=coloring)


def _outcome(
    build: Exchange | Schedule, n: int, measure: Measure, level: Number
) -> tuple[float, float, bool]:
    """Return U and the relative mix-norm after n iterations, and whether it passes."""
    start, end = build.state(0), build.state(n)
    return end.unmixed, _relative(start, end), _is_below(start, end, measure, level)


def _relative(start: State, end: State) -> float:
    return end.mix_norm / (start.mix_norm or np.nan)


def _mixing_time(
    drawing: Exchange | Schedule, n: int, measure: Measure, level: Number
) -> int | None:
    history = drawing.mix(n, mix_norm=measure == "mix_norm")
    if (norms := history.mix_norm) is None:
        return history.mixing_time(level)
    start = drawing.state(0)
    for k in np.flatnonzero(norms / norms[0] < float(level) * (1 + _CLOSE)).tolist():
        if _is_below(start, drawing.state(k), measure, level):
            return int(k)
    return None


def _is_below(start: State, end: State, measure: Measure, level: Number) -> bool:
    """Return whether the measure is below the level. Rounding never decides it."""
    value = end.unmixed if measure == "unmixed" else _relative(start, end)
    if abs(value - float(level)) > _CLOSE * value:
        return value < float(level)
    if measure == "unmixed":
        return end.exact_unmixed() < level
    return bool(_energy(end) < level * level * _energy(start))


def _energy(state: State) -> Any:
    """Return twice the square of the mix-norm, exactly.

    The surplus of a color falls through each level as often as it rises through it, so
    the mean of its square over the segment equals the mean over that color alone.
    """
    stripes: dict[int, list[Any]] = defaultdict(list)
    x: Any = 0
    for color, width in zip(state.colors.tolist(), state.exact_widths(), strict=True):
        stripes[color].append((x, width))
        x += width
    energy = 0
    for own in stripes.values():
        share, passed, integral = sum(width for _, width in own), 0, 0
        for x, width in own:
            low, rise = passed - share * x, (1 - share) * width
            integral += width * (low * (low + rise) + rise * rise / 3)
            passed += width
        energy += integral / share
    return energy
