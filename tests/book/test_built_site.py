"""The pages that `make book` left, read as files. tests/browser runs them."""

from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup

from _tools.pages import Book
from _tools.site import built_page

BOOK = Book(Path(__file__).parents[2])


@pytest.fixture(scope="module")
def pages():
    paths = [built_page(BOOK, page, BOOK.root) for page in BOOK.pages]
    if not paths[0].exists():
        pytest.skip("the site is not built: run `make book`")
    return {
        path: BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")
        for path in paths
    }


def test_links_are_relative_and_resolve_so_that_a_sub_path_works(pages):
    anchors = {
        path: {element["id"] for element in page.select("[id]")} | {""}
        for path, page in pages.items()
    }
    dead = []
    for path, page in pages.items():
        for element in page.select("[href], [src]"):
            url = urlsplit(element.get("href") or element.get("src", ""))
            if url.scheme in ("https", "http", "data"):
                continue
            target = (path.parent / unquote(url.path)).resolve() if url.path else path
            inside = target.is_relative_to(BOOK.root / "_build" / "html")
            # A fragment with "=" holds the settings of an explorer.
            anchor = "" if "=" in url.fragment else unquote(url.fragment)
            if not (
                inside and target.is_file() and anchor in anchors.get(target, {anchor})
            ):
                dead.append((path.name, url.geturl()))
    assert not dead


def test_nothing_is_loaded_from_another_host(pages):
    for page in pages.values():
        for element in page.select("[src], link[href]"):
            assert not urlsplit(element.get("src") or element["href"]).netloc


def test_every_plot_has_alt_text(pages):
    # Without any, Sphinx uses the name of the file.
    assert not [
        (path.name, image.find_previous("pre").text[:60])
        for path, page in pages.items()
        for image in page.select("article img")
        if image.get("alt", ".png").endswith((".png", ".svg", ".jpeg"))
    ]


def test_every_plot_and_explorer_before_the_exercises_has_a_caption(pages):
    assert not [
        (path.name, picture.find_previous("pre").text[:60])
        for path, page in pages.items()
        for picture in page.select(".cell_output > img, .iet-explorer")
        if not picture.find_parent("figure")
        and not picture.find_parent(class_="exercise")
    ]


def test_every_page_credits_the_paper_and_gives_the_licenses(pages):
    for page in pages.values():
        footer = page.select_one(".extra_footer").text
        for words in ("independent replication", "Krotter", "CC BY 4.0", "MIT"):
            assert words in footer
