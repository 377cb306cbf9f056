"""`grader report`: each student's feedback, and the lecturer's overview."""

from grader.cli.common import (
    JobsOption,
    RubricArg,
    WorkOption,
    command_line,
    next_step,
    open_exam,
    progress_bar,
    say,
    warn,
)
from solutions.errors import InputError


def report(rubric: RubricArg, jobs: JobsOption = None, work: WorkOption = None) -> None:
    """Write each student's report as HTML and PDF, and the lecturer's overview."""
    from grader.reporting.writer import UNNAMED_FOLDER, write_reports
    from grader.results import write_results

    with open_exam(rubric, work, create=False) as exam, exam.store.exclusive():
        marked = exam.mark()
        write_results(marked, exam.work)
        with progress_bar("Writing reports") as progress:
            reports = write_reports(marked, exam.store, jobs, progress)
    if not reports.files:
        raise InputError(
            f"{exam.work}: nobody's work has been taken in, so there is nothing to report. "
            f"Run first: {command_line('grade', rubric, work)} SCANS"
        )
    for notice in (notice for files in reports.files for notice in files.notices):
        warn(notice)
    written = sum(files.written for files in reports.files)
    removed = f", {reports.removed} out of date removed" if reports.removed else ""
    say(
        f"Reports in {reports.folder}: {written} written, "
        f"{len(reports.files) - written} unchanged{removed}."
    )
    say(f"Overview for the lecturer: {reports.overview}")
    if marked.unnamed:
        warn(
            f"Sheets with no student yet: {len(marked.unnamed)}. "
            f"Their reports are in {reports.folder / UNNAMED_FOLDER}"
        )
    if marked.released and not marked.pending:
        next_step(f"hand the reports out: {command_line('export', rubric, work)} --to FORMAT")
        return
    why = f"answers pending: {marked.pending}" if marked.pending else "not released yet"
    say(f"The reports say that they are provisional ({why}).")
    next_step(
        f"read the overview, settle and release the results with "
        f"{command_line('review', rubric, work)}, then run this command again."
    )
