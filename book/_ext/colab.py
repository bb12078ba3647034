"""Give each notebook's page an "Open in Colab" button, if the book is on GitHub.

Colab opens notebooks from GitHub but not from a site, so the workflow pushes the folder
_build/colab to the repository's branch `colab`.
"""

import re
import shutil
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from book._tools import colab
from book._tools.pages import Book

_GITHUB = re.compile(r"https://github\.com/([\w-]+)/([\w.-]+?)(?:\.git)?/?")


def _repository(app: Sphinx) -> tuple[str, ...]:
    """Return the owner and the name of the repository, or nothing."""
    found = _GITHUB.fullmatch(app.config.html_theme_options["repository_url"])
    return found.groups() if found else ()


def add_button(
    app: Sphinx, name: str, template: str, context: dict[str, Any], tree: object
) -> None:
    """Put the button first in the header of a notebook's page."""
    if _repository(app) and context.get("page_source_suffix") == ".ipynb":
        file = f"{'/'.join(_repository(app))}/blob/colab/{name.removeprefix('book/')}"
        url = f"https://colab.research.google.com/github/{file}.ipynb"
        button = {"type": "link", "text": "Open in Colab", "label": "colab", "url": url}
        # The theme sizes its buttons for icons. These Bootstrap classes suit words.
        context["header_buttons"].insert(0, button | {"classes": "fs-6 lh-1 my-auto"})


def write_notebooks(app: Sphinx, book: Book) -> None:
    """Write the folder for Colab beside a site that has its kit."""
    html = Path(app.outdir)
    shutil.rmtree(html.with_name("colab"), ignore_errors=True)
    if _repository(app):
        owner, name = _repository(app)
        host = f"{owner}.github.io".lower()
        pages = f"https://{host}" if name.lower() == host else f"https://{host}/{name}"
        site = (app.config.html_baseurl or pages).rstrip("/")
        colab.write(book, site, html / "downloads", html.with_name("colab"))
