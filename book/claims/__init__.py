"""The paper's claims, each with a criterion and the computation that applies it.

The claims are in `claims.paper`, one module for each part of the paper. Nothing is
computed until it is asked for, and then only once.
"""

from .claim import Claim, Verdict
from .paper import CLAIMS
from .report import card, cards, filters, slips, summary, versions

__all__ = [
    "CLAIMS",
    "Claim",
    "Verdict",
    "card",
    "cards",
    "filters",
    "slips",
    "summary",
    "versions",
]
