"""Every limit on what may be asked of the package.

The API reference's table is made from this file: after a change, run
``python -m book._tools.api``. No file with a kernel may import it, even in turn, or
each change here would compile that kernel anew.
"""

import math
from dataclasses import KW_ONLY, dataclass

from .checks import UndecidedError, whole_number


@dataclass
class Limit:
    """The most that is allowed of something, and what to tell whoever asks for more."""

    most: int
    counted: str  # as the error's first words
    calls: str  # in Markdown, as is the note
    advice: str = "Ask for fewer."
    _: KW_ONLY
    note: str = ""
    bits: int = 0  # the limit falls in proportion once positions need more than this

    def at(self, bits: int) -> int:
        """Return the limit for positions of so many bits."""
        return self.most * self.bits // bits if bits > self.bits > 0 else self.most

    def check(self, amount: float, bits: int = 0) -> None:
        """Refuse an amount that is past the limit."""
        if amount > self.at(bits):
            raise self.refusal(amount, self.at(bits))

    def read(self, value: object, least: int = 0) -> int:
        """Return an argument that must be a whole number within the limit."""
        number = whole_number(value, self.counted, least)
        self.check(number)
        return number

    def refusal(self, amount: float | None, most: int, detail: str = "") -> ValueError:
        """Return the error for an amount, if it is known, past ``most``."""
        size = f"{math.ceil(amount):,}, " if amount and amount < 10**30 else ""
        return ValueError(
            f"{self.counted} is {size}past the limit of {most:,}{detail}. {self.advice}"
        )

    def undecided(self) -> UndecidedError:
        """Return the error for a search that reached the limit with no answer."""
        return UndecidedError(
            f"{self.counted} reached the limit of {self.most:,}, which cannot settle "
            f"the question. {self.advice}"
        )


_PIECES, _ITERATIONS = "The number of pieces", "The number of iterations"
_BOTH = "The number of iterations times the number of pieces"
_SMALLER = "Use a number with fewer digits or a smaller exponent."

# Numbers and orders

TEXT = Limit(100_000, "The number of characters", "A number as text", "Shorten it.")
NUMBER_BITS = Limit(
    16_384,
    "The size in bits",
    "A number as text, or a long float",
    _SMALLER,
    note="plus 4 for each character, so that printed numbers read back",
)
POWER_BITS = Limit(1 << 20, "The size in bits", "A power of a `Real`", _SMALLER)
DEGREE = Limit(
    64,
    "The degree of the roots",
    "Any irrational number",
    "Use fewer or lower roots, or floats if the result need not be exact.",
)
PRECISION = Limit(
    1 << 20, "The precision in bits", "Comparing a `Real`", "Use a simpler number."
)
TERMS = Limit(1000, "The number of terms", "`continued_fraction` of a `Real`")
ENTRIES = Limit(
    100_000,
    "The number of entries",
    "Any list of lengths, colors, labels, terms or steps; an order from an iterator",
    "Give fewer.",
)
PIECES = Limit(
    100_000,
    _PIECES,
    "Any order, `T**n`, `S @ T`",
    "Use fewer. For a power, state(n) and discontinuities(n) allow more.",
)
LISTED_PIECES = Limit(
    11,
    _PIECES,
    "`all_orders`, `irreducible_orders`, `sweep` with no list of orders",
    "There are too many orders to list; choose some and pass them as a list.",
)
COUNTED_PIECES = Limit(500, _PIECES, "`count_irreducible`")

# Exchanges

LENGTH_BITS = Limit(
    8192,
    "The size in bits of the ratio to the power N - 1",
    "Lengths from a ratio",
    "Use fewer pieces or a ratio with fewer digits.",
)
COLOR = Limit(100_000, "A color", "`Coloring`", "Use smaller numbers.")
RANK = Limit(  # the time to reduce the lattice climbs steeply past this
    24,
    "The number of independent lengths",
    "A run with irrational lengths",
    "Use fewer pieces, or in a schedule fewer different steps.",
)
LATTICE_BITS = Limit(
    4096,
    "The precision in bits",
    "A run with irrational lengths",
    "Use fewer iterations, fewer pieces or a simpler ratio.",
)
HISTORY = Limit(
    50_000_000,
    _BOTH,
    "`T.mix`, `sweep`",
    "Ask for fewer iterations, or use count_interfaces(n) for C_n alone.",
    note="unless a sweep keeps few iterations and the stripes stay few",
    bits=64,
)
BLENDED = Limit(
    10**11,
    "The number of stripes whose mix-norm is needed",
    "`T.mix` and `sweep` with `mix_norm=True`",
    "Each stripe costs a step at each kept iteration. Ask for fewer iterations, or "
    "for a few of them with state(n).mix_norm or sweep(..., keep=[...]).",
    note="summed over the kept iterations of one order. Each takes about a "
    "nanosecond, so the time often grows as $n^2$",
    bits=64,
)
COUNTED = Limit(
    10**10, _ITERATIONS, "`T.count_interfaces`", note="unless `T.state` could answer"
)
STRIPES = Limit(
    5_000_000,
    "The number of parts of the segment",
    "`T.state`, `T.states`, `T.discontinuities`, `T**n`, any run of a `Schedule`",
    "Ask for fewer iterations, or use T.mix(n) for U_n and C_n alone.",
    note="at the end or on the way; 500,000 always fit, up to 10,000 bits",
    bits=64,
)
ORBIT = Limit(10**6, _ITERATIONS, "`T.orbit`, `T.states`, any run of a `Schedule`")
BINS = Limit(10**6, "The number of bins", "`State.segregation`")
PERIOD = Limit(
    10**12,
    "The period searched for",
    "`T.period` and `T.cylinders` with irrational lengths",
    "Some points have not returned by then, but it could not be proved that they "
    "never do. cylinders() lists the parts that do return.",
)
PERIOD_STEPS = Limit(
    5_000_000,
    "The number of steps of induction",
    "`T.period`, `T.cylinders`",
    "Use fewer pieces.",
)

_RUN = "Any run of a `Schedule`"
_ONE_GRID = "Use fewer steps, or give every step whole lengths with the same sum."
SCHEDULE_BITS = Limit(
    65_536,
    "The size in bits of the steps' common denominator",
    _RUN,
    _ONE_GRID,
    note="to which a step with arbitrary floats for lengths adds about 40",
)
SCHEDULE_PIECES = Limit(10**6, "The total of pieces", _RUN, _ONE_GRID, bits=1024)
SCHEDULE_WORK = Limit(
    10**10,
    "The number of iterations times the number of stripes that there could be",
    _RUN,
    "Ask for fewer iterations, or join the steps with @ and use that exchange.",
    note="where each cut made could add a stripe",
    bits=64,
)

# Sweeps and theory

RESULTS = Limit(
    200_000_000,
    "The number of orders times the number of kept iterations",
    "`sweep`",
    "Keep fewer, as in keep=[50], or give fewer orders.",
)
KEPT = Limit(10**18, "The iteration to keep", "`sweep`", "Use T.state(n).")  # 64 bits
STREAMED = Limit(
    40_000_000,
    "The number of orders so far times the number of pieces",
    "Orders from an iterator of unknown length",
    "Sweep a sample, or a part at a time.",
)
CONNECTION = Limit(
    10**8,
    _BOTH,
    "`find_connection`",
    "Search fewer iterations.",
    note="unless a connection comes early",
)
OVERLAP = Limit(2_000_000, _BOTH, "`overlap`", "Ask for fewer iterations.", bits=256)
INDUCTION = Limit(
    10_000,
    "The number of steps times the number of pieces",
    "`rauzy_induction`",
    "Ask for fewer steps.",
    note="unless the induction ends early",
)
RAUZY_CLASS = Limit(
    10_000_000,
    "The number of orders so far times the number of pieces",
    "`rauzy_class`",
    "This class has too many to list. Use fewer pieces.",
    note="so 10 pieces always fit",
)
LYAPUNOV_PIECES = Limit(20, _PIECES, "`lyapunov_exponents`")

# Pictures

PLOTTED_STEPS = Limit(20, _ITERATIONS, "`plots.steps`")
PLOTTED_ROWS = Limit(5000, _ITERATIONS, "`plots.spacetime`")
LIVE_TEXT = Limit(  # as in explorers/web/inputs.js
    80, "The length of the ratio's text", "A live figure", "It is too long: shorten it."
)
LIVE_BITS = Limit(
    2048,
    "The number of bits that the ratio needs",
    "A live figure",
    "Use a simpler ratio, or iet.Exchange directly.",
)

# Extensions

_GRIDLESS = "`diffusion.mix` with no grid, `eigenmodes`"
PECLET = Limit(
    4_000_000, "The Péclet number", _GRIDLESS, "Use a smaller one, or mix on a grid."
)
DIFFUSED_PIECES = Limit(1000, _PIECES, _GRIDLESS)
FIELD_VALUES = Limit(
    20_000_000,
    "The number of iterations or modes times the number of cells",
    "`diffusion.mix`, `eigenmodes`",
    "Ask for fewer iterations or modes, a smaller grid or a smaller Péclet number.",
)

SQUARE_CELLS = Limit(  # so that an area in cells fits in 64 bits
    3 * 10**9,
    "The number of cells along a side",
    "Anything in `square`",
    "Use simpler fractions or fewer pieces.",
    note="as the coordinates' common denominator",
)
RECTANGLES = Limit(500, "The number of rectangles", "`RectangleExchange`")
SQUARE_ITERATIONS = Limit(100_000, _ITERATIONS, "`RectangleExchange.state`, `.states`")
BLOCKS = Limit(
    16_000_000,
    "The number of blocks in the pattern",
    "`Pattern`",
    "Ask for fewer iterations, or use a coarser picture or simpler lengths.",
)
SQUARE_COLOR = Limit(255, "A color", "`Pattern`", "Use smaller numbers.")  # one byte
PIXELS = Limit(4000, "The size", "`Pattern.pixels`", "Ask for fewer pixels.")

DESIGN_PIECES = Limit(12, _PIECES, "`design_mixer`, `assess`, `misplace`")
TRIALS = Limit(10_000, "The number of trials", "`design_mixer`, `assess`, `misplace`")
DESIGN_ITERATIONS = Limit(2000, _ITERATIONS, "`design_mixer`, `assess`")
DESIGNS = Limit(100, "The number of results", "`design_mixer`")
DESIGN_RATIOS = Limit(1000, "The number of ratios", "`design_mixer`", "Give fewer.")
CANDIDATES = Limit(5_000_000, "The number of candidates", "`design_mixer`")
DESIGN_WORK = Limit(
    10**11,
    "The number of stripes that the search would move",
    "`design_mixer`",
    "Ask for fewer iterations, or give shorter lists of ratios and orders.",
    note="at about a nanosecond each",
)
