"""Right answers pass: the book's own, and others in any container or rounding."""

import ast
import json
import re
from collections import deque
from decimal import Decimal
from fractions import Fraction
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

import iet.exercises
from exercises import answers
from iet.exercises import check

BOOK = Path(__file__).parents[2] / "book"
CHECK = re.compile(r'^check\("([a-z_.]+)", (.+)\)$', re.MULTILINE)


@pytest.fixture
def passes(capsys):
    def run(name, answer):
        check(name, answer)
        return capsys.readouterr().out.endswith("Correct.\n")

    return run


def code_cells(path):
    cells = json.loads(path.read_text("utf-8"))["cells"]
    return [
        ("".join(cell["source"]), cell["metadata"].get("tags", []))
        for cell in cells
        if cell["cell_type"] == "code"
    ]


def definitions(source):
    """Return a cell's imports and functions, without the work that it does."""
    lines = [line for line in source.splitlines() if not line.startswith("%")]
    kinds = ast.Import | ast.ImportFrom | ast.FunctionDef
    kept = [n for n in ast.parse("\n".join(lines)).body if isinstance(n, kinds)]
    return ast.unparse(ast.Module(kept, []))


SOLUTIONS = [
    pytest.param(path, i, *match.groups(), id=match[1])
    for path in sorted(BOOK.glob("[a-z]*/*.ipynb"))
    for i, (source, tags) in enumerate(code_cells(path))
    if "solution" in tags and (match := CHECK.search(source))
]


@pytest.mark.parametrize(("path", "index", "name", "answer"), SOLUTIONS)
def test_the_books_solution_passes(passes, path, index, name, answer):
    *earlier, (solution, _) = code_cells(path)[: index + 1]
    scope = {}
    for source, _ in earlier:
        exec(definitions(source), scope)
    exec(definitions(solution) if name in answers.FUNCTIONS else solution, scope)
    assert passes(name, eval(answer, scope))


def test_every_check_has_a_right_answer_here():
    names = {
        name.replace("_", ".", 1)
        for path in Path(iet.exercises.__file__).parent.glob("_[a-z]*.py")
        if path.stem not in ("_cases", "_judging")
        for name, value in vars(import_module(f"iet.exercises.{path.stem}")).items()
        if getattr(value, "__module__", "") == f"iet.exercises.{path.stem}"
        and not name.startswith("_")
    }
    assert names == {*answers.FUNCTIONS, *answers.VALUES}


@pytest.mark.parametrize("name", answers.VALUES)
def test_a_right_value_passes(passes, name):
    assert passes(name, answers.VALUES[name])


@pytest.mark.parametrize("name", answers.FUNCTIONS)
def test_another_method_passes_even_if_it_wrecks_its_arguments(passes, name):
    def wrecker(*arguments):
        result = answers.FUNCTIONS[name](*arguments)
        for argument in arguments:
            if isinstance(argument, list):
                argument.clear()
            elif isinstance(argument, np.ndarray):
                argument[...] = 0
        return result

    assert passes(name, wrecker)


def as_objects(items):
    return np.array(list(items), object)


@pytest.mark.parametrize("container", [tuple, deque, iter, as_objects])
@pytest.mark.parametrize(
    "name",
    [
        "blocks.split",
        "cells.power",
        "construction.shuffle",
        "construction.unshuffle",
        "diffusion.blur",
        "interfaces.expand",
        "introduction.bake",
        "resonances.stuck",
        "square.shuffle_image",
    ],
)
def test_any_container_passes(passes, name, container):
    assert passes(name, lambda *given: container(answers.FUNCTIONS[name](*given)))


@pytest.mark.parametrize(
    "form",
    [
        np.float32,
        np.atleast_1d,
        np.vectorize(Fraction),
        np.vectorize(Decimal),
        np.vectorize(lambda x: round(x, 3)),
        np.vectorize(lambda x: round(x, 6)),
        np.vectorize(lambda x: float(f"{x:.2g}")),
    ],
)
@pytest.mark.parametrize("name", answers.MEASURED)
def test_any_number_type_or_fair_rounding_passes(passes, name, form):
    right = answers.MEASURED[name]
    assert passes(name, lambda *given: form(np.asarray(right(*given), float)))


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("statistics.settling_time", np.int8),
        ("statistics.settling_time", float),
        ("statistics.settling_time", Fraction),
        ("resonances.stuck", set),
        ("resonances.stuck", lambda pieces: np.array(pieces, float)),
        ("blocks.split", lambda blocks: [np.array(b, float) for b in blocks]),
        ("theory.verdict", str.capitalize),
        ("diffusion.decay_factor", lambda x: Fraction(round(x, 4))),
    ],
)
def test_other_forms_pass(passes, name, form):
    assert passes(name, lambda *given: form(answers.FUNCTIONS[name](*given)))


def test_the_mix_norm_that_passes_has_the_known_values():
    assert answers.mix_norm([0, 1]) == pytest.approx(48**-0.5)
    state = iet.Exchange("3142", "3/2", coloring="halves").state(10)
    cells = np.repeat(state.colors - 1, [int(130 * w) for w in state.exact_widths()])
    assert answers.mix_norm(cells) == pytest.approx(0.0495121090798, rel=1e-10)
