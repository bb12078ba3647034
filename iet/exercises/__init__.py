"""Self-checks for the book's coding exercises.

``check("topic.name", answer)`` calls ``name(answer)`` in the module ``_topic.py`` of
this package. To add a check, write that function. It returns if the answer is right,
and raises ``Wrong`` with advice if not. If the answer is a function, call it through
an ``Attempt``, naming the arguments as the exercise does and in its order::

    def longest(answer: object) -> None:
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

from ._checking import check

__all__ = ["check"]
