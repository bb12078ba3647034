"""A page as the check sees it: its cells, and which of them belong together."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_EXERCISE_PARTS = {"starter", "hint", "solution"}


@dataclass(frozen=True)
class Cell:
    """One cell of a notebook, or the whole of a Markdown page."""

    index: int
    id: str
    is_code: bool
    source: str
    metadata: dict[str, Any]

    @property
    def tags(self) -> set[str]:
        """The cell's tags."""
        return set(self.metadata.get("tags", []))

    @property
    def answers(self) -> list[dict[str, Any]]:
        """The short answers of an exercise."""
        return list(self.metadata.get("answers", []))

    @property
    def entries(self) -> dict[str, str]:
        """The marks and expressions that tie its numbers, each under its key."""
        return {key: str(tie) for key, tie in self.metadata.get("numbers", {}).items()}

    @property
    def prose(self) -> str:
        """The words a reader gets: Markdown, alt text, and an exercise's questions."""
        if self.is_code:
            return str(self.metadata.get("mystnb", {}).get("image", {}).get("alt", ""))
        questions = [
            str(text)
            for answer in self.answers
            for text in (answer.get("prompt", ""), *answer.get("options", []))
        ]
        return "\n\n".join([self.source, *questions])

    def __str__(self) -> str:
        opening = " ".join(self.source.split())[:36]
        return f"cell {self.index + 1} (id {self.id}, “{opening}…”)"


class Page:
    """The page in the file `path`, of the book whose _toc.yml is in `root`."""

    def __init__(self, root: Path, path: Path) -> None:
        self.path = path
        self.name = path.relative_to(root).as_posix()
        self.record = (
            root / "record" / path.relative_to(root / "book").with_suffix(".txt")
        )
        self.is_notebook = path.suffix == ".ipynb"
        text = path.read_text(encoding="utf-8")
        self.cells = [Cell(0, "text", False, text, {})]
        if self.is_notebook:
            self.cells = [
                Cell(
                    index,
                    cell.get("id", str(index)),
                    cell["cell_type"] == "code",
                    "".join(cell["source"]),
                    cell["metadata"],
                )
                for index, cell in enumerate(json.loads(text)["cells"])
            ]

    def exercise(self, cell: Cell) -> list[Cell]:
        """Return the cells of the exercise that a cell is part of, statement first."""
        start = cell.index
        while start and self.cells[start].tags & _EXERCISE_PARTS:
            start -= 1
        if "exercise" not in self.cells[start].tags:
            return []
        stop = start + 1
        while stop < len(self.cells) and self.cells[stop].tags & _EXERCISE_PARTS:
            stop += 1
        return self.cells[start:stop]

    def place(self, cell: Cell) -> int:
        """Return the index of the cell after which a cell's expressions are read."""
        return (self.exercise(cell) or [cell])[-1].index
