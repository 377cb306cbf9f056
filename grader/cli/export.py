"""`grader export`: grades and reports for a spreadsheet, a platform or the exam office."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.common import RubricArg, WorkOption, next_step, open_exam, progress_bar, say, warn
from grader.export.order import ExportOrder, Format, GradeNotation

_NEXT = {
    Format.MOODLE: "in the Moodle assignment, choose Upload grading worksheet.",
    Format.MOODLE_ZIP: "in the Moodle assignment, choose Upload multiple feedback files in a zip.",
    Format.ILIAS: "upload it in the ILIAS exercise, under Multi-Feedback.",
    Format.CANVAS: "in the Canvas gradebook, choose Import.",
    Format.HIS: "check a few grades, then upload it where you got the sheet.",
    Format.EML: "open the drafts in your mail program and send them.",
    Format.ARCHIVE: "keep it as long as your exam rules require. It holds personal data.",
}


def export(
    rubric: RubricArg,
    to: Annotated[Format, typer.Option(case_sensitive=False, help="The format.")],
    template: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The file from Moodle, ILIAS, Canvas or HIS to fill in."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Default: exports/ in the work folder.")
    ] = None,
    allow_pending: Annotated[
        bool, typer.Option("--allow-pending", help="Export now; leave unfinished grades empty.")
    ] = False,
    column: Annotated[
        str | None, typer.Option(metavar="HEADER", help="The template's column to fill in.")
    ] = None,
    notation: Annotated[
        GradeNotation | None, typer.Option(help="How HIS wants the grade 1,3.")
    ] = None,
    absent: Annotated[
        str | None, typer.Option(metavar="TEXT", help="What HIS gets for absent students: NE.")
    ] = None,
    work: WorkOption = None,
) -> None:
    """Write grade lists, fill in a system's file, or pack the reports."""
    from grader.export.exporter import export_exam
    from grader.phrases import counted

    order = ExportOrder(to, template, out, allow_pending, column, notation, absent)
    with open_exam(rubric, work, create=False) as exam, progress_bar("Exporting") as progress:
        exported = export_exam(exam, order, progress)
    for notice in exported.notices:
        warn(notice)
    say(f"Results of {counted(exported.students, 'student')} are in {exported.path}")
    next_step(_NEXT.get(to, "open it in your spreadsheet program."))
