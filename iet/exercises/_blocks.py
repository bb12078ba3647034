"""Self-checks for Appendix B."""

from typing import Any

from .._inputs.orders import all_orders, is_irreducible
from ._checking import Wrong, expect


def split(answer: Any) -> None:
    for order in all_orders(5).tolist():
        blocks, joined = answer(list(order)), list[int]()
        try:
            whole = all(is_irreducible(block) for block in blocks)
        except (TypeError, ValueError):
            raise Wrong(f"For {order}, give a list of orders, each from 1.") from None
        if not whole:
            raise Wrong(f"For {order}, one of the blocks still has a wall in it.")
        for block in blocks:
            joined += [piece + len(joined) for piece in block]
        expect(joined, order, f"The blocks of {order} do not join up into that order.")
