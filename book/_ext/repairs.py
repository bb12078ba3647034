"""Small repairs to a page once Sphinx has parsed it."""

import re

from docutils import nodes
from sphinx.application import Sphinx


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
