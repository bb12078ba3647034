"""What the order alone decides: the growth of T^n's jumps, a surface, its exponents.

For the surface, draw a polygon whose upper sides are the pieces before the shuffle and
whose lower sides are the pieces after it, and glue each side to its copy. The result is
closed, and the polygon's corners meet in a few points of it.
"""

from itertools import pairwise

import numpy as np

from .._engine.progress import bursts, progress
from .._engine.zorich import zoom
from .._guards import limits
from .._guards.checks import whole_number
from .._inputs.orders import OrderLike, parse_irreducible

_ZOOMS = 40_000  # leaves a standard error of about 0.001


def discontinuity_rate(order: OrderLike) -> int:
    """Return d, the discontinuities that T^n gains an iteration if no cut meets a cut.

    Under Keane's condition D_n is exactly d n or d n + 1, and for other lengths it is
    no larger. Every cut counts, unless its two sides are put back together: at once,
    or after a visit to the two ends of the segment.

    >>> [discontinuity_rate(order) for order in ("3142", "52341", "3412", "35142")]
    [3, 2, 0, 3]
    """
    pieces = parse_irreducible(order, "The rate of growth")
    seams = set(pairwise(pieces))
    glued = sum(right == left + 1 for left, right in seams)
    through_ends = pieces[0] == pieces[-1] + 1 and (len(pieces), 1) in seams
    return len(pieces) - 1 - glued - through_ends


def stratum(order: OrderLike) -> tuple[int, ...]:
    """Return k for each point where corners meet in k + 1 full turns, largest first.

    So (2, 0) is the stratum H(2, 0), in which 0 stands for a marked point.

    >>> stratum("25413"), stratum("54321"), stratum("321")
    ((2, 0), (1, 1), (0, 0))
    """
    pieces = parse_irreducible(order, "A stratum")
    ends = (0, len(pieces))
    # Upper corner i is the right end of piece i. Its lower copy is also the left end
    # of the next piece in the order, and that piece's upper copy starts at a corner.
    glued = {i: j - 1 for i, j in pairwise((0, *pieces, len(pieces) + 1))}
    turns = []
    while glued:
        corner, count = next(reversed(glued)), 0
        while corner in glued:
            count += corner not in ends
            corner = glued.pop(corner)
        turns.append(count)
    return tuple(sorted((count - 1 for count in turns), reverse=True))


def genus(order: OrderLike) -> int:
    """Return the number of handles on the surface of an irreducible order.

    >>> genus("21"), genus("52341"), genus("3142")
    (1, 1, 2)
    """
    return sum(stratum(parse_irreducible(order, "A genus"))) // 2 + 1


def lyapunov_exponents(order: OrderLike, seed: int = 0) -> tuple[float, ...]:
    """Return one Lyapunov exponent for each unit of genus, scaled so the first is 1.

    They are those of the Kontsevich-Zorich cocycle, largest first, and belong to the
    order's Rauzy class, whatever the lengths. They are estimates, good to about 0.003,
    from lengths that ``seed`` draws at random.

    >>> [round(exponent, 1) for exponent in lyapunov_exponents("54321")]
    [1.0, 0.5]
    >>> lyapunov_exponents("52341")
    (1.0,)
    """
    pieces = parse_irreducible(order, "A Lyapunov exponent")
    limits.LYAPUNOV_PIECES.check(len(pieces))
    random = np.random.default_rng(whole_number(seed, "The seed"))
    if (count := genus(pieces)) == 1:
        return (1.0,)
    rows = np.array([range(len(pieces)), np.subtract(pieces, 1)], np.int64)
    lengths = random.dirichlet(np.ones(len(pieces)))
    vectors, growth = random.random((count, len(pieces))), np.zeros(count)
    with progress("Inducing") as report:
        for start, stop in bursts(_ZOOMS, report):
            zoom(lengths, rows, vectors, growth, stop - start)
    return tuple((growth / growth[0]).tolist())
