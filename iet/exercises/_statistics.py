"""Self-checks for the chapter on finite-time statistics."""

from typing import Any

from ._checking import expect


def settling_time(answer: Any) -> None:
    for unmixed, advice in (
        ([0.4, 0.2, 0.04, 0.03], "Count n from 0."),
        ([0.4, 0.04, 0.2, 0.03, 0.02], "An early dip does not count."),
        ([0.4, 0.05, 0.04], "A value equal to the level is not below it."),
        ([0.4, 0.04, 0.2], "This one never settles."),
        ([0.04, 0.03], "This one is below the level throughout."),
    ):
        right = max((n + 1 for n, u in enumerate(unmixed) if u >= 0.05), default=0)
        message = f"The result for {unmixed} and level 0.05 is wrong. {advice}"
        expect(answer(unmixed, 0.05), right, message)
