"""How a protocol fares, as drawn and as built, by either measure."""

import numpy as np
from numpy.typing import NDArray

from ..._analysis.arguments import require_exchange
from ..._engine.measuring import measure as measure_run
from ..._engine.progress import progress
from ..._inputs import limits
from ..._inputs.checks import quote
from ..._inputs.ratios import NumberLike, parse_number
from ..._inputs.reals import Number
from ..._model.coloring import Coloring, ColoringLike, parse_coloring
from ..._model.exchange import Exchange
from ..._model.history import first_time, parse_threshold
from ..._model.placing import place
from ._builds import Design, Measure, misplace


def assess(
    exchange: Exchange,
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
    n = 0. A ``coloring`` replaces the exchange's own.

    >>> design = assess(Exchange("3142", 1.5), 2, target=0.25)
    >>> round(design.unmixed, 4), design.mixing_time, design.success
    (0.2308, 2, 1.0)
    >>> assess(Exchange("3142", 1.5), 2, target=0.25, measure="mix_norm").success
    0.0
    """
    n = limits.DESIGN_ITERATIONS.read(iterations, least=1)
    exchange = _recolored(require_exchange(exchange), parse_coloring(coloring))
    level = parse_target(target, measure, exchange)
    builds = misplace(exchange, tolerance, trials=trials, seed=seed)
    drawn = _outcome(exchange, n)
    built = np.empty((2, len(builds)))
    with progress("Building") as report:
        for k, build in enumerate(builds):
            built[:, k] = drawn if build is exchange else _outcome(build, n)
            report(1 / len(builds))
    built.flags.writeable = False
    if measure == "unmixed":
        judged, time = built[0], exchange.mix(n).mixing_time(level)
    else:
        norms = exchange.mix(n, mix_norm=True).mix_norm
        assert norms is not None
        judged, time = built[1], first_time(relative(norms) < float(level))
    success = float(np.mean(judged < float(level)))
    return Design(exchange, drawn[0], time, judged, success, measure, drawn[1], *built)


def parse_target(target: NumberLike, measure: Measure, exchange: Exchange) -> Number:
    """Return the level that a measure of the exchange must get below."""
    if not isinstance(measure, str) or measure not in ("unmixed", "mix_norm"):
        raise ValueError(
            f'The measure is "unmixed" or "mix_norm", not {quote(measure)}.'
        )
    if measure == "unmixed":
        return parse_threshold(target)
    if exchange.state(0).interfaces == 0:
        raise ValueError("One color has no mix-norm to lower. Start with two or more.")
    level = parse_number(target, "the target")
    if not 0 < level <= 1:
        raise ValueError(
            "A target for the mix-norm is a share of its value at n = 0, above 0 and "
            f"at most 1, unlike {quote(target)}: for a fifth, write 0.2."
        )
    return level


def relative(norms: NDArray[np.float64]) -> NDArray[np.float64]:
    """Return mix-norms, with n along the last axis, as shares of those at n = 0."""
    start = norms[..., :1]
    return np.asarray(norms / np.where(start > 0, start, np.nan))


def _recolored(exchange: Exchange, coloring: Coloring | None) -> Exchange:
    if coloring is None:
        return exchange
    if exchange.ratio is None:
        return Exchange(exchange.order, lengths=exchange.lengths, coloring=coloring)
    return Exchange(exchange.order, exchange.ratio, coloring=coloring)


def _outcome(build: Exchange, n: int) -> tuple[float, float]:
    """Return U and the relative mix-norm after n iterations."""
    layout, _ = place(build, n)
    longest, _, norms = measure_run(layout, np.array([0, n]), True, lambda share: None)
    assert norms is not None
    return float(layout.words.fractions(longest)[1]), float(relative(norms)[1])
