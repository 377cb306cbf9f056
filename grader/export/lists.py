"""Our own grade list, as a workbook or as CSV."""

import csv
import io
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from grader.evidence import Student, student_key
from grader.export.job import Job, decimal_text
from grader.export.order import Exported, Format
from grader.export.wording import WORDING
from grader.files import replacing, write_atomically
from grader.marked import MarkedClass, MarkedScript
from rubrics.grades import Grade

Value = str | int | Fraction | Grade | None
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_WIDEST_COLUMN = 30


def export_csv(job: Job) -> Exported:
    german = job.order.to is Format.CSV_DE
    path = job.target("grades-de.csv" if german else "grades.csv")
    write_atomically(path, grade_list_csv(job.marked, german=german))
    return job.done(path, _complete(job))


def export_xlsx(job: Job) -> Exported:
    language = job.marked.rubric.language
    words, book = WORDING[language], openpyxl.Workbook()
    book.remove(book.active)
    for title, steps in ((words.grades_sheet, False), (words.steps_sheet, True)):
        _fill(book.create_sheet(title), list(_rows(job.marked, steps)), language)
    path = job.target("grades.xlsx")
    with replacing(path) as file:
        book.save(file)
    return job.done(path, _complete(job))


def grade_list_csv(marked: MarkedClass, *, german: bool = False) -> bytes:
    """A German Excel takes 1.33 for 133 and 22.5 for a date, so it gets a form of its own."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if german else ",")
    writer.writerows([_csv_cell(value, german) for value in row] for row in _rows(marked, True))
    return text.getvalue().encode("utf-8-sig" if german else "utf-8", errors="replace")


def set_text(cell: Any, text: str) -> None:
    """openpyxl would take a text that starts with `=` for a formula."""
    cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", text)
    cell.data_type = "s"


def _complete(job: Job) -> int:
    return sum(not marked.marks.pending for marked in job.named.values())


def _rows(marked: MarkedClass, with_steps: bool) -> Iterator[Sequence[Value]]:
    """The header, everyone on the class list or with a script, then the scripts with no name."""
    rubric = marked.rubric
    words = WORDING[rubric.language]
    tasks = [task.id for task in rubric.tasks if task.asked]
    steps = [step.key for step in rubric.asked] if with_steps else []
    yield [*words.person, *words.sums, *(f"{words.task} {task}" for task in tasks), *steps]

    def row(student: Student, script: MarkedScript | None) -> list[Value]:
        person: list[Value] = [student.id, student.last_name, student.first_name]
        if script is None:
            return [*person, None, words.absent, *[None] * len((*words.sums, *tasks, *steps))]
        marks = script.marks
        status = words.pending if marks.pending else words.complete if student.id else words.unnamed
        sums = [None] * 3 if marks.pending else [marks.points, script.bonus, script.total]
        return [
            *(*person, script.script.sheet, status),
            *(*sums, rubric.points, script.grade),
            *(None if marks.tasks[task].pending else marks.tasks[task].points for task in tasks),
            *(marks.marks[step].points for step in steps),
        ]

    present = [
        (script.script.student or Student(script.script.identity.student or ""), script)
        for script in marked.scripts
    ]
    everyone = [*present, *((student, None) for student in marked.absent)]
    everyone.sort(key=lambda pair: (not pair[0].id, student_key(pair[0].id).rjust(32)))
    yield from (row(*pair) for pair in everyone)


def _csv_cell(value: Value, german: bool) -> str:
    match value:
        case None:
            return ""
        case Grade():
            return _csv_cell(value.shown("de" if german else "en"), german)
        case str():
            return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
        case _:
            return decimal_text(Fraction(value), "," if german else ".")


def _fill(sheet: Any, rows: Sequence[Sequence[Value]], language: str) -> None:
    for row_number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(row_number, column)
            if isinstance(value, Grade) and value.number is not None:
                cell.value, cell.number_format = float(value.number), "0.0#"
            elif isinstance(value, Grade):
                set_text(cell, value.shown(language))
            elif isinstance(value, str):
                set_text(cell, value)
            elif value is not None:
                cell.value = float(value)
    for column, values in enumerate(zip(*rows, strict=True), 1):
        sheet.cell(1, column).font = Font(bold=True)
        widest = max(len(value) for value in values if isinstance(value, str))
        sheet.column_dimensions[get_column_letter(column)].width = min(widest + 4, _WIDEST_COLUMN)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
