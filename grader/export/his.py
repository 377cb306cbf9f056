"""The exam office's sheet from HIS (LSF or HISinOne): only the grade cells change."""

from dataclasses import replace
from itertools import takewhile

from grader.evidence import student_key
from grader.export.job import Job
from grader.export.matching import Entry, match_entries, number_at
from grader.export.order import Exported, GradeNotation
from grader.export.template import Template
from grader.roster import NUMBER_HEADERS, plain_header
from rubrics.grades import Grade
from solutions.errors import InputError

_SHEET = "the exam office's Excel sheet with the line startHISsheet"
_START, _END = "starthissheet", "endhissheet"
_GRADE = ("bewertung", "leistung")
_NAME = ("nachname", "name", "sortname")


def export_sheet(job: Job) -> Exported:
    sheet = _between_markers(Template.read(job.template(_SHEET), (_START,), _SHEET))
    if job.marked.rubric.grades is None:
        raise InputError(
            f"{job.marked.rubric.path.name}: the exam office takes grades, but the rubric has no "
            "scale. Add one, such as `grades: german`."
        )
    column, number = sheet.named_column(job.order.column, _GRADE), sheet.column(NUMBER_HEADERS)
    rows = [row for row in sheet.body if row.text(number)]
    entries = [Entry(number_at(row, number), name=row.text(sheet.column(_NAME))) for row in rows]
    scripts = match_entries(job, entries, sheet.path.name)
    notation = job.order.notation or _usual_notation(job, sheet)
    absent = _absent_text(job)
    changes: dict[tuple[int, int], str | int] = {}
    overwritten = []
    for row, entry, marked in zip(rows, entries, scripts, strict=True):
        before = row.text(column)
        if marked:
            after = changes[row.number, column] = _written(marked.grade, notation)
            overwritten += [f"{entry} had {before}"] * (before not in ("", str(after)))
        elif absent and not before and student_key(entry.number) not in job.named:
            changes[row.number, column] = absent
    if overwritten:
        job.notices.append(f"Entries that were replaced: {'; '.join(overwritten)}")
    path = job.target(f"his{sheet.path.suffix.lower()}")
    sheet.write(changes, path)
    return job.done(path, sum(bool(marked and marked.grade) for marked in scripts))


def _between_markers(marked_out: Template) -> Template:
    """The header follows the start marker. LSF's end marker in the start row is never looked at."""
    rows = list(takewhile(lambda row: plain_header(row.text(0)) != _END, marked_out.body))
    if not rows or len(rows) == len(marked_out.body):
        raise InputError(
            f"{marked_out.place(marked_out.header)}: headers, students and a line endHISsheet "
            "must follow this line. Export the sheet again and leave it as it is."
        )
    return replace(marked_out, header=rows[0], body=rows[1:])


def _usual_notation(job: Job, sheet: Template) -> GradeNotation:
    if sheet.column(("mtknr",)) is not None:
        return GradeNotation.HUNDREDS
    job.notices.append(
        "Grades are written as 1,3. If your office wants 130 or 1.3, give --notation."
    )
    return GradeNotation.COMMA


def _absent_text(job: Job) -> str | None:
    if job.order.absent and job.marked.unnamed:
        raise InputError(
            "--absent: some sheets have no student yet, so who was absent is not known. "
            "Name them in grader review first."
        )
    return job.order.absent


def _written(grade: Grade | None, notation: GradeNotation) -> str | int:
    if grade is None:
        return ""
    if notation is GradeNotation.HUNDREDS and grade.number is not None:
        return round(grade.number * 100)
    return grade.shown("de" if notation is GradeNotation.COMMA else "en")
