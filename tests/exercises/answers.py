"""A right answer to every exercise, mostly by other methods than the book's."""

import math
from fractions import Fraction
from itertools import pairwise, takewhile

import numpy as np
from numpy.polynomial import Polynomial

import iet
from iet.extensions import square


def bake(bar):
    return "".join(bar[2 * i % len(bar)] for i in range(len(bar)))


def places(lengths, order):
    """Return the cells' starting places, in the order that a shuffle gives them."""
    piece = np.repeat(np.arange(1, len(order) + 1), lengths)
    return sorted(range(len(piece)), key=lambda cell: order.index(piece[cell]))


def shuffle(text, lengths, order):
    return "".join(text[i] for i in places(lengths, order))


def unshuffle(segment, lengths, order):
    return [segment[i] for i in np.argsort(places(lengths, order))]


def shuffle_image(image, order, lengths):
    T = iet.Exchange(order, lengths=lengths)
    return square.product(T, T).state(square.Pattern(image)).colors


def split(order):
    walls = [k for k in range(len(order) + 1) if sum(order[:k]) == k * (k + 1) // 2]
    return [[p - a for p in order[a:b]] for a, b in pairwise(walls)]


def power(step, n):
    if n == 0:
        return np.arange(len(step))
    half = power(step[step], n // 2)
    return half[step] if n % 2 else half


def promise(builds, percent):
    return sorted(builds)[math.ceil(percent / 100 * len(builds)) - 1]


def blur(field, peclet):
    k = np.arange(len(field))
    cosines = np.cos(np.pi * np.outer(k + 0.5, k) / len(field))
    amplitudes = np.linalg.solve(cosines, field)
    return cosines @ (amplitudes * np.exp(-((k * np.pi) ** 2) / peclet))


def decay_factor(variance):
    late = np.log(variance[len(variance) // 3 :])
    return math.exp(np.polyfit(range(len(late)), late, 1)[0] / 2)


def any_rate(order):
    """Count the discontinuities, with no formula."""
    T = iet.Exchange(order, "e/2")
    return (T.discontinuities(20) - T.discontinuities(10)) // 10


def felt_width(state):
    return sum(width**2 for width in state.exact_widths())


def stuck(order, lengths):
    T = iet.Exchange(order, lengths=lengths)
    return [piece for piece, x in enumerate((0, *T.cuts), start=1) if T(x) == x]


def interface_length(image):
    return sum(
        Fraction(int(a != b), len(lines))
        for lines in (image, image.T)
        for line in lines
        for a, b in pairwise(line)
    )


def verdict(T, n):
    if iet.find_connection(T, n).witness:
        return "fails"
    return "unknown" if iet.rational_relation(T) else "holds"


def expand(p, q):
    return [p // q, *expand(q, p % q)] if q else []


def typical(N, r):
    return np.median(iet.sweep(N, r, 100).unmixed[:, 100])


def color_at(T, x, n):
    back = T.inverse()
    for _ in range(n):
        x = back(x)
    return np.searchsorted(T.cuts, x, side="right") + 1


def settling_time(unmixed, level):
    return len(unmixed) - len(list(takewhile(lambda u: u < level, unmixed[::-1])))


def mix_norm(cells):
    total, height, width = 0, 0, 1 / len(cells)
    for cell in cells:
        F = Polynomial([height, cell - np.mean(cells)])
        total, height = total + (F**2).integ()(width), F(width)
    return math.sqrt(total)


EXACT = {
    "blocks.split": split,
    "cells.power": power,
    "construction.shuffle": shuffle,
    "construction.unshuffle": unshuffle,
    "growth.any_rate": any_rate,
    "interfaces.expand": expand,
    "introduction.bake": bake,
    "resonances.stuck": stuck,
    "spacetime.color_at": color_at,
    "square.shuffle_image": shuffle_image,
    "statistics.settling_time": settling_time,
    "theory.verdict": verdict,
}
MEASURED = {
    "design.promise": promise,
    "diffusion.blur": blur,
    "limits.felt_width": felt_width,
    "mixed.mix_norm": mix_norm,
    "ratio.typical": typical,
    "square.interface_length": interface_length,
}
FUNCTIONS = {**EXACT, **MEASURED, "diffusion.decay_factor": decay_factor}
VALUES = {
    "conclusions.underdog": iet.Exchange("3142", 2.44),
    "growth.slower": iet.Exchange("4321", "2^(1/3)"),
    "order.narrow": np.array([3, 4, 5, 1, 2]),
    "square.three_tiles": square.half_turn(
        [(0, 0, 0.25, 1), (0.25, 0, 0.75, 0.4), (0.25, 0.4, 0.75, 0.6)]
    ),
    "theory.late": Fraction(1357, 1000),
}
