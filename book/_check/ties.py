"""Tie each number in a page's prose to the computation, or say why it is not tied."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Any

from . import numerals, parameters
from .numerals import Numeral
from .page import Cell, Page
from .record import Record, printed

MARKS = ("given", "paper", "cited", "derived")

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

    def __str__(self) -> str:
        return f"{self.key}: {self.fault or self.tie}    {self.context}".rstrip()


def entries(cell: Cell) -> dict[str, list[str]]:
    """Return the marks and expressions in a cell's metadata, by number."""
    return {
        key: [str(tie) for tie in (ties if isinstance(ties, list) else [ties])]
        for key, ties in cell.metadata.get("numbers", {}).items()
    }


def questions(page: Page) -> list[Question]:
    """Return every expression that the kernel must evaluate."""
    return [
        (page.place(cell), expression)
        for cell in page.cells
        for expression in (
            *(tie for ties in entries(cell).values() for tie in ties),
            *(answer["check"] for answer in cell.answers if "check" in answer),
        )
        if expression not in MARKS
    ]


class Audit:
    """The numbers of a page, held against its outputs and its expressions' values.

    With `values` None nothing was executed, and expressions are taken on trust.
    """

    def __init__(
        self, page: Page, outputs: Record, values: Mapping[Question, Any] | None
    ) -> None:
        self._page, self._outputs, self._values = page, outputs, values
        self._numerals = {cell.id: numerals.find(cell.prose) for cell in page.cells}
        self._code = [cell for cell in page.cells if cell.is_code]
        self._computed = {
            key
            for cell in page.cells
            for key, ties in entries(cell).items()
            if not set(ties) & set(MARKS)
        }

    def findings(self) -> list[Finding]:
        """Return a finding for each number, stale entry and short answer."""
        if not self._page.is_notebook:
            return []
        return [finding for cell in self._page.cells for finding in self._cell(cell)]

    def _cell(self, cell: Cell) -> Iterator[Finding]:
        ties, found = entries(cell), self._numerals[cell.id]
        for numeral in found:
            finding = Finding(cell, numeral.text, numeral.context)
            if numeral.text in ties:
                yield self._explicit(finding, numeral, ties[numeral.text])
            elif tie := numeral.role or self._automatic(cell, numeral):
                yield replace(finding, tie=tie)
            else:
                yield replace(finding, fault="not tied")
        for answer in cell.answers:
            yield self._answer(cell, answer)
        keys = {n.text for n in found} | {str(a.get("value")) for a in cell.answers}
        for key in sorted(ties.keys() - keys):
            yield Finding(cell, key, "", fault="in the metadata, but not in the text")

    def _explicit(self, finding: Finding, numeral: Numeral, ties: list[str]) -> Finding:
        for tie in ties:
            if tie not in MARKS and (fault := self._fault(finding.cell, numeral, tie)):
                return replace(finding, fault=fault)
        return replace(finding, tie="; ".join(ties), fault="" if ties else "not tied")

    def _fault(self, cell: Cell, numeral: Numeral, expression: str) -> str:
        try:
            if isinstance(ast.parse(expression, mode="eval").body, ast.Constant):
                return f"`{expression}` computes nothing"
        except SyntaxError:
            return f"`{expression}` is neither Python nor one of {', '.join(MARKS)}"
        if self._values is None:
            return ""
        value = self._values[self._page.place(cell), expression]
        if "error" in value:
            return f"`{expression}` raised {value['error']}"
        if "truth" in value:
            return "" if value["truth"] else f"`{expression}` is false"
        numbers = [Fraction(number) for number in value["numbers"]]
        scales = (1, 100) if numeral.percent else (1,)
        if numeral.text in value["spellings"] or any(
            numbers and all(numeral.rounds(scale * number) for number in numbers)
            for scale in scales
        ):
            return ""
        return f"the text says {numeral.text}, but `{expression}` is {value['shown']}"

    def _automatic(self, cell: Cell, numeral: Numeral) -> str:
        page, digits = self._page, numeral.digits
        nearby, exercise = page.nearby(cell), page.exercise(cell)
        is_rare = digits > 2 and not re.fullmatch(r"\d\d?[0,]+", numeral.text)
        if digits > 1 and self._prints(self._code if is_rare else nearby, numeral):
            return "printed"
        if self._takes(nearby, numeral):
            return "parameter"
        if exercise and not (numeral.percent and digits > 1):
            givens = {given.value for given in self._numerals[exercise[0].id]}
            if numeral.value in givens:
                return "given in the exercise"
        if exercise and exercise[0] != cell and numeral.text in entries(exercise[0]):
            return "given in the exercise"
        # An exercise or a summary looks back over the whole chapter.
        later = [other for other in self._code if other.index >= cell.index]
        looks_back = exercise or all(page.exercise(other) for other in later)
        if looks_back and "caption" not in cell.tags:
            if numeral.is_setting and self._takes(self._code, numeral):
                return "parameter"
            if digits > 1 and numeral.percent and self._prints(self._code, numeral):
                return "printed"
        return "repeated" if digits > 1 and numeral.text in self._computed else ""

    def _lines(self, cells: Iterable[Cell]) -> list[str]:
        return [printed(self._outputs.get(cell.id, [])) for cell in cells]

    def _prints(self, cells: Iterable[Cell], numeral: Numeral) -> bool:
        for text in self._lines(cells):
            for value, percent in _numbers_in(text):
                if numeral.percent:
                    faces = [value] * ("%" in text) + [100 * value] * (not percent)
                else:
                    faces = [value / 100 if percent else value]
                # A whole number is exact unless the prose says otherwise.
                is_exact = numeral.text.replace(",", "").isalnum()
                if is_exact and not numeral.is_hedged:
                    if numeral.value in faces:
                        return True
                elif any(map(numeral.rounds, faces)):
                    return True
        return False

    def _takes(self, cells: list[Cell], numeral: Numeral) -> bool:
        if numeral.is_hedged:
            return False
        inputs = parameters.used(self._page, cells)
        for text in self._lines(cells):
            for state in re.findall(r"<Explorer .*", text):
                inputs |= {value for value, _ in _numbers_in(state)}
        if numeral.percent and numeral.value / 100 in inputs:
            return True
        is_distinct = numeral.digits > 1 or numeral.value.denominator > 1
        return (is_distinct or numeral.is_setting) and numeral.value in inputs

    def _answer(self, cell: Cell, answer: dict[str, Any]) -> Finding:
        """A short answer has a check or a mark, or else its solution bears it out."""
        text, kind = str(answer.get("value")), answer.get("kind")
        finding = Finding(cell, text, f"the answer to “{answer.get('prompt')}”")
        numeral = Numeral(text, Fraction(0), Fraction(0), False, "", False, False, "")
        is_number = kind == "number" and len(found := numerals.find(text)) == 1
        if is_number:
            step = 2 * Fraction(str(answer.get("tolerance", 0))) or found[0].step
            percent = found[0].percent or answer.get("unit") == "%"
            numeral = replace(found[0], text=text, step=step, percent=percent)
        else:
            numeral = replace(numeral, step=Fraction(-1))  # Only its spelling counts.
        if "check" in answer:
            return self._explicit(finding, numeral, [answer["check"]])
        if text in entries(cell):
            return self._explicit(finding, numeral, entries(cell)[text])
        if kind == "choice":
            return replace(finding, tie="choice")
        solution = [c for c in self._page.exercise(cell) if "solution" in c.tags]
        said = " ".join([*(c.prose for c in solution), *self._lines(solution)])
        if is_number:
            is_said = any(numeral.rounds(n.value) for n in numerals.find(said))
        else:
            is_said = bool(re.search(rf"(?<!\w){re.escape(text)}(?!\w)", said))
        if is_said:
            return replace(finding, tie="in the solution")
        return replace(finding, fault="has no check, and is not in the solution")


@cache
def _numbers_in(text: str) -> list[tuple[Fraction, bool]]:
    """Return the numbers of an output, each with whether it has a percent sign."""
    found = [n for n in numerals.find(text) if not n.text[0].isalpha()]
    return [(numeral.value, numeral.percent) for numeral in found]
