"""Section 3: definitions and theorems. No computation proves a theorem."""

import numpy as np

import iet

from ..claim import Outcome, Section, example
from ..readings import OF_GROWTH, Reading
from ..words import cases, counts, decimals
from .interfaces import discontinuity_slopes, slopes

section = Section("model/theory")

CITED = (
    "A theorem that the paper cites. An example can contradict it, but not prove it."
)
BEYOND_REACH = "A theorem that the paper cites, about limits that no finite run shows."


def minimal_exchange() -> iet.Exchange:
    """Return an exchange that meets the assumptions of Theorem 1."""
    return iet.Exchange("25413", "pi/3")


def yes_or_no(*answers: bool) -> str:
    """Return the answers in words."""
    return " and ".join("yes" if answer else "no" for answer in answers)


@section.claim(
    "Section 3",
    paper="Keane's condition gives unique ergodicity for “almost all” exchanges, but "
    "not for all",
    criterion=BEYOND_REACH,
)
def almost_all_are_uniquely_ergodic(_: Reading) -> Outcome:
    """Almost every minimal exchange is uniquely ergodic."""
    return Outcome("Nothing to compare.")


@section.claim(
    "Section 3, Definition 1",
    paper="31254 is reducible, 31524 is irreducible",
    criterion="The definition gives the same answers.",
)
def examples_of_irreducibility(_: Reading) -> Outcome:
    """The two examples of reducible and irreducible orders are right."""
    found = [iet.is_irreducible(order) for order in ("31254", "31524")]
    return Outcome(f"Irreducible: {yes_or_no(*found)}.", found == [False, True])


@section.claim(
    "Section 3, Definition 2",
    paper="34512 is a rotation, 54312 is not",
    criterion="The definition gives the same answers.",
)
def examples_of_rotation(_: Reading) -> Outcome:
    """The two examples for rotations are right."""
    found = [iet.is_rotation(order) for order in ("34512", "54312")]
    return Outcome(f"A rotation: {yes_or_no(*found)}.", found == [True, False])


@section.claim("Section 3, Theorem 1", paper="after Viana (2006)", criterion=CITED)
def theorem_1(_: Reading) -> Outcome:
    """Independent lengths and an irreducible order give Keane's condition."""
    found = iet.find_connection(minimal_exchange(), 10_000).witness
    return example(
        "For 25413 at r = π/3, a cut landing on a cut within 10,000 iterations: "
        f"{found or 'none'}.",
        found is None,
    )


@section.claim(
    "Section 3, after Theorem 1",
    paper="to ensure independence, “we could require” the ratios to be irrational",
    criterion="The lengths are rationally independent for 25413 at r = √2 and for 3142 "
    "at the golden ratio.",
    note="The lengths 1, r, r², … are independent only if r is not a root of a "
    "polynomial with whole coefficients and degree below N. The order, wrap-around and "
    "counting play no part in that.",
)
def irrational_means_independent(model: Reading) -> Outcome:
    """An irrational ratio makes the lengths rationally independent."""
    lines, relations = [], []
    for order, r, name in (("25413", "sqrt(2)", "√2"), ("3142", "golden", "golden")):
        relation = iet.rational_relation(iet.Exchange(order, r))
        relations.append(relation)
        lines.append(
            f"{name}: the lengths add up to 0 with the weights {relation}; C_100 = "
            f"{model.mix(order, r, 100).interfaces[100]}.".replace("-", "−")
        )
    return Outcome(cases(lines), not any(relations))


@section.claim(
    "Section 3, Theorem 2", paper="after Viana (2006)", criterion=BEYOND_REACH
)
def theorem_2(_: Reading) -> Outcome:
    """Under Keane's condition every orbit is dense."""
    orbit = minimal_exchange().orbit(0.5, 10_000)
    gaps = [np.diff(np.sort([0, *orbit[:n], 1])).max() for n in (100, 1000, 10_000)]
    return Outcome(
        "For 25413 at r = π/3, the widest gap left by the orbit of 1/2 after 100, "
        f"1,000 and 10,000 points: {decimals(*gaps, digits=4)}."
    )


@section.claim("Section 3, Theorem 3", paper="after Viana (2006)", criterion=CITED)
def theorem_3(_: Reading) -> Outcome:
    """Under Keane's condition no point is periodic."""
    cylinders = minimal_exchange().cylinders()
    return example(
        f"For 25413 at r = π/3, parts with a period up to 10¹²: {len(cylinders)}.",
        not cylinders,
    )


@section.claim("Section 3", paper="after Katok (1980)", criterion=BEYOND_REACH)
def never_strongly_mixing(_: Reading) -> Outcome:
    """No exchange is strongly mixing."""
    return Outcome("Nothing to compare; the chapter shows an example.")


@section.claim(
    "Section 3, Theorem 4",
    paper="after Avila and Forni (2007)",
    criterion=BEYOND_REACH,
    note="The paper explains weak mixing as mixing “except for a countable number” of "
    "n. Every set of whole numbers is countable; a set of density zero is meant.",
)
def theorem_4(_: Reading) -> Outcome:
    """An irreducible order, if no rotation, is weakly mixing for almost all lengths."""
    return Outcome("Nothing to compare; the chapter shows an example.")


@section.claim(
    "Section 3, Theorem 5",
    paper="after Novak (2009)",
    criterion=BEYOND_REACH,
    note="The paper states it for C_n, the changes of color. As Section 4.3 says, "
    "Novak counts discontinuities, which are not the same.",
)
def theorem_5(model: Reading) -> Outcome:
    """The number of interfaces either grows linearly or stays bounded."""
    n = [100, 1000, 10_000]
    lines = (
        f"25413 at r = {name}: {counts(*model.mix('25413', r, 10_000).interfaces[n])}"
        for r, name in (("pi/3", "π/3"), ("sqrt(2)", "√2"))
    )
    return Outcome(cases(["C_n at n = 100, 1,000 and 10,000:", *lines]))


@section.claim(
    "Section 3, after Theorem 5",
    paper="the slope of C_n is “the number of nonresolving fundamental "
    "discontinuities”",
    criterion="For 25413 at r = π/3, e/2 and 3π/4, C_n/n at n = 5,000 is within 0.1 of "
    "a whole number.",
    weaker="So is D_n/n, where D_n counts the discontinuities of Tⁿ.",
    readings=OF_GROWTH,
    note="A discontinuity with the same color on both sides is no interface, so C_n "
    "grows more slowly than D_n.",
)
def slope_counts_discontinuities(model: Reading) -> Outcome:
    """Where C_n grows linearly, its slope is a count, and so a whole number."""
    colors, jumps = slopes(model), discontinuity_slopes()
    return Outcome(
        f"C_n/n: {decimals(*colors)}.\nD_n/n: {decimals(*jumps)}.",
        np.all(abs(colors - colors.round()) <= 0.1),
        np.all(abs(jumps - jumps.round()) <= 0.1),
    )


@section.claim(
    "Section 3",
    paper="unlike in chaotic flows, tracking the interfaces “is feasible”",
    criterion="For all orders of 6 pieces at r = 1.35, no iteration up to the 100th "
    "adds more than 5 interfaces, one for each cut.",
)
def interfaces_grow_at_most_linearly(model: Reading) -> Outcome:
    """The interfaces never multiply exponentially."""
    most = np.diff(model.sweep(6, "1.35", 100, "all").interfaces).max()
    return Outcome(f"The most added at once is {most}.", most <= 5)


@section.claim(
    "Section 4.1, on Theorem 1",
    paper="rotations “do not explicitly violate Keane's condition (our choice of r, "
    "however, does)”",
    criterion="3412 meets the assumptions of Theorem 1 at r = π/3, and at r = 1.5 a "
    "cut lands on a cut.",
    chapter="results/order",
)
def rotations_can_meet_keane(_: Reading) -> Outcome:
    """A rotation can meet Keane's condition, but not at r = 1.5."""
    meets = iet.is_irreducible("3412") and iet.is_rationally_independent(
        iet.Exchange("3412", "pi/3")
    )
    found = iet.find_connection(iet.Exchange("3412", "1.5"), 100).witness
    return Outcome(
        f"Assumptions met at π/3: {yes_or_no(meets)}. At 1.5, a cut first lands on a "
        f"cut at n = {counts(found.iterations if found else None)}.",
        meets and found is not None,
    )
