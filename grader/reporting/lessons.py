"""What a student would gain most from, by the points lost at their root."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction

from grader.marking.model import Mark, Rule, ScriptMarks, Status
from grader.reporting.notation import Notation
from reports.explanation import Explanation
from reports.student import Lesson
from reports.text import Text, paragraph

MOST_LESSONS = 3


def lessons_for(
    notation: Notation, marks: ScriptMarks, explanations: Mapping[str, Explanation]
) -> tuple[Lesson, ...]:
    """Errors count with all that they dragged along; blanks by task; unit slips together."""
    errors: dict[str, Fraction] = defaultdict(Fraction)
    blanks: dict[str, dict[str, Fraction]] = defaultdict(dict)
    units: dict[str, Fraction] = {}
    for mark, lost in _losses(notation, marks):
        for_the_unit = min(lost, mark.reason.unit_penalty)
        if for_the_unit:
            units[mark.step] = for_the_unit
        if lost == for_the_unit:
            continue
        if mark.status is Status.BLANK:
            blanks[notation.rubric.steps[mark.step].task][mark.step] = lost
        else:
            errors[_root(mark, marks)] += lost - for_the_unit

    found: list[tuple[Fraction | int, Lesson]] = [
        (lost, _error(notation, marks, key, lost, explanations[key]))
        for key, lost in errors.items()
    ]
    found += [(sum(lost.values()), _blank(notation, task, lost)) for task, lost in blanks.items()]
    if units:
        found.append((sum(units.values()), _units(notation, units)))
    found.sort(key=lambda entry: -entry[0])
    return tuple(lesson for _, lesson in found[:MOST_LESSONS])


def _losses(notation: Notation, marks: ScriptMarks) -> Iterator[tuple[Mark, Fraction]]:
    """Points that would have counted: none in a task that is dropped or already at its cap."""
    for task in notation.rubric.tasks:
        result = marks.tasks.get(task.id)
        if result is None or not result.counted or task.bonus:
            continue
        for step in task.asked:
            mark = marks.marks[step.key]
            if mark.points is None or step.bonus or step.void:
                continue
            lost = mark.max_points - mark.points
            if task.cap is not None:
                lost = min(lost, task.cap - result.points)
            if lost > 0:
                yield mark, lost


def _root(mark: Mark, marks: ScriptMarks) -> str:
    """The first error behind a loss. An answer that is wrong in itself is its own root."""
    reason = mark.reason
    if reason.rule is Rule.OVERRIDE or not (mark.status is Status.FOLLOW_ON or reason.refusal):
        return mark.step
    refused = (reason.refusal.step,) if reason.refusal else ()
    return next((key for key in (*reason.roots, *refused) if key in marks.marks), mark.step)


def _error(
    notation: Notation, marks: ScriptMarks, key: str, lost: Fraction, said: Explanation
) -> Lesson:
    title = notation.words.text(
        "common.task", number=notation.step_title(notation.rubric.steps[key])
    )
    sentences = [said.gist]
    followers = sum(key in mark.reason.roots for mark in marks.marks.values() if mark.step != key)
    if followers:
        sentences.append(notation.words.text("lesson.follows", count=followers))
    return _lesson(notation, title, lost, sentences, key)


def _blank(notation: Notation, task_id: str, lost: Mapping[str, Fraction]) -> Lesson:
    task = notation.rubric.task(task_id)
    if len(lost) == len(task.asked):
        sentence = notation.words.text("lesson.blank_task")
    else:
        sentence = notation.words.text("lesson.blank", steps=notation.names(lost, task_id))
    total = min(sum(lost.values(), Fraction(0)), task.points)
    return _lesson(notation, notation.task_title(task), total, [sentence], next(iter(lost)))


def _units(notation: Notation, lost: Mapping[str, Fraction]) -> Lesson:
    words = notation.words
    sentence = words.text("lesson.units", steps=notation.names(lost))
    total = sum(lost.values(), Fraction(0))
    return _lesson(notation, words.text("lesson.units_title"), total, [sentence], next(iter(lost)))


def _lesson(
    notation: Notation, title: Text, lost: Fraction, sentences: list[Text], key: str
) -> Lesson:
    cost = notation.words.plain("lesson.cost", points=notation.counted_points(lost))
    return Lesson(title, cost, paragraph(sentences), notation.anchor(key))
