"""`grader sheets`: make the paper to hand out."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import (
    RubricArg,
    WorkOption,
    command_line,
    next_step,
    progress_bar,
    say,
    warn,
)

if TYPE_CHECKING:
    from grader.sheets.printer import Printed


class PaperSize(StrEnum):
    A4 = "a4"
    LETTER = "letter"


def sheets(
    rubric: RubricArg,
    students: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Sheets in all, with those made before."),
    ] = None,
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A class list: each student gets a named sheet."),
    ] = None,
    paper: Annotated[
        PaperSize | None, typer.Option(case_sensitive=False, help="The paper size. Default: a4.")
    ] = None,
    two_sided: Annotated[
        bool, typer.Option("--two-sided", help="Give every sheet an even number of pages.")
    ] = False,
    start_over: Annotated[
        bool, typer.Option("--start-over", help="Give up the sheets made so far.")
    ] = False,
    work: WorkOption = None,
) -> None:
    """Make the sheets to print: sheets.pdf and layout.json."""
    from grader.exam import Exam
    from grader.roster import read_roster
    from grader.sheets.printer import PrintOrder, print_sheets

    listed = read_roster(roster) if roster else []
    order = PrintOrder(students or 0, listed, paper and paper.value, two_sided or None, start_over)
    with Exam.open(rubric, work) as exam, progress_bar("Making sheets") as progress:
        printed = print_sheets(exam.rubric, exam.store, order, progress)
    for notice in printed.notices:
        warn(notice)
    _describe(printed)
    sides = "two-sided" if printed.two_sided else "one-sided"
    next_step(
        f"print {printed.added_pdf or printed.pdf} {sides}, each sheet once. After the exam, scan "
        f"the pile and run: {command_line('grade', rubric, work)} SCANS"
    )


def _describe(printed: "Printed") -> None:
    made, added = printed.printing.sheets, printed.added
    named = sum(sheet.student is not None for sheet in made.values())
    say(
        f"Sheets: {len(made)}{f' ({named} with a name)' if named else ''}. "
        f"Pages in each: {len(made[1].pages)}. All are in {printed.pdf}"
    )
    if printed.added_pdf:
        say(f"New: {added[0]} to {added[-1]}, also by themselves in {printed.added_pdf}")
    elif not added:
        say("None is new. To add sheets, give --students the new total.")
