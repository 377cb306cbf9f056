"""The lecturer's overview of a class. Plots are drawn by the template as inline SVG."""

from dataclasses import dataclass

from reports.explanation import COLOURS, Outcome
from reports.html import render_html
from reports.text import Text
from reports.wording import wording


@dataclass(frozen=True, slots=True)
class KeyFigure:
    label: str
    value: str
    remark: str = ""


@dataclass(frozen=True, slots=True)
class Finding:
    """Something about the rubric that the lecturer should look at."""

    title: Text
    text: Text
    place: str  # in the rubric's file
    urgent: bool = False


@dataclass(frozen=True, slots=True)
class Column:
    label: str
    passed: int
    failed: int = 0


@dataclass(frozen=True, slots=True)
class ColumnPlot:
    title: str
    columns: tuple[Column, ...]
    labels_on_edges: bool  # a histogram's labels stand where each column begins
    line: tuple[float, str] | None = None  # its place from 0 to 1, and what it marks


@dataclass(frozen=True, slots=True)
class Share:
    """One stretch of a stacked bar."""

    outcome: Outcome
    label: str
    count: int
    percent: str


@dataclass(frozen=True, slots=True)
class StepRow:
    title: Text
    points: str
    shares: tuple[Share, ...]
    difficulty: str
    discrimination: str
    is_weak: bool  # it hardly tells strong students from weak ones
    wrong_answers: tuple[Text, ...]


@dataclass(frozen=True, slots=True)
class TaskRows:
    title: Text
    steps: tuple[StepRow, ...]


@dataclass(frozen=True, slots=True)
class ErrorRow:
    title: Text
    students: int
    followers: int


@dataclass(frozen=True, slots=True)
class VariantDot:
    label: str
    share: float
    students: int
    description: str


@dataclass(frozen=True, slots=True)
class VariantPlot:
    title: Text
    dots: tuple[VariantDot, ...]
    verdict: str
    unequal: bool


@dataclass(frozen=True, slots=True)
class StudentRow:
    student: str
    name: str
    link: str
    points: str
    grade: str
    remark: str


@dataclass(frozen=True, slots=True)
class Overview:
    language: str
    title: str
    course: str
    figures: tuple[KeyFigure, ...]
    notices: tuple[str, ...]
    findings: tuple[Finding, ...]
    no_findings: str
    plots: tuple[ColumnPlot, ...]
    tasks: tuple[TaskRows, ...]
    errors: tuple[ErrorRow, ...]
    reliability: tuple[KeyFigure, ...]
    variants: tuple[VariantPlot, ...]
    neighbours: tuple[Text, ...]  # whose wrong answers are right on another variant
    effort: tuple[Share, ...]
    students: tuple[StudentRow, ...]


def overview_html(overview: Overview) -> str:
    labels = wording(overview.language).sections["overview_labels"]
    return render_html("overview.html.j2", overview=overview, labels=labels, colours=COLOURS)
