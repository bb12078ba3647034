"""Self-checks for the Introduction."""

from random import Random

from ._judging import Attempt


def bake(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    seeded = ["".join(random.choices("ABCDXYZ", k=k)) for k in (2, 4, 10, 14, 32)]
    for bar in ("AAAABBBB", "AABBCC", "ABCDEFGH", *seeded):
        reply = attempt(bar=bar)
        baked, half = reply.text(), len(bar) // 2
        reply.require(len(baked) == len(bar), "Return a string of the same length.")
        reply.require(baked[half:] == baked[:half], "The two halves differ.")
        reply.require(baked[:half] == bar[::2], "The wrong letters were kept.")
