"""The public API: the commands as functions. Each raises `InputError` for faulty input."""

import os
from collections.abc import Iterable
from pathlib import Path

from grader.exam import Exam
from grader.export.order import Exported, ExportOrder, Format, GradeNotation
from grader.results import AnswerResult, PageResult, Results, StudentResult, write_results
from solutions.errors import InputError

__all__ = [
    "AnswerResult",
    "Exported",
    "InputError",
    "PageResult",
    "Results",
    "StudentResult",
    "export_grades",
    "grade",
    "make_reports",
    "make_sheets",
]

AnyPath = str | os.PathLike[str]


def make_sheets(
    rubric: AnyPath,
    *,
    students: int = 0,
    roster: AnyPath | None = None,
    paper: str | None = None,
    two_sided: bool | None = None,
    work: AnyPath | None = None,
) -> Path:
    """Write the sheets and their layout, and give the path of the PDF.

    `students` is the number of sheets in all. Each student of a `roster` gets a named one.
    `paper` is `a4` or `letter`.
    """
    from grader.roster import read_roster
    from grader.sheets.paper import PAPER_SIZES
    from grader.sheets.printer import PrintOrder, print_sheets

    _check_choice("paper", paper, PAPER_SIZES)
    order = PrintOrder(students, read_roster(Path(roster)) if roster else (), paper, two_sided)
    with _open(rubric, work) as exam:
        return print_sheets(exam.rubric, exam.store, order).pdf


def grade(
    rubric: AnyPath,
    *inputs: AnyPath,
    roster: AnyPath | None = None,
    jobs: int | None = None,
    work: AnyPath | None = None,
) -> Results:
    """Take in scans and typed work, mark the class, and write `results.json`.

    A file that cannot be taken in raises nothing: it is named in `Results.failures`.
    """
    from grader.grading import grade_exam

    with _open(rubric, work) as exam:
        return grade_exam(exam, [Path(path) for path in inputs], _path(roster), jobs).results


def make_reports(rubric: AnyPath, *, jobs: int | None = None, work: AnyPath | None = None) -> Path:
    """Write the students' reports and the overview, and give the folder of the reports."""
    from grader.reporting.writer import write_reports

    with _open(rubric, work, create=False) as exam, exam.store.exclusive():
        marked = exam.mark()
        write_results(marked, exam.work)
        return write_reports(marked, exam.store, jobs).folder


def export_grades(
    rubric: AnyPath,
    to: str,
    *,
    template: AnyPath | None = None,
    out: AnyPath | None = None,
    allow_pending: bool = False,
    column: str | None = None,
    notation: str | None = None,
    absent: str | None = None,
    work: AnyPath | None = None,
) -> Exported:
    """Write one export. The arguments are the options of `grader export`."""
    from grader.export.exporter import export_exam

    _check_choice("to", to, Format)
    _check_choice("notation", notation, GradeNotation)
    spelling = GradeNotation(notation) if notation else None
    order = ExportOrder(
        Format(to), _path(template), _path(out), allow_pending, column, spelling, absent
    )
    with _open(rubric, work, create=False) as exam:
        return export_exam(exam, order)


def _open(rubric: AnyPath, work: AnyPath | None, create: bool = True) -> Exam:
    return Exam.open(Path(rubric), _path(work), create=create)


def _path(path: AnyPath | None) -> Path | None:
    return None if path is None else Path(path)


def _check_choice(argument: str, value: str | None, choices: Iterable[str]) -> None:
    if value is not None and value not in list(choices):
        raise InputError(f"{argument}: {value!r} is not known. Use one of {', '.join(choices)}.")
