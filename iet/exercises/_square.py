"""Checks for the chapter on cutting a square."""

from random import Random

import numpy as np
from numpy.typing import NDArray

from ..extensions import square
from ._judging import Attempt, Wrong, cases


def shuffle_image(answer: object) -> None:
    """Check a function that applies one exchange to both the rows and the columns."""
    attempt, random = Attempt(answer), Random(0)
    for lengths, order, fault in (
        (
            [1, 1],
            [2, 1],
            "Swapping two equal pieces goes wrong. Do both the rows and the columns "
            "move, with every pixel kept?",
        ),
        (
            [2, 1, 4, 3],
            [3, 1, 4, 2],
            "Two equal pieces work, but order 3142 with unequal ones does not. "
            "The order lists the pieces as they lie after the shuffle.",
        ),
        *((*p, "Pixels are out of place.") for p in cases.protocols(random)),
    ):
        side, sources = sum(lengths), cases.sources(lengths, order)
        image = _picture(random, side, side, colors=99)
        reply = attempt(image=image, order=order, lengths=lengths)
        reply.expect(image[np.ix_(sources, sources)], fault)


def interface_length(answer: object) -> None:
    """Check a function that measures the interfaces of an image of the unit square."""
    attempt, random = Attempt(answer), Random(0)
    shapes = ((1, 6), (5, 1), (3, 3), (4, 7), (9, 5), (12, 11))
    seeded = [_picture(random, *shape, colors=4).tolist() for shape in shapes]
    for image, fault in (
        ([[1, 2], [1, 2]], "Left and right halves go wrong. The square has side 1."),
        ([[1, 1], [2, 2]], "Top and bottom halves go wrong. Look in both directions."),
        ([[1, 4], [3, 2]], "An interface counts once, whichever colors meet there."),
        (
            [[1, 2, 1, 1, 2], [1, 2, 2, 1, 2]],
            "Square pixels work, but not oblong ones. "
            "How long is the edge between two pixels that sit side by side?",
        ),
        ([[3, 3], [3, 3]], "One color has no interface. The walls do not count."),
        *((image, "Count every edge between two unlike pixels.") for image in seeded),
    ):
        right = float(square.Pattern(image).interface_length)
        attempt(image=np.array(image)).expect_about(right, fault)


def _picture(random: Random, rows: int, columns: int, colors: int) -> NDArray[np.int64]:
    pixels = random.choices(range(1, colors + 1), k=rows * columns)
    return np.array(pixels).reshape(rows, columns)


def three_tiles(answer: object) -> None:
    """Check an exchange of three rectangles that is not a product."""
    if not isinstance(answer, square.RectangleExchange):
        raise Wrong("Give a square.RectangleExchange.")
    if len(answer.moves) != 3:
        raise Wrong(f"Use exactly three rectangles, not {len(answer.moves)}.")
    if answer.is_product():
        raise Wrong("This keeps every row and every column whole. Break one of them.")
