"""The claims, one module for each part of the paper."""

from . import (
    appendix_a,
    appendix_b,
    conclusions,
    construction,
    interfaces,
    opening,
    order,
    ratio_curves,
    resonances,
    spacetime,
    statistics,
    theory,
)

SECTIONS = {
    "opening": opening.section,
    "construction": construction.section,
    "theory": theory.section,
    "spacetime": spacetime.section,
    "order": order.section,
    "ratio_curves": ratio_curves.section,
    "resonances": resonances.section,
    "interfaces": interfaces.section,
    "statistics": statistics.section,
    "conclusions": conclusions.section,
    "appendix_a": appendix_a.section,
    "appendix_b": appendix_b.section,
}

_LISTED = [claim for part in SECTIONS.values() for claim in part.claims]
#: Every claim by its name, in the order of their numbers.
CLAIMS = {c.name: c for c in sorted(_LISTED, key=lambda claim: claim.number)}
