"""Self-checks for the book's coding exercises.

``check("topic.name", answer)`` calls ``topic_name(answer)``, in the module for that
part of the book. To add a check, write that function. It returns if the answer is
right, and raises ``Wrong`` with advice if not. If the answer is a function, call it
through an ``Attempt``, naming the arguments as the exercise does and in its order::

    def topic_longest(answer: object) -> None:
        attempt, random = Attempt(answer), Random(0)
        for size in (1, 2, 9):
            widths = [random.random() for _ in range(size)]
            attempt(widths=widths).expect_about(max(widths), "Look at every stripe.")

The attempt hands over copies, reads any container as a list, and reports a crash or a
missing ``return`` with the input. Use ``expect`` for exact results, ``expect_about``
for those that may be rounded, and ``require`` for any other condition.

Start with small cases whose advice names a likely slip. Follow them with seeded cases
that vary every argument, and stay within what the exercise states. Then add a right
answer to ``tests/exercises/answers.py``, and test that plausible mistakes fail.
"""

import re
from collections.abc import Callable
from importlib import import_module
from typing import Any

from ._judging import Unanswered, Wrong, describe

__all__ = ["check"]

_PARTS = ("model", "results", "appendices", "beyond")  # the last is slow to import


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


def _find(exercise: str) -> Any:
    if re.fullmatch(r"[a-z]+\.[a-z][a-z_0-9]*", exercise):
        for part in _PARTS:
            module = import_module(f"{__package__}._{part}")
            judge = getattr(module, exercise.replace(".", "_"), None)
            if getattr(judge, "__module__", "") == module.__name__:
                return judge
    raise ValueError(f"There is no exercise {exercise!r}. Copy its name from the book.")
