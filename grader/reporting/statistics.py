"""How a class did, and how well the exam measured it. A pending mark is missing, never zero."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from statistics import median

import numpy as np
from numpy.typing import NDArray

from grader.layout import reason_box
from grader.marked import MarkedClass, MarkedScript
from grader.marking.model import Mark, Rule, Status
from rubrics.grades import Grade
from rubrics.model import ComputedStep, Step

# Below this many students a correlation is noise.
FEWEST_STUDENTS = 5
# A student who fails by no more than this share of the possible points is worth a second look.
JUST_UNDER = Fraction(1, 20)

Floats = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Totals:
    """Of the scripts with nothing pending."""

    points: tuple[Fraction, ...]  # ascending
    grades: Mapping[Grade, int]  # best first; empty without a scale

    @property
    def mean(self) -> float | None:
        return float(sum(self.points) / len(self.points)) if self.points else None

    @property
    def median(self) -> Fraction | None:
        return median(self.points) if self.points else None

    @property
    def deviation(self) -> float | None:
        enough = len(self.points) > 1
        return float(np.std(np.array(self.points, float), ddof=1)) if enough else None

    @property
    def passed(self) -> int:
        return sum(count for grade, count in self.grades.items() if grade.passed)

    @property
    def pass_rate(self) -> float | None:
        return self.passed / len(self.points) if self.grades and self.points else None


@dataclass(frozen=True, slots=True)
class Outlook:
    """What is certain about the whole class while marks are pending.

    `Totals` misleads then: the first scripts to be finished are those that left most blank.
    """

    points: tuple[Fraction, ...]  # so far, ascending: each is a lower bound
    passed: int  # whatever the pending marks turn out to be
    may_pass: int  # besides those


@dataclass(frozen=True, slots=True)
class StepStatistics:
    step: str
    statuses: Mapping[Status, int]
    difficulty: float | None  # the mean share of its points: high is easy
    discrimination: float | None  # its correlation with the points of all other steps
    first_errors: int  # students whose first error in the task is here
    followers: int  # later marks that go back to an error here

    def count(self, *statuses: Status) -> int:
        return sum(self.statuses.get(status, 0) for status in statuses)

    @property
    def answered(self) -> int:
        return sum(self.statuses.values()) - self.count(Status.BLANK, Status.PENDING)


@dataclass(frozen=True, slots=True)
class Reliability:
    """Cronbach's alpha. Steps of a task depend on each other, which flatters `by_step`."""

    by_step: float | None
    by_task: float | None
    standard_error: float | None  # of a student's total, in points, from `by_step`


@dataclass(frozen=True, slots=True)
class Effort:
    """Who settled the marks."""

    automatic: int
    read_by_person: int
    marked_by_person: int
    pending: int

    @property
    def total(self) -> int:
        return self.automatic + self.read_by_person + self.marked_by_person + self.pending


@dataclass(frozen=True, slots=True)
class ClassStatistics:
    scripts: int
    totals: Totals
    steps: Mapping[str, StepStatistics]  # in the order of the sheet
    reliability: Reliability
    effort: Effort


def class_statistics(marked: MarkedClass) -> ClassStatistics:
    steps = marked.rubric.asked
    points = points_matrix(marked, steps)
    scored = [column for column, step in enumerate(steps) if not step.void]
    filled = _filled(points)
    totals = filled[:, scored].sum(axis=1)
    first_errors, followers = _errors(marked)
    by_step = {}
    for column, step in enumerate(steps):
        known = ~np.isnan(points[:, column])
        own = points[known, column]
        taken = (script for script in marked.scripts if _has_taken(script, step.task))
        statuses = Counter(script.marks.marks[step.key].status for script in taken)
        # Blanks are settled first, so a step that is mostly pending would look hard.
        is_telling = own.size > statuses[Status.PENDING] and not step.void
        by_step[step.key] = StepStatistics(
            step.key,
            statuses,
            float(own.mean() / float(step.points)) if is_telling else None,
            _correlation(own, totals[known] - own) if is_telling else None,
            first_errors[step.key],
            followers[step.key],
        )
    reliability = _reliability(points[:, scored], [steps[column].task for column in scored])
    return ClassStatistics(
        len(marked.scripts), class_totals(marked), by_step, reliability, _effort(marked)
    )


def class_totals(marked: MarkedClass) -> Totals:
    final = [script for script in marked.scripts if not script.marks.pending]
    counts = Counter(script.grade.name for script in final if script.grade)
    scale = marked.rubric.grades.grades if marked.rubric.grades else ()
    points = sorted((script.total for script in final), key=float)
    return Totals(tuple(points), {grade: counts[grade.name] for grade in scale})


def class_outlook(marked: MarkedClass) -> Outlook:
    passed = may_pass = 0
    if scale := marked.rubric.grades:
        pass_mark = scale.pass_mark
        for script in marked.scripts:
            open_points = (m.max_points for m in script.marks.marks.values() if m.points is None)
            if script.total >= pass_mark:
                passed += 1
            elif script.total + sum(open_points) >= pass_mark:
                may_pass += 1
    points = sorted((script.total for script in marked.scripts), key=float)
    return Outlook(tuple(points), passed, may_pass)


def points_matrix(marked: MarkedClass, steps: Sequence[Step]) -> Floats:
    """A row for each script and a column for each step; NaN where pending or not taken."""
    matrix = np.full((len(marked.scripts), len(steps)), np.nan)
    tasks = {step.task for step in steps}
    for row, script in enumerate(marked.scripts):
        taken = {task for task in tasks if _has_taken(script, task)}
        for column, step in enumerate(steps):
            points = script.marks.marks[step.key].points
            if points is not None and step.task in taken:
                matrix[row, column] = points.numerator / points.denominator
    return matrix


def _has_taken(script: MarkedScript, task: str) -> bool:
    """Where the best k of n tasks count, one that earned nothing and is dropped was passed over."""
    result = script.marks.tasks[task]
    return result.counted or bool(result.earned or result.pending)


def _filled(points: Floats) -> Floats:
    """With the step's mean where a mark is missing, so that it pulls a total neither way."""
    known = ~np.isnan(points)
    means = np.nansum(points, axis=0) / np.maximum(known.sum(axis=0), 1)
    return np.where(known, points, means)


def _correlation(one: Floats, other: Floats) -> float | None:
    if one.size < FEWEST_STUDENTS or np.ptp(one) < 1e-9 or np.ptp(other) < 1e-9:
        return None
    return float(np.corrcoef(one, other)[0, 1])


def _reliability(points: Floats, tasks: Sequence[str]) -> Reliability:
    usable = (~np.isnan(points)).sum(axis=0) >= FEWEST_STUDENTS
    points, of_task = points[:, usable], np.array(tasks)[usable]
    if points.shape[1] < 2:
        return Reliability(None, None, None)
    # Each pair of steps is compared on the students who have both marks.
    known = (~np.isnan(points)).astype(float)
    filled = _filled(points)
    centred = filled - filled.mean(axis=0)
    covariance = centred.T @ centred / np.maximum(known.T @ known - 1, 1)
    belongs = (of_task[:, None] == np.unique(of_task)).astype(float)
    by_step = _alpha(covariance)
    error = None if by_step is None else math.sqrt(covariance.sum() * (1 - max(by_step, 0)))
    return Reliability(by_step, _alpha(belongs.T @ covariance @ belongs), error)


def _alpha(covariance: Floats) -> float | None:
    parts, variance = len(covariance), covariance.sum()
    if parts < 2 or variance < 1e-9:
        return None
    return min(1.0, float(parts / (parts - 1) * (1 - covariance.trace() / variance)))


def _errors(marked: MarkedClass) -> tuple[Counter[str], Counter[str]]:
    first: Counter[str] = Counter()
    followers: Counter[str] = Counter()
    chains = [
        [step.key for step in task.asked if isinstance(step, ComputedStep)]
        for task in marked.rubric.tasks
    ]
    for script in marked.scripts:
        marks = script.marks.marks
        for chain in chains:
            suspects = (marks[key] for key in chain if _may_be_error(marks[key]))
            suspect = next(suspects, None)
            if suspect and suspect.points is not None:
                first[suspect.step] += 1
        for mark in marks.values():
            if mark.status is Status.FOLLOW_ON:
                followers.update(mark.reason.roots)
    return first, followers


def _may_be_error(mark: Mark) -> bool:
    """A pending mark ends the search too: the first error may be there."""
    is_suspect = mark.status in (Status.WRONG, Status.MISTAKE, Status.PENDING)
    return is_suspect and mark.reason.rule is not Rule.VOID


def _effort(marked: MarkedClass) -> Effort:
    automatic = read = decided = pending = 0
    for script in marked.scripts:
        transcribed = script.script.transcribed
        for key, mark in script.marks.marks.items():
            if mark.points is None:
                pending += 1
            elif mark.decided:
                decided += 1
            elif key in transcribed or reason_box(key) in transcribed:
                read += 1
            else:
                automatic += 1
    return Effort(automatic, read, decided, pending)
