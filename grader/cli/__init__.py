"""The command line: a file per command, and one handler for every error."""

import errno
import io
import sqlite3
import sys
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from solutions.errors import InputError

# Each is the function of that name in the module of that name, in the order of the work.
COMMANDS: tuple[str, ...] = (
    "demo",
    "init",
    "problems",
    "check",
    "sheets",
    "grade",
    "review",
    "report",
    "whatif",
    "export",
    "forget",
    "read",
)

INTERRUPTED = 130


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"grader {version('exam-grader')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Marks handwritten engineering exams, with follow-on credit. Start with `grader demo`."""


def build_app() -> typer.Typer:
    app = typer.Typer(
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_options)
    for name in COMMANDS:
        app.command(name)(getattr(import_module(f"grader.cli.{name}"), name))
    return app


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        if stream.encoding == "ascii":  # no locale is set; paths then go out as they came in
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
        else:  # a Windows pipe has no σ
            stream.reconfigure(errors="backslashreplace")
    try:
        build_app()(arguments, prog_name="grader")
    except InputError as error:
        _fail(str(error), error.exit_code)
    except SystemExit as stop:
        if stop.code != INTERRUPTED:  # which typer makes of Ctrl-C
            raise
        _fail("Stopped. Nothing is lost: run the same command again to go on.", INTERRUPTED)
    except sqlite3.OperationalError as error:
        _fail(
            f"The work folder's database cannot be used: {error}. Check that the disk has room "
            "and the folder is writable, then run the same command again; nothing is lost.",
            1,
        )
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            _fail(f"{place}The disk is full. Make room and run the same command again.", 1)
        _fail(
            f"{place}{error.strerror or error}. Check the path and its permissions, and close "
            "any program that has the file open.",
            InputError.exit_code,
        )


def _fail(message: str, exit_code: int) -> NoReturn:
    typer.echo(message, err=True)
    sys.exit(exit_code)
