"""The pieces of JSON that several screens share. None of it is ever parsed as markup."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any
from xml.etree import ElementTree

from grader.marked import MarkedScript
from grader.reporting.notation import Notation
from grader.scripts import Script
from reports.explanation import Working
from reports.text import Text

Json = dict[str, Any]


def rich(text: Text) -> list[Any]:
    """Words as strings, and mathematics as `[tag, attributes, *children]`."""
    return [part if isinstance(part, str) else _mathml(part.mathml) for part in text]


def workings(lines: Iterable[Working]) -> list[Json]:
    return [{"label": rich(line.label), "parts": list(map(rich, line.parts))} for line in lines]


def heading(notation: Notation, key: str) -> Json:
    """What the sheet says about a step, which tells nothing of its answer."""
    step = notation.rubric.steps[key]
    title, question = notation.step_title(step), notation.question(step)
    return {
        "step": key,
        "task": rich(notation.task_title(notation.rubric.task(step.task))),
        "title": rich(title),
        "question": [] if title[-len(question) :] == question else rich(question),
    }


def step_title(notation: Notation, key: str) -> list[Any]:
    return rich(notation.step_title(notation.rubric.steps[key]))


def who(script: Script) -> Json:
    return {
        "script": script.key,
        "id": script.identity.student,
        "name": script.student.name if script.student else "",
        "sheet": script.sheet,
    }


def result(notation: Notation, marked: MarkedScript) -> Json:
    grade = marked.grade
    return who(marked.script) | {
        "points": notation.points(marked.total),
        "pending": marked.marks.pending,
        "grade": grade and grade.shown(notation.language),
        "passed": grade and grade.passed,
    }


@lru_cache(maxsize=4096)
def _mathml(source: str) -> list[Any]:
    return _tree(ElementTree.fromstring(source))


def _tree(element: ElementTree.Element) -> list[Any]:
    content: list[Any] = list(map(_tree, element)) or [element.text or ""]
    return [element.tag.rpartition("}")[2], element.attrib, *content]
