"""Canvas's gradebook: one assignment's column is filled in."""

import re

from grader.export.job import Job, decimal_text
from grader.export.matching import Entry, match_entries, number_at
from grader.export.order import Exported
from grader.export.template import Template
from grader.roster import plain_header
from solutions.errors import InputError

_GRADEBOOK = "Canvas's gradebook (in Grades: Export)"
_NUMBER, _LOGIN, _SECTION = ("sisuserid",), ("sisloginid",), ("section",)
_ASSIGNMENT = re.compile(r"(.*) \(\d+\)")


def export_gradebook(job: Job) -> Exported:
    book = Template.read(job.template(_GRADEBOOK), _NUMBER + _LOGIN + _SECTION, _GRADEBOOK)
    column = _assignment(job, book)
    canvas_id, number, login, name = map(book.column, (("id",), _NUMBER, _LOGIN, ("student",)))
    # The rows of possible points and of posting policies have no id.
    rows = [row for row in book.body if row.text(canvas_id) or row.text(number)]
    entries = [
        Entry(number_at(row, number), login=row.text(login), name=row.text(name)) for row in rows
    ]
    scripts = match_entries(job, entries, book.path.name)
    mark = "," if book.table.dialect and book.table.dialect.delimiter == ";" else "."
    changes = {
        (row.number, column): "" if marked.marks.pending else decimal_text(marked.total, mark)
        for row, marked in zip(rows, scripts, strict=True)
        if marked
    }
    path = job.target(f"canvas{book.path.suffix.lower()}")
    book.write(changes, path)
    job.notices.append(f"Filled in the column {book.header.texts[column]}.")
    return job.done(path, sum(map(bool, changes.values())))


def _assignment(job: Job, book: Template) -> int:
    """The one that is named, or has the exam's title, or is the only one."""
    assignments = {
        column: found[1]
        for column, header in enumerate(book.header.texts)
        if (found := _ASSIGNMENT.fullmatch(header))
    }
    wanted = plain_header(job.order.column or job.marked.rubric.title)
    fitting = [column for column, name in assignments.items() if plain_header(name) == wanted]
    if len(fitting) == 1:
        return fitting[0]
    if job.order.column and not fitting:
        return book.named_column(job.order.column)
    if len(assignments) == 1:
        return next(iter(assignments))
    offered = ", ".join(book.header.texts[column] for column in assignments)
    way_out = f"Name one with --column: {offered}" if offered else "Create it, and export again"
    raise InputError(f"{book.place(book.header)}: which assignment is this exam? {way_out}.")
