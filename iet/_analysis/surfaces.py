"""The surface that an order describes.

Draw a polygon whose upper sides are the pieces before the shuffle and whose lower
sides are the pieces after it, and glue each side to its copy. The result is a closed
surface, on which the polygon's corners meet in a few points.
"""

from itertools import pairwise

from .._inputs.orders import OrderLike
from .arguments import irreducible


def stratum(order: OrderLike) -> tuple[int, ...]:
    """Return k for each point where corners meet in k + 1 full turns, largest first.

    So (2, 0) is the stratum H(2, 0), in which 0 stands for a marked point.

    >>> stratum("25413"), stratum("54321"), stratum("321")
    ((2, 0), (1, 1), (0, 0))
    """
    pieces = irreducible(order, "A stratum")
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
    return sum(stratum(irreducible(order, "A genus"))) // 2 + 1
