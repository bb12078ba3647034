"""How fast the discontinuities of T^n multiply, read off the order."""

from itertools import pairwise

from .._inputs.orders import OrderLike
from .arguments import irreducible


def discontinuity_rate(order: OrderLike) -> int:
    """Return d, the discontinuities that T^n gains an iteration if no cut meets a cut.

    Under Keane's condition D_n is exactly d n or d n + 1, and for other lengths it is
    no larger. Every cut counts, unless its two sides are put back together: at once,
    or after a visit to the two ends of the segment.

    >>> [discontinuity_rate(order) for order in ("3142", "52341", "3412", "35142")]
    [3, 2, 0, 3]
    """
    pieces = irreducible(order, "The rate of growth")
    seams = set(pairwise(pieces))
    glued = sum(right == left + 1 for left, right in seams)
    through_ends = pieces[0] == pieces[-1] + 1 and (len(pieces), 1) in seams
    return len(pieces) - 1 - glued - through_ends
