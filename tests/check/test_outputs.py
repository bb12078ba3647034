"""The record notices a change of data, and not one of machine or style."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from book._check import record
from book._check.figures import explorer_lines, figure_lines
from iet import explorers

X = np.linspace(0, 1, 101)
STRIPES = np.array([[0, 0, 1, 2], [2, 0, 0, 1]])
KINDS = {
    "line": lambda ax, y, **style: ax.plot(X, y, **style),
    "dots": lambda ax, y, **style: ax.scatter(X, y, **style),
    "bars": lambda ax, y, **style: ax.bar(X, y, **style),
    "band": lambda ax, y, **style: ax.fill_between(X, y, **style),
    "image": lambda ax, y, **style: ax.imshow(np.outer(y, y), alpha=style.get("alpha")),
    "mesh": lambda ax, y, **style: ax.pcolormesh([y, y], alpha=style.get("alpha")),
}


def printed(text):
    stream = {"output_type": "stream", "name": "stdout", "text": text}
    return record.output_lines([stream])


def drawn(draw, *data, size=(4, 3), **style):
    figure = Figure(size)
    draw(figure.subplots(), *data, **style)
    return [f"~ {line}" for line in figure_lines(figure)]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.30000000000000004", "0.3"),
        ("0.1234567894999", "0.1234567895001"),
        ("error  2.2e-16, -0.000", "error 0, 0.000"),
        ("<T at 0x7f3a5c001>, 12 ms, 09:15:02", "<T at 0x55d1e8aa0>, 1.5 s, 23:01:44"),
    ],
)
def test_other_machines_agree(old, new):
    assert not record.differences(printed(old), printed(new))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("11.8%", "11.9%"),
        ("0.123456", "0.123457"),
        ("100000000000000001", "100000000000000002"),
        ("True", "False"),
        ("1e-9", "2e-9"),
        ("-3", "3"),
        ("1\n2", "1"),
    ],
)
def test_other_results_differ(old, new):
    assert record.differences(printed(old), printed(new))


def test_a_table_is_recorded_as_its_reader_sees_it():
    html = "<style>td {width: 3em}</style><table><tr><td>1.5<td>65</table>"
    shown = [
        {"text/html": html, "text/plain": "a table"},
        {
            "text/markdown": "| 2 | 15 |",
            "text/plain": "<IPython.core.display.Markdown>",
        },
    ]
    outputs = [{"output_type": "display_data", "data": data} for data in shown]
    assert record.output_lines(outputs) == ["| 1.5 65", "| | 2 | 15 |"]


@pytest.mark.parametrize("draw", KINDS.values(), ids=KINDS)
def test_a_figure_follows_its_data_and_not_its_style(draw):
    y = np.sin(3 * X)
    usual = drawn(draw, y)
    restyled = drawn(draw, y * (1 + 1e-9), size=(9, 2), color="red", alpha=0.5)
    assert not record.differences(usual, restyled)
    for changed in (y * 1.001, y[::-1], y + 0.05 * (X == 0.25)):
        assert record.differences(usual, drawn(draw, changed))


def test_a_colored_picture_follows_its_stripes_and_not_its_palette():
    def picture(palette, stripes):
        return drawn(lambda ax: ax.imshow(palette[stripes]))

    usual = picture(np.eye(3), STRIPES)
    assert usual == picture(np.tri(3) / 2, STRIPES)
    assert record.differences(usual, picture(np.eye(3), np.sort(STRIPES)))


def test_a_live_figure_follows_its_data():
    old, new = (
        [f"~ {line}" for line in explorer_lines(explorers.spacetime("3142", ratio))]
        for ratio in ("1.5", "1.51")
    )
    assert record.differences(old, new)
