"""Moodle's grading worksheet, and the ZIP of feedback files that goes with it."""

import html
import re
from fractions import Fraction

from grader.export.bundles import write_feedback_zip
from grader.export.job import Job, decimal_text
from grader.export.matching import Entry, match_entries, number_at
from grader.export.order import Exported
from grader.export.template import Template
from grader.export.wording import is_result_sentence, result_sentence
from grader.marked import MarkedScript
from grader.roster import EMAIL_HEADERS, NUMBER_HEADERS
from grader.tabular import Row
from solutions.errors import InputError

_WORKSHEET = "Moodle's grading worksheet (in the assignment: Download grading worksheet)"
_MODIFIED = ("lastmodifiedgrade", "zuletztgeandertbewertung")
_IDENTIFIER = ("identifier", "id")
_GRADE = ("grade", "bewertung")
_MAXIMUM = ("maximumgrade", "bestwertung")
_NAME = ("fullname", "vollstandigername")
_FEEDBACK = ("feedbackcomments", "feedbackalskommentar")


def export_worksheet(job: Job) -> Exported:
    sheet, matched = _read(job)
    grade, feedback = sheet.named_column(job.order.column, _GRADE), sheet.column(_FEEDBACK)
    _check_maximum(job, sheet, matched)
    # Moodle reads a number in the language of its headers.
    mark = "," if sheet.column(_MODIFIED[1:]) is not None else "."
    changes = {}
    for row, marked in matched:
        pending = marked.marks.pending
        changes[row.number, grade] = "" if pending else decimal_text(marked.total, mark)
        # A comment that a person wrote in Moodle stays.
        comment = row.text(feedback)
        if feedback is not None and (not comment or is_result_sentence(comment)):
            sentence = result_sentence(job.marked.rubric, marked, job.marked.released)
            changes[row.number, feedback] = "" if pending else html.escape(sentence)
    path = job.target(f"moodle{sheet.path.suffix.lower()}")
    sheet.write(changes, path)
    return job.done(path, sum(not marked.marks.pending for _, marked in matched))


def export_feedback_zip(job: Job) -> Exported:
    sheet, matched = _read(job)
    folders = {}
    for row, marked in matched:
        participant = re.search(r"\d+$", row.text(sheet.column(_IDENTIFIER)))
        if participant is None:
            raise InputError(
                f"{sheet.place(row)}: the identifier does not end in a number, as in "
                "'Participant 123'. Download the worksheet again."
            )
        # Moodle splits the folder's name at underscores and goes by the number alone.
        name = re.sub(r"[^\w ',-]|_", " ", row.text(sheet.column(_NAME)))
        name = " ".join(name.split())[:80] or "Participant"
        folders[f"{name}_{participant[0]}_assignsubmission_file"] = marked
    return write_feedback_zip(job, "moodle-feedback.zip", folders)


def _read(job: Job) -> tuple[Template, list[tuple[Row, MarkedScript]]]:
    sheet = Template.read(job.template(_WORKSHEET), _MODIFIED, _WORKSHEET)
    number, email, name = map(sheet.column, (NUMBER_HEADERS, EMAIL_HEADERS, _NAME))
    entries = [
        Entry(number_at(row, number), row.text(email), name=row.text(name)) for row in sheet.body
    ]
    scripts = match_entries(job, entries, sheet.path.name)
    return sheet, [(row, marked) for row, marked in zip(sheet.body, scripts, strict=True) if marked]


def _check_maximum(job: Job, sheet: Template, matched: list[tuple[Row, MarkedScript]]) -> None:
    row, best = max(matched, key=lambda pair: pair[1].total)
    stated = row.text(sheet.column(_MAXIMUM))
    if not re.fullmatch(r"\d{1,9}([.,]\d{1,9})?", stated):
        return
    maximum, possible = Fraction(stated.replace(",", ".")), job.marked.rubric.points
    if round(best.total, 2) > maximum:
        raise InputError(
            f"{sheet.place(row)}: this student has {decimal_text(best.total)} points, and Moodle "
            f"would skip any grade above its maximum of {stated}. Raise the assignment's maximum "
            "grade and download the worksheet again."
        )
    if maximum != round(possible, 2):
        job.notices.append(
            f"Moodle's maximum grade is {stated}, but the exam has {decimal_text(possible)} "
            "points. The points are written as they are, not scaled."
        )
