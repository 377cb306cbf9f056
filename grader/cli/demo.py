"""`grader demo`: the whole job on a simulated class."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import command_line, next_step, progress_bar, say
from grader.cli.grade import describe

if TYPE_CHECKING:
    from grader.marked import MarkedClass
    from grader.reporting.writer import Reports


def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to put its files.")] = Path(
        "demo"
    ),
) -> None:
    """Let a simulated class sit an example exam, grade the scans and write the reports."""
    from grader.exam import Exam
    from grader.grading import grade_exam
    from grader.reporting.writer import write_reports
    from grader.results import write_results
    from grader.sheets.printer import PrintOrder, print_sheets
    from grader.simulation import demo as simulated

    rubric = simulated.prepare_folder(folder)
    with Exam.open(rubric) as exam:
        printed = print_sheets(exam.rubric, exam.store, PrintOrder(simulated.STUDENTS))
        say(f"1. Sheets from the rubric {rubric}, with different values for each: {printed.pdf}")

        with progress_bar("Writing and scanning") as progress:
            sitting = simulated.sit_exam(exam.rubric, printed, progress)
        say(f"2. {simulated.STUDENTS} simulated students wrote on them. The scans: {sitting.scans}")

        say("3. Grading the scans\n")
        with progress_bar("Reading pages") as progress:
            graded = grade_exam(exam, [sitting.scans], sitting.roster, progress=progress)
        describe(graded, exam)
        compared, differing = simulated.compare_with_typed(graded.marked, sitting)
        say(
            f"\nOf {compared} written answers marked without a person, {differing} would have "
            "earned other points if typed."
        )

        simulated.review_as_tutor(exam, sitting)
        marked = exam.mark()
        write_results(marked, exam.work)
        say(
            f"\n4. A {simulated.TUTOR} went through the words, sketches and doubts, but for "
            f"sheets 1 to {simulated.LEFT_FOR_REVIEW}. {marked.pending} answers are left for you."
        )

        with progress_bar("Writing reports") as progress:
            reports = write_reports(marked, exam.store, progress=progress)
    say(f"5. A report for each student: {reports.folder}")
    if example := _with_follow_on(marked, reports):
        say(f"   One with follow-on credit: {example}")
    say(f"   The lecturer's overview:   {reports.overview}")
    next_step(
        f"open a report, try {command_line('review', rubric)}, and start your own exam with "
        "grader init DIR"
    )


def _with_follow_on(marked: "MarkedClass", reports: "Reports") -> Path | None:
    from grader.marking.model import Status

    for files in reports.files:
        marks = marked.by_key[files.script].marks
        if not marks.pending and any(m.status is Status.FOLLOW_ON for m in marks.marks.values()):
            return files.html
    return None
