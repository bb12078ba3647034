"""Checks on counts, and the errors that every layer shares."""

import numbers
import reprlib


class UndecidedError(ValueError):
    """An exact answer was not reached within the stated bounds, so none is given."""


def quote(value: object) -> str:
    """Return a short rendering of what the user gave, for an error message."""
    if isinstance(value, int) and value.bit_length() > 128:
        return f"a number of {value.bit_length():,} bits"
    return reprlib.repr(value)


def whole_number(value: object, name: str, least: int | None = 0) -> int:
    """Return the value as an int, or raise an error that calls it by ``name``."""
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise TypeError(
            f"{name} must be an int, such as 100 or 10**5, not {quote(value)}."
        )
    number = int(value)
    if least is not None and number < least:
        floor = "cannot be negative" if least == 0 else f"must be at least {least}"
        raise ValueError(f"{name} {floor}, but is {quote(number)}.")
    return number
