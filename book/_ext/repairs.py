"""What a page needs that neither Markdown nor the theme can give it."""

import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

_REPORT = "book/replication"
_NO_SCRIPTS = """\
<noscript><p class="difference unprinted">Without JavaScript, formulas are left as TeX,
live figures are still pictures, and there is no search.</p></noscript>"""
_OFFER = """\
<p class="statement unprinted">The next page is optional, so <em>Next</em> passes it by:
<a href="{link}">{title}</a> checks the paper claim by claim.</p>"""


def repair(app: Sphinx, page: nodes.document) -> None:
    """Give a page what Markdown and the cells' metadata have no way to ask for."""
    for section in page.findall(nodes.section):
        if re.match(r"Exercise [\w.]+:", section[0].astext()):
            section["classes"].append("exercise")
    # A browser is to fetch a dark picture only when it is shown.
    for container in page.findall(nodes.container):
        if "tag_on-dark" in container["classes"]:
            for image in container.findall(nodes.image):
                image["loading"] = "lazy"
    for raw in list(page.findall(nodes.raw)):
        # With its classes, Sphinx would put each raw cell in a div of its own.
        if "mime_type" not in raw.parent.attributes:
            raw["classes"] = []
        # Such a div gives JupyterLab the anchor that a heading has here.
        anchor = re.fullmatch(r'<div id="(.+)"></div>', raw.astext().strip())
        if anchor and anchor[1] in page.ids:
            raw.parent.remove(raw)
    for formula in list(page.findall(nodes.math)):
        _keep_with_punctuation(formula)


def _keep_with_punctuation(formula: nodes.math) -> None:
    """Stop a line from breaking between a formula and the comma or period after it."""
    parent = formula.parent
    place = parent.index(formula)
    after = parent[place + 1] if place + 1 < len(parent) else None
    if isinstance(after, nodes.Text) and (mark := re.match(r"[.,;:?)]+", after)):
        pair = nodes.inline("", mark[0], classes=["text-nowrap"])
        pair.insert(0, formula)
        parent[place : place + 2] = [pair, nodes.Text(after[mark.end() :])]


def surround(app: Sphinx, name: str, context: dict[str, Any]) -> None:
    """Add the note on JavaScript, and let Next and Previous pass the report by."""
    context["body"] = _NO_SCRIPTS + context["body"]
    _, before, after = app.env.collect_relations().get(_REPORT, [None] * 3)
    if before and after and name in (before, after):
        way, other = ("next", after) if name == before else ("prev", before)
        if way == "next":
            context["body"] += _OFFER.format(**context["next"])
        link = app.builder.get_relative_uri(name, other)
        context[way] = {"link": link, "title": app.env.titles[other].astext()}


def start_light(site: Path) -> None:
    """Give each page a theme that has colors: only a script can resolve "auto"."""
    for page in site.rglob("*.html"):
        html = page.read_bytes()
        page.write_bytes(html.replace(b'data-theme="auto">', b'data-theme="light">', 1))
