"""Matplotlib pictures of strips, space-time diagrams and curves, and tables.

Each picture is drawn on ``ax``, or on new axes if none are given, which are returned.
"""

from ._curves import curves, measures
from ._stripes import spacetime, steps, strip
from ._style import panels, use_style
from ._table import table

__all__ = [
    "curves",
    "measures",
    "panels",
    "spacetime",
    "steps",
    "strip",
    "table",
    "use_style",
]
