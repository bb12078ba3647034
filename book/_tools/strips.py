"""Draw the sheet for the activity with paper strips, in black and white."""

from itertools import accumulate
from pathlib import Path
from typing import Any

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

LENGTHS = (1, 2, 3, 5)
ORDERS = ("3142", "4321", "2143", "3412")
ITERATIONS = 11

# In centimeters, from the top left. The page fits on both A4 and Letter paper.
_WIDTH, _HEIGHT, _LEFT, _SQUARE, _ROW = 21.0, 27.9, 2.6, 1.3, 0.82
_WORD = "".join(letter * size for letter, size in zip("ABCD", LENGTHS, strict=True))
_RIGHT = _LEFT + _SQUARE * len(_WORD)
_FILLS: dict[str, dict[str, Any]] = {
    "A": {"facecolor": "black"},
    "B": {"facecolor": "white", "hatch": "////"},
    "C": {"facecolor": "white", "hatch": ".."},
    "D": {"facecolor": "white"},
}
_STEPS = """\
1.  Cut out a strip from the bottom of this sheet. The other is a spare.
2.  Lay it on the ruler, and cut it at the three heavy marks. The marks never move.
3.  Put the pieces back in your order, without turning any around. For 3142, the piece
     that lay on 3 goes first, then those on 1, 4 and 2. Tape them together.
4.  Copy the letters into the next row. Note the longest stripe, in squares, and the
     number of places where the letter changes. Repeat from step 2."""


def write_sheet(path: Path) -> None:
    """Write the sheet as a one-page PDF."""
    with style.context(["default", {"font.size": 10, "pdf.fonttype": 42}]):
        figure = Figure(figsize=(_WIDTH / 2.54, _HEIGHT / 2.54))
        ax = figure.add_axes((0, 0, 1, 1), xlim=(0, _WIDTH), ylim=(_HEIGHT, 0))
        ax.set_axis_off()
        ax.text(1.6, 2.0, "Cut and shuffle a strip", size=18, weight="bold")
        ax.text(1.6, 2.9, "Circle your order:     " + "      ".join(ORDERS), size=12)
        ax.text(1.6, 3.4, _STEPS, va="top", linespacing=1.4)
        _ruler(ax, 7.6)
        _grid(ax, 10.9)
        question = "Did the start come back? Did any letter stay on its own side?"
        ax.text(1.6, 21.7, question)
        ax.plot([1.6, _WIDTH - 1.6], [22.4, 22.4], "k--", linewidth=0.8)
        for top in (23.0, 24.9):
            _strip(ax, top, _SQUARE)
        figure.savefig(path, metadata={"Title": "Paper strips", "CreationDate": None})


def _ruler(ax: Axes, top: float) -> None:
    _squares(ax, top, _SQUARE)
    ax.text(_LEFT - 0.25, top + _SQUARE / 2, "ruler", ha="right", va="center")
    ends = [_LEFT + _SQUARE * end for end in accumulate(LENGTHS)]
    for piece, (end, size) in enumerate(zip(ends, LENGTHS, strict=True), start=1):
        middle = end - _SQUARE * size / 2
        ax.text(middle, top - 0.2, str(piece), size=13, weight="bold", ha="center")
    ax.vlines(ends[:-1], top - 0.6, top + _SQUARE + 0.5, "black", linewidth=3.5)


def _grid(ax: Axes, top: float) -> None:
    for column, heading in enumerate(["longest\nstripe", "letter\nchanges"]):
        left = _RIGHT + 0.2 + 1.4 * column
        ax.text(left + 0.7, top - 0.15, heading, ha="center", va="bottom", size=8)
        for n in range(ITERATIONS + 1):
            _box(ax, left, top + n * _ROW, 1.4, _ROW, fill=False)
        first = (max(LENGTHS), len(LENGTHS) - 1)[column]
        ax.text(left + 0.7, top + _ROW / 2, str(first), ha="center", va="center")
    ax.text(_LEFT - 0.25, top - 0.15, "n", ha="right", style="italic")
    for n in range(ITERATIONS + 1):
        ax.text(_LEFT - 0.25, top + (n + 0.5) * _ROW, str(n), ha="right", va="center")
        _squares(ax, top + n * _ROW, _ROW)
    _strip(ax, top, _ROW)


def _strip(ax: Axes, top: float, height: float) -> None:
    label = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "linewidth": 0}
    for place, letter in enumerate(_WORD):
        left = _LEFT + place * _SQUARE
        _box(ax, left, top, _SQUARE, height, **_FILLS[letter])
        ax.text(
            *(left + _SQUARE / 2, top + height / 2, letter),
            size=12,
            weight="bold",
            ha="center",
            va="center_baseline",
            bbox=label,
        )


def _squares(ax: Axes, top: float, height: float) -> None:
    for place in range(len(_WORD)):
        _box(ax, _LEFT + place * _SQUARE, top, _SQUARE, height, fill=False)


def _box(
    ax: Axes, x: float, y: float, width: float, height: float, **fill: Any
) -> None:
    ax.add_patch(Rectangle((x, y), width, height, ec="black", linewidth=0.6, **fill))
