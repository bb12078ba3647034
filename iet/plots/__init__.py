"""Matplotlib pictures of strips, space-time diagrams and curves.

Each function draws on ``ax``, or on new axes if none are given, and returns the axes.
"""

from ._curves import curves, measures
from ._stripes import spacetime, steps, strip
from ._style import panels, use_style

__all__ = ["curves", "measures", "panels", "spacetime", "steps", "strip", "use_style"]
