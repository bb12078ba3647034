"""How well a list of stripes is blended: its mix-norm, and its segregation.

F_k(x) is the amount of color k left of x, less its share m_k of x. The energy is the
sum over k of the integral of F_k squared, and the mix-norm is the root of half of it.
``energy`` finds it from every stripe. From one iteration to the next it is cheaper to
track it: ``energy_change`` needs only F and its integral at the cuts.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from .compiling import helper, kernel, locate, unsigned
from .lanes import LANES, aligned, load, store, total
from .layout import Layout
from .wide import integers, share
from .words import Array, Words

SPAN = 128  # iterations between fresh starts, which keep rounding errors from piling up


class Inks(NamedTuple):
    """What the energy needs to know of each color."""

    amounts: Array  # room for how much of it has been passed
    gains: Array  # how fast F_k / sqrt(m_k) rises on its own color
    losses: Array  # and how fast it falls on the others
    slopes: Array  # F's slope on this color; empty unless shuffles are to be tracked


class Marks(NamedTuple):
    """Room for F and its integral at the N + 1 cuts, and then at the N + 1 seams."""

    places: Array
    nearest: Array  # the mark from which each cut is reached
    surplus: Array
    integral: Array


def inks_of(layout: Layout, tracked: bool = False) -> Inks:
    """Return the tables for a coloring. Few enough colors can be ``tracked``."""
    cells, totals = layout.words.cells, [0] * len(layout.palette)
    for label, width in zip(layout.labels, layout.widths, strict=True):
        totals[label] += width
    own = np.array([amount / cells for amount in totals]).clip(np.finfo(float).tiny)
    rest = np.array([(cells - amount) / cells for amount in totals])  # 1 - m_k
    slopes = aligned(len(own) * (tracked and len(own) <= LANES + 1), LANES, float)
    for k, row in enumerate(slopes):
        slope = np.where(np.arange(len(own)) == k, rest, -own)
        # The slopes add up to 0, so one number fewer keeps their lengths and angles.
        row[: len(own) - 1] = slope[:-1] - slope[-1] / (len(own) ** 0.5 + 1)
    return Inks(layout.words.zeros(len(own)), rest / own**0.5, own**0.5, slopes)


def marks_of(layout: Layout) -> Marks:
    """Return the room for an exchange."""
    places = layout.words.pack(layout.cuts * 2)
    nearest = np.zeros(len(layout.cuts), np.int64)
    return Marks(
        places, nearest, *(aligned(len(places), LANES, float) for _ in range(2))
    )


@kernel
def mix_norm(edges: Array, colors: Array, inks: Inks) -> float:
    """Return the mix-norm of the stripes."""
    return math.sqrt(energy(integers(edges), colors, len(colors), inks) / 2)


@helper
def energy(edges: Array, colors: Array, count: int, inks: Inks) -> float:
    """Return the energy, as a sum of positive terms, one for each stripe.

    F_k falls through each level as often as it rises through it, so the mean of its
    square over the segment equals the mean over color k alone.
    """
    amounts, wall, result = integers(inks.amounts), edges[count], 0.0
    for k in range(len(amounts)):
        amounts[k] = edges[0]
    for s in range(count):
        k, x = unsigned(colors[s]), edges[s]
        own, width, gain = amounts[k], edges[s + 1] - x, inks.gains[k]
        amounts[k] = own + width
        low = gain * share(own, wall) - inks.losses[k] * share(x - own, wall)
        rise = gain * share(width, wall)
        result += share(width, wall) * (low * (low + rise) + rise * rise * (1 / 3))
    return result


@helper
def mark_seams(order: Array, marks: Marks) -> None:
    """Place the seams of an order, and choose the mark from which to reach each cut."""
    places, ends = integers(marks.places), len(order) + 1
    seams = places[ends:]
    for k, i in enumerate(order):
        seams[k + 1] = seams[k] + (places[i + 1] - places[i])
    for i in range(1, ends):
        k, cut = locate(seams, len(order), places[i]), places[i]
        left = ends + k if places[i - 1] < seams[k] else i - 1
        nearer = seams[k + 1] - cut < cut - places[left]
        marks.nearest[i] = ends + k + 1 if nearer else left


@helper
def _walk(
    stripes: tuple[Array, Array, Array, Any], s: int, x: Any, goal: Any, forward: bool
) -> tuple[int, Any, Any]:
    """Return the stripe under the goal, F's rise on the way, and twice its integral."""
    edges, colors, slopes, wall = stripes
    last, y = 0.0, edges[unsigned(s + int(forward))]
    rise = area = load(slopes, 0) * last
    while y < goal if forward else y > goal:
        width = share(y - x if forward else x - y, wall)
        area = area + rise * (last + width)
        rise = rise + load(slopes, unsigned(colors[unsigned(s)])) * width
        s, x, last = s + 1 if forward else s - 1, y, width
        y = edges[unsigned(s + int(forward))]
    width = share(goal - x if forward else x - goal, wall)
    risen = rise + load(slopes, unsigned(colors[unsigned(s)])) * width
    area = area + rise * (last + width) + risen * width
    return s + int(forward and y == goal), risen, area


@helper
def mark_cuts(
    edges: Array, colors: Array, found: Array, slopes: Array, marks: Marks, afresh: bool
) -> None:
    """Find the stripe, F and its integral at each cut, by a walk from the nearest mark.

    That passes about a quarter of the stripes. To start ``afresh``, each walk is from
    the cut before. ``found`` holds the stripe under each mark.
    """
    places, one = integers(marks.places), unsigned(1)
    wall = places[len(places) - 1]
    stripes = (edges, colors, slopes, wall)
    for i in range(one, unsigned(len(marks.nearest) - (not afresh))):
        known = i - one if afresh else unsigned(marks.nearest[i])
        s, x, cut = found[known], places[known], places[i]
        surplus, integral = load(marks.surplus, known), load(marks.integral, known)
        if x <= cut:
            found[i], rise, area = _walk(stripes, s, x, cut, True)
            store(marks.surplus, i, surplus + rise)
            integral = integral + surplus * share(cut - x, wall)
        else:
            found[i], rise, area = _walk(stripes, s, x, cut, False)
            store(marks.surplus, i, surplus - rise)
            integral = integral - surplus * share(x - cut, wall)
        store(marks.integral, i, integral + area * 0.5)


@helper
def energy_change(order: Array, marks: Marks) -> float:
    """Carry the marks from the cuts to the seams, and return what the energy gains.

    A shuffle moves the graph of F over each piece whole, and lifts it to fit.
    """
    places, seam = integers(marks.places), len(order) + 1
    surplus = integral = change = load(marks.surplus, 0)
    wall = places[len(order)]
    for i in order:
        length = share(places[unsigned(i + 1)] - places[unsigned(i)], wall)
        lift = surplus - load(marks.surplus, i)
        before = load(marks.integral, i + 1) - load(marks.integral, i)
        after = before + lift * length
        change = change + lift * (before + after)
        surplus, integral = load(marks.surplus, i + 1) + lift, integral + after
        seam += 1
        store(marks.surplus, seam, surplus)
        store(marks.integral, seam, integral)
    store(marks.surplus, len(order), surplus)  # the far wall is a cut and a seam
    store(marks.integral, len(order), integral)
    return total(change)


def segregation(edges: Array, colors: Array, words: Words, bins: int) -> float:
    """Return the summed variance of the colors' shares of a bin, over its most."""
    # In units of 1 / bins of a cell, each bin is as long as the segment was.
    cells = words.cells
    kind = np.int64 if cells * bins < 2**63 else object
    ends = np.array(words.unpack(edges), kind) * bins
    points = np.concatenate([ends, np.arange(1, bins).astype(kind) * cells])
    ranks = np.argsort(points, kind="stable")
    stripe, parts = np.cumsum(ranks < len(ends))[:-1] - 1, np.diff(points[ranks])
    color, place = colors[stripe], np.cumsum(ranks >= len(ends))[:-1]
    spread = _squares(parts, color.astype(np.int64) * bins + place)
    overall, whole = _squares(parts, color), (cells * bins) ** 2
    return (bins * spread - overall) / (whole - overall) if overall < whole else 0.0


def _squares(parts: Array, groups: Array) -> int:
    """Return the sum of the squares of the groups' totals."""
    names, group = np.unique(groups, return_inverse=True)
    totals = np.zeros(len(names), parts.dtype)
    np.add.at(totals, group, parts)
    return sum(total * total for total in totals.tolist())
