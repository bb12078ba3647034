"""Slow, plain computations that share no code with the package."""

import json
from fractions import Fraction
from itertools import accumulate, groupby, pairwise
from pathlib import Path

import mpmath
from hypothesis import settings
from hypothesis import strategies as st

REFERENCE = json.loads(
    Path(__file__).with_name("reference-values.json").read_text("utf-8")
)

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)


@st.composite
def protocols(draw, most_pieces=7, longest=40):
    """An order, and a whole length for each of its pieces."""
    pieces = draw(st.integers(1, most_pieces))
    order = draw(st.permutations(range(1, pieces + 1)))
    return order, [draw(st.integers(1, longest)) for _ in order]


def cell_lengths(pieces, ratio):
    """Appendix A, step 1."""
    p, q = Fraction(ratio).as_integer_ratio()
    return [p**i * q ** (pieces - 1 - i) for i in range(pieces)]


def cell_arrays(order, lengths, n, segment=None):
    """Appendix A, steps 2 to 4 and 7: yield the array after 0 to n iterations."""
    if segment is None:
        segment = [i + 1 for i, length in enumerate(lengths) for _ in range(length)]
    cuts = [0, *accumulate(lengths)]
    for _ in range(n + 1):
        yield segment
        newsegment = []
        for piece in order:
            newsegment += segment[cuts[piece - 1] : cuts[piece]]
        segment = newsegment


def cell_measures(segment):
    """Appendix A, steps 5 and 6."""
    longest = max(len(list(run)) for _, run in groupby(segment))
    return longest / len(segment), sum(a != b for a, b in pairwise(segment))


def stripe_measures(order, lengths, n, sliver=0):
    """Return U and C after 0 to n iterations, from a list of stripes.

    The lengths may be integers of any size, or mpmath numbers of many digits, for which
    anything narrower than ``sliver`` is rounding error.
    """
    stripes = [[color, length] for color, length in enumerate(lengths)]
    unmixed, interfaces = [], []
    for _ in range(n + 1):
        unmixed.append(float(max(width for _, width in stripes) / sum(lengths)))
        interfaces.append(len(stripes) - 1)
        pieces, waiting = [], stripes[::-1]
        for room in lengths:
            pieces.append([])
            while room > sliver:
                color, width = waiting.pop()
                pieces[-1].append((color, min(width, room)))
                if width - room > sliver:
                    waiting.append([color, width - room])
                room -= width
        shuffled = [stripe for piece in order for stripe in pieces[piece - 1]]
        runs = groupby(shuffled, key=lambda stripe: stripe[0])
        stripes = [[color, sum(width for _, width in run)] for color, run in runs]
    return unmixed, interfaces


def real_measures(order, make_lengths, n):
    """Return U and C for real lengths, computed with 300 digits."""
    with mpmath.workdps(300):
        return stripe_measures(order, make_lengths(), n, mpmath.mpf(10) ** -250)


def blending_measures(stripes, bins=10):
    """Return the mix-norm and the segregation of (color, width) pairs, by definition.

    The widths are integers or fractions, and nothing is rounded until the end.
    """
    whole = Fraction(sum(width for _, width in stripes))
    edges = [0, *accumulate(width / whole for _, width in stripes)]
    energy = variance = most = Fraction(0)
    for k in {color for color, _ in stripes}:
        spans = zip(stripes, pairwise(edges), strict=True)
        own = [span for (color, _), span in spans if color == k]
        share, surplus = sum(b - a for a, b in own), 0
        for color, width in stripes:
            after = surplus + ((color == k) - share) * width / whole
            energy += width / whole * (surplus**2 + surplus * after + after**2) / 3
            surplus = after
        for low, high in pairwise(Fraction(j, bins) for j in range(bins + 1)):
            inside = sum(max(min(b, high) - max(a, low), 0) for a, b in own)
            variance += (inside * bins - share) ** 2 / bins
        most += share * (1 - share)
    return float(energy / 2) ** 0.5, float(variance / most) if most else 0.0


def runs(cells):
    """Return the (color, width) of each stripe of a cell array."""
    return [(color, len(list(run))) for color, run in groupby(cells)]
