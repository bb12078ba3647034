"""One claim as HTML."""

import re
from html import escape

from .claim import Claim, Outcome, Verdict
from .readings import Reading

MARKS = {
    Verdict.AGREES: "✓",
    Verdict.CAVEAT: "≈",
    Verdict.DIFFERS: "✗",
    Verdict.DERIVED: "∴",
    Verdict.UNCHECKED: "?",
}


def card_html(claim: Claim, part: str = "") -> str:
    """Return a claim in full.

    With the part of the paper that it is listed under, the card carries the claim's
    anchor and obeys the filter. Without, it is a copy, with its readings unfolded.
    """
    unchecked = claim.verdict is Verdict.UNCHECKED
    source = " (words only; image not seen)" * claim.about_a_figure
    other = claim.alternative
    rows = {
        "Paper": markup(claim.paper) + (source and f'<i class="quiet">{source}</i>'),
        "Derivation": markup(claim.derivation),
        "Why not" if unchecked else "Criterion": markup(claim.criterion),
        "For a caveat": markup(claim.weaker),
        "Computed": markup(claim.outcome.computed),
        "Alternative": _reading(other, claim.check(other)) if other else "",
        "Note": markup(claim.note),
        "Other readings": _readings(claim, unfolded=not part),
    }
    facts = "".join(f"<b>{label}</b><div>{x}</div>" for label, x in rows.items() if x)
    slip = " · slip of the pen" * (claim.slip and claim.verdict is not Verdict.AGREES)
    number, kind = claim.number, claim.verdict.name.lower()
    listed = part and f' id="claim-{number}" tabindex="-1" data-part="{part}"'
    return (
        f'<div class="claim {kind}"{listed} role="group" aria-label="Claim {number}">'
        f'<div class="says"><b><a href="#claim-{number}" '
        f'aria-label="Link to claim {number}">{number}.</a> {markup(claim.statement)}'
        f'</b></div><div class="about">{badge(claim.verdict)}'
        f'<span class="quiet">{markup(claim.place)}{slip}</span>'
        f'<a href="{claim.chapter}.ipynb">Read the chapter</a></div>'
        f'<div class="facts">{facts}</div></div>'
    )


def badge(verdict: Verdict) -> str:
    """Return a verdict as a mark and in words."""
    mark = f'<span aria-hidden="true">{MARKS[verdict]}</span>'
    return f'<span class="verdict">{mark} {verdict.value}</span>'


def markup(text: str) -> str:
    """Escape text; then set subscripts, link "claim 7", and keep "n = 50" together."""
    html = escape(text.replace("'", "’"))
    html = re.sub(r"\b([UCD])_(\w+)", r"\1<sub>\2</sub>", html)
    html = re.sub(r" (=|&lt;|≤|≥) ", r"&nbsp;\1&nbsp;", html).replace("\n", "<br>")
    return re.sub(r"\bclaim (\d+)", r'<a href="#claim-\1">claim&nbsp;\1</a>', html)


def _reading(reading: Reading, outcome: Outcome) -> str:
    met = "met" if outcome.holds else "not met"
    return f"<b>{markup(reading.name)}: {met}</b><br>{markup(outcome.computed)}"


def _readings(claim: Claim, unfolded: bool) -> str:
    outcomes = claim.other_outcomes
    if not outcomes:
        return "None bears on it." * (claim.verdict is Verdict.DIFFERS)
    meeting = [reading.name for reading, outcome in outcomes.items() if outcome.holds]
    gist = (
        f"The criterion is met with: {'; '.join(meeting)}."
        if meeting
        else f"Still not met with: {'; '.join(reading.name for reading in outcomes)}."
    )
    items = "".join(f"<div>{_reading(*pair)}</div>" for pair in outcomes.items())
    return (
        f"<details{' open' * unfolded}><summary>{markup(gist)}</summary>"
        f'<div class="readings">{items}</div></details>'
    )
