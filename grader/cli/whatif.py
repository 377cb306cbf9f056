"""`grader whatif`: the same class under another rubric."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import RubricArg, WorkOption, command_line, console, next_step, say, warn
from solutions.errors import InputError

if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from grader.marked import MarkedScript
    from grader.reporting.comparison import Comparison
    from grader.reporting.statistics import Totals
    from rubrics.model import Rubric


def whatif(
    rubric: RubricArg,
    other: Annotated[
        Path, typer.Argument(metavar="OTHER_RUBRIC", help="An edited copy of the rubric.")
    ],
    work: WorkOption = None,
) -> None:
    """Show who would gain or lose under another rubric. Nothing is changed."""
    from grader.exam import Exam
    from grader.reporting.comparison import compare
    from rubrics.loader import load_rubric

    edited = load_rubric(other)
    with Exam.open(rubric, work, create=False) as exam:
        before, after = exam.mark(), exam.mark(edited)
    if not before.scripts:
        raise InputError(
            f"{exam.work}: nobody's work has been taken in, so there is nothing to compare. "
            f"Run first: {command_line('grade', rubric, work)} SCANS"
        )
    if not {step.key for step in before.rubric.asked} & {step.key for step in edited.asked}:
        raise InputError(
            f"{other}: it asks none of the steps of {rubric}, so it is another exam. "
            "Give an edited copy of the rubric."
        )
    for notice in after.pile.notices:
        if notice not in before.pile.notices:
            warn(notice)
    comparison = compare(before, after)
    _show_students(comparison)
    _show_class(comparison, before.rubric, edited)
    say(
        f"\nOf {len(before.scripts)} students, {len(comparison.gainers)} would gain, "
        f"{len(comparison.losers)} lose and {len(comparison.regraded)} get another grade."
    )
    if before.pending or after.pending:
        say("Mean, pass rate and grades are of the fully marked students only.")
    if comparison.undecided:
        say(f"Not comparable, as other answers would be pending: {len(comparison.undecided)}.")
    next_step(
        f"nothing was changed. To adopt it, copy {other} over {rubric} and run: "
        f"{command_line('grade', rubric, work)}"
    )


def _show_students(comparison: "Comparison") -> None:
    from solutions.numbers import format_points

    rows = []
    for change in comparison.changes:
        gain = ("+" if change.gain > 0 else "") + format_points(change.gain, "en")
        script = change.before.script
        rows.append(
            (
                script.identity.student or script.key,
                _standing(change.before),
                _standing(change.after),
                "?" if change.undecided else gain,
                "now passes" if change.now_passes else "now fails" if change.now_fails else "",
            )
        )
    _table(("Student", "Now", "What if", "Points", ""), rows)
    steps = [(step.step, str(step.gainers), str(step.losers)) for step in comparison.steps]
    _table(("Step", "Gain", "Lose"), steps)


def _standing(marked: "MarkedScript") -> str:
    from solutions.numbers import format_points

    points = format_points(marked.total, "en")
    if marked.marks.pending:
        return f"{points} ({marked.marks.pending} pending)"
    return f"{points} ({marked.grade.name})" if marked.grade else points


def _show_class(comparison: "Comparison", rubric: "Rubric", edited: "Rubric") -> None:
    now, then = _figures(comparison.before, rubric), _figures(comparison.after, edited)
    rows = [(name, now.get(name, "-"), then.get(name, "-")) for name in now | then]
    _table(("Class", "Now", "What if"), rows)


def _figures(totals: "Totals", rubric: "Rubric") -> dict[str, str]:
    from solutions.numbers import format_points

    figures = {
        "Possible points": format_points(rubric.points, "en"),
        "Fully marked": str(len(totals.points)),
    }
    if totals.mean is not None:
        figures["Mean points"] = f"{totals.mean:.2f}"
    if totals.pass_rate is not None:
        figures["Passed"] = f"{totals.passed} ({totals.pass_rate:.1%})"
    return figures | {f"Grade {grade.name}": str(count) for grade, count in totals.grades.items()}


def _table(headers: "Sequence[str]", rows: "Sequence[Iterable[str]]") -> None:
    from rich.table import Table
    from rich.text import Text

    if not rows:
        return
    table = Table(box=None, pad_edge=False)
    for index, header in enumerate(headers):
        table.add_column(header, justify="right" if index else "left", overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    say()
    console().print(table)
