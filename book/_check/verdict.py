"""Hold a page against its record, and put the outcome into words."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import record
from .page import Page
from .record import Record
from .ties import Audit, Question

VERSIONS = Path("book", "claims", "published-with.txt")
_MOST_LINES = 12

ADVICE = """\
Ties go in the cell's metadata: an expression for a result, the code for a setting, or a
mark, as in "numbers": {"to 11.8%": "U[9]", "n = 9": "code: mix(9)", "of 20": "given"}.
If a change is meant, renew the record with `make record`. See docs/checking.md."""


@dataclass(frozen=True)
class Verdict:
    """What is wrong with a page, if anything, and how much was compared."""

    faults: str
    counts: Mapping[str, int] = field(default_factory=dict)


def judge(
    page: Page, outputs: Record, values: Mapping[Question, Any] | None, renew: bool
) -> Verdict:
    """Compare a page with its record, after renewing that if asked, and audit it."""
    new = record.assemble(page, outputs)
    if renew:
        record.write(page, new)
    old = record.read(page.record)
    findings = Audit(page, outputs, values).findings()
    faults = []
    if not page.record.exists():
        faults = [f"{page.name} has no record yet. Write one with `make record`."]
        old = dict(new)
    for cell in page.cells:
        lines = record.differences(old.pop(cell.id, []), new.get(cell.id, []))
        if len(lines) > _MOST_LINES:
            lines[_MOST_LINES:] = [f"and {(len(lines) - _MOST_LINES) // 2} more lines"]
        wrong = [str(f) for f in findings if f.fault and f.cell is cell]
        if lines := lines + wrong:
            where = f"{page.name}, {cell}" if page.is_notebook else page.name
            faults += [f"{where}:", *(f"    {line}" for line in lines)]
    for name, lines in old.items():
        faults += [f"{page.name} no longer has the cell {name}:", f"    old {lines[0]}"]
    shown = sum(any(line[0] in "|~" for line in lines) for lines in new.values())
    kinds = Counter(finding.kind for finding in findings)
    return Verdict("\n".join(faults), {"outputs": shown, **kinds})


def conclusion(verdicts: Mapping[str, Verdict], pages: int, renewed: bool) -> str:
    """Return the one line that ends a run over some of a book's `pages` pages."""
    failed = [name for name, verdict in verdicts.items() if verdict.faults]
    if failed:
        names = ", ".join(sorted(failed))
        if renewed:
            return f"These pages still fail after renewing the record: {names}."
        return f"Your results do not match the published ones in {names}."
    scope = "" if len(verdicts) == pages else f" for {len(verdicts)} of {pages} pages"
    total = sum((Counter(v.counts) for v in verdicts.values()), Counter[str]())
    counts = (
        f"the outputs of {total['outputs']:,} cells, and {total['verified']:,} numbers "
        f"in the text verified by computation ({total['setting']:,} more are settings "
        f"found in the code, {total['trusted']:,} are taken on trust, and "
        f"{total['unchecked']:,} are only recorded, such as years, names and words)"
    )
    if renewed:
        return f"Renewed the record{scope}: {counts}. See `git diff record`."
    return f"Your results{scope} equal the published ones: {counts}."


def write_versions(root: Path) -> None:
    """Note the software that made the record, for the replication page."""
    from book.claims.report import software

    (root / VERSIONS).parent.mkdir(exist_ok=True)
    (root / VERSIONS).write_text(f"{software()}\n", encoding="utf-8", newline="\n")
