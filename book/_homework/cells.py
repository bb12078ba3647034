"""The kinds of cell in an nbgrader assignment, and the notebook made of them."""

import inspect
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from textwrap import indent
from typing import Any

from nbformat import NotebookNode as Cell
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

_OPENING = """\
# {title}

{points} points. Read first: {reading}.

Open this notebook in the JupyterLab that you installed for the book. Replace each \
`raise NotImplementedError()` and each "YOUR ANSWER HERE" with your answer, and add \
cells wherever you need them. The tests that you can see check the form of an answer, \
or one example; hidden tests decide the points. Before you hand it in, choose *Restart \
Kernel and Run All Cells*, save, and keep the file's name."""

_SETUP = """\
import numpy as np

import iet
from iet import plots

plots.use_style()"""


@dataclass(frozen=True)
class Problem:
    """A question, and the cells in which it is answered and tested."""

    title: str
    question: str
    cells: Sequence[Cell]


def answers(name: str, **values: object) -> Cell:
    """Return a cell in which the student gives each of these variables a value."""
    wanted = "\n".join(f"# {variable} = ..." for variable in values)
    given = "\n".join(f"{variable} = {value!r}" for variable, value in values.items())
    source = f"{wanted}\n{_region('SOLUTION', given)}"
    return _marked(new_code_cell(source), name, solution=True)


def function(reference: Callable[..., object]) -> Cell:
    """Return a cell in which the student writes the body of this function."""
    head, quotes, body = inspect.getsource(reference).rpartition('"""\n')
    solution = indent(_region("SOLUTION", inspect.cleandoc(f"\n{body}")), "    ")
    cell = new_code_cell(head + quotes + solution)
    return _marked(cell, reference.__name__, solution=True)


def tests(name: str, points: int, visible: str, hidden: str) -> Cell:
    """Return a cell that earns its points if it runs without an error."""
    visible, hidden = inspect.cleandoc(visible), inspect.cleandoc(hidden)
    source = f"# {_points(points)}\n{visible}\n{_region('HIDDEN TESTS', hidden)}"
    return _marked(new_code_cell(source), f"{name}-tests", points=points)


def function_tests(
    reference: Callable[..., object],
    points: int,
    example: tuple[Any, ...],
    cases: Iterable[tuple[Any, ...]],
    agrees: str,
) -> Cell:
    """Return the tests of a function: one example in view, and the cases hidden.

    `agrees` is the condition on a `call` and its `expected` result, as a template.
    """

    def line(arguments: tuple[Any, ...]) -> str:
        call = f"{reference.__name__}({', '.join(map(repr, arguments))})"
        return "assert " + agrees.format(call=call, expected=reference(*arguments))

    return tests(reference.__name__, points, line(example), "\n".join(map(line, cases)))


def written(name: str, question: str, rubric: dict[str, int], model: str) -> list[Cell]:
    """Return a question with its rubric, and a cell for an answer marked by hand."""
    rows = "".join(
        f"\n| {criterion} | {worth} |" for criterion, worth in rubric.items()
    )
    prompt = f"{_flowing(question)}\n\n| Rubric | Points |\n|---|---|{rows}"
    answer = new_markdown_cell(
        f"=== BEGIN SOLUTION ===\n\n{_flowing(model)}\n\n=== END SOLUTION ==="
    )
    return [
        _marked(new_markdown_cell(prompt), f"{name}-question"),
        _marked(answer, name, solution=True, points=sum(rubric.values())),
    ]


def assignment(title: str, reading: str, problems: Sequence[Problem]) -> Cell:
    """Return the notebook of these problems, with its solutions and hidden tests."""
    total = sum(_worth(problem.cells) for problem in problems)
    opening = _OPENING.format(title=title, points=total, reading=reading)
    cells = [
        _marked(new_markdown_cell(opening), "opening"),
        _marked(new_code_cell(_SETUP), "setup"),
    ]
    for number, problem in enumerate(problems, start=1):
        heading = f"## {number}. {problem.title} ({_points(_worth(problem.cells))})"
        text = f"{heading}\n\n{_flowing(problem.question)}"
        cells += [_marked(new_markdown_cell(text), f"problem-{number}"), *problem.cells]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook: Cell = new_notebook(cells=cells, metadata={"kernelspec": kernel})
    return notebook


def _marked(cell: Cell, name: str, solution: bool = False, points: int = 0) -> Cell:
    cell["id"] = name
    cell.metadata["nbgrader"] = {
        "schema_version": 3,
        "grade_id": name,
        "grade": points > 0,
        "solution": solution,
        "locked": not solution,
        "task": False,
    } | ({"points": points} if points else {})
    return cell


def _flowing(paragraph: str) -> str:
    return " ".join(paragraph.split())


def _region(kind: str, code: str) -> str:
    return f"### BEGIN {kind}\n{code}\n### END {kind}"


def _worth(cells: Iterable[Cell]) -> int:
    return sum(cell.metadata["nbgrader"].get("points", 0) for cell in cells)


def _points(points: int) -> str:
    return f"{points} point{'s' * (points != 1)}"
