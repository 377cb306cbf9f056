"""A student's points as a table that adds up: every cap, dropped task and bonus has its line."""

from collections.abc import Iterator

from grader.marked import MarkedScript
from grader.marking.model import TaskMarks
from grader.reporting.explanation import outcome_of
from grader.reporting.notation import Notation
from reports.student import PointsRow, Result
from rubrics.model import Task


def result_of(notation: Notation, marked: MarkedScript) -> Result:
    words, rubric, grade = notation.words, notation.rubric, marked.grade
    final = not marked.marks.pending
    passed = words.plain("report.passed" if grade and grade.passed else "report.failed")
    shown = grade.shown(notation.language) if grade else ""
    is_pass_fail = rubric.grades is not None and len(rubric.grades.grades) == 2
    asides = []
    if "/" in notation.points(marked.total):
        asides.append(f"≈ {notation.cut_off(marked.total, 2)}")
    if final and rubric.points > 0:
        asides.append(notation.percent_reached(marked.total / rubric.points))
    return Result(
        points=notation.points(marked.total),
        possible=notation.points(rubric.points),
        final=final,
        aside="; ".join(asides),
        grade=shown,
        passed=passed if grade and not is_pass_fail else "",
        remark=" ".join(_about_the_grade(notation, marked)),
    )


def points_rows(notation: Notation, marked: MarkedScript) -> Iterator[PointsRow]:
    words = notation.words
    for task in notation.rubric.tasks:
        if not task.asked:
            continue
        result, name = marked.marks.tasks[task.id], notation.task_name(task.id)
        title = notation.task_title(task)
        yield PointsRow(
            words.text("report.bonus_task", task=title) if task.bonus else title,
            notation.points(result.earned),
            _possible(notation, task, result),
            notation.anchor(task.id),
            tuple(outcome_of(marked.marks.marks[step.key]) for step in task.asked),
        )
        if result.points != result.earned:
            cut = notation.signed_points(result.points - result.earned)
            yield PointsRow(words.text("report.cap_row", task=name), cut)
        if not result.counted:
            cut = notation.signed_points(-result.points)
            yield PointsRow(words.text("report.uncounted_row", task=name), cut)
    if marked.bonus:
        yield PointsRow(words.text("report.bonus_row"), notation.signed_points(marked.bonus))


def total_row(notation: Notation, marked: MarkedScript) -> PointsRow:
    label = notation.words.text("report.total_so_far" if marked.marks.pending else "report.total")
    return PointsRow(label, notation.points(marked.total), notation.points(notation.rubric.points))


def task_score(notation: Notation, task: Task, result: TaskMarks) -> str:
    score = notation.score(result.points, task.points, bonus=task.bonus)
    return notation.words.plain("report.so_far", score=score) if result.pending else score


def task_note(notation: Notation, task: Task, result: TaskMarks) -> str:
    words, notes = notation.words, []
    if task.cap is not None and result.points != result.earned:
        earned, cap = map(notation.counted_points, (result.earned, task.cap))
        notes.append(words.plain("report.cap", earned=earned, cap=cap))
    if not result.counted:
        group = next(group for group in notation.rubric.best_of if task.id in group.tasks)
        tasks = notation.task_numbers_of(group.tasks)
        notes.append(words.plain("report.uncounted", count=group.count, tasks=tasks))
    return " ".join(notes)


def _possible(notation: Notation, task: Task, result: TaskMarks) -> str:
    """In brackets where it is no part of the possible total."""
    possible = notation.points(task.points)
    return possible if result.counted and not task.bonus else f"({possible})"


def _about_the_grade(notation: Notation, marked: MarkedScript) -> Iterator[str]:
    scale, words = notation.rubric.grades, notation.words
    if scale is None or marked.grade is None:
        return
    if not marked.grade.passed:
        yield words.plain("report.pass_mark", points=notation.points(scale.pass_mark))
        if scale.bonus_column and not scale.bonus_can_pass:
            yield words.plain("report.bonus_needs_pass")
    if marked.bonus and marked.bonus == scale.bonus_cap:
        yield words.plain("report.bonus_capped", cap=notation.counted_points(marked.bonus))
