"""Which numbers of the prose need a tie, and what ties them."""

import json
import re

import pytest

from book._check import numerals, record, verdict
from book._check.page import Page
from book._check.ties import Audit, questions


def text(source, *tags, **metadata):
    metadata["tags"] = list(tags)
    return {"cell_type": "markdown", "source": source, "metadata": metadata}


def code(source, *tags, prints="", **metadata):
    return text(source, *tags, **metadata) | {"cell_type": "code", "prints": prints}


def number(*values):
    shown = ", ".join(map(str, values))
    return {"numbers": list(map(str, values)), "spellings": [shown], "shown": shown}


@pytest.fixture
def write(tmp_path):
    """Write a page, and return it with its outputs."""

    def write(*cells):
        cells = [cell | {"id": f"c{index}"} for index, cell in enumerate(cells)]
        path = tmp_path / "book" / "page.ipynb"
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps({"cells": cells}), encoding="utf-8")
        outputs = {c["id"]: [f"| {c['prints']}"] for c in cells if c.get("prints")}
        return Page(tmp_path, path), outputs

    return write


@pytest.fixture
def faults(write):
    """Return the numbers at fault in a page, all of whose expressions have a value."""

    def faults(*cells, value=None):
        page, outputs = write(*cells)
        values = dict.fromkeys(questions(page), value) if value else None
        return [f.key for f in Audit(page, outputs, values).findings() if f.fault]

    return faults


@pytest.mark.parametrize(
    ("prose", "keys"),
    [
        (r"$n = 20{,}000$, 1,300, 4, 5", ["20,000", "1,300", "4", "5"]),
        (r"$U < 5\%$, 11.8% and 7 percent", ["5%", "11.8%", "7%"]),
        (r"$1.28 \times 10^6$, $10^{-16}$, 1e-3", ["1.28x10^6", "10^-16", "1e-3"]),
        (r"3/2, $\tfrac12$, $\frac{10}{9}$", ["3/2", "1/2", "10/9"]),
        ("by $-20$ and −3, or 4-5", ["-20", "-3", "4", "5"]),
        ("Forty-two, often ten", ["forty-two", "ten"]),
        ("1. [x86](a.md#b-2012) <td colspan=2> https://a.b/77", []),
        ('[Try it](#race "ratio=1.01 n=83")', []),
    ],
)
def test_numbers_are_read_whole(prose, keys):
    assert [numeral.text for numeral in numerals.find(prose)] == keys


@pytest.mark.parametrize(
    "prose",
    [
        "Figs. 4(a) and 7, Sections 4.2 to 4.4, [Keane (1975)](a.md), piece 3.",
        "The orders 25413 and 321, and the rotation 21, of genus 2 or 3, from 0 to 1.",
        r"$2^n - 1$ and $\lambda_3 = e/2$ and $$\frac{2M^2}{\sqrt2}.$$",
        r"$4 + 10 + 25 = 39$ and $422 = 2 \times 211$ and $2.4 = 12/5$",
        'It says "nearly 80%". Try `sweep(5, 1.2)` with four pieces.',
    ],
)
def test_what_cannot_be_a_result_needs_no_tie(faults, prose):
    assert not faults(text(prose))


@pytest.mark.parametrize(
    ("prose", "keys"),
    [
        ("The period is 12, with 132 cells and slope 3.", ["12", "132", "3"]),
        ("It lasts 2000 iterations, or fourteen rounds.", ["2000", "fourteen"]),
        (r"$C_n = 27$, $U \approx 0.3\sqrt{n}$, $D_n = 40n$", ["27", "0.3", "40"]),
        ("$4 + 10 = 15$", ["4", "10", "15"]),
        ("In Fig. 7, 28 of them do. See the table. 29 do not.", ["28", "29"]),
    ],
)
def test_a_typed_result_fails(faults, prose, keys):
    assert faults(text(prose)) == keys
    assert faults(code("x", mystnb={"image": {"alt": prose}})) == keys


def test_a_result_needs_an_entry_even_if_it_is_printed(faults):
    assert faults(code("show()", prints="11.8%"), text("It is 11.8%.")) == ["11.8%"]


@pytest.mark.parametrize(
    "ties",
    [
        {"from 3": "before", "to 2": "after"},
        {"from 3 to 2": "before, after"},
        {"from 2": "before", "to 3": "after"},
        {"from 2 to 3": "before, after"},
        {"3": "before", "2": "after"},
    ],
)
def test_no_entries_let_two_results_be_swapped(write, ties):
    known = {"before": number(3), "after": number(2), "before, after": number(3, 2)}

    def passes(prose):
        page, outputs = write(text(prose, numbers=ties))
        values = {question: known[question[1]] for question in questions(page)}
        return not verdict.judge(page, outputs, values, renew=True).faults

    assert not passes("It drops from 2 to 3.")
    assert passes("It drops from 3 to 2.") == next(iter(ties)).startswith("from 3")


def test_the_keys_that_the_messages_ask_for_are_accepted(write):
    prose = (
        r"65 cells: $d = 3$, $D_{100} = 300$, then $d = 2$ and $U < 4.3\%$ by -20, "
        r"$1.28 \times 10^6$, $10^{-16}$ or $\tfrac{10}{9}$."
    )
    asked = verdict.judge(*write(text(prose)), None, True).faults
    keys = re.findall(r'add "(.*?)": "EXPRESSION"', asked)
    assert len(keys) == 10
    tied = write(text(prose, numbers=dict.fromkeys(keys, "x")))
    assert not verdict.judge(*tied, None, True).faults


def test_only_what_an_expression_or_a_sum_bears_out_counts_as_verified(write):
    prose = "Two runs (2012) with $r = 1.5$ take 20 steps, to 65 cells: $3 + 4 = 7$."
    ties = {"r = 1.5": "code: run(1.5)", "to 65": "x", "take 20": "given"}
    page, outputs = write(code("run(1.5)"), text(prose, numbers=ties))
    values = dict.fromkeys(questions(page), number(65))
    assert verdict.judge(page, outputs, values, True) == verdict.Verdict(
        "", {"outputs": 0, "verified": 4, "setting": 1, "trusted": 1, "unchecked": 2}
    )


@pytest.mark.parametrize(
    ("prose", "quoted", "source", "holds"),
    [
        ("r = 1.35", "ratio=1.35", "Exchange(order, ratio=1.35)", True),
        ("r = 1.5", 'ratio="3/2"', 'Exchange(order, ratio="3/2")', True),
        ("below 5%", "U < 0.05", "mixed = U < 0.05", True),
        ("n = 10,000", "mix(10**4)", "T.mix(10**4)", True),
        ("n = 10,000", "mix(10_000)", "T.mix(10_000)", True),
        ("r = 1.3", "ratio=1.3", "Exchange(order, ratio=1.35)", False),
        ("r = 1.35", "ratio=1.35", "Exchange(order, ratio=1.2)  # not 1.35", False),
        ("r = 1.2", "ratio=1.35", "Exchange(order, ratio=1.35), 1.2", False),
        ("n = 50", "n = 50", "seen = 50", False),
        ("r = 3", "ratio=3", "Exchange(order, ratio=3/2)", False),
        ("n = 10", "mix(10", "T.mix(10**6)", False),
        ("x = 0.5", "0.5", "T(-0.5)", False),
        ("r = 1.5", "ratio=1.5", "Exchange(order, ratio=2)  # was ratio=1.5", False),
        ("r = 1.5", "ratio=1.5", "first(ratio=1.5), second(ratio=1.5)", False),
    ],
)
def test_a_setting_quotes_code_that_is_there_and_holds_it(
    faults, prose, quoted, source, holds
):
    cell = text(f"With {prose}.", numbers={prose: f"code: {quoted}"})
    assert len(faults(code(source), cell)) == (not holds)


def test_a_number_that_happens_to_be_in_the_code_is_not_tied(faults):
    assert faults(code("colors = [1, 2, 3, 4]"), text("With $N = 4$.")) == ["4"]


def test_a_setting_may_be_in_a_live_figure_or_in_an_answers_check(faults):
    figure = code("explorers.race()", prints="<Explorer race: n=100>")
    assert not faults(figure, text("It is 100.", numbers={"100": "code: n=100"}))
    answers = [{"kind": "number", "value": "229", "check": "cells(3, 2.4)"}]
    ties = {"Take 2.4": "code: cells(3, 2.4)"}
    assert not faults(text("Take 2.4.", "exercise", answers=answers, numbers=ties))


@pytest.mark.parametrize("tie", ["given", "paper", "code: run(20, 50)"])
def test_settings_and_marks_cannot_be_swapped_either(faults, tie):
    def at_fault(prose, *keys):
        cell = text(prose, numbers=dict.fromkeys(keys, tie))
        return faults(code("run(20, 50)"), cell)

    assert not at_fault("Take 20 for 50 steps.", "Take 20", "for 50")
    assert at_fault("Take 50 for 20 steps.", "Take 20", "for 50")
    assert at_fault("Take 20 for 50 steps.", "20", "50")


def test_an_exercise_gives_numbers_to_its_own_solution(faults):
    statement = text(
        "### Exercise 2: Cells\n\nTake 2.4.", "exercise", numbers={"Take 2.4": "given"}
    )
    assert faults(statement, text("2.4 gives 229.", "solution")) == ["229"]
    assert faults(statement, text("Afterward, 2.4.")) == ["2.4"]


def test_no_mark_excuses_a_wrong_sum(faults):
    cell = text("$4 + 10 = 15$", numbers={"4 10 = 15": "given"})
    assert faults(code("f(4, 10, 15)"), cell) == ["4", "10", "15"]


@pytest.mark.parametrize(
    ("key", "tie", "value", "holds"),
    [
        ("65", "x", number(65), True),
        ("65", "x", number(66), False),
        ("4.3%", "x", number(0.04312), True),
        ("4.3%", "x", number(4.36), False),
        ("4.00", "x", number(4, 3.999), True),
        ("4.00", "x", number(4, 3.9), False),
        ("4.00", "x", number(), False),
        ("1/9", "x", number(1 / 9), True),
        ("1/9", "x", number(0.111), False),
        ("six", "x", number(7), False),
        ("25413", "x", number(52413), False),
        ("5%", "x < 0.05", {"truth": True}, True),
        ("5%", "x < 0.05", {"truth": False}, False),
        ("65", "x", {"error": "NameError"}, False),
        ("65", "65", number(65), False),
        ("65", "as given", number(65), False),
        ("1/9", "1/9", number(1 / 9), False),
        ("3", "derived", None, True),
        ("65", "derived", None, False),
        ("65", "paper", None, True),
    ],
)
def test_an_entry_must_bear_out_its_number(faults, key, tie, value, holds):
    cell = text(f"It is {key}.", numbers={key: tie})
    assert faults(cell, value=value) == [key] * (not holds)


def test_a_stale_entry_fails(faults):
    assert faults(text("It is 66.", numbers={"65": "x"})) == ["65", "66"]


def test_a_short_answer_needs_a_check_or_a_mark(faults):
    def exercise(numbers=(), **more):
        answer = {"prompt": "Cells", "kind": "number", "value": "39"}
        return text(
            "Count.", "exercise", answers=[answer | more], numbers=dict(numbers)
        )

    assert faults(exercise()) == ["39"]
    assert not faults(exercise({"39": "given"}))
    assert faults(exercise(check="x"), value=number(40)) == ["39"]
    assert not faults(exercise(check="x", tolerance=1), value=number(40))
    word = exercise(check="x", kind="text", value="AB")
    assert faults(word, value=number(0)) == ["AB"]
    order = exercise(check="x", kind="order", value="21")
    assert faults(order, value=number(21.0)) == ["21"]


def test_an_edit_that_keeps_its_tie_fails_until_it_is_recorded(write):
    cell = code("show()")
    assert not verdict.judge(*write(cell, text("See Fig. 7.")), None, True).faults
    edited = write(cell, text("See Fig. 8."))
    where, old, new = verdict.judge(*edited, None, False).faults.splitlines()
    assert where.startswith("book/page.ipynb, cell 2 (id c1")
    assert (old.strip(), new.strip()) == ("old prose 7", "new prose 8")
    assert not verdict.judge(*edited, None, True).faults
    assert record.read(edited[0].record)["c1"] == ["prose 8"]
    assert (
        "no longer has the cell c1" in verdict.judge(*write(cell), None, False).faults
    )
