"""Small repairs to how lines break."""

import re

from docutils import nodes
from sphinx.application import Sphinx


def keep_punctuation_with_maths(app: Sphinx, doctree: nodes.document) -> None:
    """Stop a line from breaking between a formula and the comma or period after it."""
    for formula in list(doctree.findall(nodes.math)):
        parent = formula.parent
        place = parent.index(formula)
        after = parent[place + 1] if place + 1 < len(parent) else None
        if isinstance(after, nodes.Text) and (mark := re.match(r"[.,;:?)]+", after)):
            pair = nodes.inline("", "", formula, nodes.Text(mark[0]), classes=["whole"])
            parent[place : place + 2] = [pair, nodes.Text(after[mark.end() :])]
