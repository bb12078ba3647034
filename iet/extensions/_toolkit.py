"""The one way from an extension into the private parts of ``iet``.

An extension takes the public names from ``iet``, as any user would, and the rest from
here: the readers that keep its errors like the package's own, and the engine.
"""

# Every import here is an export.
# ruff: noqa: F401
# mypy: implicit-reexport
from .._analysis.order_lists import read_orders
from .._engine.layout import Layout
from .._engine.measuring import measure_orders
from .._engine.progress import BURST, Report, progress
from .._engine.words import Array
from .._guards import limits
from .._guards.checks import quote, whole_number
from .._inputs.containers import listed
from .._inputs.orders import OrderLike
from .._inputs.ratios import LengthsLike, NumberLike, parse_lengths, parse_number
from .._model.coloring import ColoringLike, parse_coloring
from .._model.exchange import require_exchange
from .._model.history import parse_threshold
from .._model.placing import place
from .._model.tables import Table
from .._numbers.reals import Number, text_of
