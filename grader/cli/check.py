"""`grader check`: validate a rubric and show its worked solution."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import (
    RubricArg,
    WorkOption,
    command_line,
    console,
    next_step,
    say,
    warn,
)

if TYPE_CHECKING:
    from rubrics.model import Rubric


def check(
    rubric: RubricArg,
    sheet: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Work with the givens of this sheet.")
    ] = None,
    pdf: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Also write the solution with its points as a PDF."),
    ] = None,
    work: WorkOption = None,
) -> None:
    """Check a rubric and show its worked solution."""
    from rubrics.loader import load_rubric
    from rubrics.worked import WorkedSolution
    from solutions.numbers import format_points

    loaded = load_rubric(rubric)
    givens = _givens(loaded, sheet, work) if sheet else {}
    solution = WorkedSolution(loaded, givens)
    console().print(loaded.title + (f", sheet {sheet}" if sheet else ""), style="bold")
    for task in loaded.tasks:
        console().print(f"\n{task.id}: {solution.heading(task)}", style="bold")
        say("\n".join(solution.lines(task)))
    say()
    for group in loaded.best_of:
        say(f"The best {group.count} of {', '.join(group.tasks)} count.")
    if loaded.grades:
        boundaries = (
            f"{grade.shown(loaded.language)} from {format_points(grade.points, loaded.language)}"
            for grade in loaded.grades.grades
        )
        say(f"Grades: {'; '.join(boundaries)}")
    total = solution.points(loaded.points)
    say(f"The rubric is valid. Steps asked: {len(loaded.asked)}, for {total}.")
    if loaded.varies and not sheet:
        say("Givens differ from sheet to sheet; --sheet N shows those of one.")
    if pdf:
        from grader.reporting.solution import write_model_solution

        write_model_solution(pdf, loaded, givens, sheet)
        say(f"The model solution is in {pdf}")
    for notice in loaded.notices:
        warn(notice)
    next_step(f"{command_line('sheets', rubric, work)} --students N")


def _givens(rubric: "Rubric", sheet: int, work: Path | None) -> Mapping[str, str]:
    """Those that were printed, once there are sheets; a later edit may draw others."""
    from grader.exam import Exam, work_folder
    from rubrics.variants import draw_givens

    if work_folder(rubric.path, work).is_dir():
        with Exam.open(rubric.path, work) as exam:
            printing = exam.store.printing()
        if printing and sheet in printing.sheets:
            return printing.sheets[sheet].givens
    return draw_givens(rubric, sheet)
