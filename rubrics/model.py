"""A loaded rubric. Defaults are merged in, texts are in its language and points are exact.

Givens and steps are known by their key, `task.name`. Values are SI floats, truth values or texts.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from rubrics.grades import GradeScale
from solutions.errors import OutOfRangeError
from solutions.formulas import Formula, Value, Values
from solutions.numbers import Language
from solutions.units import Unit


@dataclass(frozen=True, slots=True)
class Figure:
    path: Path  # PNG, JPEG, SVG or PDF
    width_mm: float | None = None
    caption: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Given:
    key: str
    name: str
    symbol: str
    label: str
    text: str  # with a decimal point, whatever the language: `0.25 m`, `M12`, `'6306'`
    value: float | str
    unit: Unit | None  # None for a text
    variants: tuple[str, ...] = ()  # the texts that a sheet may get instead


class Void(StrEnum):
    DROPPED = "dropped"  # earns nothing and is left out of the possible points
    FULL = "full"  # everyone gets its points


@dataclass(frozen=True, slots=True, kw_only=True)
class BaseStep:
    key: str
    task: str
    name: str
    points: Fraction  # 0: computed but not asked
    symbol: str  # for `typeset_symbol`; the name unless the rubric gives another
    label: str = ""  # a few words beside the box
    text: str = ""  # the question, or a sentence before the box
    part: str = ""  # the letter of the sub-task
    aliases: tuple[str, ...] = ()  # other names that working may use for the symbol
    room_mm: float | None = None  # height for working or for the answer; None lets the sheet decide
    figure: Figure | None = None
    feedback: str = ""  # for a student who lost points here
    bonus: bool = False  # earns points that are not among the possible ones
    void: Void | None = None
    place: str = field(default="", compare=False, repr=False)  # `exam.yaml:14`

    @property
    def asked(self) -> bool:
        return self.points > 0

    @property
    def possible_points(self) -> Fraction:
        """What this step adds to the points that can be reached."""
        return Fraction(0) if self.bonus or self.void is Void.DROPPED else self.points


@dataclass(frozen=True, slots=True)
class Tolerance:
    relative: float = 0.0  # 0.01 is 1 %
    absolute: float = 0.0  # SI
    text: str = ""  # as the rubric has it

    def width(self, target: float) -> float:
        """How far a value may lie from `target`: the wider of the two counts."""
        return max(self.relative * abs(target), self.absolute)


@dataclass(frozen=True, slots=True)
class Mistake:
    formula: Formula
    says: str
    points: Fraction


@dataclass(frozen=True, slots=True, kw_only=True)
class NumberStep(BaseStep):
    """A calculated result. A diagram reading is one whose formula is a constant."""

    formula: Formula
    unit: Unit
    tolerance: Tolerance
    digits: int
    follow_on: Fraction  # share of the points
    unit_penalty: Fraction  # share of what the answer earned
    exact: bool = False
    either_sign: bool = False
    also: tuple[Formula, ...] = ()  # other paths, and answers accepted as they stand
    mistakes: tuple[Mistake, ...] = ()
    plausible: tuple[float, float] | None = None  # SI
    fallback: float | None = None  # SI
    fallback_text: str = ""  # to print, in the form of `Given.text`

    def is_plausible(self, value: float) -> bool:
        return self.plausible is None or self.plausible[0] <= value <= self.plausible[1]

    @property
    def needs(self) -> tuple[str, ...]:
        return self.formula.names

    def compute(self, values: Values) -> Value:
        return self.formula.evaluate(values)


@dataclass(frozen=True, slots=True, kw_only=True)
class VerdictStep(BaseStep):
    """Yes or no, from a comparison."""

    formula: Formula
    follow_on: Fraction

    @property
    def needs(self) -> tuple[str, ...]:
        return self.formula.names

    def compute(self, values: Values) -> Value:
        return self.formula.evaluate(values)


@dataclass(frozen=True, slots=True, kw_only=True)
class ChoiceStep(BaseStep):
    """A fit, a size or a bearing. Its value is a designation, or a number if it has a unit."""

    unit: Unit | None
    follow_on: Fraction
    unit_penalty: Fraction
    rule: Formula | None = None  # names the choice by this step's own key
    formula: Formula | None = None  # the reference pick; without a rule, the only right one
    candidates: tuple[float | str, ...] = ()  # in order of preference
    others: bool = False  # a choice outside the candidates is judged by the rule too
    first_only: bool = False  # only the first candidate that satisfies the rule is right
    match_case: bool = False  # H7 is not h7
    also: tuple[float | str, ...] = ()  # accepted whatever the rule says

    @property
    def needs(self) -> tuple[str, ...]:
        formulas = (formula for formula in (self.rule, self.formula) if formula)
        names = dict.fromkeys(name for formula in formulas for name in formula.names)
        return tuple(name for name in names if name != self.key)

    def compute(self, values: Values) -> Value:
        """The model solution's pick for these values."""
        if self.formula:
            pick = self.formula.evaluate(values)
            if self.rule is None or self._satisfies(pick, values):
                return pick
        for candidate in self.candidates:
            if self._satisfies(candidate, values):
                return candidate
        raise OutOfRangeError("no candidate satisfies the rule")

    def allows(self, choice: float | str, values: Values) -> bool:
        """Whether `choice` is right for these values.

        Raises OutOfRangeError if the rule cannot judge it, as for a designation in no table.
        """
        if any(_same(choice, accepted) for accepted in self.also):
            return True
        if self.rule is None or self.first_only:
            return _same(choice, self.compute(values))
        if not (self.others or any(_same(choice, listed) for listed in self.candidates)):
            return False
        return bool(self.rule.evaluate({**self._inputs(values), self.key: choice}))

    def _inputs(self, values: Values) -> dict[str, Value]:
        return {name: values[name] for name in self.needs}

    def _satisfies(self, choice: Value, values: Values) -> bool:
        try:
            inputs = {**self._inputs(values), self.key: choice}
            return self.rule is None or bool(self.rule.evaluate(inputs))
        except OutOfRangeError:
            return False


def _same(one: Value, other: Value) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return abs(one - other) <= 1e-9 * abs(other)


@dataclass(frozen=True, slots=True)
class Item:
    """One entry of a key or a checklist."""

    id: str  # what decisions refer to; it survives reordering and added synonyms
    text: str
    points: Fraction  # negative on a checklist for a deduction
    synonyms: tuple[str, ...] = ()
    says: str = ""  # for a student who missed it


@dataclass(frozen=True, slots=True)
class WrongTerm:
    """Words known to earn nothing, so that nobody need be asked about them."""

    text: str
    synonyms: tuple[str, ...] = ()
    says: str = ""


@dataclass(frozen=True, slots=True)
class Key:
    """The ideas that words are matched against. Each counts once, the best `count` of them."""

    items: tuple[Item, ...]
    count: int
    points: Fraction  # the cap
    wrong: tuple[WrongTerm, ...] = ()


@dataclass(frozen=True, slots=True)
class Option:
    id: str  # a, b, c, ...
    text: str
    right: bool = False
    says: str = ""  # for a student who ticked it wrongly or missed it


@dataclass(frozen=True, slots=True, kw_only=True)
class OptionsStep(BaseStep):
    """Single or multiple choice, perhaps with a reason in the box `task.step.reason`.

    In a single choice any one right option earns the points. In a multiple choice with `partial`,
    each right tick earns an equal share and each wrong tick takes one back, down to 0.
    """

    options: tuple[Option, ...]
    multiple: bool = False
    partial: bool = True
    reason: Key | None = None  # its points are part of the step's

    @property
    def tick_points(self) -> Fraction:
        return self.points - (self.reason.points if self.reason else 0)


@dataclass(frozen=True, slots=True)
class Column:
    id: str  # a, b, c, ...
    text: str


@dataclass(frozen=True, slots=True)
class Row:
    id: str  # 1, 2, 3, ...
    text: str
    right: tuple[str, ...]  # column ids
    says: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class GridStep(BaseStep):
    """A tick table or a matching, with an equal share of the points for each row.

    A table's row must have exactly its right ticks. A matching's row takes one tick, and any one
    of its right columns will do.
    """

    rows: tuple[Row, ...]
    columns: tuple[Column, ...]
    matching: bool = False
    partial: bool = True  # False: all rows or nothing


@dataclass(frozen=True, slots=True, kw_only=True)
class DesignationStep(BaseStep):
    accepted: tuple[str, ...]  # the model answer first
    match_case: bool = False  # set by itself where an accepted answer holds a fit
    wrong: tuple[WrongTerm, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class FormulaStep(BaseStep):
    """The answer is a formula. Its names are free symbols, not keys."""

    accepted: tuple[Formula, ...]  # the model answer first
    mistakes: tuple[Mistake, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class ListStep(BaseStep):
    """Name N, an open list or a definition."""

    answer_key: Key


@dataclass(frozen=True, slots=True, kw_only=True)
class ChecklistStep(BaseStep):
    """A sketch, diagram or piece of working, marked by a person. The step's points are a cap."""

    items: tuple[Item, ...]


ComputedStep = NumberStep | VerdictStep | ChoiceStep
Question = OptionsStep | GridStep | DesignationStep | FormulaStep | ListStep | ChecklistStep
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
    notices: tuple[str, ...] = ()  # doubts that do not stop the rubric from loading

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
