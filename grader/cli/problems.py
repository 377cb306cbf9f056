"""`grader problems`: the library of ready problems."""

from enum import StrEnum
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import console, next_step, say

if TYPE_CHECKING:
    from solutions.numbers import Language


class LanguageName(StrEnum):
    DE = "de"
    EN = "en"


def problems(
    problem: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="A problem, or a problem file of yours.")
    ] = None,
    language: Annotated[
        LanguageName, typer.Option(case_sensitive=False, help="Of titles and texts.")
    ] = LanguageName.EN,
    sheet: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Show a variant, and the ranges.")
    ] = None,
) -> None:
    """List the library's problems, or show one of them worked."""
    if problem is None:
        _list(language.value)
    else:
        _show(problem, language.value, sheet)


def _list(language: "Language") -> None:
    from rubrics.library import list_problems

    listings = list_problems(language)
    width = max(len(listing.id) for listing in listings)
    for topic, group in groupby(listings, key=lambda listing: listing.topic):
        console().print(topic, style="bold")
        for listing in group:
            say(f"  {listing.id:<{width}}  {listing.title}")
    next_step("see one worked with: grader problems ID")


def _show(problem: str, language: "Language", sheet: int | None) -> None:
    from rubrics.library import problem_rubric
    from rubrics.variants import draw_givens
    from rubrics.worked import WorkedSolution

    rubric = problem_rubric(problem, language, vary=sheet is not None)
    solution = WorkedSolution(rubric, draw_givens(rubric, sheet) if sheet else {})
    (task,) = rubric.tasks
    console().print(f"{problem}: {solution.heading(task)}", style="bold")
    say("\n".join(solution.lines(task)))
    steps = ", ".join(f"{step.name}: 1" for step in task.asked[-2:])
    next_step("add it to the tasks of a rubric:")
    say(f"  - id: task1\n    use: {problem}")
    say("    vary: true  # optional: other givens on each sheet")
    say(f"    steps: {{{steps}}}  # optional: ask only these, for these points")
