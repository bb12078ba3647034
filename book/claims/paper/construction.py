"""Section 2: the construction and the two measures (Figs. 2 and 3)."""

from fractions import Fraction

import iet

from ..claim import Outcome, Section
from ..readings import Reading
from ..words import percent

section = Section("model/construction")


def first_length(pieces: int, r: Fraction) -> Fraction:
    """Return x, as Equation (1) has it."""
    return (r - 1) / (r**pieces - 1)


@section.claim(
    "Section 2, Eq. (1)",
    paper="x = (r − 1)/(rᴺ − 1), for r ≥ 1",
    criterion="For N = 2 to 7 and r = 1, 1.1, …, 2.5, the lengths x, rx, r²x, … add up "
    "to exactly 1.",
    weaker="They do for every r > 1.",
    note="The paper allows r = 1, where the formula is 0/0; its limit is 1/N. Step 1 "
    "of Appendix A has the same gap.",
    slip=True,
)
def length_of_the_first_piece(_: Reading) -> Outcome:
    """Equation (1) gives the length of the first piece."""
    ratios, failed = [Fraction(k, 10) for k in range(10, 26)], []
    for r in ratios:
        try:
            totals = {
                sum(first_length(pieces, r) * r**i for i in range(pieces))
                for pieces in range(2, 8)
            }
        except ZeroDivisionError:
            totals = set()
        if totals != {1}:
            failed.append(r)
    return Outcome(
        f"Exact for {len(ratios) - len(failed)} of {len(ratios)} ratios. "
        f"Fails at: {', '.join(f'r = {r}' for r in failed) or 'none'}.",
        not failed,
        set(failed) <= {1},
    )


@section.claim(
    "Section 2, Fig. 3", paper="U_2 = 23%", criterion="U_2 rounds to the same percent."
)
def unmixed_after_two_shuffles(model: Reading) -> Outcome:
    """Two iterations of 3142 at r = 1.5 leave a longest stripe of 23%."""
    unmixed = model.mix("3142", "1.5", 2).unmixed[2]
    return Outcome(f"U_2 = {percent(unmixed, digits=2)}", round(100 * unmixed) == 23)


@section.claim("Section 2, Fig. 3", paper="C_2 = 6", criterion="C_2 is the same.")
def interfaces_after_two_shuffles(model: Reading) -> Outcome:
    """The same two iterations leave six interfaces."""
    interfaces = model.mix("3142", "1.5", 2).interfaces[2]
    return Outcome(f"C_2 = {interfaces}", interfaces == 6)


@section.claim(
    "Section 2, Fig. 3",
    paper="“the central unmixed portion”",
    criterion="The longest stripe has its middle in the central third of the segment.",
)
def longest_stripe_is_central(_: Reading) -> Outcome:
    """That longest stripe lies in the center."""
    state = iet.Exchange("3142", "1.5").state(2)
    left, right = state.edges[state.widths.argmax() :][:2]
    return Outcome(
        f"It runs from {left:.2f} to {right:.2f}.", 1 / 3 < (left + right) / 2 < 2 / 3
    )
