"""`grader grade`: take in scans and typed work, and mark the class."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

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

if TYPE_CHECKING:
    from grader.exam import Exam
    from grader.grading import Graded


def grade(
    rubric: RubricArg,
    inputs: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[INPUT...]",
            help="Scans, typed tables and typed work: files, folders or ZIPs. None: mark again.",
        ),
    ] = None,
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The class list, as CSV or XLSX. It is remembered."),
    ] = None,
    jobs: JobsOption = None,
    work: WorkOption = None,
) -> None:
    """Take in scans and typed answers, mark them, and write results.json."""
    from grader.grading import grade_exam
    from grader.phrases import counted

    with open_exam(rubric, work, create=bool(inputs or roster)) as exam:
        with progress_bar("Reading pages") as progress:
            graded = grade_exam(exam, inputs or (), roster, jobs, progress)
        describe(graded, exam)
    marked, failures = graded.marked, graded.results.failures
    if failures:
        rest = " Everything else was taken in." if marked.scripts or marked.pile.pages else ""
        tail = f"\n{counted(len(failures), 'fault')} in the input.{rest}" if rest else ""
        raise InputError("\n".join(failures) + tail)
    if not (marked.scripts or marked.pile.pages):
        next_step(f"name the scans or a typed table: {command_line('grade', rubric, work)} SCANS")
    elif marked.pending or marked.unnamed or marked.open_pages or marked.flagged:
        next_step(f"settle what is open: {command_line('review', rubric, work)}")
    else:
        next_step(f"write the reports: {command_line('report', rubric, work)}")


def describe(graded: "Graded", exam: "Exam") -> None:
    from grader.phrases import counted, some_of
    from grader.results import RESULTS_FILE
    from grader.summary import loose_ends, standing

    taken, marked = graded.taken, graded.marked
    amounts = {
        counted(taken.pages, "new page"): taken.pages,
        f"typed work of {counted(taken.typed, 'student')}": taken.typed,
        f"{counted(taken.known_files, 'file')} known already": taken.known_files,
    }
    if any(amounts.values()):
        say("Taken in:  " + ", ".join(text for text, amount in amounts.items() if amount))
    if marked.scripts or marked.pile.pages:
        for line in standing(marked):
            say(line)
        say(f"Results:   {exam.work / RESULTS_FILE}")
    elif not taken.failures:
        say(f"Nothing has been taken in yet in {exam.work}")
    for line in (*graded.results.notices, *loose_ends(marked, exam.printing())):
        warn(line)
    finished = exam.store.finished_files()
    cut_short = {p.file for p in exam.evidence().pages if p.code and p.file_digest not in finished}
    if cut_short and not taken.failures:
        warn(f"Taken in only in part: {some_of(sorted(cut_short))}. Name that again to go on.")
