"""Checks for the chapter on cutting a square."""

from typing import Any

import numpy as np

from .._model.exchange import Exchange
from ..extensions import square
from ._checking import Wrong, expect


def shuffle_image(answer: Any) -> None:
    """Check a function that applies one exchange to both the rows and the columns."""
    for order, lengths, fault in (
        (
            [2, 1],
            [1, 1],
            "Swapping two equal pieces goes wrong. Do both the rows and the columns "
            "move, with every pixel kept?",
        ),
        (
            [3, 1, 4, 2],
            [2, 1, 4, 3],
            "Two equal pieces work, but order 3142 with unequal ones does not. "
            "The order lists the pieces as they lie after the shuffle.",
        ),
    ):
        side, exchange = sum(lengths), Exchange(order, lengths=lengths)
        image = 1 + np.arange(side**2).reshape(side, side)
        right = square.product(exchange, exchange).state(square.Pattern(image)).colors
        expect(answer(image, order, lengths), right, fault)


def interface_length(answer: Any) -> None:
    """Check a function that measures the interfaces of an image of the unit square."""
    for image, fault in (
        ([[1, 2], [1, 2]], "Left and right halves go wrong. The square has side 1."),
        ([[1, 1], [2, 2]], "Top and bottom halves go wrong. Look in both directions."),
        ([[1, 4], [3, 2]], "An interface counts once, whichever colors meet there."),
        (
            [[1, 2, 1, 1, 2], [1, 2, 2, 1, 2]],
            "Square pixels work, but not oblong ones. "
            "How long is the edge between two pixels that sit side by side?",
        ),
    ):
        right = float(square.Pattern(image).interface_length)
        expect(answer(np.array(image)), right, fault, tolerance=1e-9)


def three_tiles(answer: Any) -> None:
    """Check an exchange of three rectangles that is not a product."""
    if not isinstance(answer, square.RectangleExchange):
        raise Wrong("Give a square.RectangleExchange.")
    if len(answer.moves) != 3:
        raise Wrong(f"Use exactly three rectangles, not {len(answer.moves)}.")
    if answer.is_product():
        raise Wrong("This keeps every row and every column whole. Break one of them.")
