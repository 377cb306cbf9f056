"""`grader forget`: delete one student from the work folder."""

from typing import Annotated

import typer

from grader.cli.common import RubricArg, WorkOption, next_step, open_exam, say


def forget(
    rubric: RubricArg,
    student: Annotated[str, typer.Argument(help="Their student number.")],
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask first.")] = False,
    work: WorkOption = None,
) -> None:
    """Delete a student's pages, answers, decisions and reports for good."""
    from grader.forgetting import find_traces, forget_student
    from grader.phrases import counted

    with open_exam(rubric, work, create=False) as exam:
        traces = find_traces(exam, student)
        who = f"{student} ({traces.name})" if traces.name else student
        what = f"student {who}, with {counted(len(traces.pages), 'scanned page')} and all exports"
        if not yes:
            typer.confirm(f"Delete {what}? This cannot be undone.", abort=True)
        forget_student(exam, student)
    say(f"Deleted {what}.")
    next_step("delete them from your own scans, tables, class list and backups too.")
