"""The JavaScript for diffusion and for the square, against iet.extensions."""

import numpy as np
import pytest

import iet
from browser.support import numbers
from iet.explorers import blending
from iet.explorers._pinwheel import _patterns, pinwheel
from iet.extensions import diffusion, square


@pytest.mark.parametrize(
    ("order", "ratio", "peclet"),
    [
        ("25413", "1.35", 10_000),
        ("52341", "3/2", 30_000),
        ("21", "1", 100),
        ("83615274", "2^(1/5)", 3000),
        ("3142", "1e-9", 1000),
    ],
)
def test_fields_and_variances_match_python(js, order, ratio, peclet):
    T = iet.Exchange(order, ratio=ratio, coloring="halves")
    run = diffusion.mix(T, peclet, 40)
    last, variance = js(
        "(run => [[...run.excess[40]], run.variance])(blend(T, x[0], 40, x[1]))",
        T.order,
        ratio,
        [peclet, run.fields.shape[1]],
    )
    assert last == pytest.approx(run.fields[-1] - 0.5, abs=1e-11)
    assert variance == pytest.approx(run.variance, rel=1e-8)


@pytest.mark.parametrize("peclet", [100, 3000])
def test_the_blending_times_on_screen_match_python(show, peclet):
    figure = blending(peclet=peclet)
    runs = [diffusion.mix(figure.exchange**k, peclet, 400) for k in (1, 0)]
    assert numbers(show(figure)) == [str(np.argmax(r.variance < 0.025)) for r in runs]


@pytest.mark.parametrize(
    ("picture", "n"), [("disk", 0), ("disk", 13), ("halves", 1), ("quadrants", 22)]
)
def test_every_pixel_and_interface_length_matches_python(js, show, picture, n):
    figure = pinwheel("52413", "35142")
    figure.state = {"picture": picture, "n": n}
    patterns = _patterns(figure)
    assert numbers(show(figure)) == [
        f"{float(pattern.interface_length):.2f}" for pattern in patterns
    ]
    digits = js(
        """(([{ across, up, picture, n }, { side, moves }]) => {
          const [S, T] = [across, up].map(
            (order) => exchange(parseOrder(order), parseRatio("3/2")));
          const product = sourcesOf(productMoves(S, T, side), side);
          const both = carry(sourcesOf(moves, side), product);
          const [shuffled, start] = [shuffler(both), startingPicture(picture, side)];
          for (const earlier of [40, 6]) shuffled(start, earlier);
          return shuffled(start, n).join("");
        })(x)""",
        x=[figure.state, figure._data],
    )
    image = np.array([*map(int, digits)]).reshape(figure._data["side"], -1)
    assert square.Pattern(image) == patterns[1]
