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
    open_exam,
    progress_bar,
    say,
    warn,
)
from solutions.errors import InputError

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
    own_pdf: Annotated[
        Path | None,
        typer.Option("--from", metavar="PDF", help="Use your own blank exam as the paper."),
    ] = None,
    shrink: Annotated[
        bool, typer.Option("--shrink", help="With --from: shrink its pages to clear the marks.")
    ] = False,
    cover: Annotated[
        bool, typer.Option("--cover", help="With --from: put a cover in front of it.")
    ] = False,
    no_codes: Annotated[
        bool, typer.Option("--no-codes", help="With --from: the exam is already written on it.")
    ] = False,
    work: WorkOption = None,
) -> None:
    """Make the sheets to print: sheets.pdf and layout.json."""
    from grader.roster import read_roster
    from grader.sheets.printer import PrintOrder, print_sheets

    if own_pdf is None and (shrink or cover or no_codes):
        raise InputError("--shrink, --cover and --no-codes are for your own paper. Add --from PDF.")
    listed = read_roster(roster) if roster else []
    order = PrintOrder(students or 0, listed, paper and paper.value, two_sided or None, start_over)
    with open_exam(rubric, work, create=True) as exam, progress_bar("Making sheets") as progress:
        if own_pdf is None:
            printed = print_sheets(exam.rubric, exam.store, order, progress)
        else:
            from grader.own_paper.printer import OwnPaper, print_own_paper

            own = OwnPaper(own_pdf, shrink, cover, codes=not no_codes)
            printed = print_own_paper(exam.rubric, exam.store, order, own, progress)
    for notice in (*exam.rubric.notices, *printed.notices):
        warn(notice)
    if no_codes:
        say(f"The blank exam is registered. Pages: {len(printed.printing.sheets[1].pages)}.")
        todo = "Scan the pile in order, each student's cover first,"
    else:
        _describe(printed)
        sides = "two-sided" if printed.two_sided else "one-sided"
        todo = f"Print {printed.added_pdf or printed.pdf} {sides}. After the exam, scan the pile"
    if own_pdf:
        todo = f"look over the boxes in {command_line('review', rubric, work)}\n{todo}"
    next_step(f"{todo[0].lower()}{todo[1:]} and run: {command_line('grade', rubric, work)} SCANS")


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
