"""Build only the pages named in BOOK_PREVIEW. Of the rest, read only the headings."""

import os
from pathlib import Path

import nbformat

from book._tools import pages


def chosen() -> list[str]:
    """Return the names of the pages to preview, or none for a whole build."""
    return os.environ.get("BOOK_PREVIEW", "").split()


def includes(name: str) -> bool:
    """Return whether a page is built in full."""
    return not chosen() or name in chosen()


def outline(path: Path) -> str:
    """Return a page's source with headings only, so that links to it still resolve."""
    text = "\n\n".join("#" * level + " " + text for level, text in pages.headings(path))
    if path.suffix == ".md":
        return text
    cell = nbformat.v4.new_markdown_cell(text)
    return str(nbformat.writes(nbformat.v4.new_notebook(cells=[cell])))
