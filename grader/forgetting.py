"""Deletes one student from a work folder, with everything that was made from their work."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import pypdfium2 as pdfium

from grader.assembly.typed import typed_key
from grader.evidence import student_key
from grader.exam import Exam
from grader.export.job import EXPORTS_FOLDER
from grader.files import replacing
from grader.layout import ADDED_SHEETS_FILES, SHEETS_FILE, Printing
from grader.reporting.writer import REPORTS_FOLDER, write_reports
from grader.results import write_results
from grader.scripts import PageState, Pile, SettledPage, paper_key
from solutions.errors import InputError


@dataclass(frozen=True, slots=True)
class Traces:
    """What a work folder holds of one student."""

    student: str
    name: str
    scripts: frozenset[str]
    pages: frozenset[str]
    named_sheets: frozenset[int]  # printed with their name


def find_traces(exam: Exam, student: str) -> Traces:
    key, pile, printing = student_key(student), exam.mark().pile, exam.store.printing()
    listed = [entry for entry in pile.roster if student_key(entry.id) == key]
    scripts = {s.key for s in pile.scripts if student_key(s.identity.student or "") == key}
    sheets = printing.sheets.values() if printing else ()
    named = {sheet.number for sheet in sheets if student_key(sheet.student or "") == key}
    if not key or not (listed or scripts or named):
        raise InputError(f"{exam.work}: there is no student {student}. Check the number.")
    held = {page.scan.id for s in pile.scripts if s.key in scripts for page in s.pages}
    pages = [p for p in pile.pages if p.scan.id in held or _script_of(p, pile) in scripts]
    if doubtful := [page.scan for page in pages if page.waits_for_a_person]:
        raise InputError(
            f"{doubtful[0].file}, page {doubtful[0].index}: this may be theirs or another "
            "student's. Settle it in grader review first; nothing was deleted."
        )
    return Traces(
        student,
        listed[0].name if listed else "",
        frozenset({*scripts, typed_key(student)}),
        frozenset(page.scan.id for page in pages),
        frozenset(named),
    )


def forget_student(exam: Exam, student: str) -> Traces:
    with exam.store.exclusive():
        traces = find_traces(exam, student)
        # Files first: after a crash the student is still found, and the command can run again.
        if traces.named_sheets and (printing := exam.store.printing()):
            _blank_out(exam.work, printing, traces.named_sheets)
        if (exam.work / EXPORTS_FOLDER).exists():
            shutil.rmtree(exam.work / EXPORTS_FOLDER)
        exam.store.erase(student, traces.scripts, traces.pages)
        marked = exam.mark()
        write_results(marked, exam.work)
        if (exam.work / REPORTS_FOLDER).exists():
            write_reports(marked, exam.store)
    return traces


def _script_of(page: SettledPage, pile: Pile) -> str | None:
    if page.sheet is not None:
        return paper_key(page.sheet, page.copy)
    # A discarded scan goes by its code, unless two students share that code.
    if page.state is PageState.DISCARDED and (code := page.scan.code):
        shared = any(script.key == paper_key(code.sheet, 2) for script in pile.scripts)
        return None if shared else paper_key(code.sheet)
    return None


def _blank_out(work: Path, printing: Printing, numbers: frozenset[int]) -> None:
    """Empty pages take the place of the named ones, so that all others keep their position."""
    for added in work.glob(ADDED_SHEETS_FILES):
        added.unlink()
    if not (work / SHEETS_FILE).exists():
        return
    layouts = [page for sheet in printing.sheets.values() for page in sheet.pages]
    erased = [index for index, page in enumerate(layouts) if page.sheet in numbers]
    kept = [index for index, page in enumerate(layouts) if page.sheet not in numbers]
    # Pages are copied into a new file: one that is only unlinked would stay in the old one.
    old, new = pdfium.PdfDocument((work / SHEETS_FILE).read_bytes()), pdfium.PdfDocument.new()
    if kept:
        new.import_pages(old, kept)
    for index in erased:
        new.new_page(*old.get_page_size(index), index=index)
    with replacing(work / SHEETS_FILE) as file:
        new.save(file)
