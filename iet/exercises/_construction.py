"""Self-checks for the chapter on the construction."""

from fractions import Fraction
from typing import Any

from .._model.exchange import Exchange
from ._checking import Wrong, expect


def shuffle(answer: Any) -> None:
    text = "abcdefghij"
    for lengths, order in (([2, 3, 5], [3, 2, 1]), ([1, 2, 3, 4], [3, 1, 4, 2])):
        shuffled = answer(text, list(lengths), list(order))
        if not isinstance(shuffled, str) or sorted(shuffled) != list(text):
            raise Wrong(f"Return a string with each letter of {text!r} exactly once.")
        exchange = Exchange(order, lengths=lengths)
        places = [Fraction(shuffled.index(letter), len(text)) for letter in text]
        expect(
            places,
            [exchange(Fraction(i, len(text))) for i in range(len(text))],
            f"With lengths {lengths} and order {order}, {shuffled!r} has letters out "
            "of place. The order lists the pieces as they lie after the shuffle.",
        )
