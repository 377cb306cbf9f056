"""Adding up: the unit penalty once per task, caps, bonus points and the best k of n tasks."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

from grader.marking.marks import ZERO
from grader.marking.model import Mark, ScriptMarks, TaskMarks
from rubrics.model import Rubric, Task


class Adder:
    def __init__(self, rubric: Rubric) -> None:
        self._rubric = rubric
        self._tasks = [(task, task.asked, task.points) for task in rubric.tasks]

    def add_up(self, marks: Mapping[str, Mark]) -> ScriptMarks:
        in_order: dict[str, Mark] = {}
        tasks = {}
        for task, asked, worth in self._tasks:
            own = [marks[step.key] for step in asked]
            if task.unit_penalty_once:
                own = _charged_once(own)
            in_order.update((mark.step, mark) for mark in own)
            tasks[task.id] = _task_marks(task, own, worth)
        for group in self._rubric.best_of:
            ranked = sorted(group.tasks, key=lambda task: tasks[task].points, reverse=True)
            tasks |= {task: replace(tasks[task], counted=False) for task in ranked[group.count :]}
        return ScriptMarks(
            in_order,
            tasks,
            _total(task.points for task in tasks.values() if task.counted),
            sum(task.pending for task in tasks.values()),
        )


def _task_marks(task: Task, marks: list[Mark], worth: Fraction) -> TaskMarks:
    settled = [mark.points for mark in marks if mark.points is not None]
    earned = points = _total(settled)
    if task.cap is not None:
        extra = {step.key for step in task.steps if step.bonus}
        bonus = _total(mark.points or ZERO for mark in marks if mark.step in extra)
        points = min(earned - bonus, task.cap) + bonus
    return TaskMarks(task.id, earned, points, worth, len(marks) - len(settled))


def _charged_once(marks: list[Mark]) -> list[Mark]:
    """The first answer that lost points for its unit pays for all."""
    spared = {mark.step for mark in marks if mark.reason.unit_penalty}
    spared.discard(next((mark.step for mark in marks if mark.step in spared), ""))
    return [_refunded(mark) if mark.step in spared else mark for mark in marks]


def _refunded(mark: Mark) -> Mark:
    points = (mark.points or ZERO) + mark.reason.unit_penalty
    return replace(mark, points=points, reason=mark.reason._replace(unit_penalty=ZERO))


def _total(points: Iterable[Fraction]) -> Fraction:
    """Their sum, several times faster than `sum`, which reduces the fraction at every term."""
    by_denominator: dict[int, int] = {}
    for each in points:
        numerator, denominator = each.as_integer_ratio()
        by_denominator[denominator] = by_denominator.get(denominator, 0) + numerator
    return sum((Fraction(above, below) for below, above in by_denominator.items()), ZERO)
