"""The abstract and Section 1."""

import numpy as np

import iet

from ..claim import Outcome, Section
from ..readings import EVERY_READING, Reading
from ..words import MIXED, cases, counts, percent

section = Section("model/introduction")


@section.claim(
    "Abstract",
    paper="“good mixing can be achieved after a finite number of iterations”",
    criterion="With r = 1.25 and the order 653241 of Section 4, the exchange has a "
    "period, so it is not ergodic, and yet U falls below 5% within 100 iterations.",
    chapter="results/spacetime",
)
def finite_time_mixing(_: Reading) -> Outcome:
    """An exchange can mix well in finite time though no ergodic theorem applies."""
    exchange = iet.Exchange("653241", "1.25")
    period, time = exchange.period(), exchange.mix(100).mixing_time(MIXED)
    return Outcome(
        f"Period {counts(period)}; U is first below 5% at n = {time}.",
        period is not None and time is not None,
    )


@section.claim(
    "Abstract",
    paper="good shuffling “as long as the rearrangement order is an irreducible "
    "permutation”",
    criterion="For N = 6 and 7 at r = 1.1, every irreducible order has U_100 < 5%.",
    weaker="Nine in ten do.",
    readings=EVERY_READING,
    note="Section 4.1 itself makes an exception of rotations, but they are not the "
    "only one.",
    chapter="results/conclusions",
)
def six_or_seven_pieces_suffice(model: Reading) -> Outcome:
    """Six or seven nearly equal pieces mix well if the order is irreducible."""
    lines, shares = [], []
    for pieces in (6, 7):
        mixed = model.sweep(pieces, "1.1", 100).unmixed[:, 100] < MIXED
        poor = iet.irreducible_orders(pieces)[~mixed]
        shares.append(mixed.mean())
        lines.append(
            f"N = {pieces}: {percent(mixed.mean())} do; of the {len(poor)} that do "
            f"not, {sum(map(iet.is_rotation, poor))} are rotations."
        )
    return Outcome(cases(lines), min(shares) == 1, min(shares) >= 0.9)


@section.claim(
    "Section 1, Fig. 1",
    paper="a simulation of a spherical tumbler, and a photograph of an experiment",
    criterion="The paper gives no parameters for either panel.",
)
def tumbler_and_lamellae(_: Reading) -> Outcome:
    """The rim of a tumbler, and a slice through lamellae, look like an exchange."""
    return Outcome("Nothing to compare; the chapter draws illustrations of its own.")


@section.claim(
    "Section 1",
    paper="equal lengths “do not necessarily mix”",
    criterion="At r = 1, some irreducible order of 6 pieces never lowers U.",
    chapter="results/ratio",
)
def equal_pieces_need_not_mix(model: Reading) -> Outcome:
    """Exchanging pieces of equal length need not mix."""
    unmixed = model.sweep(6, "1", 100).unmixed
    stuck = np.all(unmixed == unmixed[:, :1], axis=1)
    return Outcome(
        f"{stuck.sum()} of {len(stuck)} orders keep U = {percent(unmixed[0, 0])} "
        "for 100 iterations.",
        stuck.any(),
    )
