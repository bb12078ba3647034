"""The site's links to the PDF, which are off until it has been printed."""

import re
import shutil
from pathlib import Path

NAME = "cutting-and-shuffling.pdf"

_NOTE = '<span class="unprinted"> (run <code>make pdf</code> to add it here)</span>'
_ADDRESS = rf'"[./]*downloads/{re.escape(NAME)}"'


def switch_off(html: str) -> str:
    """Return a page in which each link to the PDF says how to make it."""
    link = rf"<a href=({_ADDRESS}.*?</a>)"
    return re.sub(link, rf"<a data-href=\1{_NOTE}", html, flags=re.DOTALL)


def publish(pdf: Path, site: Path) -> None:
    """Copy the PDF into a built site, and switch on the links to it."""
    (site / "downloads").mkdir(exist_ok=True)
    shutil.copy(pdf, site / "downloads" / NAME)
    for page in site.rglob("*.html"):
        if _NOTE in (html := page.read_text(encoding="utf-8")):
            html = re.sub(rf"data-(?=href={_ADDRESS})", "", html.replace(_NOTE, ""))
            page.write_text(html, encoding="utf-8")
