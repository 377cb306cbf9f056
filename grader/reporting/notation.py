"""How a rubric's tasks, steps, values and points are written in its language."""

import math
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction

from reports.text import Maths, Text
from reports.typesetter import Math as TypstMath
from reports.wording import wording
from rubrics.model import ChoiceStep, ComputedStep, NumberStep, Rubric, Step, Task
from solutions import typeset
from solutions.formulas import Formula, Value
from solutions.numbers import format_number, format_points, format_quantity
from solutions.units import Unit


def as_maths(math: typeset.Math) -> Maths:
    return Maths(math.plain, math.mathml, TypstMath(math.typst))


def unit_of(step: Step) -> Unit | None:
    return step.unit if isinstance(step, NumberStep | ChoiceStep) else None


class Notation:
    def __init__(self, rubric: Rubric) -> None:
        self.rubric = rubric
        self.language = rubric.language
        self.words = wording(rubric.language)
        self.task_numbers = {task.id: number for number, task in enumerate(rubric.tasks, 1)}
        self._places = {
            step.key: place for task in rubric.tasks for place, step in enumerate(task.asked, 1)
        }
        self._symbols = {
            key: typeset.typeset_symbol(named.symbol)
            for key, named in (*rubric.givens.items(), *rubric.steps.items())
        }
        self._formulas: dict[Formula, Maths] = {}

    def prose(self, text: str) -> Text:
        """A text of the rubric, with its `$sigma_b$` set as mathematics."""
        parts = typeset.typeset_text(text.strip(), self.language)
        return tuple(part if isinstance(part, str) else as_maths(part) for part in parts if part)

    def sentence(self, text: str) -> Text:
        """A remark of the rubric, closed with a full stop so that others can follow it."""
        closed = not text.strip() or text.rstrip().endswith((".", "!", "?"))
        return self.prose(text) + (() if closed else (".",))

    def symbol(self, key: str) -> Maths:
        return as_maths(self._symbols[key])

    def name(self, key: str, seen_from: str | None = None) -> Text:
        """A step or given in a few characters. One outside the task `seen_from` names its task."""
        step = self.rubric.steps.get(key)
        name: Text = (self.symbol(key),)
        if step is not None and not isinstance(step, ComputedStep):
            name = self.words.text("common.question", number=step.part or self._places[key])
        task = key.partition(".")[0]
        if task == seen_from:
            return name
        return self.words.text("common.in_task", symbol=name, number=self.task_numbers[task])

    def names(self, keys: Iterable[str], seen_from: str | None = None) -> Text:
        return self.words.listing([self.name(key, seen_from) for key in keys])

    def step_title(self, step: Step) -> Text:
        part = (f"{step.part}) ",) if step.part else ()
        if not isinstance(step, ComputedStep):
            unlabelled = self.words.text("common.question", number=self._places[step.key])
            return (*part, *(self.prose(step.label) or unlabelled))
        if not step.label:
            return (*part, self.symbol(step.key))
        symbol = (" ", self.symbol(step.key)) if isinstance(step, NumberStep) else ()
        return (*part, *self.prose(step.label), *symbol)

    def full_title(self, key: str) -> Text:
        step = self.rubric.steps[key]
        return (f"{self.task_name(step.task)}: ", *self.step_title(step))

    def task_name(self, task_id: str) -> str:
        return self.words.plain("common.task", number=self.task_numbers[task_id])

    def task_title(self, task: Task) -> Text:
        title = (": ", *self.prose(task.title)) if task.title else ()
        return (self.task_name(task.id), *title)

    def anchor(self, key: str) -> str:
        """A link target for a task id or the key of an asked step, made of numbers only."""
        task, _, name = key.partition(".")
        return f"task-{self.task_numbers[task]}" + (f"-{self._places[key]}" if name else "")

    def course(self) -> str:
        cover = self.rubric.cover
        return " · ".join(filter(None, (cover.institution, cover.course, cover.date)))

    def question(self, step: Step) -> Text:
        """What the sheet says before the step's box, with its sub-task's text the first time."""
        task = self.rubric.task(step.task)
        opens_part = next(other for other in task.asked if other.part == step.part) is step
        part = task.parts.get(step.part, "") if opens_part else ""
        return self.prose("\n".join(filter(None, (part.strip(), step.text.strip()))))

    def givens(self, task: Task, printed: Mapping[str, str]) -> tuple[Text, ...]:
        pairs = ((self._symbols[g.key], self._given(g.key, printed)) for g in task.givens)
        return tuple((as_maths(typeset.equation(*pair)),) for pair in pairs)

    def value(self, key: str, value: Value) -> Text:
        """A step's value in the step's unit."""
        if isinstance(value, bool):
            return self.words.text("common.yes" if value else "common.no")
        return (as_maths(self._value(key, value)),)

    def formula(self, formula: Formula) -> Maths:
        if formula not in self._formulas:
            symbols = {name: self._symbols[name] for name in formula.names if name in self._symbols}
            self._formulas[formula] = as_maths(
                typeset.typeset_formula(formula, self.language, symbols)
            )
        return self._formulas[formula]

    def formula_with(
        self, formula: Formula, values: Mapping[str, Value], printed: Mapping[str, str]
    ) -> Maths:
        """A formula with the givens as they were printed and the steps' values put in."""
        put = {
            name: self._given(name, printed)
            if name in self.rubric.givens
            else self._value(name, values[name])
            for name in formula.names
            if name in self.rubric.givens or name in values
        }
        return as_maths(typeset.typeset_formula(formula, self.language, put))

    def number(self, value: float, digits: int | None = 4) -> str:
        return format_number(value, self.language, digits)

    def fixed(self, value: float, decimals: int = 2) -> str:
        """A statistic, with the same number of decimals as its neighbours in a column."""
        return format_number(Decimal(f"{value:.{decimals}f}"), self.language, None)

    def printed(self, given: str) -> Maths:
        return as_maths(typeset.typeset_given(given, self.language))

    def points(self, points: Fraction) -> str:
        return format_points(points, self.language).replace("-", "−")

    def signed_points(self, points: Fraction) -> str:
        return ("+" if points > 0 else "") + self.points(points)

    def counted_points(self, points: Fraction) -> str:
        """`1 point`, `0.5 points`."""
        return self.words.plain("common.points", count=self.points(points))

    def score(self, points: Fraction | None, possible: Fraction, *, bonus: bool = False) -> str:
        return self.words.plain(
            "common.bonus_score" if bonus else "common.score",
            points="?" if points is None else self.points(points),
            possible=self.points(possible),
        )

    def percent(self, share: float, digits: int = 3) -> str:
        return self.words.plain("common.percent", number=self.number(100 * share, digits))

    def tolerance(self, step: NumberStep) -> str:
        tolerance, limits = step.tolerance, []
        if tolerance.relative or not tolerance.absolute:
            limits.append(self.percent(tolerance.relative))
        if tolerance.absolute:
            unit = step.unit.as_difference()
            limits.append(format_quantity(tolerance.absolute, unit, self.language))
        return self.words.plain("common.or").join(limits)

    def percent_reached(self, share: Fraction) -> str:
        """Cut off after one decimal, so that a missed boundary never looks reached."""
        tenths = Fraction(math.floor(1000 * share), 10)
        return self.words.plain("common.percent", number=self.points(tenths))

    def _given(self, key: str, printed: Mapping[str, str]) -> typeset.Math:
        return typeset.typeset_given(printed.get(key, self.rubric.givens[key].text), self.language)

    def _value(self, key: str, value: Value) -> typeset.Math:
        return typeset.typeset_value(value, unit_of(self.rubric.steps[key]), self.language)
