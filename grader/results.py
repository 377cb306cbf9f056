"""`results.json`, and the same content as objects for programs."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from grader.files import write_atomically
from grader.marked import MarkedClass, MarkedScript
from grader.marking.model import Mark
from grader.scripts import SettledPage

RESULTS_FILE = "results.json"
FORMAT = 1


@dataclass(frozen=True, slots=True)
class AnswerResult:
    text: str
    status: str
    unit: str
    points: Fraction | None  # None while pending
    max: Fraction
    why: str  # the rule that settled it, or the cause of its being pending


@dataclass(frozen=True, slots=True)
class StudentResult:
    id: str | None
    sheet: int | None
    points: Fraction  # of the settled answers
    pending: int
    answers: Mapping[str, AnswerResult]
    name: str
    bonus: Fraction
    grade: str | None
    missing_pages: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class PageResult:
    file: str
    index: int
    state: str
    sheet: int | None
    page: int | None
    note: str


@dataclass(frozen=True, slots=True)
class Results:
    students: tuple[StudentResult, ...]
    pages: tuple[PageResult, ...]
    max: Fraction
    released: bool
    notices: tuple[str, ...]
    failures: tuple[str, ...] = ()  # of this run: the files that could not be taken in


def results_of(marked: MarkedClass) -> Results:
    return Results(
        tuple(map(_student, marked.scripts)),
        tuple(map(_page, marked.pile.pages)),
        marked.rubric.points,
        marked.released,
        (*marked.rubric.notices, *marked.pile.notices),
    )


def results_json(results: Results) -> bytes:
    """One line for each student and page: quick to write, and still easy to search."""
    encode = json.JSONEncoder(ensure_ascii=False, default=_plain).encode
    head = {
        "format": FORMAT,
        "max": results.max,
        "released": results.released,
        "notices": results.notices,
    }
    students, pages = (",\n".join(map(encode, rows)) for rows in (results.students, results.pages))
    text = f'{encode(head)[:-1]},\n"students": [\n{students}\n],\n"pages": [\n{pages}\n]}}\n'
    return text.encode(errors="replace")


def write_results(marked: MarkedClass, work: Path) -> Results:
    results = results_of(marked)
    write_atomically(work / RESULTS_FILE, results_json(results))
    return results


def _student(marked: MarkedScript) -> StudentResult:
    script = marked.script
    return StudentResult(
        script.identity.student,
        script.sheet,
        marked.marks.points,
        marked.marks.pending,
        {step: _answer(mark) for step, mark in marked.marks.marks.items()},
        script.student.name if script.student else "",
        marked.bonus,
        marked.grade.name if marked.grade else None,
        script.missing_pages,
    )


def _answer(mark: Mark) -> AnswerResult:
    pending = mark.reason.pending
    why = (pending.doubt or pending.cause) if pending else mark.reason.rule
    return AnswerResult(
        mark.text, mark.status.value, mark.unit.value, mark.points, mark.max_points, why.value
    )


def _page(page: SettledPage) -> PageResult:
    scan = page.scan
    return PageResult(scan.file, scan.index, page.state.value, page.sheet, page.page, scan.note)


def _plain(value: Fraction | AnswerResult | StudentResult | PageResult) -> object:
    if isinstance(value, Fraction):
        return value.numerator if value.denominator == 1 else float(value)
    return {name: getattr(value, name) for name in value.__slots__}
