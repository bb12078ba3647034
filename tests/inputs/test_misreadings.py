import re
from fractions import Fraction

import numpy as np
import pytest

import iet

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("call", "result", "advice"),
    [
        (lambda: iet.parse_order("(1 2 3)"), (1, 2, 3), "write [3, 1, 2]"),
        (lambda: iet.Exchange("(2 3 1)", 2).order, (2, 3, 1), "write [3, 1, 2]"),
        (lambda: iet.format_order("(1,3,2)"), "132", "write [2, 3, 1]"),
        (lambda: iet.parse_order("(1, 2, 3)"), (1, 2, 3), "write [3, 1, 2]"),
        (lambda: iet.Exchange(123, np.int64(312)).ratio, 312, 'Exchange("312", '),
        (lambda: iet.is_rotation("(12)"), True, "write [2, 1]"),
        (lambda: iet.Exchange("1234", "4321").ratio, 4321, 'Exchange("4321", '),
        (lambda: iet.Exchange(123, 312).ratio, 312, 'Exchange("312", '),
        (lambda: iet.Exchange("2134", "4321").ratio, 4321, 'Exchange("4312", '),
        (lambda: iet.Exchange("21", lengths=["1,000", 2]).ratio, 2, "Write 1000 "),
        (lambda: iet.Coloring(["12,500", 12.5]).lengths[0], 0.5, "Write 12500 "),
        (lambda: iet.parse_ratio("1/2,000"), Fraction(1, 2), "Write 2000 "),
    ],
)
def test_a_likely_misreading_is_warned_of_at_the_callers_line(call, result, advice):
    with pytest.warns(UserWarning, match=re.escape(advice)) as caught:
        assert call() == result
    places = [(warning.filename, warning.lineno) for warning in caught]
    assert places == [(__file__, call.__code__.co_firstlineno)]


def test_ordinary_input_and_the_advised_spellings_give_no_warning():
    for order in ("(3,1,4,2)", "(3142)", "(1, 3, 2)", "[1 2 3]", "1 2 3", "(1)"):
        assert "".join(filter(str.isdigit, order)) == iet.format_order(order)
    for order, ratio in [("21", "12"), (12, 21), ("321", "123"), ("1234", "4321/1")]:
        assert iet.Exchange(order, ratio).ratio == Fraction(ratio)
    assert iet.parse_ratio("1,618") == Fraction("1.618")
    assert iet.Coloring(["0,125", "1,25", "1,0625", "[1; 2,100]"]).colors[-1] == 4
