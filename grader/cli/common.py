"""What every command shares: its first arguments and its way of speaking."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.progress import Progress

if TYPE_CHECKING:
    from rich.console import Console

    from grader.exam import Exam

RubricArg = Annotated[Path, typer.Argument(metavar="RUBRIC", help="The exam's YAML file.")]
WorkOption = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR", help="The work folder. Default: beside the rubric, named after it."
    ),
]
JobsOption = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="Processes to use. Default: one per core.")
]


@cache
def console(*, stderr: bool = False) -> "Console":
    from rich.console import Console

    # Users' text must never be taken for markup, and a wrapped path could not be copied.
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)


def say(text: str = "") -> None:
    console().print(text)


def warn(text: str) -> None:
    console(stderr=True).print(text, style="yellow")


def next_step(text: str) -> None:
    console().print(f"\nNext: {text}", style="bold")


def open_exam(rubric: Path, work: Path | None, *, create: bool) -> "Exam":
    """For a command that writes, and so may have to wait."""
    from grader.exam import Exam

    exam = Exam.open(rubric, work, create=create)
    if exam.store.is_busy():
        warn(f"Waiting for another grader command that is at work in {exam.work}")
    return exam


def command_line(command: str, rubric: Path, work: Path | None = None) -> str:
    """A command that the user can copy."""
    words = ["grader", command, str(rubric), *(["--work", str(work)] if work else [])]
    return " ".join(f'"{word}"' if " " in word else word for word in words)


@contextmanager
def progress_bar(description: str) -> Iterator[Progress]:
    from rich import progress

    output = console(stderr=True)
    with progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=output,
        transient=True,
        disable=not output.is_terminal,
    ) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
