"""Call the reader's function, judge its result, and say what went wrong."""

from __future__ import annotations

import copy
import dis
import inspect
import reprlib
import sys
import sysconfig
import traceback
from collections.abc import Iterable, Iterator, Mapping, Set
from contextlib import contextmanager, nullcontext, redirect_stdout
from dataclasses import dataclass
from functools import cache
from itertools import count, islice
from pathlib import Path
from types import FrameType
from typing import Any, TextIO

import numpy as np
from numpy.typing import ArrayLike, NDArray

_STARTER = {"RESUME", "NOP", "LOAD_CONST", "RETURN_CONST", "RETURN_VALUE"}
_LONGEST = 10_000  # more than any right result holds; a generator may never end
_LIBRARIES = (Path(__file__).parents[1], Path(sysconfig.get_path("stdlib")))
_MOST_FRAMES = 4

_SHORT = reprlib.Repr()
_SHORT.maxlist = _SHORT.maxtuple = 40
_SHORT.maxstring = _SHORT.maxother = _SHORT.maxlong = 400


class Unanswered(Exception):
    """A function still returns None, as the starter did. The message is a hint."""


class Attempt:
    """The reader's function. Arguments are named for messages, and passed by place.

    ``budget`` is the most lines of the reader's code that one call may run, with the
    advice to give if it runs more.
    """

    def __init__(self, function: object, budget: tuple[int, str] | None = None) -> None:
        if not callable(function):
            raise Wrong("Give the function itself: its name, with no ( ) or quotes.")
        self._function, self._budget, self._started = function, budget, False

    def __call__(self, **inputs: object) -> Reply:
        # The reader may change a list or an array without harm.
        arguments = [
            copy.deepcopy(value) if isinstance(value, list | np.ndarray) else value
            for value in inputs.values()
        ]
        output: Any = _Watched(sys.stdout)
        limit = _limited(*self._budget) if self._budget else nullcontext()
        try:
            with redirect_stdout(output), limit:
                value = plain(self._function(*arguments))
        except Wrong as error:
            raise Wrong(f"{error}\n{show_inputs(inputs)}") from None
        except KeyboardInterrupt as error:
            lines = ["Stopped.", *readers_lines(error), show_inputs(inputs)]
            raise KeyboardInterrupt("\n".join(lines)) from None
        except (Exception, SystemExit) as error:
            crash = f"Your function crashed with {describe(error)}"
            lines = [crash, *readers_lines(error), show_inputs(inputs)]
            raise Wrong("\n".join(lines)) from None
        if value is None:
            raise self._no_result(output.printed, show_inputs(inputs))
        self._started = True
        return Reply(value, inputs)

    def _no_result(self, printed: bool, inputs: str) -> Exception:
        if self._started:
            return Wrong(
                "Your function returns nothing for this input. Does every path "
                f"through it end in `return`?\n{inputs}"
            )
        if printed:
            return Wrong(
                "Your function prints its result but returns nothing. "
                "Use `return` in place of `print`."
            )
        untouched = inspect.isfunction(self._function) and all(
            step.opname in _STARTER for step in dis.get_instructions(self._function)
        )
        return Unanswered("" if untouched else "Does your function `return` a result?")


class _Watched:
    """A stream that passes everything on, and notes whether anything was printed."""

    def __init__(self, stream: TextIO) -> None:
        self._stream, self.printed = stream, False

    def write(self, text: str) -> int:
        self.printed |= bool(text)
        return self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def _limited(most: int, advice: str) -> Iterator[None]:
    """Stop the reader's code after so many lines, which no machine's speed affects."""
    lines, counted = count(), cache(is_readers)

    def trace(frame: FrameType, event: str, argument: object) -> Any:
        if not counted(frame.f_code.co_filename):
            return None
        if next(lines) > most:
            raise Wrong(advice)
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        yield
    finally:
        sys.settrace(previous)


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


class Wrong(AssertionError):
    """An answer is wrong. The message says how, and does not give the right one."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback.
        return [f"Not yet. {self}"]


def show(value: object) -> str:
    """Return a value as it would be typed, on one line, and cut short if it is long."""
    if isinstance(value, np.ndarray):
        return f"np.array({show(value.tolist())})"
    return _SHORT.repr(value)


def show_inputs(inputs: Mapping[str, object]) -> str:
    """Return the arguments of a call, one a line."""
    return "\n".join(["Input:", *(f"  {k} = {show(v)}" for k, v in inputs.items())])


def describe(error: BaseException) -> str:
    """Return an error's type and message."""
    return f"{type(error).__name__}: {error}".removesuffix(": ")


def is_readers(filename: str) -> bool:
    """Return whether code comes from the reader, and not from a library."""
    path = Path(filename)
    return not (
        filename.startswith("<frozen")
        or path.suffix == ".pyx"
        or {"site-packages", "dist-packages"} & {*path.parts}
        or any(path.is_relative_to(library) for library in _LIBRARIES)
    )


def readers_lines(error: BaseException) -> list[str]:
    """Return the reader's own lines that led to an error, innermost last."""
    places = [
        f"Line {frame.lineno}, in {frame.name}"
        + (f":\n  {frame.line}" if frame.line else "")
        for frame in traceback.extract_tb(error.__traceback__)
        if is_readers(frame.filename)
    ]
    once = list(dict.fromkeys(reversed(places)))  # a recursion repeats its lines
    return once[:_MOST_FRAMES][::-1]
