"""Build the site, or a preview of a few of its pages."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import yaml

from . import COLLECT_SELDOM
from .pages import Book


def build(book: Book, output: Path) -> Path:
    """Build the whole site in output/_build/html, and return its first page."""
    _run_jupyter_book(book, output, book.root / "_toc.yml", {})
    names = " ".join(page.relative_to(book.root).as_posix() for page in book.pages)
    (output / "_build" / "pages.txt").write_text(names, encoding="utf-8")  # for make
    return built_page(book, book.pages[0], output)


def preview(book: Book, chosen: list[Path], output: Path) -> Path:
    """Build only the chosen pages in output/_build/html, and return the first."""
    for page in chosen:
        readable = page.is_file() and page.suffix in (".ipynb", ".md")
        if not (readable and page.is_relative_to(book.folder)):
            sys.exit(f"{page} is not a notebook or Markdown page in {book.folder}.")
    first, *rest = map(book.name, dict.fromkeys(chosen + book.pages))
    toc = output / "_build" / "preview-toc.yml"
    toc.parent.mkdir(parents=True, exist_ok=True)
    entries = {"root": first, "entries": [{"file": name} for name in rest]}
    toc.write_text(yaml.safe_dump(entries), encoding="utf-8")
    names = " ".join(map(book.name, chosen))
    _run_jupyter_book(book, output, toc, {"BOOK_PREVIEW": names})
    return built_page(book, chosen[0], output)


def built_page(book: Book, page: Path, output: Path) -> Path:
    """Return the HTML file that is made from a source file."""
    return output / "_build" / "html" / f"{book.name(page)}.html"


def _run_jupyter_book(book: Book, output: Path, toc: Path, env: dict[str, str]) -> None:
    # Sphinx never deletes the page of a chapter that was renamed, or an old figure.
    for leftover in ("html", ".doctrees", "jupyter_execute"):
        if (output / "_build" / leftover).exists():
            shutil.rmtree(output / "_build" / leftover)
    start = time.perf_counter()
    program = f"{COLLECT_SELDOM}; import book._tools; "
    program += "from jupyter_book.cli.main import main; main()"
    command = [sys.executable, "-c", program]
    command += ["build", str(book.root), "--warningiserror", "--keep-going"]
    command += ["--toc", str(toc), "--path-output", str(output)]
    if subprocess.run(command, cwd=book.root, env=os.environ | env).returncode:
        sys.exit(f"The build failed. What could be made is in {output / '_build'}.")
    print(f"Built in {time.perf_counter() - start:.0f} s.")
