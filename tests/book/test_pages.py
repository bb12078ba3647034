"""Which files of the book's folder go to its readers."""

from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from book._check.page import Page
from book._tools.pages import Book

USED = {
    "claims/__init__.py": "import numpy\nfrom .paper import one",
    "claims/paper/__init__.py": "",
    "claims/paper/one.py": "from ..report import STYLE",
    "claims/report.py": "STYLE = 'report.css'",
    "claims/report.css": "",
}
STRAY = {
    "claims/grades.txt": "",
    "claims/old.css": "",
    "claims/scratch.py": "open('grades.txt')",
    "claims/paper/draft.py": "not even Python",
    "mine/__init__.py": "",
    "mine/answers.txt": "",
    "_tools/__init__.py": "",
}


def test_only_what_the_pages_use_is_shipped(tmp_path):
    (tmp_path / "_toc.yml").write_text("root: book/index")
    book = Book(tmp_path)
    for name, text in (USED | STRAY).items():
        (book.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (book.folder / name).write_text(text)
    code = new_code_cell("%time 1\nimport claims\nimport iet\nimport _tools")
    cells = [new_markdown_cell("import mine"), code]
    nbformat.write(new_notebook(cells=cells), book.folder / "index.ipynb")

    shipped = {path.relative_to(book.folder).as_posix() for path in book.files()}
    assert shipped == {"index.ipynb", *USED}


def test_the_contents_may_have_sections_links_and_suffixes(tmp_path):
    (tmp_path / "_toc.yml").write_text(
        """\
format: jb-book
root: book/index
parts:
  - caption: One
    chapters:
      - file: book/a
        sections:
          - file: book/b.md
      - url: https://example.org
  - caption: Two
    chapters:
      - file: book/c.ipynb
""",
        encoding="utf-8",
    )
    parts = Book(tmp_path).parts
    names = {part: [page.name for page in pages] for part, pages in parts.items()}
    assert names == {
        "": ["index.ipynb"],
        "One": ["a.ipynb", "b.md"],
        "Two": ["c.ipynb"],
    }


def test_the_record_has_one_file_for_each_page_and_no_other():
    book = Book(Path(__file__).parents[2])
    wanted = {Page(book.root, page).record for page in book.pages}
    assert set((book.root / "record").rglob("*.txt")) == wanted
