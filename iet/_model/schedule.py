"""Exchanges applied in turn, so that the cuts may move from step to step."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import cycle, islice

import numpy as np

from .._engine import composing
from .._engine.lattice import Lattice
from .._engine.layout import Layout
from .._engine.progress import progress
from .._engine.stripes import Measures
from .._guards import limits
from .._guards.checks import quote
from .._inputs.containers import listed
from .._numbers.reals import Real
from .coloring import Coloring, ColoringLike, parse_coloring
from .exchange import Exchange
from .history import History
from .placing import place_steps
from .state import State


@dataclass(frozen=True, init=False, repr=False)
class Schedule:
    """Exchanges applied in turn, one an iteration, starting over when they run out.

    The steps may differ in their number of pieces. The starting colors are the first
    step's, unless ``coloring`` is given; a later step's own coloring plays no part.

    Every stripe is moved at every iteration, so the time often grows as n^2. Runs are
    exact, on a grid that holds the cuts of every step. Each unlike denominator adds its
    bits to that grid, and past about 2,000 bits a run is ten to hundreds of times
    slower. So give many steps whole lengths with one sum, and not random floats.

    >>> T, S = Exchange("3142", ratio=1.5), Exchange("321", lengths=[1, 2, 4])
    >>> Schedule([T, S]).state(40).interfaces
    50
    """

    #: The exchanges, in the order in which they are applied.
    steps: tuple[Exchange, ...]
    #: The starting colors, or None if each piece of the first step has its own.
    coloring: Coloring | None

    def __init__(
        self, steps: Iterable[Exchange], coloring: ColoringLike = None
    ) -> None:
        given = tuple(listed(steps, "the steps", "[T, S]"))
        if not given:
            raise ValueError("A schedule needs at least one step.")
        for k, step in enumerate(given, 1):
            if not isinstance(step, Exchange):
                raise TypeError(
                    'Each step must be an exchange, such as iet.Exchange("321", 1.5), '
                    f"but step {k} is {quote(step)}."
                )
        colors = parse_coloring(coloring) or given[0].coloring
        object.__setattr__(self, "steps", given)
        object.__setattr__(self, "coloring", colors)

    def state(self, n: int = 0) -> State:
        """Return the striped segment after n iterations."""
        return deque(self.states(n), maxlen=1)[0]

    def states(self, n: int) -> Iterator[State]:
        """Return an iterator over the states after 0 to n iterations."""
        return self._run(n)[0]

    def mix(self, n: int, *, mix_norm: bool = False) -> History:
        """Return U and C, and the mix-norm if asked, after each of 0 to n iterations.

        >>> Schedule([Exchange("21", 2), Exchange("321", 1)], "halves").mix(3)
        <History: at n = 3, U = 33.3% and C = 3>
        """
        states, layout, lattice = self._run(n)
        longest, interfaces, norms = [], [], []
        for state in states:
            longest.append(state._longest())
            interfaces.append(state.interfaces)
            if mix_norm:
                norms.append(state.mix_norm)
        measures = Measures(
            layout.words.pack(longest),
            np.array(interfaces, np.int64),
            np.array(norms) if mix_norm else None,
        )
        return History(measures, lattice)

    def __repr__(self) -> str:
        if len(self.steps) > 6:
            return f"<Schedule of {len(self.steps):,} steps>"
        coloring = f", coloring={self.coloring}" if self.coloring else ""
        return f"Schedule({list(self.steps)}{coloring})"

    def _run(self, n: int) -> tuple[Iterator[State], Layout, Lattice]:
        """Return the states after 0 to n iterations, and their setting."""
        n = limits.ORBIT.read(n)
        steps, grid = self.steps[: max(n, 1)], 1
        pieces = sum(step.pieces for step in steps)
        for step in steps:
            fractions = (x for x in step.lengths if not isinstance(x, Real))
            grid = math.lcm(grid, *(x.denominator for x in fractions))
            limits.SCHEDULE_BITS.check(grid.bit_length())
            limits.SCHEDULE_PIECES.check(pieces, grid.bit_length())
        layouts, lattice = place_steps(steps, self.coloring, n)
        backs, layout = [composing.shifts_of(x.inverse()) for x in layouts], layouts[0]
        cuts = sum(len(back.values) - 1 for back in islice(cycle(backs), n))
        most = min(len(layout.colors) + cuts, lattice.unit)
        limits.STRIPES.check(most, layout.words.bits // 16)  # its grid is finer
        limits.SCHEDULE_WORK.check(n * most, layout.words.bits)

        def states() -> Iterator[State]:
            stripes = composing.colors_of(layout)
            yield State(stripes, layout, lattice)
            with progress("Mixing") as report:
                for k, back in enumerate(islice(cycle(backs), n)):
                    stripes = composing.pull_back(stripes, back)
                    report((2 * k + 1) / n**2)
                    yield State(stripes, layout, lattice)

        return states(), layout, lattice
