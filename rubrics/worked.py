"""A rubric's worked solution as lines of plain text."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from rubrics.model import (
    ChecklistStep,
    ChoiceStep,
    DesignationStep,
    FormulaStep,
    Given,
    GridStep,
    Item,
    ListStep,
    NumberStep,
    OptionsStep,
    Rubric,
    Step,
    Task,
    VerdictStep,
)
from rubrics.variants import solve
from solutions.cases import case_that_applies
from solutions.errors import OutOfRangeError
from solutions.formulas import Formula, Value
from solutions.numbers import format_points
from solutions.syntax import Number
from solutions.typeset import (
    Math,
    equation,
    typeset_formula,
    typeset_given,
    typeset_symbol,
    typeset_text,
    typeset_value,
)

_INDENT = "    "


class WorkedSolution:
    """Each given and step stands under the name that a rubric calls it by."""

    def __init__(self, rubric: Rubric, givens: Mapping[str, str]) -> None:
        self._rubric, self._language = rubric, rubric.language
        self._values = solve(rubric, givens)
        named = (*rubric.givens.items(), *rubric.steps.items())
        self._symbols = {key: typeset_symbol(thing.symbol) for key, thing in named}
        self._numbers = {
            key: typeset_given(givens.get(key, given.text), self._language)
            for key, given in rubric.givens.items()
        }
        self._numbers |= {s.key: self._shown(s, self._values[s.key]) for s in rubric.computed}

    def heading(self, task: Task) -> str:
        bonus = ", bonus" if task.bonus else ""
        return f"{self._prose(task.title)} ({self.points(task.points)}{bonus})".lstrip()

    def lines(self, task: Task) -> Iterator[str]:
        yield from self._prose(task.text).splitlines()
        if task.figure:
            yield f"Figure: {task.figure.path}"
        yield from (f"  {self._given(given)}" for given in task.givens)
        part = ""
        for step in task.steps:
            if step.part not in ("", part):
                part = step.part
                yield f"{part}) {self._prose(task.parts.get(part, ''))}".rstrip()
            yield f"  {self._step_heading(step)}"
            yield from (f"  {_INDENT}{line}" for line in self._step(step))

    def points(self, points: Fraction) -> str:
        return f"{format_points(points, self._language)} point{'' if points == 1 else 's'}"

    def _prose(self, text: str) -> str:
        pieces = typeset_text(text, self._language)
        return "".join(piece if isinstance(piece, str) else piece.plain for piece in pieces)

    def _given(self, given: Given) -> str:
        notes = [self._prose(given.label)]
        if given.symbol != given.name:
            notes.insert(0, self._symbols[given.key].plain)
        if given.variants:
            first, last = (typeset_given(given.variants[n], self._language) for n in (0, -1))
            notes.append(f"{len(given.variants)} values: {first.plain} … {last.plain}")
        line = f"{given.name} = {self._numbers[given.key].plain}"
        return f"{line}  ({'; '.join(filter(None, notes))})" if any(notes) else line

    def _step_heading(self, step: Step) -> str:
        notes = [self.points(step.points) if step.asked else "not asked"]
        notes += ["bonus"] * step.bonus + [f"void: {step.void}"] * bool(step.void)
        texts = (self._prose(step.label).removesuffix(" ="), self._prose(step.text))
        said = ". ".join(filter(None, texts))
        return f"{step.name}{f': {said}' if said else ''} [{', '.join(notes)}]"

    def _step(self, step: Step) -> Iterable[str]:
        match step:
            case NumberStep():
                return self._number(step)
            case VerdictStep() if not step.needs:
                return [self._numbers[step.key].plain]
            case VerdictStep():
                return [f"{self._condition(step.formula)}  {self._numbers[step.key].plain}"]
            case ChoiceStep():
                pick = f"{self._symbols[step.key].plain} = {self._numbers[step.key].plain}"
                return [pick, *([self._condition(step.rule)] if step.rule else [])]
            case OptionsStep():
                ticks = [f"[{'x' if o.right else ' '}] {self._prose(o.text)}" for o in step.options]
                if reason := step.reason:
                    return [*ticks, f"reason, {reason.count} of:", *self._items(reason.items)]
                return ticks
            case GridStep():
                names = {column.id: column.text for column in step.columns}
                return (
                    self._prose(f"{row.text}: {'; '.join(names[c] for c in row.right) or '-'}")
                    for row in step.rows
                )
            case DesignationStep():
                return step.accepted
            case FormulaStep():
                return (typeset_formula(form, self._language).plain for form in step.accepted)
            case ListStep(answer_key=key):
                return [f"{key.count} of:", *self._items(key.items)]
            case ChecklistStep():
                return ["marked by a person:", *self._items(step.items)]

    def _number(self, step: NumberStep) -> Iterator[str]:
        sides = self._symbols[step.key], *self._both_ways(step.formula), self._numbers[step.key]
        yield equation(*(sides[:2] if isinstance(step.formula.tree, Number) else sides)).plain
        if not step.asked:
            return
        for formula in step.also:
            yield f"also right: {self._other(step, formula)}"
        for mistake in step.mistakes:
            earns = f" [{self.points(mistake.points)}]" if mistake.points else ""
            says = self._prose(mistake.says)
            yield f"mistake: {self._other(step, mistake.formula)}{earns}  {says}".rstrip()

    def _other(self, step: NumberStep, formula: Formula) -> str:
        written = typeset_formula(formula, self._language, self._symbols)
        try:
            return equation(written, self._shown(step, formula.evaluate(self._values))).plain
        except OutOfRangeError as error:
            return f"{written.plain} (no value: {error})"

    def _both_ways(self, formula: Formula) -> list[Math]:
        shown = case_that_applies(formula, self._values)
        return [typeset_formula(shown, self._language, m) for m in (self._symbols, self._numbers)]

    def _condition(self, formula: Formula) -> str:
        return "  ".join(dict.fromkeys(f"{way.plain}?" for way in self._both_ways(formula)))

    def _shown(self, step: Step, value: Value) -> Math:
        unit = step.unit if isinstance(step, NumberStep | ChoiceStep) else None
        return typeset_value(value, unit, self._language)

    def _items(self, items: Iterable[Item]) -> Iterator[str]:
        for item in items:
            words = " = ".join((item.text, *item.synonyms))
            yield f"- {self._prose(words)} [{self.points(item.points)}]"
