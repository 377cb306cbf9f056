"""Tasks, and the rubric as a whole."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from rubrics.grades import GradeScale
from rubrics.model.base import Figure, Given
from rubrics.model.calculations import (
    ComputedStep,
)
from rubrics.model.questions import (
    Question,
)
from solutions.formulas import Formula
from solutions.numbers import Language

Step = ComputedStep | Question


@dataclass(frozen=True, slots=True, kw_only=True)
class Task:
    id: str
    title: str = ""
    text: str = ""
    figure: Figure | None = None
    givens: tuple[Given, ...] = ()
    steps: tuple[Step, ...] = ()  # asked or not, in the order of the sheet
    parts: Mapping[str, str] = field(default_factory=dict)  # the text of each sub-task, by letter
    require: tuple[Formula, ...] = ()  # what every variant must satisfy
    problem: str | None = None  # what `use` named
    cap: Fraction | None = None
    bonus: bool = False  # none of its points are among the possible ones
    unit_penalty_once: bool = False
    room_mm: float | None = None  # for working, unless a step says otherwise
    new_page: bool = False
    place: str = field(default="", compare=False, repr=False)

    @property
    def asked(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.asked)

    @property
    def points(self) -> Fraction:
        """What the task is worth: without bonus and dropped steps, and no more than its cap."""
        total = sum((step.possible_points for step in self.steps), Fraction(0))
        return total if self.cap is None else min(total, self.cap)


@dataclass(frozen=True, slots=True)
class BestOf:
    """Of these tasks only a student's best `count` are added up."""

    count: int
    tasks: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Cover:
    institution: str = ""
    course: str = ""
    date: str = ""
    examiner: str = ""
    duration: str = ""
    aids: str = ""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Rubric:
    title: str
    language: Language
    tasks: tuple[Task, ...]
    steps: Mapping[str, Step]  # by key, each after all that its formulas name
    path: Path = field(default=Path("exam.yaml"), compare=False)
    cover: Cover = Cover()
    student_digits: int = 7
    seed: str = ""  # of the variants
    risk: float | None = None  # of a wrong mark, above which a person is asked; None: the default
    grades: GradeScale | None = None
    best_of: tuple[BestOf, ...] = ()
    show_solution: bool = True  # in students' reports
    second_look: str = ""  # how a student asks for one
    notices: tuple[str, ...] = ()  # of what is allowed, but may not be meant

    @cached_property
    def asked(self) -> tuple[Step, ...]:
        """In the order of the sheet."""
        return tuple(step for task in self.tasks for step in task.asked)

    @cached_property
    def computed(self) -> tuple[ComputedStep, ...]:
        """The steps that have a value, each after all that it needs."""
        return tuple(step for step in self.steps.values() if isinstance(step, ComputedStep))

    @cached_property
    def givens(self) -> Mapping[str, Given]:
        return {given.key: given for task in self.tasks for given in task.givens}

    @property
    def figure_files(self) -> list[Path]:
        figures = (part.figure for task in self.tasks for part in (task, *task.steps))
        return [figure.path for figure in figures if figure]

    @cached_property
    def varying(self) -> frozenset[str]:
        """The keys of the givens and steps whose values may differ from sheet to sheet."""
        keys = {key for key, given in self.givens.items() if given.variants}
        for step in self.computed:
            if not keys.isdisjoint(step.needs):
                keys.add(step.key)
        return frozenset(keys)

    @property
    def varies(self) -> bool:
        return bool(self.varying)

    @cached_property
    def points(self) -> Fraction:
        """The possible points, which are 100 %."""
        worth = {task.id: task.points for task in self.tasks if not task.bonus}
        total = Fraction(0)
        for group in self.best_of:
            ranked = sorted((worth.pop(task, Fraction(0)) for task in group.tasks), reverse=True)
            total += sum(ranked[: group.count])
        return total + sum(worth.values())

    def task(self, task_id: str) -> Task:
        return next(task for task in self.tasks if task.id == task_id)
