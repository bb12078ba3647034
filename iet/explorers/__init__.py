"""Live figures that work in Jupyter and, with no kernel, on a static page.

Each function returns an :class:`Explorer`. End a notebook cell with it to show it.
"""

from ._base import Explorer
from ._blending import blending
from ._blocks import blocks
from ._bound import bound
from ._cells import cells
from ._folding import folding
from ._growth import growth
from ._limit import limit
from ._mixed import mixed
from ._orbit import orbit
from ._pairs import detuning, race
from ._pinwheel import pinwheel
from ._ranking import ranking
from ._resonance import resonance
from ._runs import playground, rules, spacetime
from ._shuffle import shuffle
from ._tumbler import tumbler
from ._twins import twins
from ._workshop import workshop

__all__ = [
    "Explorer",
    "blending",
    "blocks",
    "bound",
    "cells",
    "detuning",
    "folding",
    "growth",
    "limit",
    "mixed",
    "orbit",
    "pinwheel",
    "playground",
    "race",
    "ranking",
    "resonance",
    "rules",
    "shuffle",
    "spacetime",
    "tumbler",
    "twins",
    "workshop",
]
