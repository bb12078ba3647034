import numpy as np
import pytest

import iet
from iet.exercises import check
from iet.exercises._judging import Wrong
from iet.extensions import square


def shuffler(index):
    def shuffle(image, order, lengths):
        pieces = np.split(np.arange(len(image)), np.cumsum(lengths)[:-1])
        return image[index(np.concatenate([pieces[i - 1] for i in order]))]

    return shuffle


def measurer(total):
    def measure(image):
        return total(np.diff(image, axis=1), np.diff(image, axis=0), *image.shape)

    return measure


count = np.count_nonzero
STRIPS = square.product(iet.Exchange("321", ratio=2), iet.Exchange("1", ratio=1))
TILES = [(0, 0, 0.25, 1), (0.25, 0, 0.75, 0.4), (0.25, 0.4, 0.75, 0.6)]


def test_right_answers_pass(capsys):
    check("square.shuffle_image", shuffler(lambda s: np.ix_(s, s)))
    length = measurer(lambda x, y, rows, columns: count(x) / rows + count(y) / columns)
    check("square.interface_length", length)
    check("square.three_tiles", square.half_turn(TILES))
    assert capsys.readouterr().out == "Correct.\n" * 3


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("shuffle_image", shuffler(lambda s: s), "both"),
        ("shuffle_image", shuffler(lambda s: (s, s)), "every pixel"),
        ("shuffle_image", shuffler(lambda s: np.ix_(*[s.argsort()] * 2)), "after"),
        ("interface_length", measurer(lambda x, y, *_: count(x) + count(y)), "side 1"),
        ("interface_length", measurer(lambda x, y, r, c: count(x) / r), "both"),
        (
            "interface_length",
            measurer(lambda x, y, r, c: abs(x).sum() / r + abs(y).sum() / c),
            "once",
        ),
        (
            "interface_length",
            measurer(lambda x, y, r, c: count(x) / c + count(y) / r),
            "oblong",
        ),
        ("three_tiles", TILES, "RectangleExchange"),
        ("three_tiles", square.half_turn([(0, 0, 1, 1)]), "not 1"),
        ("three_tiles", STRIPS, "whole"),
    ],
)
def test_plausible_mistakes_are_named(name, answer, words):
    with pytest.raises(Wrong, match=words):
        check(f"square.{name}", answer)
