"""The table of marks for `nbgrader export`, safe to open in a spreadsheet.

It has the columns of nbgrader's own. That one quotes nothing, so a comma in a name
shifts the marks, and a spreadsheet runs the name =1+1 as a formula.
"""

import csv
from pathlib import Path
from typing import Any

from nbgrader.api import Gradebook, MissingEntry
from nbgrader.plugins import ExportPlugin

COLUMNS = (
    *("assignment", "duedate", "timestamp"),
    *("student_id", "last_name", "first_name", "email"),
    *("raw_score", "late_submission_penalty", "score", "max_score"),
)


def as_text(value: object) -> object:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"
    return value


class Marks(ExportPlugin):  # type: ignore[misc]
    """One row for each student and assignment. No submission scores 0."""

    def export(self, gradebook: Gradebook) -> None:
        """Write the table to grades.csv, or to the file named by --to."""
        rows = [
            _row(gradebook, assignment, student)
            for assignment in gradebook.assignments
            if not self.assignment or assignment.name in map(str, self.assignment)
            for student in gradebook.students
            if not self.student or student.id in map(str, self.student)
        ]
        path = Path(self.to or "grades.csv")
        self.log.info("Exporting grades to %s", path)
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([COLUMNS, *(map(as_text, r) for r in rows)])


def _row(gradebook: Gradebook, assignment: Any, student: Any) -> list[object]:
    try:
        work = gradebook.find_submission(assignment.name, student.id)
        timestamp, raw, penalty = (
            work.timestamp,
            work.score,
            work.late_submission_penalty,
        )
    except MissingEntry:
        timestamp, raw, penalty = None, 0.0, 0.0
    return [
        *(assignment.name, assignment.duedate, timestamp),
        *(student.id, student.last_name, student.first_name, student.email),
        *(raw, penalty, max(0.0, raw - penalty), assignment.max_score),
    ]
