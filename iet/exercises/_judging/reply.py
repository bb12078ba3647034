"""Compare what the reader's function returned with what is right."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .messages import Wrong, show, show_inputs

_LONGEST = 10_000  # more than any right result holds; a generator may never end


def plain(value: Any) -> Any:
    """Return a value with lists for its containers, and no NumPy types.

    >>> plain((np.arange(2), {4, 3}, map(abs, [-5]), np.str_("AB")))
    [[0, 1], [3, 4], [5], 'AB']
    """
    if hasattr(value, "__array__"):
        value = np.asarray(value).tolist()
    if isinstance(value, str | Mapping) or not isinstance(value, Iterable):
        return value
    items = sorted(value) if isinstance(value, Set) else islice(value, _LONGEST)
    return [plain(item) for item in items]


@dataclass(frozen=True)
class Reply:
    """The result of one call, made plain, and the input that gave it."""

    value: Any
    inputs: Mapping[str, object]

    def wrong(self, advice: str) -> Wrong:
        """Return the error that gives this advice, with the input and the result."""
        result = f"Your result:\n  {show(self.value)}"
        return Wrong(f"{advice}\n{show_inputs(self.inputs)}\n{result}")

    def require(self, condition: object, advice: str) -> None:
        """Raise ``Wrong`` unless the condition holds."""
        if not condition:
            raise self.wrong(advice)

    def text(self) -> str:
        """Return the result as a string, whether it is one or a list of letters."""
        parts = self.value if isinstance(self.value, list) else [self.value]
        self.require(all(isinstance(p, str) for p in parts), "Return a string.")
        return "".join(parts)

    def numbers(self, shape: tuple[int, ...] = ()) -> NDArray[np.float64]:
        """Return the result as floats, if it has the right shape."""
        wanted = f"an array of shape {shape}" if shape else "one number"
        self.require(not isinstance(self.value, str), f"Return {wanted}, not text.")
        try:
            given = np.asarray(self.value, float)
        except (TypeError, ValueError, OverflowError):
            raise self.wrong(f"Return {wanted}, with no other types.") from None
        self.require(given.squeeze().shape == shape, f"Return {wanted}.")
        return given.squeeze()

    def expect(self, right: object, advice: str) -> None:
        """Raise ``Wrong`` unless the result is exactly this text, number or list."""
        given, right = self.value, plain(right)
        if isinstance(right, str):
            given = self.text()
        elif not isinstance(right, list):
            given = float(self.numbers())
        else:
            given = list(given) if isinstance(given, str) else given
            self.require(isinstance(given, list), "Return a list or an array.")
        self.require(given == right, advice)

    def expect_about(self, right: ArrayLike, advice: str) -> None:
        """Raise ``Wrong`` unless the result is this number or array, or a rounding.

        A rounding must keep two significant digits, or three decimals.
        """
        exact = np.asarray(right, float)
        given, size = self.numbers(exact.shape), float(np.abs(exact).max())
        self.require(np.isfinite(given).all(), "The result should be finite.")
        if _agree(given, exact, coarsest=max(size / 10, 1e-3)):
            return
        if given.any() and _agree(given, exact, coarsest=0.1):
            advice = "That is close. If you rounded it, keep more digits."
        elif _agree(given / 100, exact, coarsest=1e-3):
            advice = "That is 100 times too large. Give a fraction, not a percentage."
        raise self.wrong(advice)


def _agree(
    given: NDArray[np.float64], exact: NDArray[np.float64], coarsest: float
) -> bool:
    """Return whether each entry is right, but for float error or a fine rounding.

    A tolerance as wide as the rounding would let slightly wrong formulas pass, so a
    rounded entry must also end at the digit to which it was rounded.
    """
    error, size = np.abs(given - exact), np.abs(exact).max()
    good = error <= 1e-4 * size + 1e-7
    for decimals in range(7):
        if (unit := 1 / 10**decimals) <= coarsest:
            ends_there = np.abs(given - given.round(decimals)) <= 1e-7 * size
            good |= ends_there & (error <= 0.501 * unit)
    return bool(good.all())
