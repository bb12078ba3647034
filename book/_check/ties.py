"""Tie each number in a page's prose to the computation, or say why it is not tied."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from typing import Any

from . import formulas, numerals
from .numerals import Numeral
from .page import Cell, Page
from .phrases import Text
from .record import Record

MARKS = ("given", "paper", "cited", "derived")
QUOTE = "code: "  # and then the piece of the page's code that holds a setting

Question = tuple[int, str]
"""An expression, with the index of the cell after which it is to be evaluated."""


@dataclass(frozen=True)
class Finding:
    """A number, with how it is tied, or else what is wrong with it."""

    cell: Cell
    key: str
    context: str
    tie: str = ""
    fault: str = ""

    @property
    def kind(self) -> str:
        """How far the tie goes: "verified", "setting", "trusted" or "unchecked"."""
        if self.tie.startswith(f"`{QUOTE}"):
            return "setting"
        if self.tie.startswith("`") or self.tie == "arithmetic":
            return "verified"
        is_trusted = self.tie in (*MARKS, "given in the exercise", "choice")
        return "trusted" if is_trusted else "unchecked"

    def __str__(self) -> str:
        return f"{self.key}: {self.fault or self.tie}    {self.context}".rstrip()


def questions(page: Page) -> list[Question]:
    """Return every expression that the kernel must evaluate."""
    return [
        (page.place(cell), expression)
        for cell in page.cells
        for expression in (
            *cell.entries.values(),
            *(answer["check"] for answer in cell.answers if "check" in answer),
        )
        if expression not in MARKS and not expression.startswith(QUOTE)
    ]


class Audit:
    """The numbers of a page, held against its code and its expressions' values.

    With `values` None nothing was executed, and expressions are taken on trust.
    """

    def __init__(
        self, page: Page, outputs: Record, values: Mapping[Question, Any] | None
    ) -> None:
        self._page, self._values = page, values
        code = [cell.source for cell in page.cells if cell.is_code]
        code += [a.get("check", "") for cell in page.cells for a in cell.answers]
        # A live figure prints its settings, those left at their defaults too.
        code += [x for x in chain(*outputs.values()) if x.startswith("| <Explorer ")]
        self._code = re.sub(r"(?m)(^| )# .*", "", "\n".join(code))

    def findings(self) -> list[Finding]:
        """Return a finding for each number, faulty entry and short answer."""
        if not self._page.is_notebook:
            return []
        return [found for cell in self._page.cells for found in self.of_cell(cell)]

    def of_cell(self, cell: Cell) -> Iterator[Finding]:
        """Yield the findings of one cell."""
        text = Text(cell.prose)
        marks: dict[int, str] = {}
        computed: dict[int, Finding] = {}
        answers = {str(answer.get("value")) for answer in cell.answers}
        for key, tie in cell.entries.items():
            places = text.places(key)
            if text.is_clear(key) and tie in MARKS:
                marks |= dict.fromkeys(places[0], tie)
            elif text.is_clear(key):
                computed |= self._entry(cell, text, places[0], tie)
            elif key not in answers:
                keys = " or ".join(f'"{text.key(place[-1])}"' for place in places)
                fault = f"could be swapped with another number; make the key {keys}"
                gone = "in the metadata, but not the text"
                yield Finding(cell, key, "", fault=fault if places else gone)
        for position in text.numerals:
            yield computed.get(position) or self._uncomputed(
                cell, text, position, marks.get(position, "")
            )
        for answer in cell.answers:
            yield self._answer(cell, answer)

    def _entry(
        self, cell: Cell, text: Text, place: list[int], expression: str
    ) -> dict[int, Finding]:
        """An expression gives each number of its key in turn, or else the last."""
        value = self._value(cell, expression)
        items = value.get("numbers", [])
        if len(items) == len(place) > 1:
            parts = [{**value, "numbers": [item], "spellings": []} for item in items]
        else:
            parts = [value] if value else [value] * len(place)
        return {
            position: _compare(cell, text.numerals[position], expression, part)
            for position, part in zip(place[-len(parts) :], parts, strict=True)
        }

    def _value(self, cell: Cell, expression: str) -> dict[str, Any]:
        if expression.startswith(QUOTE):
            quoted = expression.removeprefix(QUOTE)
            whole = rf"(?<![\w-])(?<!\d[./]){re.escape(quoted)}(?!\w|[./*]+\d)"
            if (count := len(re.findall(whole, self._code))) != 1:
                return {"error": f"is on the page {count} times, and must be once"}
            found = numerals.find(quoted.replace("_", "").replace("**", "^"))
            return {"held": [numeral.value for numeral in found]}
        try:
            tree = ast.parse(expression, mode="eval").body
        except SyntaxError:
            return {"error": f"is neither Python nor one of {', '.join(MARKS)}"}
        if isinstance(tree, ast.Constant) or re.fullmatch(r"-?\d+/\d+", expression):
            return {"error": "computes nothing"}
        if self._values is None:
            return {}
        return dict(self._values[self._page.place(cell), expression])

    def _uncomputed(self, cell: Cell, text: Text, position: int, mark: str) -> Finding:
        numeral = text.numerals[position]
        finding = Finding(cell, numeral.text, numeral.context)
        if numeral.role == formulas.WRONG:
            return replace(finding, fault=numeral.role)
        exercise = self._page.exercise(cell)
        if not mark and cell in exercise[1:]:
            givens = {given.value for given in numerals.find(exercise[0].prose)}
            mark = "given in the exercise" * (numeral.value in givens)
        is_refused = mark == "derived" and not formulas.is_small(numeral.text)
        if tie := numeral.role or mark * (not is_refused):
            return replace(finding, tie=tie)
        why = "can be computed, so is not derived" if is_refused else "not tied"
        return replace(
            finding, fault=f'{why}; add "{text.key(position)}": "EXPRESSION"'
        )

    def _answer(self, cell: Cell, answer: dict[str, Any]) -> Finding:
        text, kind = str(answer.get("value")), answer.get("kind")
        context = f"the answer to “{answer.get('prompt')}”"
        tie = answer.get("check") or cell.entries.get(text, "")
        if tie in MARKS or (kind == "choice" and not tie):
            return Finding(cell, text, context, tie or "choice")
        if not tie:
            return Finding(cell, text, context, fault='add "check": "EXPRESSION" to')
        # With a negative step, only the spelling counts.
        numeral = Numeral(text, Fraction(0), Fraction(-1), context)
        if kind == "number" and len(found := numerals.find(text)) == 1:
            step = 2 * Fraction(str(answer.get("tolerance", 0))) or found[0].step
            percent = found[0].percent or answer.get("unit") == "%"
            numeral = Numeral(text, found[0].value, step, context, percent)
        return _compare(cell, numeral, tie, self._value(cell, tie))


def _compare(
    cell: Cell, numeral: Numeral, expression: str, value: dict[str, Any]
) -> Finding:
    """Hold a number against a value, which is empty if nothing was executed."""
    tie, fault = f"`{expression}`", ""
    if "error" in value:
        fault = f"{tie} {value['error']}"
    elif not value.get("truth", True):
        fault = f"{tie} is false"
    elif "held" in value:
        wanted = {numeral.value, numeral.value / (100 if numeral.percent else 1)}
        fault = f"{tie} does not hold it" * wanted.isdisjoint(value["held"])
    elif "numbers" in value and numeral.text not in value["spellings"]:
        numbers = [Fraction(number) for number in value["numbers"]]
        if not numbers or not any(
            all(numeral.rounds(scale * number) for number in numbers)
            for scale in ((1, 100) if numeral.percent else (1,))
        ):
            fault = f"the text says {numeral.text}, but {tie} is {value['shown']}"
    return Finding(cell, numeral.text, numeral.context, tie, fault)
