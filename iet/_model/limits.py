"""How much may be asked of an exchange. Each limit is on the real size of the work."""

import numpy as np

from .._engine.layout import Layout
from .._engine.long_runs import interface_counts
from .._engine.progress import Report
from .._engine.words import Array
from .._inputs.checks import whole_number, within_limit

# These three fall in proportion when positions need more than 64 bits.
MAX_HISTORY = 50_000_000  # iterations x pieces
MAX_STRIPES = 5_000_000  # in one state or power
MAX_BLENDED = 10**11  # stripes, summed over the iterations whose mix-norm is kept

MAX_COUNTED = 10**10  # iterations of count_interfaces
MAX_ORBIT = 10**6  # points
MAX_BINS = 10**6  # of segregation
MAX_ITERATIONS = 10**100


def iteration_count(n: int, limit: int = MAX_ITERATIONS) -> int:
    """Return a valid number of iterations."""
    n = whole_number(n, "The number of iterations")
    within_limit(n, limit, "The number of iterations", "Ask for fewer.")
    return n


def check_history(n: int, pieces: int, bits: int = 64) -> None:
    """Refuse a run too long to keep."""
    within_limit(
        n * pieces,
        _narrowed(MAX_HISTORY, bits),
        "The number of iterations times the number of pieces",
        "Ask for fewer iterations, or use count_interfaces(n) for C_n alone.",
    )


def check_stripes(layout: Layout, count: int) -> None:
    """Refuse to go on once the segment is in too many parts."""
    within_limit(
        count,
        _narrowed(MAX_STRIPES, min(layout.words.bits, 640)),
        "On the way, the number of parts of the segment",
        "Ask for fewer iterations, or use mix(n) for U_n and C_n alone.",
    )


def check_states(layout: Layout, n: int) -> None:
    """Refuse a run in which some state has too many stripes."""
    if n * len(layout.order) > MAX_STRIPES // 10:
        for counts in interface_counts(layout, n, lambda share: None):
            check_stripes(layout, int(counts.max()) + 1)


def check_blending(layout: Layout, keep: Array, report: Report) -> None:
    """Refuse a run whose mix-norms take too long. Counting stripes is far quicker."""
    limit, last = _narrowed(MAX_BLENDED, layout.words.bits), int(keep[-1])
    if len(keep) * (len(layout.colors) + last * len(layout.order)) <= limit:
        return
    n = total = 0
    for counts in interface_counts(layout, last, lambda share: report(0)):
        kept = keep[slice(*np.searchsorted(keep, [n, n + len(counts)]))]
        sums = total + np.cumsum(counts[kept - n] + 1)
        n, total = n + len(counts), int(sums.max(initial=total))
        if total > limit:
            raise ValueError(
                "The mix-norm costs one step for each stripe at each iteration, and "
                f"this run passes the limit of {limit:,} steps at n = "
                f"{kept[sums > limit][0]:,}. Ask for fewer iterations, or for a few of "
                "them with state(n).mix_norm or sweep(..., keep=[...])."
            )


def _narrowed(limit: int, bits: int) -> int:
    return limit * 64 // max(bits, 64)
