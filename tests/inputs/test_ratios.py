import json
import math
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import mpmath
import numpy as np
import pandas as pd
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import iet
from iet import parse_ratio
from oracles import seeded

SPELLINGS = Path(__file__).parents[1] / "ratio-spellings.json"


@pytest.mark.parametrize(
    ("text", "value"), [row.values() for row in json.loads(SPELLINGS.read_bytes())]
)
def test_each_listed_spelling_has_its_value_or_is_refused(text, value):
    if value is None:
        with pytest.raises(ValueError, match="as the ratio"):
            parse_ratio(text)
    else:
        assert abs(parse_ratio(text) / Fraction(value) - 1) < 1e-39


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (2 * sympy.sqrt(2), "sqrt(8)"),
        (sympy.GoldenRatio, "golden"),
        (1.5 * sympy.pi / sympy.E, "3*pi/(2*e)"),
        (sympy.exp(sympy.S.Half), "sqrt(e)"),
        (1 / sympy.sqrt(1 + sympy.cbrt(2)), "(1 + 2^(1/3))^(-1/2)"),
        (sympy.root(sympy.Rational(15, 14), 7), "(15/14)^(1/7)"),
        (mpmath.pi, "pi"),
        (mpmath.e, "e"),
        (mpmath.phi, "golden"),
    ],
)
def test_the_exact_numbers_of_sympy_and_mpmath_stay_exact(number, text):
    assert parse_ratio(number) == parse_ratio(text)
    assert parse_ratio(sympy.sympify(parse_ratio(text))) == parse_ratio(text)


@pytest.mark.parametrize("digits", [30, 1200])
def test_a_long_float_keeps_its_digits(digits):
    with mpmath.workdps(digits):
        root, third = mpmath.sqrt(2), mpmath.mpf(4) / 3
        assert parse_ratio(third) == Fraction(4, 3)
    for number in (root, sympy.sqrt(2).evalf(digits)):
        assert abs(parse_ratio(number) ** 2 - 2) < Fraction(1, 10 ** (digits - 5))


def test_a_pandas_series_is_read_by_position():
    table = pd.DataFrame({"order": [3, 1, 2], "mm": [4, 6, 9.0]}, index=[7, 0, 1])
    T = iet.Exchange(table["order"], lengths=table["mm"])
    assert iet.Exchange("312", 1.5) == T
    assert iet.Coloring(table["mm"], table["order"]).colors == (3, 1, 2)
    assert T(table["mm"] / 10).tolist() == T([0.4, 0.6, 0.9]).tolist()
    assert iet.from_continued_fraction(table["order"]) == Fraction(11, 3)
    with pytest.raises(TypeError, match="as a list"):
        iet.Exchange("21", lengths=table)


@pytest.mark.parametrize(
    "ratio",
    [
        1.35,
        "1.35",
        " 1,35 ",
        "27/20",
        "27 / 20",
        "[1; 2, 1, 6]",
        "135e-2",
        "\frac{27}{20}",
        Fraction(27, 20),
        Decimal("1.350"),
        np.float64(1.35),
        np.float32(1.35),
        np.longdouble(1.35),
        sympy.Rational(27, 20),
        sympy.Float(1.35),
        sympy.Float("1.35", 60),
        mpmath.mpf(1.35),
    ],
)
def test_every_spelling_of_a_ratio_means_the_same(ratio):
    assert parse_ratio(ratio) == Fraction(27, 20)


@pytest.mark.parametrize("steps", [10, 100, 1000, 10_000])
def test_values_from_arange_mean_their_decimals(steps):
    values = np.arange(1, 3, 1 / steps)
    for k in range(0, len(values), max(steps // 300, 1)):
        assert parse_ratio(values[k]) == 1 + Fraction(k, steps)


@seeded
@given(st.integers(1, 9999), st.integers(1, 9999))
def test_a_float_made_by_division_means_the_fraction(p, q):
    assert parse_ratio(p / q) == Fraction(p, q)


@seeded
@given(st.integers(1, 10**9), st.integers(-30, 30))
def test_a_typed_decimal_means_itself(digits, exponent):
    text = f"{digits}e{exponent}"
    assert parse_ratio(float(text)) == Fraction(text)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sqrt(2)", math.sqrt(2)),
        ("√2", math.sqrt(2)),
        ("Golden", (1 + math.sqrt(5)) / 2),
        ("2**(1/5)", 2**0.2),
        ("pi/3", math.pi / 3),
        ("e/2", math.e / 2),
        ("sqrt(pi/2)", math.sqrt(math.pi / 2)),
        ("pi/e", math.pi / math.e),
        ("3 - 2^-0.5", 3 - 2**-0.5),
        ("-2^2 + 2^3^0 * pi", 2 * math.pi - 4),
        ("(3/2)^(3/7)", 1.5 ** (3 / 7)),
        ("1/2^(2/3) + 2^(1/6)", 2 ** (-2 / 3) + 2 ** (1 / 6)),
        ("sqrt((sqrt(2) - 2)^2)", 2 - math.sqrt(2)),
        ("(2*pi*e)^(1/3)", (2 * math.pi * math.e) ** (1 / 3)),
        ("sqrt(sqrt(pi))", math.pi**0.25),
        ("sqrt(1 + sqrt(2))", math.sqrt(1 + math.sqrt(2))),
        ("(sqrt(2) - 2)^-2", (math.sqrt(2) - 2) ** -2),
    ],
)
def test_formulas_have_their_values_and_read_back(text, value):
    ratio = parse_ratio(text)
    assert isinstance(ratio, iet.Real)
    assert float(ratio) == pytest.approx(value, rel=1e-14)
    assert parse_ratio(str(ratio)) == ratio == pickle.loads(pickle.dumps(ratio))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sqrt(9/4)", "3/2"),
        ("sqrt(2)*sqrt(3)/sqrt(6) + 8^(1/3) + sqrt(0)", 3),
        ("golden^2 - golden", 1),
        ("sqrt(3 + 2*sqrt(2)) - sqrt(2)", 1),
        ("(pi^2 - 1)/(pi - 1) - pi", 1),
    ],
)
def test_a_rational_in_disguise_is_a_fraction(text, value):
    assert parse_ratio(text) == Fraction(value)


def test_equal_irrationals_are_equal_and_hash_alike():
    assert (
        len({parse_ratio(r) for r in ("golden", "(1+sqrt(5))/2", "1 + 1/golden")}) == 1
    )


def test_a_comparison_raises_its_precision_as_far_as_it_must():
    root = parse_ratio("sqrt(2)")
    below = Fraction(math.isqrt(2 * 10**1000), 10**500)
    assert below < root < below + Fraction(1, 10**500)
    assert root != root + Fraction(1, 10**500)


@pytest.mark.parametrize(
    ("ratio", "cause"),
    [
        (0, "zero"),
        ("golden^2 - golden - 1", "zero"),
        (-1.5, "negative"),
        ("1 - sqrt(2)", "negative"),
        (math.nan, "not a finite"),
        (math.inf, "not a finite"),
        (Decimal("NaN"), "'nan' is not expected"),
        ("", "ends too soon"),
        ("1,3,5", "not expected"),
        ("1 2", "not expected"),
        ("1/2pi", "ambiguous"),
        ("__import__('os')", "not expected"),
        ("1/0", "divides by zero"),
        ("0^-1", "divides by zero"),
        ("pi/(golden^2 - golden - 1)", "divides by zero"),
        ("[1; 0]", "at least 1"),
        ("sqrt(-2)", "negative number"),
        ("2^pi", "must be rational"),
        ("sqrt(1 + pi)", "cannot be treated exactly"),
        ("2^(1/9) + 3^(1/8)", "degree of the roots is 72"),
        ("1e999999999", "limit"),
        (Decimal("1e-999999999"), "limit"),
        ("9^9^9", "limit"),
        ("2^(1/1000)", "limit"),
        ("((1+pi+e)^20)^20", "limit"),
        pytest.param("(" * 9999 + "2" + ")" * 9999, "too deeply", id="brackets"),
        pytest.param("1" * 10**6, "limit", id="digits"),
        (sympy.sin(1), "roots, pi and e"),
        (sympy.sqrt(-2), "roots, pi and e"),
        (sympy.Symbol("x"), "roots, pi and e"),
        (sympy.oo, "roots, pi and e"),
        (1 / (sympy.GoldenRatio**2 - sympy.GoldenRatio - 1), "divides by zero"),
        (mpmath.inf, "not a finite"),
        (mpmath.nan, "not a finite"),
        (mpmath.mpf("1e999999999"), "limit"),
        (mpmath.mpf(-1.5), "negative"),
    ],
)
def test_a_bad_ratio_is_refused_with_its_cause(ratio, cause):
    with pytest.raises(ValueError, match=cause):
        parse_ratio(ratio)


@seeded
@given(st.lists(st.sampled_from([*"0129.+-*/^()e", "pi", "sqrt"]), max_size=12))
def test_any_text_gives_a_positive_number_or_a_value_error(tokens):
    try:
        assert parse_ratio("".join(tokens)) > 0
    except ValueError as error:
        assert "as the ratio" in str(error)


@pytest.mark.parametrize("ratio", [None, True, 1j, [1.5]])
def test_a_ratio_of_the_wrong_type_is_a_type_error(ratio):
    with pytest.raises(TypeError, match="number or as text"):
        parse_ratio(ratio)


@seeded
@given(st.fractions(min_value=Fraction(1, 1000), max_value=1000))
def test_a_continued_fraction_gives_its_number_back(ratio):
    assert iet.from_continued_fraction(iet.continued_fraction(ratio)) == ratio


def test_irrationals_have_their_known_continued_fractions():
    assert iet.continued_fraction("golden", 300) == [1] * 300
    assert iet.continued_fraction("pi", 5) == [3, 7, 15, 1, 292]
    with pytest.raises(ValueError, match="never ends"):
        iet.continued_fraction("pi")


@pytest.mark.parametrize(("ratio", "longest"), [(1, "1/4"), (2, "8/15"), (0.5, "8/15")])
def test_max_unmixed_is_the_longest_piece(ratio, longest):
    assert iet.max_unmixed(4, ratio) == Fraction(longest)
