"""Self-checks for the Introduction."""

from typing import Any

from ._checking import Wrong, expect


def bake(answer: Any) -> None:
    for bar in ("AAAABBBB", "AABBCC", "ABCDEFGH"):
        baked = answer(bar)
        if not isinstance(baked, str) or len(baked) != len(bar):
            raise Wrong(f"From {bar!r} you should get a string of the same length.")
        half = len(bar) // 2
        expect(baked[half:], baked[:half], f"For {bar!r}, the two halves differ.")
        expect(baked[:half], bar[::2], f"For {bar!r}, the wrong letters were kept.")
