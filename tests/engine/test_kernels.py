"""Each kernel, at each width of integer, against the oracles."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iet
from iet._engine.long_runs import measure_long
from iet._engine.words import Words
from iet._model.placing import place
from oracles import (
    cell_arrays,
    cell_lengths,
    cell_measures,
    protocols,
    seeded,
    stripe_measures,
)


def long_run(exchange, n):
    """Use the long-run kernels, however few the stripes."""
    layout, _ = place(exchange, n)
    longest, interfaces = measure_long(layout, n, lambda share: None)
    return layout.words.fractions(longest), interfaces


@seeded
@given(protocols(), st.integers(1, 400))
def test_every_route_agrees_with_the_cell_array(protocol, n):
    order, lengths = protocol
    T = iet.Exchange(order, lengths=lengths)
    expected = [cell_measures(cells) for cells in cell_arrays(order, lengths, n)]
    history = T.mix(n)
    assert list(zip(history.unmixed, history.interfaces, strict=True)) == expected
    assert [(s.unmixed, s.interfaces) for s in T.states(n)] == expected
    assert (T.state(n).unmixed, T.count_interfaces(n)) == expected[-1]
    assert list(zip(*long_run(T, n), strict=True)) == expected


@seeded
@given(protocols(), st.randoms(use_true_random=False))
def test_any_coloring_agrees_with_the_cell_array(protocol, random):
    order, lengths = protocol
    start = random.choices([1, 2, 3], [8, 1, 1], k=sum(lengths))
    T = iet.Exchange(
        order, lengths=lengths, coloring=iet.Coloring([1] * len(start), start)
    )
    expected = [
        cell_measures(cells) for cells in cell_arrays(order, lengths, 200, start)
    ]
    history = T.mix(200)
    assert list(zip(history.unmixed, history.interfaces, strict=True)) == expected
    assert (T.state(200).unmixed, T.count_interfaces(200)) == expected[-1]
    assert list(zip(*long_run(T, 200), strict=True)) == expected


@pytest.mark.parametrize(
    "bits", [30, 31, 62, 63, 64, 126, 127, 190, 254, 510, 1022, 2047]
)
def test_no_integer_overflows_at_the_edge_of_a_width(bits):
    order, whole = (6, 3, 5, 2, 4, 1), 2**bits - 1
    lengths = [whole * k // 997 for k in (101, 131, 157, 173, 199)]
    lengths.append(whole - sum(lengths))
    T = iet.Exchange(order, lengths=lengths)
    unmixed, interfaces = stripe_measures(order, lengths, 120)
    history = T.mix(120)
    for measures in ((history.unmixed, history.interfaces), long_run(T, 120)):
        np.testing.assert_allclose(measures[0], unmixed, rtol=1e-15)
        assert measures[1].tolist() == interfaces
    assert T.state(120).unmixed == unmixed[-1]


def test_more_colors_than_a_byte_holds_stay_apart():
    colors = [1, 257, *range(2, 257)]
    T = iet.Exchange(
        "321", lengths=[1, 255, 1], coloring=iet.Coloring([1] * 257, colors)
    )
    cells = cell_arrays(T.order, [1, 255, 1], 5, colors)
    assert T.mix(5).interfaces.tolist() == [cell_measures(c)[1] for c in cells]


def test_seven_nearly_equal_pieces_are_exact():
    unmixed, interfaces = stripe_measures(
        (7, 3, 5, 2, 4, 1, 6), cell_lengths(7, "1.0001"), 600
    )
    history = iet.Exchange("7352416", 1.0001).mix(600)
    np.testing.assert_allclose(history.unmixed, unmixed, rtol=1e-15)
    assert history.interfaces.tolist() == interfaces


@pytest.mark.parametrize(
    ("order", "ratio"),
    [
        ("25413", 1.35),
        ("25413", "2^(1/5)"),
        ("13524", 1.3),
        ("2153764", 1.357),
        ("52341", "pi/3"),
    ],
)
def test_long_runs_agree_with_repeated_squaring(order, ratio):
    T = iet.Exchange(order, ratio)
    history = T.mix(20_000)
    for n in (0, 1, 777, 6186, 6187, 6188, 20_000):
        state = T.state(n)
        assert history.interfaces[n] == state.interfaces
        assert history.unmixed[n] == pytest.approx(state.unmixed, rel=1e-14)


def test_the_gaps_between_wide_positions_borrow_across_limbs():
    words, edges = Words(2**200), [0, 5, 2**64, 2**128 + 1, 2**129, 2**199 - 1, 2**199]
    gaps = words.unpack(words.gaps(words.pack(edges)))
    assert gaps == [right - left for left, right in pairwise(edges)]


@pytest.mark.parametrize("order", ["52341", "34251", "645231", "2143", "623451"])
def test_nearly_equal_pieces_set_many_records_and_stay_exact(order):
    lengths = cell_lengths(len(order), "1.001")
    unmixed, interfaces = stripe_measures(list(map(int, order)), lengths, 400)
    measures = long_run(iet.Exchange(order, lengths=lengths), 400)
    np.testing.assert_allclose(measures[0], unmixed, rtol=1e-15)
    assert measures[1].tolist() == interfaces
