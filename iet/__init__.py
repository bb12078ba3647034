"""Mixing a line segment by cutting and shuffling, computed exactly.

>>> import iet
>>> iet.Exchange("3142", ratio=1.5).state(2)
<State: 7 stripes, U = 23.1%>

Pictures are in ``iet.plots`` and live figures in ``iet.explorers``; import those when
you want them.
"""

from ._analysis.invariants import discontinuity_rate, genus, lyapunov_exponents, stratum
from ._analysis.keane import (
    Connection,
    ConnectionSearch,
    find_connection,
    is_rationally_independent,
    rational_relation,
)
from ._analysis.overlaps import Overlap, overlap
from ._analysis.rauzy import FirstReturn, rauzy_class, rauzy_induction
from ._analysis.sweep_result import Sweep
from ._analysis.sweeps import sweep
from ._guards.checks import UndecidedError
from ._inputs.continued_fractions import from_continued_fraction
from ._inputs.orders import (
    all_orders,
    count_irreducible,
    format_order,
    inverse_order,
    irreducible_orders,
    is_irreducible,
    is_rotation,
    parse_order,
)
from ._inputs.ratios import continued_fraction, max_unmixed, parse_ratio
from ._inputs.reals import Real
from ._inputs.two_rows import from_two_rows, to_two_rows
from ._model.coloring import Coloring
from ._model.exchange import Exchange
from ._model.history import History
from ._model.palette import PALETTE
from ._model.periods import Cylinder
from ._model.schedule import Schedule
from ._model.state import State
from ._version import __version__ as __version__

__all__ = [
    "PALETTE",
    "Coloring",
    "Connection",
    "ConnectionSearch",
    "Cylinder",
    "Exchange",
    "FirstReturn",
    "History",
    "Overlap",
    "Real",
    "Schedule",
    "State",
    "Sweep",
    "UndecidedError",
    "all_orders",
    "continued_fraction",
    "count_irreducible",
    "discontinuity_rate",
    "find_connection",
    "format_order",
    "from_continued_fraction",
    "from_two_rows",
    "genus",
    "inverse_order",
    "irreducible_orders",
    "is_irreducible",
    "is_rationally_independent",
    "is_rotation",
    "lyapunov_exponents",
    "max_unmixed",
    "overlap",
    "parse_order",
    "parse_ratio",
    "rational_relation",
    "rauzy_class",
    "rauzy_induction",
    "stratum",
    "sweep",
    "to_two_rows",
]
