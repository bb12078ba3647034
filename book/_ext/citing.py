"""Put the book's numbers and anchors on the site.

Headings are numbered after Sphinx has made their anchors, which thus never change.
"""

import re
from html import escape
from pathlib import Path

from docutils import nodes
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.util import logging

from book._tools.numbering import Numbering, with_number

from . import preview

_LOG = logging.getLogger(__name__)
_LINK_WITHIN_PAGE = re.compile(r"(?<=\]\()(?=#)")
# As in [words](#label "order=3421 n=83"). _static/protocols.js acts on a click.
_SETS_FIGURE = re.compile(r'(\[(?:[^][]|\[[^][]*\])+\]\(#[\w-]+)\s+"([^"]*=[^"]*)"\)')


def number_cells(numbering: Numbering, page: Path, notebook: NotebookNode) -> None:
    """Write the numbers into a notebook's text, and the anchors into its metadata."""

    def linked(text: str) -> str:
        text = _SETS_FIGURE.sub(
            lambda link: f'<span data-set="{escape(link[2])}">{link[1]})</span>', text
        )
        # MyST looks for added anchors only when a link names its page.
        return _LINK_WITHIN_PAGE.sub(page.name, numbering.references(page, text))

    items, anchors = numbering.items(page), numbering.anchors(page)
    for index, cell in enumerate(notebook.cells):
        for output in cell.get("outputs", ()):
            if "text/markdown" in output.get("data", ()):
                output.data["text/markdown"] = linked(output.data["text/markdown"])
        if cell.cell_type == "markdown":
            cell.source = linked(cell.source)
            if cell.source.startswith("#"):
                continue
        cell.metadata["anchors"] = anchors[index]
        if (item := items.get(index)) and item.number:
            link = f'<a class="number" href="#{item.anchors[0]}">{item.name}</a>'
            cell.source = with_number(cell.source, item, link)


def number_headings(numbering: Numbering, app: Sphinx, tree: nodes.document) -> None:
    """Number the title and the exercises, and let links reach the cells' anchors."""
    page = Path(app.env.doc2path(app.env.docname))
    items, anchors = numbering.items(page), numbering.anchors(page)
    slugs = app.env.metadata[app.env.docname].setdefault("myst_slugs", {})
    names = [name for names in anchors.values() for name in names]
    for name in names:
        if name in tree.ids or names.count(name) > 1:
            _LOG.warning("two things have the anchor %r", name, location=tree)
        slugs[name] = (0, name, name)
    for raw in tree.findall(nodes.raw):  # an HTML output may have some, such as claims
        for name in re.findall(r'<div [^>]*\bid="([^"]+)"', raw.astext()):
            slugs.setdefault(name, (0, name, name))

    sections = list(tree.findall(nodes.section))
    if number := numbering.chapters.get(page):
        anchor = f"{'appendix' if number.isalpha() else 'chapter'}-{number.lower()}"
        sections[0]["ids"].append(anchor)
        prefix = numbering.title(page, "").rstrip()
        _number(sections[0], r"(Appendix .: )?", prefix, " ", anchor)
    if not preview.includes(app.env.docname):
        return
    for section in sections:
        # See `source_map` in cells.lay_out. MyST-NB counts a cell's lines from 2.
        cell, line = divmod(section.line or 0, 10_000)
        if line == 2:
            section["ids"] += anchors.get(cell - 1, [])
            if (item := items.get(cell - 1)) and item.number:
                _number(section, r"Exercise \d+", item.name, "", item.anchors[0])


def _number(section: nodes.section, old: str, new: str, gap: str, anchor: str) -> None:
    """Start a section's title with a link in place of what matches `old`."""
    title = section[0]
    if isinstance(title[0], nodes.Text):
        title[0] = nodes.Text(re.sub(f"^{old}", "", title[0]))
    link = nodes.reference("", new, refid=anchor, classes=["number"])
    title[:0] = [link, nodes.Text(gap)]
