"""Self-checks for the chapters that go beyond the paper."""

from collections.abc import Iterator
from itertools import accumulate
from random import Random

import numpy as np
from numpy.typing import NDArray

from .. import Exchange, all_orders, discontinuity_rate, format_order
from ..extensions import diffusion, square
from . import _cases as cases
from ._judging import Attempt, Wrong


def mixed_mix_norm(answer: object) -> None:
    """Check the root of the integral of F squared, for equal cells of two colors."""
    attempt, random = Attempt(answer), Random(0)
    seeded = [
        random.choices((0, 1), (1, random.uniform(0.3, 3)), k=size)
        for size in (5, 8, 13, 21, 40)
    ]
    for cells, advice in (
        (
            [0, 1],
            "Two halves go wrong. The cells fill [0, 1], and F is straight across each "
            "one, so F squared is a parabola there. Take the root last.",
        ),
        ([1, 1, 0, 0], "Two halves give one value, however many cells they have."),
        ([1, 0, 0], "The colors need not have equal shares. F must end at 0."),
        ([1, 1, 1], "With one color, F is 0 everywhere."),
        ([1, 0, 0, 1, 1], "F can change sign, even inside a cell."),
        *((cells, "Add up the exact integral over each cell.") for cells in seeded),
    ):
        attempt(cells=cells).expect_about(diffusion.mix_norm(cells), advice)


def resonances_stuck(answer: object) -> None:
    """Check the list of the pieces that a shuffle leaves in place."""
    attempt, random = Attempt(answer), Random(0)
    protocols = [([2, 3, 4, 5], order) for order in all_orders(4).tolist()[::-1]]
    # Short pieces make equal totals common. One cell in a million is still a move.
    for pieces in (3, 5, 6, 7, 8) * 6:
        lengths = random.choices((1, 2, 3), k=pieces)
        protocols.append((lengths, cases.shuffled(random, pieces)))
    protocols.append(([10**6, 5, 10**6 + 1], [3, 2, 1]))
    for lengths, order in protocols:
        before = [0, *accumulate(lengths)]
        after = accumulate((lengths[piece - 1] for piece in order), initial=0)
        attempt(order=tuple(order), lengths=lengths).expect(
            [p for p, x in zip(order, after, strict=False) if x == before[p - 1]],
            "Your list is wrong. Number the pieces from 1, and ask where each one "
            "starts on the segment, not where it stands in the order.",
        )


def growth_any_rate(answer: object) -> None:
    attempt = Attempt(answer)
    for blocks, advice in (
        ([[3, 1, 4, 2]], "This order is irreducible, so the proposition applies."),
        ([[3, 4, 1, 2]], "Remember both kinds of glued cut."),
        ([[1], [2, 4, 1, 3]], "Does a piece that never moves add anything?"),
        ([[2, 1], [2, 1]], "Each block has two ends of its own."),
        ([[3, 2, 1], [3, 2, 1], [1]], "Each block counts, however many there are."),
        ([[1], [1], [1]], "Nothing moves here."),
        *((b, "Take one block at a time.") for b in cases.block_lists(Random(0))),
    ):
        order = tuple(cases.joined(blocks))
        attempt(order=order).expect(
            sum(discontinuity_rate(block) for block in blocks if len(block) > 1),
            f"The rate for {format_order(order)} is wrong. {advice}",
        )


def growth_slower(answer: object) -> None:
    if not isinstance(answer, Exchange) or answer.order != (4, 3, 2, 1):
        raise Wrong("Give an iet.Exchange with the order 4321.")
    if answer.cells is not None:
        raise Wrong("With rational lengths, the growth must stop in the end.")
    gain = (answer.discontinuities(2000) - answer.discontinuities(1000)) / 1000
    if gain != 2:
        raise Wrong(f"From n = 1,000 to 2,000, this gains {gain:g} an iteration.")


def limits_felt_width(answer: object) -> None:
    """Check the expected width of the stripe around a random point."""
    attempt, random = Attempt(answer), Random(0)
    seeded = [
        Exchange(cases.irreducible(random, pieces), random.randint(101, 199) / 100)
        for pieces in (3, 4, 5, 6, 7)
    ]
    for exchange, n, advice in (
        (Exchange("21", lengths=[1, 3]), 0, "Which stripe is a point more likely in?"),
        (Exchange("321", lengths=[1, 2, 1]), 0, "Several stripes can share one width."),
        (Exchange("52413", ratio=1.13), 50, "Several stripes can share one width."),
        *((T, random.randint(1, 30), "Weigh every stripe.") for T in seeded),
    ):
        state = exchange.state(n)
        right = state.widths @ state.widths
        reply = attempt(**{f"state = {exchange!r}.state({n})": state})
        reply.expect_about(right, f"Your value is wrong. {advice}")


def diffusion_blur(answer: object) -> None:
    """Check a function that lets a field diffuse for one unit of time."""
    attempt, random = Attempt(answer), Random(0)
    for size, peclet in ((32, 200.0), (45, 30.0), (9, 12.5), (150, 5000.0)):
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
            (
                np.array([random.random() for _ in x]),
                "A rough field goes wrong. Does every cosine get its own factor?",
            ),
        ):
            right = diffusion.diffuse(field, peclet)
            attempt(field=field, peclet=peclet).expect_about(right, fault)


def diffusion_decay_factor(answer: object) -> None:
    """Check a function that estimates the slowest eigenvalue's size from variances."""
    attempt = Attempt(answer)
    for variance, right in _decays():
        reply = attempt(variance=variance)
        found = float(reply.numbers())
        reply.require(0 < found < 1, "Return one number between 0 and 1.")
        error = np.log(found) / np.log(right)
        reply.require(
            abs(error - 2) >= 0.1,
            "That is the variance's factor. The field's is another.",
        )
        reply.require(
            abs(error - 1) <= 0.01,
            f"The rate of decay is off by {abs(error - 1):.1%}. Leave out the start, "
            "use many iterations, and keep at least four decimals.",
        )


def _decays() -> Iterator[tuple[NDArray[np.float64], float]]:
    """Yield variances that stop well above rounding errors, each with its factor."""
    for order, peclet in (("25413", 1e4), ("52143", 3e3), ("25413", 1e3)):
        exchange = Exchange(order, ratio="1.35", coloring="halves")
        factor = abs(diffusion.eigenmodes(exchange, peclet, count=1)[0][0])
        last = min(200, int(-22 / np.log(factor)))
        yield diffusion.mix(exchange, peclet, last).variance, factor
    # A slow mode that ripples, under a fast one: any factor, with no eigenproblem.
    random = Random(0)
    for least in (0.55, 0.7, 0.85):
        factor = random.uniform(least, least + 0.1)
        n = np.arange(int(-22 / np.log(factor)))
        ripple = 1 + 0.05 * np.cos(random.uniform(1, 3) * n)
        yield 0.02 * ripple * factor ** (2 * n) + 0.2 * factor ** (5 * n), factor


def square_shuffle_image(answer: object) -> None:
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


def square_interface_length(answer: object) -> None:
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


def square_three_tiles(answer: object) -> None:
    """Check an exchange of three rectangles that is not a product."""
    if not isinstance(answer, square.RectangleExchange):
        raise Wrong("Give a square.RectangleExchange.")
    if len(answer.moves) != 3:
        raise Wrong(f"Use exactly three rectangles, not {len(answer.moves)}.")
    if answer.is_product():
        raise Wrong("This keeps every row and every column whole. Break one of them.")


def design_promise(answer: object) -> None:
    """Check the smallest value that covers a given percentage of the builds."""
    attempt, random = Attempt(answer), Random(0)
    # Where the share comes out whole, percent / 100 * size is whole in floats too.
    shares = [(10, 50), (10, 91), (7, 30), (20, 100), (8, 25), (9, 1), (1, 60)]
    shares += [(size, random.randint(2, 99)) for size in (11, 13, 17, 23, 29, 37)]
    for size, percent in [*shares, (200, 95)]:
        values = [random.uniform(0.01, 0.3) for _ in range(size)]
        builds = np.array(random.choices(values, k=size) if size > 20 else values)
        enough = [u for u in builds if 100 * np.sum(builds <= u) >= percent * size]
        attempt(builds=builds, percent=percent).expect_about(
            min(enough),
            f"Your value is wrong for {percent} percent of {size} builds. It must be "
            "one of the builds, and cover at least that share with as few as possible.",
        )
