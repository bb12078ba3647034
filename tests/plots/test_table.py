import pickle
from fractions import Fraction

import numpy as np
import pytest
from markdown_it import MarkdownIt

from iet.plots._table import table


def test_one_format_serves_the_floats_and_leaves_the_rest_exact():
    columns = {
        "n": np.array([5, 10_000]),
        "r": [Fraction(3, 2), "pi/3"],
        "U": [0.25, None],
        "mixed": np.array([True, False]),
    }
    rows = [line.split() for line in repr(table(columns, ".1%")).splitlines()]
    assert rows[1:] == [["5", "3/2", "25.0%", "yes"], ["10,000", "pi/3", "–", "no"]]


def test_each_column_can_have_its_own_format():
    shown = table({"a": [Fraction(1, 3)], "b": [2]}, [".2f", ".1f"])
    assert repr(shown).split() == ["a", "b", "0.33", "2.0"]


def test_text_stays_text_and_formulas_stay_formulas():
    shown = table({"$U_n$ (%)": ["<b>a|b</b> *c* [d](e)", "$<script>$"]})
    page = MarkdownIt().enable("table").render(shown._repr_markdown_())
    assert "$U_n$ (%)</th>" in page
    assert "&lt;b&gt;a|b&lt;/b&gt; *c* [d](e)</td>" in page
    assert "<script>" not in page


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (([[1, 2]],), "as a dict"),
        (({"a": [1], "b": [1, 2]},), "1, 2 entries"),
        (({"a": [1]}, ["", ""]), "1 columns but 2 formats"),
    ],
)
def test_a_misshapen_table_is_refused(arguments, words):
    with pytest.raises((TypeError, ValueError), match=words):
        table(*arguments)


def test_a_table_opens_under_the_name_that_released_pickles_have():
    found = pickle.loads(b"ciet.plots._table\n_Table\n.")
    assert isinstance(table({"a": [1]}), found)
