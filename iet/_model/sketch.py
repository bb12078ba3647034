"""The picture that an exchange shows in a notebook, drawn without Matplotlib."""

from collections.abc import Sequence
from html import escape

from .palette import fill, ink

_WIDTH, _BAR, _GAP = 480, 28, 44
_MOST_PIECES = 200


def sketch(order: Sequence[int], lengths: Sequence[float], caption: str) -> str | None:
    """Return HTML with the pieces before and after one shuffle, joined by ribbons."""
    if len(order) > _MOST_PIECES:
        return None
    widths = [_WIDTH * length for length in lengths]
    shapes, arrival = [], 0.0
    for piece in order:
        start, width = sum(widths[: piece - 1]), widths[piece - 1]
        shapes += [
            f'<path d="M{start:.2f} {_BAR}h{width:.2f}L{arrival + width:.2f} '
            f'{_BAR + _GAP}h{-width:.2f}z" fill="{fill(piece)}" opacity="0.3"/>',
            _bar(piece, start, 0, width),
            _bar(piece, arrival, _BAR + _GAP, width),
        ]
        arrival += width
    return (
        f'<div><svg viewBox="0 0 {_WIDTH} {2 * _BAR + _GAP}" role="img" '
        'aria-label="The pieces before one shuffle, above, and after it, below" '
        f'style="display:block;width:100%;max-width:{_WIDTH}px;margin:0.5em 0">'
        f"{''.join(shapes)}</svg><code>{escape(caption)}</code></div>"
    )


def _bar(piece: int, x: float, y: float, width: float) -> str:
    label = (
        f'<text x="{x + width / 2:.2f}" y="{y + 19}" text-anchor="middle" '
        f'font-family="sans-serif" font-size="15" fill="{ink(piece)}">{piece}</text>'
    )
    box = f'x="{x:.2f}" y="{y}" width="{width:.2f}" height="{_BAR}"'
    return f'<rect {box} fill="{fill(piece)}"/>{label if width > 18 else ""}'
