"""Checks for the chapter on diffusion."""

from typing import Any

import numpy as np

from .._model.exchange import Exchange
from ..extensions import diffusion
from ._checking import Wrong, expect


def blur(answer: Any) -> None:
    """Check a function that lets a field diffuse for one unit of time."""
    for size, peclet in ((64, 200.0), (45, 30.0)):
        x = (np.arange(size) + 0.5) / size
        for field, fault in (
            (np.ones(size), "A uniform field should stay as it is."),
            (
                2 + np.cos(np.pi * x),
                "The longest cosine should keep its shape, and shrink by the factor "
                "in the text. Check the exponent, and that nothing passes the walls.",
            ),
            (
                1.0 + (x > 0.3),
                "The longest cosine is right, but a sharp step is not. "
                "How does the factor depend on k?",
            ),
        ):
            right = diffusion.diffuse(field, peclet)
            expect(answer(field, peclet), right, fault, tolerance=1e-8)


def decay_factor(answer: Any) -> None:
    """Check a function that estimates the slowest eigenvalue's size from variances."""
    for order, peclet in (("25413", 1e4), ("52143", 3e3), ("25413", 1e3)):
        exchange = Exchange(order, ratio="1.35", coloring="halves")
        right = abs(diffusion.eigenmodes(exchange, peclet, count=1)[0][0])
        # Stop well before the variance reaches the level of rounding errors.
        n = min(200, int(-22 / np.log(right)))
        found = answer(diffusion.mix(exchange, peclet, n).variance)
        if not isinstance(found, float | np.floating) or not 0 < found < 1:
            raise Wrong("Return one number between 0 and 1.")
        error = np.log(found) / np.log(right)
        if abs(error - 2) < 0.1:
            raise Wrong("That is the variance's factor. The field's is another.")
        if abs(error - 1) > 0.01:
            raise Wrong(
                f"For order {order} at Pe = {peclet:,.0f} the rate of decay is off by "
                f"{abs(error - 1):.0%}. Leave out the start, and use many iterations."
            )
