"""Boxes for the short answers of an exercise. answers.js checks what is typed."""

import re
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from html import escape
from typing import Any

from nbformat import NotebookNode as Cell
from nbformat.v4 import new_markdown_cell, new_raw_cell

from .plain import plain_markdown

_KEYS = {
    "number": {"tolerance", "unit"},
    "order": set(),
    "choice": {"options"},
    "text": set(),
}


def validate(answer: Mapping[str, Any]) -> None:
    """Raise ValueError unless a box can be made for the answer, and can accept it."""
    kind, value = answer.get("kind"), str(answer.get("value", ""))
    if kind not in _KEYS:
        problem = f"needs a kind: {', '.join(_KEYS)}"
    elif not (answer.get("prompt") and value):
        problem = "needs a prompt and a value"
    elif unknown := set(answer) - {"kind", "prompt", "value", "check"} - _KEYS[kind]:
        problem = f"cannot have {', '.join(sorted(unknown))}"
    elif kind == "choice" and value not in map(str, answer.get("options", ())):
        problem = "needs options, one of which is its value"
    elif kind == "order" and not _is_order(value):
        problem = "needs an order as its value, such as 3142"
    elif kind == "number" and not _is_number(value.removesuffix("%").replace(",", "")):
        problem = "needs a number as its value, such as 39, 0.25 or 3/13"
    elif not _is_number(str(answer.get("tolerance", 0))):
        problem = "needs a number as its tolerance"
    else:
        return
    raise ValueError(f"The answer {dict(answer)} {problem}.")


def boxes(answers: Sequence[Mapping[str, Any]], number: int) -> list[Cell]:
    """Return the cells that make the boxes of the exercise in cell `number`."""
    # The script shows them, since without it they could check nothing.
    cells = [_html('<div class="answers" hidden>')]
    for index, answer in enumerate(answers):
        validate(answer)
        cells += _box(answer, f"answer-{number}-{index}")
    return [*cells, _html("</div>")]


def _box(answer: Mapping[str, Any], name: str) -> Iterator[Cell]:
    """Yield one box. Its words are in Markdown cells, so that they may be formulas."""
    prompt, unit = answer["prompt"], answer.get("unit", "")
    options = [str(option) for option in answer.get("options", ())]
    data = {k: answer[k] for k in ("kind", "value", "tolerance", "unit") if k in answer}
    if options:
        data["value"] = options.index(str(answer["value"]))
    attributes = " ".join(f'data-{k}="{escape(str(v))}"' for k, v in data.items())
    yield _html(f'<div class="answer" role="group" {_label(prompt)} {attributes}>')
    yield new_markdown_cell(f"<span>{prompt}</span>")
    yield _html('<div class="entry">')
    for index, option in enumerate(options):
        yield new_markdown_cell(
            f'<label><input type="radio" name="{name}" value="{index}" '
            f'{_label(option)} autocomplete="off"> <span>{option}</span></label>'
        )
    if not options:
        yield _html(
            f'<span><input type="text" {_label(f"{prompt} {unit}")} autocomplete="off" '
            f'autocapitalize="off" spellcheck="false"> {escape(unit)}</span>'
        )
    yield _html('<button type="button">Check</button><output></output></div></div>')


def _label(text: str) -> str:
    """Return a control's name as an attribute, since a formula would give it none."""
    return f'aria-label="{escape(plain_markdown(text).strip())}"'


def _is_order(text: str) -> bool:
    pieces = re.findall(r"\d" if text.isdigit() else r"\d+", text)
    return bool(pieces) and sorted(map(int, pieces)) == list(range(1, len(pieces) + 1))


def _is_number(text: str) -> bool:
    try:
        Fraction(text)
    except (ValueError, ZeroDivisionError):
        return False
    return True


def _html(text: str) -> Cell:
    cell: Cell = new_raw_cell(text, metadata={"format": "text/html"})
    return cell
