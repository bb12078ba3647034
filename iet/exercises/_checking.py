"""Find the check for an exercise, run it, and say what it found."""

import importlib
import importlib.util
import re
from collections.abc import Callable

from ._judging import Unanswered, Wrong, describe


def check(exercise: str, answer: object) -> None:
    """Check the answer to an exercise, and raise an error that says what is wrong.

    The error is an ``AssertionError``. For a function, it gives the input that failed,
    and the line if there was a crash. Any container will do for a list, and a measured
    value may be rounded to two significant digits or to three decimals.

    An answer of None, or a function that prints nothing and returns None, counts as
    not yet tried.

    >>> check("construction.shuffle", None)
    No answer yet: replace None with yours, and run this cell again.
    """
    judge = _find(exercise)
    try:
        print(_verdict(judge, answer))
    except (Wrong, KeyboardInterrupt) as error:
        # A traceback would show the check's source. A bare raise adds no frame to it.
        error.__traceback__ = error.__context__ = error.__cause__ = None
        raise


def _verdict(judge: Callable[[object], None], answer: object) -> str:
    unanswered = "No answer yet: replace None with yours, and run this cell again."
    if answer is None:
        return unanswered
    try:
        judge(answer)
    except Unanswered as hint:
        return f"{unanswered} {hint}".strip()
    except Wrong:
        raise
    except Exception as error:
        raise Wrong(f"That answer cannot be checked. {describe(error)}") from None
    return "Correct."


def _find(exercise: str) -> Callable[[object], None]:
    match = re.fullmatch(r"([a-z][a-z_]*)\.([a-z][a-z_0-9]*)", exercise)
    module = f"{__package__}._{match[1]}" if match else ""
    if match and importlib.util.find_spec(module):
        judge: Callable[[object], None] | None = getattr(
            importlib.import_module(module), match[2], None
        )
        if judge is not None and getattr(judge, "__module__", "") == module != __name__:
            return judge
    raise ValueError(f"There is no exercise {exercise!r}. Copy its name from the book.")
