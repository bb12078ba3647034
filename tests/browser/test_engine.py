"""The JavaScript engine against the Numba engine."""

import random
from fractions import Fraction

import numpy as np
import pytest

import iet

RATIOS = ["1", "2", "3/2", "1.35", "0.7", "1.0001", "1000", "1e-9", "9e40", "22/7"]
RATIOS += [
    "1.2345678901234567890123",
    "123456789/123456788",
]
RATIOS += ["golden", "sqrt(2)", "2^(1/5)", "pi/3", "e/2", "2^(1/12)", "sqrt(golden)"]
RATIOS += ["(sqrt(2) + sqrt(3))/3", "pi/e", "(3/2)^(1/3)", "1/(1 + sqrt(3))"]


def cases(seed, most=12):
    rng = random.Random(seed)
    fractions = [f"{rng.randint(1, 60)}/{rng.randint(1, 40)}" for _ in range(25)]
    for ratio in RATIOS + fractions:
        pieces = rng.randint(2, most)
        yield rng.sample(range(1, pieces + 1), pieces), ratio


def test_measures_and_stripes_agree(js):
    for order, ratio in cases(seed=1):
        exchange = iet.Exchange(order, ratio)
        history, state = exchange.mix(70), exchange.state(70)
        unmixed, interfaces, colors, edges = js(
            """[T.mix(70).unmixed, T.mix(70).interfaces,
                T.state(70).colors.join(), T.state(70).edges.join()]""",
            order,
            ratio,
        )
        assert interfaces == history.interfaces.tolist(), exchange
        assert colors == ",".join(map(str, state.colors)), exchange
        np.testing.assert_allclose(unmixed, history.unmixed, rtol=1e-14)
        floats = np.array(edges.split(","), float)
        np.testing.assert_allclose(floats, state.edges, rtol=0, atol=1e-13)


@pytest.mark.parametrize("coloring", [None, "halves"])
def test_the_measures_of_blending_agree(js, coloring):
    for order, ratio in cases(seed=4, most=7):
        exchange = iet.Exchange(order, ratio, coloring=coloring)
        norms, state = exchange.mix(40, mix_norm=True).mix_norm, exchange.state(40)
        relative, norm, segregation, counts = js(
            """(S => [S.relativeMixNorms(40), mixNorm(S.state(40)),
                      segregation(S.state(40), 7), [...S.countInterfaces(40)]]
               )(new Exchange(order, T.lengths, x))""",
            order,
            ratio,
            coloring or "pieces",
        )
        assert counts == exchange.mix(40).interfaces.tolist(), exchange
        assert norm == pytest.approx(state.mix_norm, abs=1e-12), exchange
        if norms[0] > 1e-6:  # or nearly all is one color, and floats cannot divide
            np.testing.assert_allclose(relative, norms / norms[0], atol=1e-9)
            assert segregation == pytest.approx(state.segregation(7), abs=1e-9)


def test_counts_of_interfaces_agree(js):
    for order, ratio in cases(seed=2, most=8):
        exchange = iet.Exchange(order, ratio)
        counts = js("T.countInterfaces(600).join()", order, ratio)
        assert counts == ",".join(map(str, exchange.mix(600).interfaces)), exchange


def test_orbits_agree_even_when_they_hit_a_cut(js):
    for order, ratio in [([2, 3, 4, 1], "1"), *cases(seed=3, most=6)]:
        exchange = iet.Exchange(order, ratio)
        points = exchange.orbit(0.25, 60)
        found = js("T.orbit(1n, 4n, 60).points", order, ratio)
        np.testing.assert_allclose(found, points, rtol=0, atol=1e-14)
    assert js("T.orbit(1n, 10n, 99).period", [3, 1, 4, 2], "3/2") == 65


def test_kinds_of_order_agree(js):
    orders = [order for n in range(2, 6) for order in iet.all_orders(n).tolist()]
    kinds = js("x.map(order => [isIrreducible(order), isRotation(order)])", x=orders)
    assert kinds == [[iet.is_irreducible(x), iet.is_rotation(x)] for x in orders]


def test_typed_ratios_mean_what_they_mean_in_python(js):
    texts = [" 1,35 ", "27 / 20", "[1; 2, 1, 6]", "135e-2", ".5", "2.7/2", "[3]"]
    found = js("x.map(parseRatio).map(r => `${r.numerator}/${r.denominator}`)", x=texts)
    assert list(map(Fraction, found)) == list(map(iet.parse_ratio, texts))


def test_typed_orders_mean_what_they_mean_in_python(js):
    texts = ["3142", "[3142]", "3 1 4 2", "3, 1,4,2", "10 9 8 7 6 5 4 3 2 1"]
    found = js("x.map(text => parseOrder(text))", x=texts)
    assert found == [list(iet.parse_order(text)) for text in texts]


@pytest.mark.parametrize(
    ("call", "text", "words"),
    [
        ("parseOrder", "3143", "Piece 2 is missing"),
        ("parseOrder", "2031", "numbered from 1"),
        ("parseOrder", "", "not an order"),
        ("parseOrder", "1" * 999, "too long"),
        ("parseOrder", " ".join(map(str, range(1, 14))), "1 to 12 pieces"),
        ("parseRatio", "0", "greater than 0"),
        ("parseRatio", "-1.5", "greater than 0"),
        ("parseRatio", "1/0", "divides by zero"),
        ("parseRatio", "9e99/1e-99", "In Python, use"),
        ("parseRatio", "1e999999999", "too many digits"),
        ("parseRatio", "2^(1/37)", "cannot compute “2^(1/37)” exactly"),
        ("parseRatio", "constructor", "“constructor” is not expected"),
        ("parseRatio", "1/2pi", "ambiguous"),
        ("parseRatio", "(pi^500)^500", "cannot compute"),
        ("parseRatio", "(1 + pi + e + √2 + √3)^99", "cannot compute"),
    ],
)
def test_bad_text_is_refused_with_its_cause(js, call, text, words):
    assert words in js(f"{call}(x)", x=text)["refused"]


def test_stripes_thinner_than_a_pixel_are_averaged(js):
    state = {"edges": (np.arange(401) / 400).tolist(), "colors": [1, 2] * 200}
    pixels = js(
        """(row => (rowPainter([[0, 0, 0], [200, 100, 50]], 4)(row, x), [...row]))(
             new Uint8ClampedArray(16))""",
        x=state,
    )
    assert pixels == [100, 50, 25, 255] * 4
