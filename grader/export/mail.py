"""A draft e-mail for each student, with their report attached. Nothing is ever sent."""

import re
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP

from grader.evidence import Student
from grader.export.job import EXPORTS_FOLDER, Job
from grader.export.order import Exported
from grader.export.wording import WORDING, result_sentence
from grader.files import safe_file_name, write_atomically
from grader.marked import MarkedScript
from solutions.errors import InputError

_ONE_ADDRESS = re.compile(r"([\w.+'-]+)@([\w-]+(?:\.[\w-]+)+)", re.ASCII)


def export_drafts(job: Job) -> Exported:
    complete = [marked for marked in job.named.values() if not marked.marks.pending]
    addressed = [
        (marked, student)
        for marked in complete
        if (student := marked.script.student) and _ONE_ADDRESS.fullmatch(student.email)
    ]
    if complete and not addressed:
        raise InputError(
            "The class list has no e-mail address for anyone with a result. Give a list with a "
            "column E-Mail: grader grade RUBRIC --roster FILE"
        )
    reached = {student.id for _, student in addressed}
    if left := [s for m in complete if (s := m.script.identity.student or "") not in reached]:
        job.notices.append(f"No draft, for want of one valid e-mail address: {', '.join(left)}")
    folder = job.order.out or job.exam.work / EXPORTS_FOLDER / "mail"
    paths = [folder / f"{safe_file_name(student.id)}.eml" for _, student in addressed]
    for path, (marked, student) in zip(paths, addressed, strict=True):
        write_atomically(path, _draft(job, marked, student).as_bytes())
    # An old draft would carry an old grade. A folder of the user's own is theirs to tidy.
    for stale in set() if job.order.out else set(folder.glob("*.eml")) - set(paths):
        stale.unlink()
    return job.done(folder, len(paths))


def _draft(job: Job, marked: MarkedScript, student: Student) -> EmailMessage:
    rubric = job.marked.rubric
    words, title, name = WORDING[rubric.language], _header(rubric.title), _header(student.name)
    mailbox, _, domain = student.email.partition("@")
    result = result_sentence(rubric, marked, job.marked.released)
    draft = EmailMessage(SMTP)
    draft["To"] = Address(name, mailbox, domain)
    draft["Subject"] = words.subject.format(title=title)
    draft["X-Unsent"] = "1"  # mail programs then open it for sending
    body = words.mail.format(name=name, title=title, result=result).replace(" ,", ",")
    draft.set_content(f"{body}\n{rubric.second_look}".strip())
    report = job.report_pdfs[marked.script.key]
    draft.add_attachment(report.read_bytes(), "application", "pdf", filename=report.name)
    return draft


def _header(text: str) -> str:
    """On one line, and with nothing that a mail program would decode into more."""
    return " ".join(text.split()).replace("=?", "= ?")
