"""A student's report: one view model, set as HTML and as PDF."""

import base64
from collections.abc import Mapping
from dataclasses import dataclass

from reports.explanation import Explanation, Outcome, look
from reports.html import render_html
from reports.text import Text
from reports.typesetter import typeset


@dataclass(frozen=True, slots=True)
class Picture:
    name: str  # of a JPEG that is handed in beside the view model
    size_mm: tuple[float, float]


@dataclass(frozen=True, slots=True)
class StepView:
    key: str
    anchor: str
    title: Text
    question: Text
    points: str  # exact, for programs: `1/2`; empty while pending
    score: str  # `1 of 2`
    writing: tuple[Picture, ...]
    explanation: Explanation


@dataclass(frozen=True, slots=True)
class TaskView:
    anchor: str
    title: Text
    score: str
    text: Text
    givens: tuple[Text, ...]
    note: str  # why the task counts otherwise than its steps add up
    steps: tuple[StepView, ...]


@dataclass(frozen=True, slots=True)
class PointsRow:
    """A line of the table whose points add up to the total."""

    label: Text
    points: str
    possible: str = ""
    anchor: str = ""
    outcomes: tuple[Outcome, ...] = ()


@dataclass(frozen=True, slots=True)
class Lesson:
    """Something worth learning, with what it cost."""

    title: Text
    cost: str
    text: Text
    anchor: str


@dataclass(frozen=True, slots=True)
class Stamp:
    """A mark drawn on a page: a frame round the answer, and a tag on its upper right corner."""

    rect_mm: tuple[float, float, float, float]
    outcome: Outcome
    label: str
    step: str


@dataclass(frozen=True, slots=True)
class PageView:
    caption: str
    picture: Picture
    stamps: tuple[Stamp, ...]


@dataclass(frozen=True, slots=True)
class Result:
    points: str
    possible: str
    final: bool  # nothing is pending
    aside: str  # the share in per cent, and a fraction as a decimal
    grade: str
    passed: str
    remark: str


@dataclass(frozen=True, slots=True)
class StudentReport:
    language: str
    title: str
    course: str
    name: str
    identity: str
    result: Result
    provisional: str  # why; empty once it is final
    notices: tuple[str, ...]
    lessons: tuple[Lesson, ...]
    rows: tuple[PointsRow, ...]
    total: PointsRow
    legend: tuple[tuple[Outcome, str], ...]
    tasks: tuple[TaskView, ...]
    pages: tuple[PageView, ...]
    second_look: tuple[str, ...]


def student_html(report: StudentReport, pictures: Mapping[str, bytes]) -> str:
    sources = {
        name: f"data:image/jpeg;base64,{base64.b64encode(jpeg).decode('ascii')}"
        for name, jpeg in pictures.items()
    }
    return render_html("student.html.j2", report=report, sources=sources, **look(report.language))


def student_pdf(report: StudentReport, pictures: Mapping[str, bytes]) -> bytes:
    return typeset("student.typ.j2", {"report": report, **look(report.language)}, pictures).pdf
