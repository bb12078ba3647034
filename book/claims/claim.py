"""What a claim is, and the one rule that turns a computation into a verdict."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, wraps
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .readings import BOOK, Reading

Truth = bool | np.bool_


class Verdict(Enum):
    """How a claim fares against its criterion."""

    AGREES = "agrees"
    CAVEAT = "agrees with a caveat"
    DIFFERS = "differs"
    DERIVED = "derived"
    UNCHECKED = "cannot be checked"


@dataclass(frozen=True)
class Outcome:
    """What was computed, and whether it meets the criterion and the weaker one."""

    computed: str
    holds: Truth | None = None
    weaker_holds: Truth = False

    @property
    def verdict(self) -> Verdict:
        """The verdict that follows."""
        if self.holds is None:
            return Verdict.UNCHECKED
        if self.holds:
            return Verdict.AGREES
        return Verdict.CAVEAT if self.weaker_holds else Verdict.DIFFERS


#: The share of cases in which a general trend must hold.
AS_A_RULE = 0.9
#: The weaker criterion of `in_cases`.
MOST = "That is so in most of these cases."


def in_cases(computed: str, found: ArrayLike, share: float = 1) -> Outcome:
    """Return the outcome of a claim that must hold in a share of its cases."""
    holding = np.asarray(found).mean()
    return Outcome(computed, holding >= share, holding > 0.5)


def example(computed: str, fits: Truth) -> Outcome:
    """Return the outcome of an example, which can refute a theorem but not prove it."""
    return Outcome(computed, None if fits else False)


Check = Callable[[Reading], Outcome]


@dataclass(frozen=True)
class Claim:
    """A statement of the paper. The docstring of `check` gives it in our words."""

    check: Check
    place: str
    chapter: str
    paper: str  # the paper's own value or words
    criterion: str = ""
    weaker: str = ""  # what must still hold for a caveat
    readings: tuple[Reading, ...] = ()  # the others that could change the outcome
    note: str = ""
    slip: bool = False  # the fault is in the writing, and no result rests on it
    number: int = 0  # cited and linked to, so it never changes; a new claim comes last
    derivation: str = ""  # why it follows from the definitions, if it does
    alternative: Reading | None = None  # a second sense of the words, always shown

    @property
    def name(self) -> str:
        """The name of the function that computes it."""
        return self.check.__name__

    @property
    def statement(self) -> str:
        """The claim in our words."""
        return " ".join((inspect.getdoc(self.check) or "").split())

    @property
    def about_a_figure(self) -> bool:
        """Whether the claim describes one of the paper's images."""
        return "Fig" in self.place

    @cached_property
    def outcome(self) -> Outcome:
        """The outcome under the book's reading, computed on first use."""
        return self.check(BOOK)

    @property
    def verdict(self) -> Verdict:
        """The verdict under the book's reading; "derived" if it could not differ."""
        verdict = self.outcome.verdict
        derived = self.derivation and verdict is not Verdict.DIFFERS
        return Verdict.DERIVED if derived else verdict

    @cached_property
    def other_outcomes(self) -> dict[Reading, Outcome]:
        """The outcome under each other reading, if the book's misses the criterion."""
        if self.verdict not in (Verdict.CAVEAT, Verdict.DIFFERS):
            return {}
        return {reading: self.check(reading) for reading in self.readings}


@dataclass
class Section:
    """The claims of one part of the paper, in the order in which it makes them."""

    title: str
    chapter: str  # the chapter that treats them, unless a claim names another
    claims: list[Claim] = field(default_factory=list)

    def claim(
        self, number: int, place: str, chapter: str = "", **details: Any
    ) -> Callable[[Check], Check]:
        """Return a decorator that adds a check, with the details of its `Claim`."""

        def add(check: Check) -> Check:
            where = (place, chapter or self.chapter)
            self.claims.append(Claim(check, *where, number=number, **details))
            return check

        return add

    def uncomputed(
        self, number: int, place: str, **details: Any
    ) -> Callable[[Callable[[], None]], Check]:
        """Do the same for a claim that is derived, or that no computation settles."""
        add = self.claim(number, place, **details)
        return lambda statement: add(wraps(statement)(lambda _: Outcome("")))
