"""Design a mixer: find protocols that meet a target even if the cuts are misplaced.

A *build* of a protocol has each cut moved from its place by an independent amount,
uniform between minus and plus the ``tolerance``, a fraction of the segment. The error
is made once and stays for the whole run, except that a schedule has new errors at each
step. Each piece still starts with its own color, or else the ``coloring`` stays where
it is. A build *passes* if the ``measure`` is below the target after the last iteration:
U by default, or the mix-norm relative to n = 0.

>>> designs = design_mixer(4, iterations=20, target=0.08, top=3)
>>> len(designs), designs[0].success
(3, 1.0)
"""

from ._builds import Design, assess, misplace
from ._designs import Designs
from ._search import design_mixer

__all__ = ["Design", "Designs", "assess", "design_mixer", "misplace"]
