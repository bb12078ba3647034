"""The site's links to the PDF, which are off until it has been printed."""

import re
import shutil
from pathlib import Path

NAME = "cutting-and-shuffling.pdf"

_NOTE = '<span class="unprinted"> (run <code>make pdf</code> to add it here)</span>'
_ADDRESS = rf'"[./]*downloads/{re.escape(NAME)}"'


def switch_off(html: str, root: str) -> str:
    """Return a page in which each link to the PDF says how to make it.

    `root` is the way from the page to the top of the site.
    """
    link = rf'<a data-href="{root}downloads/{NAME}"\1{_NOTE}'
    return re.sub(rf"<a href={_ADDRESS}(.*?</a>)", link, html, flags=re.DOTALL)


def publish(pdf: Path, site: Path) -> None:
    """Copy the PDF into a built site, and switch on the links to it."""
    (site / "downloads").mkdir(exist_ok=True)
    shutil.copy(pdf, site / "downloads" / NAME)
    for page in site.rglob("*.html"):
        if _NOTE in (html := page.read_text(encoding="utf-8")):
            html = re.sub(rf"data-(?=href={_ADDRESS})", "", html.replace(_NOTE, ""))
            page.write_text(html, encoding="utf-8")
