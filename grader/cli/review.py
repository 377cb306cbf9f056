"""`grader review`: the browser app."""

import getpass
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import Annotated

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
from solutions.errors import InputError

NoBrowserOption = Annotated[bool, typer.Option("--no-browser", help="Only print the link.")]
NameOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="Your name in the log. Default: your login.")
]
PortOption = Annotated[
    int,
    typer.Option(min=0, max=65535, metavar="N", show_default=False, help="Default: a free one."),
]
ShareOption = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS", help="Listen on the network, under this computer's address."),
]
TutorOption = Annotated[
    list[str] | None, typer.Option(metavar="NAME", help="Print a link for this tutor. Repeatable.")
]
CertOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A PEM certificate: serve HTTPS.")
]
KeyOption = Annotated[Path | None, typer.Option(metavar="FILE", help="The certificate's key.")]


def review(
    rubric: RubricArg,
    no_browser: NoBrowserOption = False,
    name: NameOption = None,
    port: PortOption = 0,
    share: ShareOption = None,
    tutor: TutorOption = None,
    cert: CertOption = None,
    key: KeyOption = None,
    work: WorkOption = None,
) -> None:
    """Open the browser app: settle what is pending, tune the rubric, release the results."""
    from grader.exam import Exam
    from grader.review.access import LOOPBACK, Person
    from grader.review.server import Certificate, Server

    names = _distinct([name or _login(), *(tutor or ())])
    if key and not cert:
        raise InputError("--key belongs to a certificate. Name that too, with --cert.")
    examiner, tutors = Person(names[0], examiner=True), [Person(each) for each in names[1:]]
    with Exam.open(rubric, work) as exam:
        if exam.printing() is None and not exam.pile().scripts:
            warn(f"{exam.work} holds no sheets and no work. If they are elsewhere, use --work.")
        certificate = Certificate(cert, key) if cert else None
        with progress_bar("Marking"):
            server = Server(exam, [examiner, *tutors], share or LOOPBACK, port, certificate)
        link = server.site.link(examiner)
        say(f"Your link: {link}")
        for person in tutors:
            say(f"For {person.name}: {server.site.link(person)}")
        if tutors and not share:
            warn("These links work on this computer only. For others, add --share ADDRESS.")
        if share and not tutors:
            warn("Your link lets its holder change the rubric. Give others theirs: --tutor NAME.")
        if share and not cert:
            warn("Without --cert, pages and links cross the network unencrypted.")
        say("Every decision is saved at once. Stop with Ctrl-C.")
        if not no_browser:  # a text browser would not return until it is closed
            threading.Thread(target=webbrowser.open, args=[link], daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.run()
    next_step(f"write the reports: {command_line('report', rubric, work)}")


def _login() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # an account without a name, as in a container
        return "examiner"


def _distinct(names: list[str]) -> list[str]:
    tidy = [" ".join(name.split()) for name in names]
    if not all(tidy) or len({name.casefold() for name in tidy}) < len(tidy):
        raise InputError(
            f"The log could not tell these people apart: {', '.join(map(repr, tidy))}. "
            "Give each a name of their own with --name and --tutor."
        )
    return tidy
