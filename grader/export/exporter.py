"""Checks that the results may leave, and hands them to the format that was asked for."""

from collections.abc import Callable, Iterator, Mapping

from grader.exam import Exam
from grader.export import archive, canvas, his, ilias, lists, mail, moodle
from grader.export.job import Job
from grader.export.order import Exported, ExportOrder, Format
from grader.marked import MarkedClass
from grader.phrases import counted, some_of
from grader.progress import Progress, no_progress
from grader.results import write_results
from solutions.errors import InputError

# Each format's writer, and the options that it takes.
_FORMATS: Mapping[Format, tuple[Callable[[Job], Exported], tuple[str, ...]]] = {
    Format.XLSX: (lists.export_xlsx, ()),
    Format.CSV: (lists.export_csv, ()),
    Format.CSV_DE: (lists.export_csv, ()),
    Format.MOODLE: (moodle.export_worksheet, ("template", "column")),
    Format.MOODLE_ZIP: (moodle.export_feedback_zip, ("template",)),
    Format.ILIAS: (ilias.export_feedback_zip, ("template",)),
    Format.CANVAS: (canvas.export_gradebook, ("template", "column")),
    Format.HIS: (his.export_sheet, ("template", "column", "notation", "absent")),
    Format.EML: (mail.export_drafts, ()),
    Format.ARCHIVE: (archive.export_archive, ()),
}


def export_exam(exam: Exam, order: ExportOrder, progress: Progress = no_progress) -> Exported:
    write, options = _FORMATS[order.to]
    for option in ("template", "column", "notation", "absent"):
        if getattr(order, option) and option not in options:
            raise InputError(f"--to {order.to} takes no --{option}. Leave it out.")
    with exam.store.exclusive():
        marked = exam.mark()
        if not marked.scripts:
            raise InputError(
                f"{exam.work}: nobody's work has been taken in, so there is nothing to export. "
                "Run grader grade first."
            )
        unfinished = list(_unfinished(marked))
        if unfinished and not order.allow_pending:
            raise InputError(
                f"{exam.work}: {' and '.join(unfinished)}. Settle that in grader review, or give "
                "--allow-pending to export with those grades left empty."
            )
        write_results(marked, exam.work)
        notices = [*(f"Left empty: {what}." for what in unfinished), *_cautions(marked)]
        return write(Job(exam, marked, order, progress, notices))


def _unfinished(marked: MarkedClass) -> Iterator[str]:
    if pending := [m.script for m in marked.scripts if m.marks.pending]:
        names = some_of(script.identity.student or f"sheet {script.sheet}" for script in pending)
        yield f"answers are pending for {counted(len(pending), 'student')} ({names})"
    if marked.unnamed:
        sheets = some_of(script.sheet for script in marked.unnamed)
        yield f"no student is named for {counted(len(marked.unnamed), 'sheet')} ({sheets})"


def _cautions(marked: MarkedClass) -> Iterator[str]:
    if marked.open_pages:
        yield f"Not settled in grader review: {counted(len(marked.open_pages), 'scanned page')}."
    if marked.flagged:
        yield f"Flagged in grader review: {counted(len(marked.flagged), 'decision')}."
    if not marked.released:
        yield "These results are provisional: they have not been released in grader review."
