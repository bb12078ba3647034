"""Show claims as HTML, for the site, for JupyterLab and for print.

Links name notebooks relative to the folder `book`; the build points them at pages.
"""

import platform
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from html import escape
from importlib.metadata import version
from pathlib import Path

import iet

from .claim import Claim, Verdict
from .paper import CLAIMS, SECTIONS

MARKS = {
    Verdict.AGREES: "✓",
    Verdict.CAVEAT: "≈",
    Verdict.DIFFERS: "✗",
    Verdict.UNCHECKED: "?",
}
CHAPTERS = {
    "model/introduction": "introduction",
    "model/construction": "construction",
    "model/theory": "theory",
    "results/spacetime": "space-time plots",
    "results/order": "the order",
    "results/ratio": "the ratio",
    "results/interfaces": "interfaces",
    "results/statistics": "statistics",
    "results/conclusions": "design rules",
    "beyond/resonances": "resonances",
    "beyond/growth": "growth",
    "beyond/limits": "limits",
    "beyond/diffusion": "diffusion",
    "appendices/cell-array": "the cell array",
    "appendices/irreducible-orders": "irreducible orders",
}


@dataclass(frozen=True, repr=False)
class Display:
    """A part of the report: HTML in a notebook, and plain text elsewhere."""

    html: str
    text: str

    def _repr_html_(self) -> str:
        style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
        return f'<style>{style}</style><div class="claims">{self.html}</div>'

    def __repr__(self) -> str:
        return self.text


def summary(link: bool = True) -> Display:
    """Return the tally of verdicts, by default with a link to the report."""
    tally = Counter(claim.verdict for claim in CLAIMS.values())
    differing = [c for c in CLAIMS.values() if c.verdict is Verdict.DIFFERS]
    checked = len(CLAIMS) - tally[Verdict.UNCHECKED]
    sentences = (
        f"We list {len(CLAIMS)} statements from the paper. Of the {checked} that can "
        f"be computed, {checked - len(differing)} hold outright or with a "
        f"caveat. Of the {len(differing)} that differ, "
        f"{sum(claim.slip for claim in differing)} are slips of the pen. Figures are "
        "compared with the paper's text and captions, not with its images."
    )
    tiles = "".join(
        f'<div class="{v.name.lower()}"><b>{tally[v]}</b>{_badge(v)}</div>'
        for v in Verdict
    )
    more = ' <a href="replication.ipynb">Read the replication report.</a>' * link
    return Display(
        f'<div class="tally">{tiles}</div><p>{_markup(sentences)}{more}</p>',
        "\n".join([*(f"{tally[v]:3} {v.value}" for v in Verdict), sentences]),
    )


def cards(*sections: str) -> Display:
    """Return every claim in the named modules of `claims.paper`, in full."""
    if unknown := set(sections) - set(SECTIONS):
        raise ValueError(
            f"There is no section {min(unknown)!r}. Choose from {', '.join(SECTIONS)}."
        )
    chosen = [claim for name in sections for claim in SECTIONS[name].claims]
    return Display("".join(map(_card, chosen)), _plain(chosen))


def card(name: str) -> Display:
    """Return one claim in full, with its other readings unfolded."""
    if name not in CLAIMS:
        raise ValueError(f"There is no claim {name!r}. The names are in claims.CLAIMS.")
    return Display(_card(CLAIMS[name], unfolded=True), _plain([CLAIMS[name]]))


def slips() -> Display:
    """Return the claims that fail only by a slip of the pen, in brief."""
    found = [c for c in CLAIMS.values() if c.slip and c.verdict is not Verdict.AGREES]
    items = "".join(
        f"<li><b>{_markup(claim.place)}</b> (claim {_number(claim)}). "
        f"{_markup(claim.note)}</li>"
        for claim in found
    )
    return Display(f"<ul>{items}</ul>", _plain(found))


def versions() -> Display:
    """Return the versions of the software that computed the verdicts."""
    libraries = ("numpy", "numba", "python-flint", "sympy")
    text = (
        f"Computed with iet {iet.__version__}, Python {platform.python_version()}, "
        f"{', '.join(f'{name} {version(name)}' for name in libraries)}, on "
        f"{platform.system()} ({platform.machine()})."
    )
    return Display(f"<p>{escape(text)}</p>", text)


def _card(claim: Claim, unfolded: bool = False) -> str:
    unchecked = claim.verdict is Verdict.UNCHECKED
    source = " (words only; image not seen)" * claim.about_a_figure
    rows = {
        "Paper": _markup(claim.paper) + (source and f'<i class="quiet">{source}</i>'),
        "Why not" if unchecked else "Criterion": _markup(claim.criterion),
        "For a caveat": _markup(claim.weaker),
        "Computed": _markup(claim.outcome.computed),
        "Note": _markup(claim.note),
        "Other readings": _readings(claim, unfolded),
    }
    facts = "".join(f"<b>{label}</b><div>{x}</div>" for label, x in rows.items() if x)
    slip = " · slip of the pen" * (claim.slip and claim.verdict is not Verdict.AGREES)
    return (
        f'<div class="claim {claim.verdict.name.lower()}" role="group" '
        f'aria-label="Claim {_number(claim)}">'
        f'<div class="says"><b>{_number(claim)}. {_markup(claim.statement)}</b>'
        f'</div><div class="about">{_badge(claim.verdict)}'
        f'<span class="quiet">{_markup(claim.place)}{slip}</span>'
        f'<a href="{claim.chapter}.ipynb">Chapter: {CHAPTERS[claim.chapter]}</a></div>'
        f'<div class="facts">{facts}</div></div>'
    )


def _readings(claim: Claim, unfolded: bool) -> str:
    outcomes = claim.other_outcomes
    if not outcomes:
        return "None bears on it." * (claim.verdict is Verdict.DIFFERS)
    meeting = [reading.name for reading, outcome in outcomes.items() if outcome.holds]
    gist = (
        f"The criterion is met with: {'; '.join(meeting)}."
        if meeting
        else f"Of {len(outcomes)} tried, none meets the criterion."
    )
    items = "".join(
        f"<div><b>{_markup(reading.name)}: {'met' if outcome.holds else 'not met'}</b>"
        f"<br>{_markup(outcome.computed)}</div>"
        for reading, outcome in outcomes.items()
    )
    return (
        f"<details{' open' * unfolded}><summary>{_markup(gist)}</summary>"
        f'<div class="readings">{items}</div></details>'
    )


def _badge(verdict: Verdict) -> str:
    mark = f'<span aria-hidden="true">{MARKS[verdict]}</span>'
    return f'<span class="verdict">{mark} {verdict.value}</span>'


def _markup(text: str) -> str:
    """Escape text; then set U_n with its subscript, and keep "n = 50" on one line."""
    html = re.sub(
        r"\b([UCD])_(\w+)", r"\1<sub>\2</sub>", escape(text.replace("'", "’"))
    )
    return re.sub(r" (=|&lt;|≤|≥) ", r"&nbsp;\1&nbsp;", html).replace("\n", "<br>")


def _number(claim: Claim) -> int:
    return list(CLAIMS).index(claim.name) + 1


def _plain(claims: Iterable[Claim]) -> str:
    return "\n".join(f"{_number(c)}. {c.statement} [{c.verdict.value}]" for c in claims)
