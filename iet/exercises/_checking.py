"""Find the check for an exercise, run it, and say what it found."""

import importlib
import importlib.util
import inspect
import re
from collections.abc import Callable
from typing import Any

import numpy as np


class Wrong(AssertionError):
    """An answer is wrong. The message says how, and does not give the right one."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this alone: a traceback would print the check's source.
        return [f"Not yet. {self}"]


class _Unanswered(Exception):
    """A function still returns None, as the starter did."""


def check(exercise: str, answer: object) -> None:
    """Check the answer to an exercise, and raise an error that says what is wrong.

    An answer of None, or a function that returns None, counts as not yet tried.

    >>> check("construction.shuffle", None)
    No answer yet: replace None with yours, and run this cell again.
    """
    judge = _find(exercise)
    try:
        if answer is None:
            raise _Unanswered
        judge(_Attempt(answer) if inspect.isfunction(answer) else answer)
    except _Unanswered:
        print("No answer yet: replace None with yours, and run this cell again.")
    else:
        print("Correct.")


def expect(answer: object, right: Any, message: str, tolerance: float = 0.0) -> None:
    """Raise ``Wrong`` unless the answer is the right number, text or array."""
    try:
        if tolerance:
            given = np.asarray(answer, float)
            same = given.shape == np.shape(right) and np.allclose(
                given, right, tolerance, 0
            )
        else:
            same = np.array_equal(np.asarray(answer), right)
    except (TypeError, ValueError):
        same = False
    if not same:
        raise Wrong(message)


class _Attempt:
    """The reader's function, watched for the None that a starter returns."""

    def __init__(self, function: Any) -> None:
        self._function, self._started = function, False

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        result = self._function(*arguments, **options)
        if result is None and not self._started:
            raise _Unanswered
        self._started = True
        return result


def _find(exercise: str) -> Callable[[Any], None]:
    match = re.fullmatch(r"([a-z][a-z_]*)\.([a-z][a-z_0-9]*)", exercise)
    module = f"{__package__}._{match[1]}" if match else ""
    if match and importlib.util.find_spec(module):
        judge: Callable[[Any], None] | None = getattr(
            importlib.import_module(module), match[2], None
        )
        if judge is not None and getattr(judge, "__module__", "") == module != __name__:
            return judge
    raise ValueError(f"There is no exercise {exercise!r}. Copy its name from the book.")
