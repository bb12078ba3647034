"""What the checks share: calling the reader's function, and judging its result."""

from .attempt import Attempt, Unanswered
from .messages import Wrong, describe
from .reply import plain

__all__ = ["Attempt", "Unanswered", "Wrong", "describe", "plain"]
