"""Tell the reader what went wrong, in terms of their own code alone."""

import reprlib
import sysconfig
import traceback
from collections.abc import Mapping
from pathlib import Path

import numpy as np

_LIBRARIES = (Path(__file__).parents[2], Path(sysconfig.get_path("stdlib")))
_MOST_FRAMES = 4

_SHORT = reprlib.Repr()
_SHORT.maxlist = _SHORT.maxtuple = 40
_SHORT.maxstring = _SHORT.maxother = _SHORT.maxlong = 400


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
