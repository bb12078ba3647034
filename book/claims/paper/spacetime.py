"""The opening of Section 4: space-time plots (Fig. 4)."""

import math
from fractions import Fraction

import iet

from ..claim import Outcome, Section
from ..readings import Reading
from ..words import MIXED, counts, percent

section = Section("results/spacetime")


@section.claim(
    22,
    "Section 4",
    paper="with finite precision “there are no ‘truly irrational’ choices”",
    criterion="The double nearest to π/3 gives the order 25413 a period.",
    note="A computer need not use finite precision: this book computes with π/3 "
    "itself.",
    derivation="A number with finitely many digits is a fraction.",
)
def finite_precision_is_rational(_: Reading) -> Outcome:
    """In finite-precision arithmetic every ratio is rational."""
    rounded = iet.Exchange("25413", Fraction(math.pi / 3)).period()
    exact = iet.Exchange("25413", "pi/3").period()
    found = "none" if rounded is None else f"{len(str(rounded))} digits long"
    return Outcome(
        f"Period with the double: {found}. With π/3: {counts(exact)}.",
        rounded is not None,
    )


@section.claim(
    23,
    "Section 4, Fig. 4(a)",
    paper="“periodic dynamics and poor mixing”",
    criterion="The period is at most the 100 iterations shown, and U is never below "
    "5%.",
)
def periodic_example(model: Reading) -> Outcome:
    """The order 3142 at r = 1.5 repeats itself and mixes poorly."""
    period = iet.Exchange("3142", "1.5").period()
    least = model.mix("3142", "1.5", 100).unmixed.min()
    return Outcome(
        f"Period {period}; least U {percent(least)}.",
        period is not None and period <= 100 and least >= MIXED,
    )


@section.claim(
    24, "Section 4, Fig. 4(b)", paper="“substantial mixing”", criterion="U_100 < 5%."
)
def well_mixed_example(model: Reading) -> Outcome:
    """The order 653241 at r = 1.25 mixes well in 100 iterations."""
    unmixed, interfaces = model.mix("653241", "1.25", 100)
    return Outcome(
        f"U_100 = {percent(unmixed[100], digits=2)}, C_100 = {interfaces[100]}",
        unmixed[100] < MIXED,
    )
