"""The model solution with its points."""

from dataclasses import dataclass

from reports.explanation import ItemLine, Working, look
from reports.text import Text
from reports.typesetter import typeset

PDF_KEYWORD = "grader model solution"  # so that it is never taken for a student's typed working


@dataclass(frozen=True, slots=True)
class SolvedStep:
    title: Text
    score: str
    question: Text
    workings: tuple[Working, ...]
    items: tuple[ItemLine, ...]
    notes: Text  # on how it is marked


@dataclass(frozen=True, slots=True)
class SolvedTask:
    title: Text
    score: str
    text: Text
    givens: tuple[Text, ...]
    steps: tuple[SolvedStep, ...]


@dataclass(frozen=True, slots=True)
class ModelSolution:
    language: str
    title: str
    course: str
    notes: tuple[str, ...]
    tasks: tuple[SolvedTask, ...]
    grades: tuple[tuple[str, str], ...]  # each with the least points that earn it


def solution_pdf(solution: ModelSolution) -> bytes:
    values = {"solution": solution, "keyword": PDF_KEYWORD, **look(solution.language)}
    return typeset("solution.typ.j2", values).pdf
