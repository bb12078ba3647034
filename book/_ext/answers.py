"""Boxes for the short answers of an exercise. answers.js checks what is typed."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any

from nbformat import NotebookNode as Cell
from nbformat.v4 import new_markdown_cell, new_raw_cell

from .plain import plain_markdown

_SHARED_KEYS = {"kind", "prompt", "value", "check", "wrong"}
_KEYS = {
    "number": {"tolerance", "unit"},
    "order": set(),
    "choice": {"options"},
    "text": set(),
}


def validate(answer: Mapping[str, Any]) -> None:
    """Raise ValueError unless a box can be made. The browser tests try its values."""
    kind, value = answer.get("kind"), str(answer.get("value", ""))
    chosen = {value, *answer.get("wrong", ())}
    if kind not in _KEYS:
        problem = f"needs a kind: {', '.join(_KEYS)}"
    elif not (answer.get("prompt") and value):
        problem = "needs a prompt and a value"
    elif unknown := set(answer) - _SHARED_KEYS - _KEYS[kind]:
        problem = f"cannot have {', '.join(sorted(unknown))}"
    elif kind == "choice" and not chosen <= set(map(str, answer.get("options", ()))):
        problem = "has a value or a wrong answer that is not one of its options"
    else:
        return
    raise ValueError(f"The answer {dict(answer)} {problem}.")


def boxes(answers: Sequence[Mapping[str, Any]], number: int) -> list[Cell]:
    """Return the cells that make the boxes of the exercise in cell `number`."""
    # The script shows them, since without it they could check nothing.
    cells = [raw_html('<div class="answers" hidden>')]
    for index, answer in enumerate(answers):
        validate(answer)
        cells += _box(answer, f"answer-{number}-{index}")
    return [*cells, raw_html("</div>")]


def _box(answer: Mapping[str, Any], name: str) -> Iterator[Cell]:
    """Yield one box. Its words are in Markdown cells, so that they may be formulas."""
    prompt, unit = answer["prompt"], answer.get("unit", "")
    options = [str(option) for option in answer.get("options", ())]
    data = {k: answer[k] for k in ("kind", "value", "tolerance", "unit") if k in answer}
    if options:
        data["value"] = options.index(str(answer["value"]))
    attributes = " ".join(f'data-{k}="{escape(str(v))}"' for k, v in data.items())
    yield raw_html(f'<div class="answer" role="group" {_label(prompt)} {attributes}>')
    yield new_markdown_cell(f"<span>{prompt}</span>")
    yield raw_html('<div class="entry">')
    for index, option in enumerate(options):
        yield new_markdown_cell(
            f'<label><input type="radio" name="{name}" value="{index}" '
            f'{_label(option)} autocomplete="off"> <span>{option}</span></label>'
        )
    if not options:
        yield raw_html(
            f'<span><input type="text" {_label(f"{prompt} {unit}")} autocomplete="off" '
            f'autocapitalize="off" spellcheck="false"> {escape(unit)}</span>'
        )
    yield raw_html('<button type="button">Check</button><output></output></div>')
    for wrong, reply in answer.get("wrong", {}).items():
        value = escape(str(options.index(wrong) if options else wrong))
        yield new_markdown_cell(f'<span hidden data-wrong="{value}">{reply}</span>')
    yield raw_html("</div>")


def _label(text: str) -> str:
    """Return a control's name as an attribute, since a formula would give it none."""
    return f'aria-label="{escape(plain_markdown(text).strip())}"'


def raw_html(text: str) -> Cell:
    """Return a cell that puts HTML on the page as it is."""
    cell: Cell = new_raw_cell(text, metadata={"format": "text/html"})
    return cell
