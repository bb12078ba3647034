"""Call the reader's function, and explain whatever stops it from giving a result."""

import copy
import dis
import inspect
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, redirect_stdout
from functools import cache
from itertools import count
from types import FrameType
from typing import Any, TextIO

import numpy as np

from .messages import Wrong, describe, is_readers, readers_lines, show_inputs
from .reply import Reply, plain

_STARTER = {"RESUME", "NOP", "LOAD_CONST", "RETURN_CONST", "RETURN_VALUE"}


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
