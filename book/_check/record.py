"""The record of a page: what each cell gives, as lines of text.

A line that starts with "|" was printed, one with "~" sums up the data of a figure, and
one with "prose" or "answers" has the numbers that the cell's own text gives.
"""

import difflib
import re
from collections.abc import Iterator, Mapping
from itertools import zip_longest
from math import isclose
from pathlib import Path
from typing import Any

from bs4 import BeautifulSoup

from . import numerals
from .page import Cell, Page

Record = dict[str, list[str]]
"""The lines of each cell, by the cell's id."""

FIGURE = "text/x-figure-data"

_NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")
_PASSING = {
    r"\x1b\[[\d;]*m": "",
    r"\b0x[0-9a-fA-F]{6,}": "<address>",
    r"\b\d+(\.\d+)? ?([mµμn]s| s| sec)\b": "<time>",
    r"\b(\d{4}-\d\d-\d\d[ T])?\d\d:\d\d:\d\d(\.\d+)?\b": "<time>",
}
_BARE_OBJECT = re.compile(r"\[?<(Axes|matplotlib|Figure|IPython)\b|Text\(")
_BLOCKS = ["p", "div", "li", "tr", "dd", "summary", "br", "h1", "h2", "h3", "h4", "h5"]

# Printed floats may differ in their seventh digit, and those that are only rounding
# error may differ altogether. A figure's summary has six digits.
_PRINTED_TOLERANCE = 1e-7
_ROUNDING_ERROR = 1e-11
_FIGURE_TOLERANCE = 2e-5


def output_lines(outputs: list[Mapping[str, Any]]) -> list[str]:
    """Return the lines that record a cell's outputs."""
    lines = []
    for output in outputs:
        data = output.get("data", {})
        text = _text(output)
        for pattern, replacement in _PASSING.items():
            text = re.sub(pattern, replacement, text)
        text = re.sub(
            r"\d+\.\d{10,}(e[-+]?\d+)?", lambda x: f"{float(x[0]):#.9g}", text
        )
        lines += [f"| {line.rstrip()}" for line in text.splitlines() if line.strip()]
        lines += [f"~ {line}" for line in data.get(FIGURE, "").splitlines()]
    return lines


def _text(output: Mapping[str, Any]) -> str:
    if output["output_type"] == "error":
        return f"{output['ename']}: {output['evalue']}"
    if output["output_type"] == "stream":
        return str(output["text"]) if output["name"] == "stdout" else ""
    data = output["data"]
    if "text/html" in data:
        html = BeautifulSoup(data["text/html"], "html.parser")
        for tag in html.find_all([*_BLOCKS, "td", "th", "dt", "b", "span"]):
            tag.insert_before(gap := "\n" if tag.name in _BLOCKS else " ")
            tag.append(gap)
        lines = html.get_text().splitlines()
        return "\n".join(" ".join(line.split()) for line in lines)
    plain = str(data.get("text/plain", ""))
    return str(data.get("text/markdown", "")) if _BARE_OBJECT.match(plain) else plain


def assemble(page: Page, outputs: Record) -> Record:
    """Return the record of a page as it reads now, given its cells' outputs."""
    record = {}
    for cell in page.cells:
        lines = outputs.get(cell.id, []) if cell.is_code else []
        lines = [*(line for line in lines if line[0] in "|~"), *_prose_lines(cell)]
        if lines:
            record[cell.id] = lines
    return record


def _prose_lines(cell: Cell) -> Iterator[str]:
    for paragraph in re.split(r"\n\s*\n(?=[^\s$])", cell.prose):
        # "One" is more often a pronoun than a count.
        if keys := [n.text for n in numerals.find(paragraph) if n.text != "one"]:
            yield f"prose {' '.join(keys)}"
    if cell.answers:
        yield "answers " + "; ".join(
            f"{answer.get('value')}"
            + (f" ± {answer['tolerance']}" if "tolerance" in answer else "")
            for answer in cell.answers
        )


def read(path: Path) -> Record:
    """Return the record in a file, which is empty if there is no file."""
    record: Record = {}
    if path.exists():
        for block in path.read_text(encoding="utf-8").split("\n## ")[1:]:
            name, *lines = block.strip().split("\n")
            record[name] = lines
    return record


def write(page: Page, record: Record) -> None:
    """Save a record. Lines that still agree keep their text, for a quiet diff."""
    old = read(page.record)
    blocks = [f"# The record of {page.name}, written by `make record`.\n"]
    for name, lines in record.items():
        pairs = zip_longest(old.get(name, [])[: len(lines)], lines, fillvalue="")
        kept = [before if agree(before, now) else now for before, now in pairs]
        blocks.append("\n".join([f"## {name}", *kept, ""]))
    page.record.parent.mkdir(parents=True, exist_ok=True)
    page.record.write_text("\n".join(blocks), encoding="utf-8", newline="\n")


def differences(old: list[str], new: list[str]) -> list[str]:
    """Return the lines of a cell that have changed, each marked old or new."""
    found = []
    for _, i, j, k, m in difflib.SequenceMatcher(None, old, new, False).get_opcodes():
        for before, now in zip_longest(old[i:j], new[k:m], fillvalue=""):
            if not agree(before, now):
                found += [f"old {before or '(nothing)'}", f"new {now or '(nothing)'}"]
    return found


def agree(old: str, new: str) -> bool:
    """Return whether two lines differ by no more than two machines may.

    >>> agree("| error 2e-16", "| error 7e-15"), agree("| 11.8%", "| 11.9%")
    (True, False)
    """
    if old == new or old[:1] != new[:1] or old[:1] not in "|~":
        return old == new
    clauses = zip_longest(old.split(";"), new.split(";"), fillvalue="")
    return all(_clauses_agree(*pair, is_figure=old[0] == "~") for pair in clauses)


def _clauses_agree(old: str, new: str, is_figure: bool) -> bool:
    before, now = _NUMBER.split(old), _NUMBER.split(new)
    if [text.split() for text in before[::2]] != [text.split() for text in now[::2]]:
        return False
    pairs = list(zip(before[1::2], now[1::2], strict=True))
    if is_figure and " to " in old:
        slack = _FIGURE_TOLERANCE * max((abs(float(a)) for a, _ in pairs), default=0)
        slack = max(slack, _ROUNDING_ERROR)
        return all(abs(float(a) - float(b)) <= slack for a, b in pairs)
    return all(_numbers_agree(a, b) for a, b in pairs)


def _numbers_agree(old: str, new: str) -> bool:
    if re.fullmatch(r"-?\d+ -?\d+", f"{old} {new}"):
        return int(old) == int(new)
    a, b = float(old), float(new)
    is_noise = max(abs(a), abs(b)) < _ROUNDING_ERROR
    return is_noise or isclose(a, b, rel_tol=_PRINTED_TOLERANCE)
