"""The ratio box reads what Python reads, and computes it exactly."""

import itertools
import json
import random
from fractions import Fraction
from pathlib import Path

import pytest

import iet
from browser.support import box, enter, message, numbers
from iet import explorers

SPELLINGS = json.loads(
    (Path(__file__).parents[1] / "ratio-spellings.json").read_text(encoding="utf-8")
)
# A fraction in disguise. The browser notices that, but cannot tell which fraction.
DISGUISED = "sqrt(3 + 2*sqrt(2)) - sqrt(2)"

READ_ALL = """x.map((text) => {
  try {
    const { numerator, denominator, lengths } = parseRatio(text);
    return { fraction: numerator && `${numerator}/${denominator}`,
             quotient: lengths(2).toReversed().join("/") };
  } catch (error) {
    if (error instanceof InputError) return { refused: error.message };
    throw error;
  }
})"""


def test_every_spelling_means_what_it_means_in_python(js):
    found = js(READ_ALL, x=[case["text"] for case in SPELLINGS])
    for case, result in zip(SPELLINGS, found, strict=True):
        if case["value"] is None:
            assert "Cannot use" in result.get("refused", ""), (case, result)
        elif case["text"] == DISGUISED:
            assert "In Python, use" in result["refused"]
        else:
            assert "refused" not in result, (case, result)
            error = Fraction(result["quotient"]) / Fraction(case["value"]) - 1
            assert abs(error) < 1e-24, case
            exact = iet.parse_ratio(case["text"])
            fraction = result["fraction"] and Fraction(result["fraction"])
            assert fraction == (exact if isinstance(exact, Fraction) else None), case


@pytest.mark.parametrize(
    ("text", "degree"),
    [
        *((f"2**(1/{k})", k) for k in range(2, 13)),
        ("1+1/50", 1),
        ("phi", 2),
        ("4^(1/4)", 2),
        ("8^(1/12)", 4),
        ("(√2 + √8)/4", 2),
        ("(√2 + √3)/3", 4),
        ("√6/(√2 + √3)", 4),
        ("sqrt(golden)", 4),
        ("(3/2)^(1/7)", 7),
        ("pi/3", 12),
    ],
)
def test_the_powers_have_as_many_relations_as_the_degree_allows(js, text, degree):
    assert js("parseRatio(x).rank(12)", x=text) == degree


def test_the_bounds_hold_the_number_and_are_close(js):
    texts = ["pi", "e", "2^(5/12)", "pi^(2/3)*e^3", "sqrt(1 + sqrt(2))", "22 - 7*pi"]
    found = js(
        "x.map((text) => bounds(readNumber(text).top, 700n).map(String))", x=texts
    )
    for text, pair in zip(texts, found, strict=True):
        low, high = (Fraction(int(bound), 2**700) for bound in pair)
        assert low < iet.parse_ratio(text) < high < low + Fraction(1, 2**680), text


def test_the_certificate_is_never_given_to_a_small_combination(js):
    rng = random.Random(4)
    cases = [[rng.randint(1, 10**6) for _ in range(3)] for _ in range(150)]
    passed = js("x.map((c) => allExceed(c.map(BigInt), [5n, 5n, 5n], 200n))", x=cases)
    small = [m for m in itertools.product(range(-5, 6), repeat=3) if any(m)]
    least = [min(abs(i * a + j * b + k * c) for i, j, k in small) for a, b, c in cases]
    assert min(gap for gap, ok in zip(least, passed, strict=True) if ok) > 200
    assert min(least) <= 200


@pytest.mark.parametrize("text", ["1 + sqrt(2)/10^20", "2 - pi/10^18"])
def test_a_ratio_that_a_float_takes_for_a_whole_number_stays_apart(js, text):
    exact = iet.Exchange("3142", text).count_interfaces(200)
    assert exact != iet.Exchange("3142", text[0]).count_interfaces(200)
    assert js("T.state(200).interfaces", [3, 1, 4, 2], text) == exact


def test_what_the_page_cannot_compute_gets_python_that_can(show):
    explorer = show("spacetime")
    enter(box(explorer, "Ratio r"), DISGUISED)
    line = message(explorer).partition("In Python, use ")[2]
    assert line == f'iet.Exchange("3142", ratio="{DISGUISED}")'
    assert iet.Exchange("3142", ratio=DISGUISED).ratio == 1


def test_such_a_ratio_works_when_python_has_given_it(show):
    figure = explorers.spacetime("25413", "sqrt(3 + 2*sqrt(2))/2")
    count = figure.exchange.count_interfaces(100)
    assert numbers(show(figure))[1] == f"{count:,}"
