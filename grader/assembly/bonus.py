"""Bonus points from a column of the class list."""

import re
from collections.abc import Sequence
from fractions import Fraction

from grader.evidence import Student
from rubrics.model import Rubric
from solutions.errors import InputError

_POINTS = re.compile(r"\+?(\d{1,6}([.,]\d{1,20})?|[.,]\d{1,20})")
_NONE = ("", "-", "–", "—")


def bonus_points(rubric: Rubric, roster: Sequence[Student]) -> dict[str, Fraction]:
    """By student id. A cell that is no number is refused, since any guess could change a grade."""
    column = rubric.grades.bonus_column if rubric.grades else None
    if column is None or not roster:
        return {}
    headers = dict.fromkeys(header for student in roster for header in student.columns)
    header = next((h for h in headers if h.strip().casefold() == column.strip().casefold()), None)
    if header is None:
        raise InputError(
            f"{rubric.path.name}: bonus points come from the column {column!r}, but the class list "
            f"has only {', '.join(headers)}. Correct the name, or give another list with --roster."
        )
    return {student.id: _points(student, header) for student in roster}


def _points(student: Student, header: str) -> Fraction:
    cell = student.columns.get(header, "").strip()
    if cell in _NONE:
        return Fraction(0)
    if not _POINTS.fullmatch(cell):
        raise InputError(
            f"Class list, student {student.id}, column {header}: {cell!r} is not a number of "
            "points. Correct the cell and give the list again with --roster."
        )
    return Fraction(cell.replace(",", "."))
