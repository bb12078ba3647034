"""The longest of many changing stripes: a tree with a leaf for each.

A node is at least as long as its children. It is raised at once when one of them
grows, but lowered only when the search for the winner comes by, which is seldom.
"""

from typing import Any

from .compiling import helper, unsigned
from .layout import Layout
from .words import Array

FAN = 16  # the children of node i are FAN * i + 1 to FAN * i + FAN


def tournament(layout: Layout, stripes: int) -> Array:
    """Return the tree for the coloring; later stripes have length 0."""
    inner, nodes = stripes // (FAN - 1) + 1, dict[int, int]()
    for node, width in enumerate(layout.widths, start=inner):
        while node >= 0 and nodes.get(node, 0) < width:
            nodes[node], node = width, (node - 1) // FAN
    tree = layout.words.zeros(FAN * inner + 1)
    tree[list(nodes)] = layout.words.pack(nodes.values())
    return tree


@helper
def set_length(tree: Array, stripe: int, length: Any) -> None:
    """Change the length of a stripe."""
    node = len(tree) // FAN + stripe
    tree[unsigned(node)] = length
    while node and tree[unsigned((node - 1) // FAN)] < length:
        node = (node - 1) // FAN
        tree[unsigned(node)] = length


@helper
def winner(tree: Array) -> int:
    """Return the leaf of the longest stripe, and leave its length at the root."""
    node = 0
    while node < len(tree) // FAN:
        best = FAN * node + 1
        for child in range(best + 1, best + FAN):
            if tree[unsigned(child)] > tree[unsigned(best)]:
                best = child
        if tree[best] == tree[node]:
            node = best
        else:
            tree[node], node = tree[best], max(node - 1, 0) // FAN
    return node
