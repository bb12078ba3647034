"""Live figures that work in Jupyter and, with no kernel, on a static page.

Each function returns an :class:`Explorer`. End a notebook cell with it to show it.
"""

from ._base import Explorer
from ._blocks import blocks
from ._cells import cells
from ._folding import folding
from ._growth import growth
from ._orbit import orbit
from ._playground import playground
from ._race import race
from ._ranking import ranking
from ._resonance import resonance
from ._rules import rules
from ._shuffle import shuffle
from ._spacetime import spacetime

__all__ = [
    "Explorer",
    "blocks",
    "cells",
    "folding",
    "growth",
    "orbit",
    "playground",
    "race",
    "ranking",
    "resonance",
    "rules",
    "shuffle",
    "spacetime",
]
