"""Self-checks for the chapter on finite-time statistics."""

from random import Random

from ._judging import Attempt


def settling_time(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    runs = [
        ([0.4, 0.2, 0.04, 0.03], 0.05, "Count n from 0."),
        ([0.4, 0.04, 0.2, 0.03, 0.02], 0.05, "An early dip does not count."),
        ([0.4, 0.05, 0.04], 0.05, "A value equal to the level is not below it."),
        ([0.4, 0.04, 0.2], 0.05, "This one never settles."),
        ([0.04, 0.03], 0.05, "This one is below the level throughout."),
        ([0.4, 0.2, 0.04, 0.03], 0.3, "Use the level that is given."),
        ([0.4, 0.2, 0.04, 0.2, 0.04], 0.1, "A value can come up twice."),
    ]
    for size in (1, 6, 10, 15, 20, 30, 40):
        unmixed = [round(random.uniform(0.1, 0.9) / (n + 1), 3) for n in range(size)]
        runs.append((unmixed, random.choice(unmixed), "Look for the last failure."))
    for unmixed, level, advice in runs:
        right = max((n + 1 for n, u in enumerate(unmixed) if u >= level), default=0)
        reply = attempt(unmixed=unmixed, level=level)
        reply.expect(right, f"The result is wrong. {advice}")
