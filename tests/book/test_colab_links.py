"""The notebooks for Colab, as written. tests/install/test_colab.py runs them."""

import os
import re
from pathlib import Path
from urllib.parse import urldefrag

import nbformat
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from book._tools import colab
from book._tools.pages import Book, prose, tags

BOOK = Book(Path(__file__).parents[2])
SITE = Path(os.environ.get("IET_SITE", BOOK.root / "_build" / "html"))
ADDRESS = "https://example.org/the-book"


@pytest.fixture(scope="module")
def notebooks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("colab")
    (folder / "iet_mixing-1-py3-none-any.whl").touch()
    colab.write(BOOK, ADDRESS, folder, folder)
    return {path: nbformat.read(path, 4) for path in folder.rglob("*.ipynb")}


def links(path):
    html = MarkdownIt().use(dollarmath_plugin).render(prose(path))
    return [a["href"] for a in BeautifulSoup(html, "html.parser").select("[href]")]


def test_a_notebook_installs_from_the_site_and_has_no_solutions(notebooks):
    assert len(notebooks) == sum(page.suffix == ".ipynb" for page in BOOK.pages)
    for notebook in notebooks.values():
        nbformat.validate(notebook)
        first, *rest = notebook.cells
        assert f"'{ADDRESS}/downloads/iet_mixing-1-py3-none-any.whl'" in first.source
        assert not [cell for cell in rest if "solution" in tags(cell)]


def test_a_link_leads_to_a_cell_or_out_of_the_notebook(notebooks):
    for path, notebook in notebooks.items():
        cells = {f"#scrollTo={cell.metadata.get('id')}" for cell in notebook.cells}
        assert not [x for x in links(path) if x not in cells and "://" not in x], (
            path.name
        )


@pytest.mark.skipif(not SITE.exists(), reason="Run `make book` first.")
def test_a_link_to_the_site_finds_its_page_and_its_anchor(notebooks):
    wanted = {x for path in notebooks for x in links(path) if x.startswith(ADDRESS)}
    pages = {x for x in wanted if "/downloads/" not in x}
    assert len(pages) > 50
    anchors = {
        f"{ADDRESS}/{path.relative_to(SITE).as_posix()}": {
            "",
            *re.findall(r'\sid="([^"]+)"', path.read_text(encoding="utf-8")),
        }
        for path in (SITE / "book").rglob("*.html")
    }
    found = map(urldefrag, sorted(pages))
    assert not [x.geturl() for x in found if x.fragment not in anchors.get(x.url, ())]


def test_with_a_repository_each_notebook_has_a_button_that_leads_to_its_copy(sample):
    sample.write("part/chapter", "# Chapter\n\n[Home](../index.ipynb)")
    sample.write("index", "# Home")
    for name in ("api", "glossary"):
        (sample.book.folder / f"reference/{name}.md").write_text(f"# {name}", "utf-8")
    (sample.book.folder / "reference/bibliography.md").write_text("# Sources", "utf-8")
    status, log = sample.run("site", repository="https://github.com/Owner/name")
    assert status == 0, log

    def buttons(name):
        html = (sample.html / "book" / f"{name}.html").read_text(encoding="utf-8")
        return [
            a["href"] for a in BeautifulSoup(html, "html.parser").select(".btn-colab")
        ]

    branch = "https://colab.research.google.com/github/Owner/name/blob/colab"
    assert buttons("part/chapter") == [f"{branch}/part/chapter.ipynb"]
    assert buttons("reference/api") == []
    copy = sample.html.with_name("colab") / "part" / "chapter.ipynb"
    first, text = nbformat.read(copy, 4).cells
    assert "(https://owner.github.io/name/book/index.html)" in text.source
    (wheel,) = re.findall(r"https://owner\.github\.io/name/(\S+\.whl)", first.source)
    assert (sample.html / wheel).is_file()
