"""What every format is written from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from grader.evidence import student_key
from grader.exam import Exam
from grader.export.order import Exported, ExportOrder
from grader.marked import MarkedClass, MarkedScript
from grader.progress import Progress
from grader.reporting.writer import write_reports
from solutions.errors import InputError

EXPORTS_FOLDER = "exports"
MOST_DECIMALS = 5  # as many as Moodle stores; only thirds and the like have more


@dataclass(frozen=True)
class Job:
    exam: Exam
    marked: MarkedClass
    order: ExportOrder
    progress: Progress
    notices: list[str] = field(default_factory=list)

    @cached_property
    def named(self) -> Mapping[str, MarkedScript]:
        """By `student_key`."""
        students = ((marked.script.identity.student, marked) for marked in self.marked.scripts)
        return {student_key(student): marked for student, marked in students if student}

    @cached_property
    def report_pdfs(self) -> Mapping[str, Path]:
        """By script key, brought up to date first."""
        reports = write_reports(self.marked, self.exam.store, progress=self.progress)
        self.notices.extend(notice for files in reports.files for notice in files.notices)
        return {files.script: files.pdf for files in reports.files}

    def template(self, what: str) -> Path:
        if self.order.template is None:
            raise InputError(f"--to {self.order.to} fills in {what}. Name it with --template FILE.")
        return self.order.template

    def target(self, name: str) -> Path:
        path = self.order.out or self.exam.work / EXPORTS_FOLDER / name
        if self.order.out and path.is_dir():
            path /= name
        kept = filter(None, (self.order.template, self.exam.rubric.path))
        if any(path.exists() and file.exists() and path.samefile(file) for file in kept):
            raise InputError(f"{path}: this is an input, and stays as it is. Give another --out.")
        return path

    def done(self, path: Path, students: int) -> Exported:
        return Exported(path, students, tuple(self.notices))


def decimal_text(points: Fraction, mark: str = ".") -> str:
    """With no thousands separator, which every system would misread."""
    return f"{float(points):.{MOST_DECIMALS}f}".rstrip("0").rstrip(".").replace(".", mark)
