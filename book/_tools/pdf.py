"""Print the built site as one PDF, with Chromium.

The pages are joined into one HTML document, so that links between chapters still
work. It is printed twice: the first outline gives the page numbers for the contents.
"""

import shutil
import sys
from collections.abc import Iterator
from html import escape
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import urldefrag, urljoin

from bs4 import BeautifulSoup, Tag
from pypdf import PdfReader

from . import pdf_link
from .pages import Book
from .site import built_page

if TYPE_CHECKING:
    from playwright.sync_api import Page

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
_SOLUTIONS = "Hints and solutions"
_UNPRINTED = "script, .headerlink, details.source, .answers, .tag_on-dark, .unprinted"

_DOCUMENT = """\
<!DOCTYPE html>
<html lang="en" data-theme="light">
<head><meta charset="utf-8"><title>{title}</title>{head}</head>
<body><article class="bd-article">
<div class="cover"><img src="{icon}" alt=""><p class="title">{title}</p>{credit}
<p>In print, a still picture stands in for each live figure, and the code that only
draws figures is left out. The online book has both.</p></div>
<nav class="printed-contents"><p class="title">Contents</p>{contents}</nav>
{chapters}
</article></body></html>
"""

# Paper cannot scroll: shrink a formula or table that is wider than the text.
_FIT = """() => {
  const boxes = "div.math, .pst-scrollable-table-container, .text_html:has(table)";
  for (const box of document.querySelectorAll(boxes)) {
    const scale = box.clientWidth / box.scrollWidth;
    if (scale < 1) for (const child of box.children) child.style.zoom = 0.98 * scale;
  }
}"""


def find_chromium() -> str | None:
    """Return the path of the system's Chromium, or None if there is none."""
    return next(filter(None, map(shutil.which, _BROWSERS)), None)


def write_pdf(book: Book, output: Path) -> Path:
    """Print the site in output/_build/html, add the PDF to it, and return its path."""
    sources = [built_page(book, page, output) for page in book.pages]
    if not all(source.is_file() for source in sources):
        sys.exit("The site has not been built. Run `make book` first.")
    try:
        from playwright.sync_api import Error, sync_playwright
    except ImportError:
        sys.exit("Printing needs Playwright: pip install -r requirements-dev.txt")
    document = output / "_build" / "pdf" / "book.html"
    document.parent.mkdir(exist_ok=True)
    document.write_text(_join(book, sources), encoding="utf-8")

    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=find_chromium())
        except Error as error:
            sys.exit(
                f"{error}\nPrinting needs Chromium: put it on PATH, or run "
                "`python -m playwright install chromium`."
            )
        # The width of the text on the paper that print.css sets up.
        page = browser.new_page(viewport={"width": 642, "height": 960})
        page.emulate_media(media="print")
        page.goto(document.as_uri(), timeout=0)
        page.evaluate("window.MathJax?.startup.promise")
        page.evaluate("document.fonts.ready.then(() => null)")
        page.evaluate(_FIT)
        places = page.locator(".printed-contents .number").all()
        for place, number in zip(places, _first_pages(_print(page)), strict=True):
            place.evaluate("(place, number) => place.textContent = number", number)
        result = document.with_name(pdf_link.NAME)
        result.write_bytes(_print(page))
    pdf_link.publish(result, output / "_build" / "html")
    return result


def _print(page: "Page") -> bytes:
    return page.pdf(
        prefer_css_page_size=True, print_background=True, outline=True, tagged=True
    )


def _first_pages(pdf: bytes) -> list[int]:
    """Return the page on which each chapter starts, counting from 1."""
    reader = PdfReader(BytesIO(pdf))
    chapters: list[Any] = [e for e in reader.outline if not isinstance(e, list)]
    return [(reader.get_destination_page_number(c) or 0) + 1 for c in chapters]


def _join(book: Book, sources: list[Path]) -> str:
    """Return one HTML document with a cover, the contents, and all the pages."""
    labels = {source.as_uri(): f"page{index}" for index, source in enumerate(sources)}
    parts = {pages[0]: caption for caption, pages in book.parts.items() if pages}
    head: dict[str, None] = {}
    contents, chapters, solutions = [], [], []
    for page, source in zip(book.pages, sources, strict=True):
        url = source.as_uri()
        soup = BeautifulSoup(source.read_text(encoding="utf-8"), "html.parser")
        head |= dict.fromkeys(_styles_and_mathjax(soup, url))
        chapter = soup.select("article.bd-article")[0]
        for unwanted in chapter.select(_UNPRINTED):
            unwanted.extract()
        for link in chapter.select(":is(h1, h3) > a.number"):
            link.unwrap()
        _relink(chapter, url, labels)
        for fold in chapter.select("details"):
            fold["open"] = ""
        title = chapter.select("h1")[0].decode_contents()
        if worked := "".join(_take_solutions(chapter)):
            solutions.append(f"<h2>{title}</h2>{worked}")
        contents.append(_entry(parts.get(page, ""), title, labels[url]))
        chapters.append(_chapter(labels[url], chapter.decode_contents()))
    if solutions:
        contents.append(_entry("For the exercises", _SOLUTIONS, "solutions"))
        chapters.append(
            _chapter("solutions", f"<h1>{_SOLUTIONS}</h1>{''.join(solutions)}")
        )
    style = Path(__file__).with_name("print.css").as_uri()
    return _DOCUMENT.format(
        title=escape(book.config["title"]),
        head="".join(head) + f'<link rel="stylesheet" href="{style}">',
        icon=(book.root / book.config["html"]["favicon"]).as_uri(),
        credit=book.config["html"]["extra_footer"],
        contents="".join(contents),
        chapters="".join(chapters),
    )


def _styles_and_mathjax(soup: BeautifulSoup, url: str) -> Iterator[str]:
    for link in soup.select("head link[rel=stylesheet]"):
        yield f'<link rel="stylesheet" href="{urljoin(url, str(link["href"]))}">'
    for script in soup.select("script"):
        if "mathjax" in (address := str(script.get("src", ""))):
            yield f'<script defer src="{urljoin(url, address)}"></script>'
        elif script.get_text().startswith("window.MathJax"):
            yield str(script)


def _relink(chapter: Tag, url: str, labels: dict[str, str]) -> None:
    """Make a page's anchors unique in the book, and its links point within it."""
    for target in chapter.select("[id]:not(.text_html *), .claim[id]"):
        target["id"] = f"{labels[url]}-{target['id']}"
    for image in chapter.select("img[src]"):
        image["src"] = urljoin(url, str(image["src"]))
    for link in chapter.select("a[href]"):
        address, anchor = urldefrag(urljoin(url, str(link["href"])))
        if address in labels:
            link["href"] = "#" + "-".join(filter(None, [labels[address], anchor]))
        elif address.startswith("file:"):
            link.unwrap()


def _take_solutions(chapter: Tag) -> Iterator[str]:
    """Move hints and solutions out of a chapter: on paper they cannot be folded."""
    for exercise in chapter.select("section.exercise"):
        heading, anchor = exercise.select("h3")[0], exercise["id"]
        yield (
            f'<p class="worked" id="{anchor}-solution">'
            f'<a href="#{anchor}">{heading.decode_contents()}</a></p>'
        )
        for fold in exercise.select("details.hint, details.solution"):
            yield str(fold.extract())
        pointer = f'<p class="pointer"><a href="#{anchor}-solution">Hint and solution'
        exercise.append(BeautifulSoup(pointer + " at the back</a></p>", "html.parser"))


def _entry(part: str, title: str, label: str) -> str:
    caption = f'<p class="part">{escape(part)}</p>' if part else ""
    number = '<span class="number"></span>'
    return f'{caption}<a href="#{label}"><span>{title}</span>{number}</a>'


def _chapter(label: str, html: str) -> str:
    return f'<div class="printed-chapter" id="{label}">{html}</div>'
