"""Cutting and shuffling the unit square, with exact areas and interface lengths.

Coordinates must be rational.

>>> from iet import Exchange
>>> T = Exchange("3142", ratio=1.5)
>>> product(T, T).state(Pattern([[1, 2], [3, 4]]), 2)
<Pattern: 7 by 7 blocks, interface length 12>
"""

from ._exchange import Move, RectangleExchange, half_turn, product
from ._pattern import Pattern

__all__ = ["Move", "Pattern", "RectangleExchange", "half_turn", "product"]
