"""The pages of a book: their order, their text and their headings."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat
import yaml
from markdown_it import MarkdownIt


@dataclass(frozen=True)
class Book:
    """The book whose _config.yml and _toc.yml are in the folder `root`."""

    root: Path

    @property
    def folder(self) -> Path:
        """The folder of the chapters."""
        return self.root / "book"

    @property
    def config(self) -> Any:
        """The contents of _config.yml."""
        return yaml.safe_load((self.root / "_config.yml").read_text(encoding="utf-8"))

    @property
    def parts(self) -> dict[str, list[Path]]:
        """The source files of each part. The landing page is in the part ""."""
        toc = yaml.safe_load((self.root / "_toc.yml").read_text(encoding="utf-8"))
        return {"": [self.source(toc["root"])]} | {
            part["caption"]: [self.source(entry["file"]) for entry in part["chapters"]]
            for part in toc["parts"]
        }

    @property
    def pages(self) -> list[Path]:
        """The source files, in reading order."""
        return [page for pages in self.parts.values() for page in pages]

    def files(self) -> list[Path]:
        """Return what a reader needs: the pages, and the packages that they import.

        Tooling, whose folders start with "_", and a reader's own files are left out.
        """
        packages = [
            path
            for marker in self.folder.glob("[!_.]*/__init__.py")
            for path in marker.parent.rglob("*")
            if path.suffix in (".py", ".css", ".js", ".txt")
            and not any(p.startswith(".") for p in path.relative_to(self.folder).parts)
        ]
        return sorted(self.pages + packages)

    def name(self, page: Path) -> str:
        """Return the name that Sphinx and _toc.yml have for a page."""
        return page.relative_to(self.root).with_suffix("").as_posix()

    def source(self, name: str) -> Path:
        """Return the file of the page with a name."""
        text = self.root / f"{name}.md"
        return text if text.exists() else self.root / f"{name}.ipynb"


def tags(cell: nbformat.NotebookNode) -> list[str]:
    """Return the tags of a cell."""
    return list(cell.metadata.get("tags", []))


def prose(page: Path) -> str:
    """Return all the Markdown of a page."""
    if page.suffix == ".md":
        return page.read_text(encoding="utf-8")
    cells = nbformat.read(page, as_version=4).cells
    return "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def headings(page: Path) -> list[tuple[int, str]]:
    """Return the level and the text of each heading of a page."""
    tokens = MarkdownIt().parse(prose(page))
    return [
        (int(token.tag[1]), tokens[index + 1].content)
        for index, token in enumerate(tokens)
        if token.type == "heading_open"
    ]
