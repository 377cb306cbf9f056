"""`grader init`: write a rubric to start from."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.common import command_line, next_step, say
from grader.files import write_atomically
from solutions.errors import InputError


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the new exam.")],
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help="Copy this whole example exam.")
    ] = None,
) -> None:
    """Write a commented rubric to start from."""
    from rubrics.starters import RUBRIC_FILE, SCHEMA_FILE, START, example_files, starter_files

    files = {folder / name: data for name, data in starter_files(example or START).items()}
    if folder.is_file():
        raise InputError(f"{folder}: this is a file. Name a folder, new or existing.")
    for path in files:
        if path.exists() and path.name != SCHEMA_FILE:
            raise InputError(f"{path}: this file exists and is left alone. Name another folder.")
    for path, data in files.items():
        write_atomically(path, data)
    say(f"Wrote {folder / RUBRIC_FILE}. Editors use {SCHEMA_FILE} beside it to complete its keys.")
    if example is None:
        others = ", ".join(name for name in example_files() if name != START)
        say(f"Whole exams to copy with --example NAME: {others}")
    next_step(f"edit the rubric, then run: {command_line('check', folder / RUBRIC_FILE)}")
