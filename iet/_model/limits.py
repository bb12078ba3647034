"""How much may be asked of an exchange. Each limit is checked before any work."""

from .._engine.layout import Layout
from .._inputs.checks import whole_number, within_limit

MAX_HISTORY = 50_000_000  # iterations x pieces
MAX_STRIPES = 5_000_000  # in one state
MAX_WIDE_STRIPES = 500_000  # in one state, if positions need more than 64 bits
MAX_COUNTED = 10**10  # iterations of count_interfaces
MAX_ORBIT = 10**6  # points
MAX_ITERATIONS = 10**100


def iteration_count(n: int, limit: int = MAX_ITERATIONS) -> int:
    """Return a valid number of iterations."""
    n = whole_number(n, "The number of iterations")
    within_limit(n, limit, "The number of iterations", "Ask for fewer.")
    return n


def check_history(n: int, pieces: int, bits: int = 64) -> None:
    """Refuse a run too long to keep; wider positions lower the limit in proportion."""
    within_limit(
        n * pieces,
        MAX_HISTORY * 64 // max(bits, 64),
        "The number of iterations times the number of pieces",
        "Ask for fewer iterations, or use count_interfaces(n) for C_n alone.",
    )


def check_stripes(n: int, layout: Layout, limit: int = MAX_STRIPES) -> None:
    """Refuse a state that could have too many stripes to keep."""
    cuts = n * (len(layout.order) - 1) + len(layout.colors)
    within_limit(
        min(cuts, layout.words.cells),
        limit if layout.words.bits <= 64 else min(limit, MAX_WIDE_STRIPES),
        "The number of parts that the segment may be cut into",
        "Ask for fewer iterations, or use mix(n) for U_n and C_n alone.",
    )
