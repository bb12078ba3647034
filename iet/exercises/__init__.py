"""Self-checks for the book's coding exercises."""

from ._checking import check

__all__ = ["check"]
