"""The measurement of what the check misses."""

import json
from collections import Counter

from benchmarks.escapes import trials
from book._check.page import Page
from book._check.ties import questions


def test_each_edit_is_tried_alone_and_only_an_unnoticed_one_escapes(tmp_path):
    prose = "In Fig. 7 it drops from 30 to 20, with ratio 1.2 or ratio 1.7."
    ties = {"from 30 to 20": "before, after", "with ratio 1.2": "code: 1.1, 1.2, 1.3"}
    ties = {"numbers": ties | {"or ratio 1.7": "given"}}
    cells = [
        {"cell_type": "code", "source": "run(1.1, 1.2, 1.3, 1.7)", "metadata": {}},
        {"cell_type": "markdown", "source": prose, "metadata": ties},
    ]
    path = tmp_path / "book" / "page.ipynb"
    path.parent.mkdir()
    path.write_text(json.dumps({"cells": cells}), encoding="utf-8")
    page = Page(tmp_path, path)
    values = {key: {"numbers": ["30", "20"]} for key in questions(page)}
    found = Counter((row, escapes) for row, _, escapes in trials(page, {}, values, 0))
    assert found == {
        ("unchecked", True): 1,
        ("verified", False): 2,
        ("setting", False): 1,
        ("trusted", False): 1,
        ("swapped result", False): 2,
        ("swapped input", False): 1,
    }
