"""How a rubric's tasks, steps, values and points are written in its language."""

import math
from collections.abc import Container, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction

from reports.text import Maths, Text, join, paragraphs_of
from reports.typesetter import Math as TypstMath
from reports.wording import wording
from rubrics.model import ChoiceStep, NumberStep, Rubric, Step, Task, VerdictStep
from solutions import typeset
from solutions.formulas import Formula, Value
from solutions.numbers import DIGITS, format_number, format_points, format_quantity
from solutions.units import Unit

LONGEST_TITLE = 120
WRITTEN_DIGITS = 7


def as_maths(math: typeset.Math) -> Maths:
    return Maths(math.plain, math.mathml, TypstMath(math.typst))


def unit_of(step: Step) -> Unit | None:
    return step.unit if isinstance(step, NumberStep | ChoiceStep) else None


def _is_titled_by_text(step: Step) -> bool:
    has_symbol = isinstance(step, NumberStep | ChoiceStep)
    has_label = step.label and not step.label.rstrip().endswith("=")  # `c =` only opens a box
    return not (has_symbol or has_label) and 0 < len(step.text) <= LONGEST_TITLE


def _is_known_by_label(step: Step) -> bool:
    """A fit or a bearing has a name in the rubric, but no symbol that a student would know."""
    return isinstance(step, ChoiceStep) and step.unit is None and bool(step.label)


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
        parts = typeset.typeset_text("\n".join(paragraphs_of(text)), self.language)
        return tuple(part if isinstance(part, str) else as_maths(part) for part in parts if part)

    def sentence(self, text: str) -> Text:
        """A remark of the rubric, closed with a full stop so that others can follow it."""
        closed = not text.strip() or text.rstrip().endswith((".", "!", "?"))
        return self.prose(text) + (() if closed else (".",))

    def symbol(self, key: str) -> Maths:
        return as_maths(self._symbols[key])

    def name(self, key: str, seen_from: str | None = None) -> Text:
        """A step or given in a few characters. One outside the task `seen_from` names its task."""
        step, task = self.rubric.steps.get(key), key.partition(".")[0]
        if step is not None and step.asked and not isinstance(step, NumberStep | ChoiceStep):
            return self.words.text("common.question", number=self._number_on_sheet(step))
        name: Text = (self.symbol(key),)
        if step is not None and _is_known_by_label(step):
            name = self.words.text("common.quoted", text=self.prose(step.label))
        if task == seen_from:
            return name
        number = self.task_numbers[task]
        return self.words.text("common.in_task", symbol=name, number=number)

    def names(self, keys: Iterable[str], seen_from: str | None = None) -> Text:
        return self.words.listing([self.name(key, seen_from) for key in keys])

    def step_title(self, step: Step) -> Text:
        """With the number that it has on the sheet."""
        return (f"{self._number_on_sheet(step)}\u2002", *self._label(step))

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
        """What the sheet says before the step's box, unless it stands in the title."""
        task = self.rubric.task(step.task)
        opens_part = next(other for other in task.asked if other.part == step.part) is step
        part = task.parts.get(step.part, "") if opens_part else ""
        text = "" if _is_titled_by_text(step) else step.text
        return self.prose(f"{part}\n\n{text}")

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
        self,
        formula: Formula,
        values: Mapping[str, Value],
        printed: Mapping[str, str],
        written: Container[str] = (),
    ) -> Maths:
        """A formula with the givens as they were printed and the steps' values put in.

        Values that the student has `written` keep their digits.
        """
        put = {
            name: self._given(name, printed)
            if name in self.rubric.givens
            else self._value(name, values[name], WRITTEN_DIGITS if name in written else DIGITS)
            for name in formula.names
            if name in self.rubric.givens or name in values
        }
        return as_maths(typeset.typeset_formula(formula, self.language, put))

    def number(self, value: float, digits: int | None = DIGITS) -> str:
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
        return self.words.plain("common.percent", number=self.cut_off(100 * share, 1))

    def cut_off(self, value: Fraction, decimals: int) -> str:
        """Never rounded up, so that a missed boundary does not look reached."""
        return self.points(Fraction(math.floor(value * 10**decimals), 10**decimals))

    def task_numbers_of(self, tasks: Iterable[str]) -> Text:
        return self.words.listing(sorted(self.task_numbers[task] for task in tasks))

    def _number_on_sheet(self, step: Step) -> str:
        task = self.task_numbers[step.task]
        if step.part:
            return f"{task}{step.part})"
        is_alone = len(self.rubric.task(step.task).asked) == 1
        return f"{task}" if is_alone else f"{task}.{self._places[step.key]}"

    def _label(self, step: Step) -> Text:
        if _is_known_by_label(step):
            return self.prose(step.label)
        if isinstance(step, NumberStep | ChoiceStep):
            return join([*filter(None, [self.prose(step.label)]), (self.symbol(step.key),)], " ")
        if step.label or _is_titled_by_text(step):
            return self.prose(step.text if _is_titled_by_text(step) else step.label)
        if isinstance(step, VerdictStep):  # its comparison would give the solution away
            return self.words.text("common.yes_or_no")
        return self.words.text("common.untitled")

    def _given(self, key: str, printed: Mapping[str, str]) -> typeset.Math:
        return typeset.typeset_given(printed.get(key, self.rubric.givens[key].text), self.language)

    def _value(self, key: str, value: Value, digits: int = DIGITS) -> typeset.Math:
        return typeset.typeset_value(value, unit_of(self.rubric.steps[key]), self.language, digits)
